package server

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
)

// A rig is a server whose one command echoes its file, once the test lets it.
type rig struct {
	t       *testing.T
	address string
	stop    context.CancelFunc
	// started and cancelled tell of the command, proceed lets it finish, and ended closes with the server.
	started, cancelled, proceed, ended chan struct{}
}

func start(t *testing.T, limits Limits) *rig {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithCancel(context.Background())
	r := &rig{t, listener.Addr().String(), stop, make(chan struct{}, 9), make(chan struct{}, 9), make(chan struct{}), make(chan struct{})}
	echo := Command{Name: "validate", MediaType: typeText, Run: func(ctx context.Context, call *Call) (int, error) {
		r.started <- struct{}{}
		select {
		case <-r.proceed:
			_, err := io.Copy(call.Stdout, call.Files[0].Content.Reader())
			return 0, err
		case <-ctx.Done():
			r.cancelled <- struct{}{}
			return 0, ctx.Err()
		}
	}}
	s := &Server{Commands: []Command{echo}, Language: say.English, Hosts: []string{"edi.example"}, Limits: limits, Log: t.Output()}
	go func() {
		defer close(r.ended)
		if err := s.Serve(ctx, listener); err != nil {
			t.Error(err)
		}
	}()
	t.Cleanup(func() {
		stop()
		<-r.ended
	})
	return r
}

var roomy = Limits{Body: 100, Time: time.Hour, Requests: 1}

// send writes the text of a request, or its start, to a connection of its own.
func (r *rig) send(text string) net.Conn {
	conn, err := net.Dial("tcp", r.address)
	if err != nil {
		r.t.Fatal(err)
	}
	r.t.Cleanup(func() { conn.Close() })
	io.WriteString(conn, strings.ReplaceAll(text, "\n", "\r\n"))
	return conn
}

func (r *rig) post(headers, body string) net.Conn {
	return r.send("POST /v1/validate HTTP/1.1\nHost: localhost\n" + headers + "\n\n" + body)
}

func (r *rig) want(conn net.Conn, status int, part string) {
	r.t.Helper()
	answer, err := http.ReadResponse(bufio.NewReader(conn), nil)
	if err != nil {
		r.t.Fatal(err)
	}
	body, _ := io.ReadAll(answer.Body)
	if text := fmt.Sprint(answer.Header) + string(body); answer.StatusCode != status || !strings.Contains(text, part) {
		r.t.Errorf("got %s, want %d with %q: %s", answer.Status, status, part, text)
	}
}

func TestALargeBodyIsRefusedBeforeItsEnd(t *testing.T) {
	r := start(t, roomy)
	r.want(r.post("Content-Length: 101", ""), 413, "limit of 100 bytes")
	r.want(r.post("Transfer-Encoding: chunked", "65\n"+strings.Repeat("x", 101)+"\n"), 413, "limit of 100 bytes")
	close(r.proceed)
	r.want(r.post("Content-Length: 100", strings.Repeat("x", 100)), 200, "xxx")
}

func TestSlowBodiesAndSlowWorkEndInTime(t *testing.T) {
	r := start(t, Limits{Body: 100, Time: 300 * time.Millisecond, Requests: 2})
	stalled, endless := r.post("Content-Length: 9", "UNA"), r.post("Content-Length: 3", "UNA")
	r.want(stalled, 408, "limit of 300ms")
	r.want(endless, 408, "limit of 300ms")
}

func TestOneRequestTooManyIsRefusedAtOnce(t *testing.T) {
	r := start(t, roomy)
	first := r.post("Content-Length: 3", "UNA")
	<-r.started
	r.want(r.post("Content-Length: 3", ""), 503, "Retry-After")
	r.want(r.send("GET /healthz HTTP/1.1\nHost: localhost\n\n"), 200, "ok")
	close(r.proceed)
	r.want(first, 200, "UNA")
}

func TestAClientThatLeavesEndsItsWork(t *testing.T) {
	const form = "--b\nContent-Disposition: form-data; name=file\n\nUNA\n--b--\n"
	r := start(t, Limits{Body: 100, Time: time.Hour, Requests: 2})
	for _, conn := range []net.Conn{
		r.post("Content-Length: 3", "UNA"),
		r.post(fmt.Sprintf("Content-Type: multipart/form-data; boundary=b\nContent-Length: %d", len(form)+strings.Count(form, "\n")), form),
	} {
		<-r.started
		defer func() {
			conn.Close()
			<-r.cancelled
		}()
	}
}

func TestStoppingLetsRunningRequestsFinish(t *testing.T) {
	r := start(t, roomy)
	running := r.post("Content-Length: 3", "UNA")
	<-r.started
	r.stop()
	for {
		conn, err := net.Dial("tcp", r.address)
		if err != nil {
			break // it has stopped listening
		}
		conn.Close()
		time.Sleep(time.Millisecond)
	}
	close(r.proceed)
	r.want(running, 200, "UNA")
	<-r.ended
}

func TestLoopbackRefusesStrangers(t *testing.T) {
	r := start(t, roomy)
	for headers, status := range map[string]int{
		"Host: localhost:8080": 200,
		"Host: [::1]:8080":     200,
		"Host: 127.0.0.1:8080\nOrigin: http://127.0.0.1:8080": 200,
		"Host: 127.0.0.1:8080\nOrigin: https://edi.example":   200,
		"Host: EDI.example":                                   200,
		"Host: other.example":                                 403,
		"Host: localhost.example":                             403,
		"Host: 127.0.0.1:8080\nOrigin: http://127.0.0.1:9000": 403,
		"Host: 127.0.0.1:8080\nOrigin: https://other.example": 403,
		"Host: 127.0.0.1:8080\nOrigin: null":                  403,
	} {
		r.want(r.send("GET /healthz HTTP/1.1\n"+headers+"\n\n"), status, "")
	}
}

func TestThePageSpeaksTheBrowsersLanguage(t *testing.T) {
	r := start(t, roomy)
	for _, c := range [][3]string{
		{"", "de-AT, en;q=0.8", "de"}, {"", "fr, de;q=0.5, en;q=0.7", "en"}, {"", "fr, de; q=0.5", "de"}, {"", "de;q=0", "en"}, {"?lang=de", "en", "de"},
	} {
		r.want(r.send("GET /"+c[0]+" HTTP/1.1\nHost: localhost\nAccept-Language: "+c[1]+"\n\n"), 200, `<html lang="`+c[2]+`">`)
	}
}
