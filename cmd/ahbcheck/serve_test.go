package main

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"io"
	"mime/multipart"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"testing"
)

// serve runs the server until the test ends, and returns its URL. It must log nothing.
func serve(t *testing.T, flags ...string) string {
	t.Helper()
	ctx, stop := context.WithCancel(context.Background())
	printed, stdout := io.Pipe()
	var stderr strings.Builder
	exited := make(chan int)
	go func() {
		code := run(ctx, append([]string{"serve", "--lang=en", "--listen=127.0.0.1:0"}, flags...), nil, stdout, &stderr)
		stdout.Close()
		exited <- code
	}()
	t.Cleanup(func() {
		http.DefaultClient.CloseIdleConnections()
		stop()
		if code := <-exited; code != exitOK || stderr.Len() > 0 {
			t.Errorf("serve ends with %d and %q", code, &stderr)
		}
	})
	address, err := bufio.NewReader(printed).ReadString('\n')
	if err != nil {
		t.Fatal(err)
	}
	return strings.TrimSpace(address)
}

// A response has been read to its end.
type response struct {
	*http.Response
	body string
}

// request sends a body, with headers in pairs of name and value.
func request(t *testing.T, method, url, body string, headers ...string) response {
	t.Helper()
	r, err := http.NewRequestWithContext(t.Context(), method, url, strings.NewReader(body))
	if err != nil {
		t.Fatal(err)
	}
	for header := range slices.Chunk(headers, 2) {
		r.Header.Set(header[0], header[1])
	}
	answer, err := http.DefaultClient.Do(r)
	if err != nil {
		t.Fatal(err)
	}
	defer answer.Body.Close()
	content, err := io.ReadAll(answer.Body)
	if err != nil {
		t.Fatal(err)
	}
	return response{answer, string(content)}
}

// postForm sends files, in triples of field, name and content.
func postForm(t *testing.T, url string, parts ...string) response {
	t.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	for part := range slices.Chunk(parts, 3) {
		w, _ := form.CreateFormFile(part[0], part[1]) // a buffer does not fail
		io.WriteString(w, part[2])
	}
	form.Close()
	return request(t, "POST", url, body.String(), "Content-Type", form.FormDataContentType())
}

func TestRoutesAnswerWithWhatTheCommandsPrint(t *testing.T) {
	server, faulty := serve(t), sample(t, "payment-faulty.edi")
	faultyJSON := output(t, faulty, exitFound, "to-json", "-")
	for _, c := range []struct {
		command, query, body string
		exitCode             int
	}{
		{"validate", "", "", exitFound},
		{"validate", "format=json&lang=de&role=receiver&strict=true", sample(t, "registrations.edi"), exitFound},
		{"validate", "format=html&as=2.9a", advice(t, 6000, never), exitOK},
		{"validate", "format=json&ignore=DTM%2B137.2380&ignore=SG5/MOA%2B12.5004,total", faulty, exitOK},
		{"validate", "", faulty, exitFound}, // no flag of an earlier request is left
		{"validate", "format=json", strings.Replace(faulty, "2.9e", "9.9", 1), exitFailed},
		{"reply", "now=2026-11-20T08:20:00Z&reference=R1&explain=true", faulty, exitOK},
		{"reply", "now=2026-11-20T08:20:00Z&reference=R1&sector=gas", sample(t, "payment.edi"), exitOK},
		{"to-json", "", faulty, exitFound},
		{"reply", "", sample(t, "refusal.edi"), exitFailed},
		{"from-json", "force=true", faultyJSON, exitFound},
		{"from-json", "", faultyJSON, exitFound},
		{"from-json", "", "{", exitFound},
	} {
		args := []string{c.command, "-"}
		query, _ := url.ParseQuery(c.query)
		for name, values := range query {
			for _, value := range values {
				args = append(args, "--"+name+"="+value)
			}
		}
		got := request(t, "POST", server+"/v1/"+c.command+"?"+c.query, c.body)
		if got.StatusCode != http.StatusOK || got.Header.Get("Ahbcheck-Exit-Code") != fmt.Sprint(c.exitCode) || got.body != output(t, c.body, c.exitCode, args...) {
			t.Errorf("%v: %s, %v\n%.500s", args, got.Status, got.Header, got.body)
		}
	}
	if got := request(t, "GET", server+"/v1/formats", ""); got.body != output(t, "", exitOK, "list", "--format=json") {
		t.Errorf("/v1/formats: %.500s", got.body)
	}
	wantAll(t, request(t, "POST", server+"/v1/reply?now=noon", faulty).body, `"status":400`, `"parameter":"now"`)
}

func TestAHeaderHasTheReasons(t *testing.T) {
	server, faulty := serve(t), sample(t, "payment-faulty.edi")
	notices := func(route, body string) string {
		text, _ := url.PathUnescape(request(t, "POST", server+"/v1/"+route, body).Header.Get("Ahbcheck-Notices"))
		return text
	}
	wantAll(t, notices("from-json", output(t, faulty, exitFound, "to-json", "-")), "must be 499.80", "nothing was written")
	wantAll(t, notices("reply", sample(t, "refusal.edi")), "sector")
	wantAll(t, notices("to-json?lang=de", faulty), "Überweisungsbetrag", "\n")

	listed := request(t, "POST", server+"/v1/reply?now=2026-11-20T08:20:00Z&reference=R1&sector=gas", faulty).Header.Get("Ahbcheck-Replies")
	wantAll(t, listed, "CONTRL__", "_20261120_R1.txt%092026-11-20T15:20:00%2B01:00%091%090%0AAPERAK__", "_R2.txt%092026-11-23T12:00:00%2B01:00%090%091")

	refusal := sample(t, "refusal.edi")
	lateError := strings.Repeat(refusal, 20) + strings.Replace(refusal, "UNZ+1", "UNZ+2", 1)
	wantAll(t, notices("to-json", lateError), ": error: ", ": undecided: ", "…")
}

func TestAWrongParameterIsNamed(t *testing.T) {
	server := serve(t)
	for _, query := range []string{"as=9.9", "edition=x", "format=xml", "format=json&format=text", "lang=fr", "strict=maybe", "colour=red", "role=%zz", "help"} {
		name, _, _ := strings.Cut(query, "=")
		if got := request(t, "POST", server+"/v1/validate?"+query, sample(t, "payment.edi")); got.StatusCode != 400 || !strings.Contains(got.body, `"parameter":"`+name+`"`) {
			t.Errorf("%s: %s %s", query, got.Status, got.body)
		}
	}
}

func TestNoParameterReachesTheDisk(t *testing.T) {
	server, folder := serve(t), folderOf(t, map[string]string{"facts.csv": "id,role\n1,secret\n"})
	for _, route := range routes() {
		post := func(name, path string) response {
			return request(t, "POST", server+"/v1/"+route.Name+"?"+name+"="+url.QueryEscape(filepath.Join(folder, path)), sample(t, "payment.edi"))
		}
		for _, name := range []string{"facts", "invoices", "out"} {
			wantAll(t, post(name, "facts.csv").body, `"status":400`, "There is no parameter")
		}
		for _, p := range route.Parameters {
			exists, lacking := post(p.Name, "facts.csv"), post(p.Name, "other.csv")
			if exists.StatusCode != lacking.StatusCode || strings.Contains(exists.body, "secret") {
				t.Errorf("%s?%s looks at the disk: %s", route.Name, p.Name, exists.body)
			}
		}
	}
	if entries, _ := os.ReadDir(folder); len(entries) != 1 {
		t.Errorf("the folder now holds %v", entries)
	}
}

func TestAFormBringsFilesAndFacts(t *testing.T) {
	server, refusal := serve(t, "--facts", filepath.Join(samples, "facts.csv")), sample(t, "refusal.edi")
	wantAll(t, postForm(t, server+"/v1/validate", "file", "in/a.edi", refusal, "file", "b.edi", advice(t, 6000, never), "file", "../c.edi", refusal).body,
		"in/a.edi: valid (", "b.edi: valid (", "../c.edi: valid (")
	wantAll(t, postForm(t, server+"/v1/validate", "file", "a.edi", refusal, "facts", "f", "4099999000128: {sector: gas}").body, "a.edi: invalid, 1 error (")
	wantAll(t, postForm(t, server+"/v1/validate", "file", "a.edi", refusal, "facts", "f.csv", "id,role\n1,king").body, `"parameter":"facts"`, "f.csv:2: ")
	wantAll(t, postForm(t, server+"/v1/to-json", "file", "a", refusal, "file", "b", refusal).body, `"parameter":"file"`)
	wantAll(t, postForm(t, server+"/v1/validate", "upload", "a", refusal).body, `"parameter":"upload"`)
	wantAll(t, postForm(t, server+"/v1/validate").body, `"parameter":"file"`)
}

func TestSIGTERMEndsTheServerInGoodOrder(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has no SIGTERM")
	}
	command := exec.CommandContext(t.Context(), "ahbcheck", "serve", "--listen=127.0.0.1:0") // TestMain has put it on the PATH
	stdout, err := command.StdoutPipe()
	if err == nil {
		err = command.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	address, _ := bufio.NewReader(stdout).ReadString('\n')
	wantAll(t, request(t, "GET", strings.TrimSpace(address)+"/healthz", "").body, "ok")
	if err := command.Process.Signal(syscall.SIGTERM); err != nil {
		t.Fatal(err)
	}
	if err := command.Wait(); err != nil {
		t.Error(err)
	}
}

func TestAWrongMethodOrPathIsAProblem(t *testing.T) {
	server := serve(t)
	for _, c := range []struct {
		method, path, allowed string
		status                int
	}{
		{"GET", "/v1/validate", "POST", 405}, {"POST", "/v1/formats", "GET, HEAD", 405}, {"POST", "/", "GET, HEAD", 405}, {"POST", "/v1/show", "", 404},
	} {
		got := request(t, c.method, server+c.path, "")
		if got.StatusCode != c.status || got.Header.Get("Allow") != c.allowed || got.Header.Get("Content-Type") != "application/problem+json" {
			t.Errorf("%s %s gives %s with %v", c.method, c.path, got.Status, got.Header)
		}
	}
}

func TestAHeaderNamesTheMissingParameter(t *testing.T) {
	server := serve(t)
	for query, want := range map[string]string{"": "sector", "?lang=de": "sector", "?sector=gas": ""} {
		if got := request(t, "POST", server+"/v1/reply"+query, sample(t, "refusal.edi")).Header.Get("Ahbcheck-Missing-Parameter"); got != want {
			t.Errorf("/v1/reply%s misses %q, want %q", query, got, want)
		}
	}
}

func TestNoticesSurviveEveryDecoder(t *testing.T) {
	header := request(t, "POST", serve(t)+"/v1/validate?ignore=A%2BB", sample(t, "payment.edi")).Header.Get("Ahbcheck-Notices")
	text, _ := url.QueryUnescape(header)
	wantAll(t, text, `no rule "A+B"`)
}
