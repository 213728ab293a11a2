package main

import (
	"bytes"
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/ahbgen/ahbgen/cmd/internal/browsertest"
	"github.com/ahbgen/ahbgen/spec/diff"
)

func diffOutput(t *testing.T, format string, args ...string) []byte {
	t.Helper()
	var stdout, stderr bytes.Buffer
	if code := run(t.Context(), append([]string{"diff", "--format", format}, args...), nil, &stdout, &stderr); code != exitOK {
		t.Fatalf("exit code %d: %s", code, &stderr)
	}
	return stdout.Bytes()
}

func evaluate[T any](ctx context.Context, t *testing.T, script string) T {
	t.Helper()
	value, err := chromedp.Run(ctx, chromedp.Evaluate[T](script))
	if err != nil {
		t.Fatal(err)
	}
	return value
}

func TestDiffPageFiltersInABrowser(t *testing.T) {
	const before, after = "remadv/2.9", "remadv/2.9a"
	var report diff.Report
	if err := json.Unmarshal(diffOutput(t, "json", before, after), &report); err != nil {
		t.Fatal(err)
	}
	ctx := browsertest.Open(t, diffOutput(t, "html", before, after))

	// Each step narrows the list further.
	want := report.Changes
	for _, step := range []struct {
		name   string
		action chromedp.Action[chromedp.Void]
		hides  func(diff.Change) bool
	}{
		{"at first", chromedp.Steps(), func(diff.Change) bool { return false }},
		{"by PID", chromedp.SendKeys(chromedp.CSS("#pid"), "33004"), func(c diff.Change) bool { return !slices.Contains(c.PIDs, "33004") }},
		{"by effect", chromedp.Click(chromedp.CSS("#effect-widens")), func(c diff.Change) bool { return c.Effect == diff.Widens }},
		{"by text", chromedp.SendKeys(chromedp.CSS("#search"), "ftx+"), func(c diff.Change) bool { return !strings.Contains(c.Path, "FTX+") }},
	} {
		if err := chromedp.Do(ctx, step.action); err != nil {
			t.Fatal(err)
		}
		want = slices.DeleteFunc(want, step.hides)
		var examples []string
		for _, change := range want {
			examples = append(examples, change.Example)
		}
		shown := evaluate[[]string](ctx, t, `[...document.querySelectorAll("article p")].filter(p => p.checkVisibility()).map(p => p.innerText)`)
		slices.Sort(shown)
		if slices.Sort(examples); len(examples) == 0 || !slices.Equal(shown, examples) {
			t.Errorf("%s the page shows %q, want %q", step.name, shown, examples)
		}
		if status := evaluate[string](ctx, t, `document.getElementById("shown").innerText`); !strings.Contains(status, " "+strconv.Itoa(len(want))+" of ") {
			t.Errorf("%s the page says %q, but shows %d", step.name, status, len(want))
		}
	}
	if err := chromedp.Do(ctx, chromedp.EmulateViewport(360, 700)); err != nil {
		t.Fatal(err)
	}
	if width := evaluate[int](ctx, t, `document.documentElement.scrollWidth`); width > 360 {
		t.Errorf("on a phone the page is %d pixels wide", width)
	}
}

func TestReleasePageFiltersAcrossTypes(t *testing.T) {
	args := []string{"--spec", "ordchg", "--spec", "pricat", "--spec", "comdis", "2026-04-01", "2026-10-01"}
	ctx := browsertest.Open(t, diffOutput(t, "html", args...))
	const types = `[...document.querySelectorAll(".type h1")].filter(h => h.checkVisibility()).map(h => h.innerText.split(" ")[0]).join(" ")`
	if rows, shown := evaluate[int](ctx, t, `document.querySelectorAll("#summary tbody tr").length`), evaluate[string](ctx, t, types); rows != 3 || shown != "ORDCHG PRICAT" {
		t.Errorf("the summary has %d rows, and the changes are those of %q", rows, shown)
	}
	if err := chromedp.Do(ctx, chromedp.SendKeys(chromedp.CSS("#pid"), "27002"), chromedp.EmulateViewport(360, 700)); err != nil {
		t.Fatal(err)
	}
	if shown := evaluate[string](ctx, t, types); shown != "PRICAT" {
		t.Errorf("for one PID, the page shows %q", shown)
	}
	if width := evaluate[int](ctx, t, `document.documentElement.scrollWidth`); width > 360 {
		t.Errorf("on a phone the page is %d pixels wide", width)
	}
}

func TestDiffKeepsTextOfASpecAsText(t *testing.T) {
	const before, markup = "remadv/2.9e", `</option><img src=x onerror="document.title='run'"> [a](b)`
	after := t.TempDir()
	if err := os.CopyFS(after, os.DirFS("../../spec/"+before)); err != nil {
		t.Fatal(err)
	}
	file := filepath.Join(after, "ahb-1.0a.yaml")
	content, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	content = bytes.Replace(content, []byte("33001: Bestätigung"), []byte("33001: "+strconv.Quote(markup+"\x1b[2J\u202e")), 1)
	if err := os.WriteFile(file, content, 0o600); err != nil {
		t.Fatal(err)
	}

	for _, format := range []string{"text", "markdown", "html"} {
		if output := diffOutput(t, format, before, after); !bytes.Contains(output, []byte("onerror")) || bytes.ContainsAny(output, "\x1b\u202e") {
			t.Errorf("%s lacks the name, or has its control characters: %q", format, output)
		}
	}
	ctx := browsertest.Open(t, diffOutput(t, "html", before, after))
	if images := evaluate[int](ctx, t, `document.images.length`); images != 0 {
		t.Error("the name became markup")
	}
	if text := evaluate[string](ctx, t, `document.querySelector("article").textContent`); !strings.Contains(text, markup) {
		t.Errorf("the change reads %q, and lacks the name", text)
	}
}
