// Package browsertest shows a page in a real browser, for tests.
package browsertest

import (
	"context"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

// patience is generous, since a browser starts slowly on a busy machine, and so one serves several jobs.
const patience = 5 * time.Minute

// Open loads the page in a headless Chromium and returns the context in which to run chromedp actions on it.
// The browser is $CHROMIUM, or else found on the PATH; without one the test is skipped. It ends with the test.
func Open(t *testing.T, page []byte) context.Context {
	t.Helper()
	browser := find()
	if browser == "" {
		t.Skip("no browser: put chromium on the PATH or name it in $CHROMIUM")
	}
	file := filepath.Join(t.TempDir(), "page.html")
	if err := os.WriteFile(file, page, 0o600); err != nil {
		t.Fatal(err)
	}

	ctx, cancel := context.WithTimeout(context.Background(), patience)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options(browser)...)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)

	address := url.URL{Scheme: "file", Path: filepath.ToSlash(file)}
	if err := chromedp.Do(ctx, chromedp.Navigate(address.String())); err != nil {
		t.Fatalf("opening the page in %s: %v", browser, err)
	}
	return ctx
}

func find() string {
	if browser := os.Getenv("CHROMIUM"); browser != "" {
		return browser
	}
	for _, name := range []string{"chromium", "chromium-browser"} {
		if browser, err := exec.LookPath(name); err == nil {
			return browser
		}
	}
	return ""
}

func options(browser string) []chromedp.ExecAllocatorOption {
	options := []chromedp.ExecAllocatorOption{
		chromedp.ExecPath(browser),
		chromedp.WindowSize(1200, 900),
		chromedp.WSURLReadTimeout(patience),
		// Chromium refuses to run as root with its sandbox on.
		chromedp.Flag("no-sandbox", os.Geteuid() == 0),
	}
	for _, flag := range []string{
		"headless", "disable-gpu", "disable-dev-shm-usage", "disable-quic", "no-first-run",
		"disable-background-networking", "disable-component-update", "disable-sync",
	} {
		options = append(options, chromedp.Flag(flag, true))
	}
	return options
}
