//go:build linux

package main

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"time"

	"github.com/ahbgen/ahbgen/testdata/cases"
)

const (
	clients      = 16
	loadDuration = 5 * time.Second
)

// serve puts a fresh server under each load. Its own /healthz shows what HTTP alone costs.
func (b *bench) serve() error {
	small, large := cases.Invoices(1), cases.Advice(cases.MostInvoices)
	fmt.Fprintln(b.table, "request\tinput\tMB\trequests/s\tMB/s\tpeak MiB")
	for _, load := range []struct {
		route, input string
		body         []byte
	}{
		{"GET /healthz", "none", nil},
		{"POST /v1/validate?format=json", "one invoice", small},
		{"POST /v1/to-json", "one invoice", small},
		{"POST /v1/validate?format=json", "advice of 249,997 invoices", large},
		{"POST /v1/to-json", "advice of 249,997 invoices", large},
		{"POST /v1/validate?format=html", "advice of 249,997 invoices", large},
	} {
		rate, peakKiB, err := b.underLoad(load.route, load.body)
		if err != nil {
			return err
		}
		megabytes := float64(len(load.body)) / 1e6
		fmt.Fprintf(b.table, "%s\t%s\t%.3f\t%.2f\t%.0f\t%.0f\n", load.route, load.input, megabytes, rate, rate*megabytes, float64(peakKiB)/1024)
	}
	return b.table.Flush()
}

func (b *bench) underLoad(route string, body []byte) (perSecond float64, peakKiB int, err error) {
	server := exec.Command(b.ahbcheck, "serve", "--listen=127.0.0.1:0")
	stdout, err := server.StdoutPipe()
	if err == nil {
		err = server.Start()
	}
	if err != nil {
		return 0, 0, err
	}
	defer server.Wait()
	defer server.Process.Signal(syscall.SIGTERM)
	address, err := bufio.NewReader(stdout).ReadString('\n')
	if err != nil {
		return 0, 0, err
	}
	method, path, _ := strings.Cut(route, " ")
	if perSecond, err = keepAsking(method, strings.TrimSpace(address)+path, body); err != nil {
		return 0, 0, err
	}
	// Unlike the usage that Wait gives, this leaves out the memory of the process that started it.
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", server.Process.Pid))
	if err == nil {
		_, peak, _ := strings.Cut(string(status), "VmHWM:")
		_, err = fmt.Sscan(peak, &peakKiB)
	}
	return perSecond, peakKiB, err
}

// keepAsking has each client send its next request as soon as it has read an answer.
func keepAsking(method, url string, body []byte) (perSecond float64, err error) {
	client := &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: clients}}
	defer client.CloseIdleConnections()
	var answered atomic.Int64
	var group sync.WaitGroup
	errs, start := make([]error, clients), time.Now()
	for i := range clients {
		group.Go(func() {
			for errs[i] == nil && time.Since(start) < loadDuration {
				errs[i] = ask(client, method, url, body)
				answered.Add(1)
			}
		})
	}
	group.Wait()
	return float64(answered.Load()) / time.Since(start).Seconds(), errors.Join(errs...)
}

func ask(client *http.Client, method, url string, body []byte) error {
	request, err := http.NewRequest(method, url, bytes.NewReader(body))
	if err != nil {
		return err
	}
	answer, err := client.Do(request)
	if err != nil {
		return err
	}
	defer answer.Body.Close()
	if code := answer.Header.Get("Ahbcheck-Exit-Code"); answer.StatusCode != http.StatusOK || code != "" && code != "0" {
		return fmt.Errorf("%s gives %s, with the exit code %q", url, answer.Status, code)
	}
	_, err = io.Copy(io.Discard, answer.Body)
	return err
}
