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

func do(ctx context.Context, t *testing.T, actions ...chromedp.Action[chromedp.Void]) {
	t.Helper()
	if err := chromedp.Do(ctx, actions...); err != nil {
		t.Fatal(err)
	}
}

// visibleText returns the text of each element that a selector finds and a reader sees.
func visibleText(ctx context.Context, t *testing.T, selector string) []string {
	t.Helper()
	return evaluate[[]string](ctx, t, `[...document.querySelectorAll(`+strconv.Quote(selector)+`)].filter(e => e.checkVisibility()).map(e => e.innerText)`)
}

func choose(who string) chromedp.Action[chromedp.Void] {
	return chromedp.Click(chromedp.CSS(`label:has([value="` + who + `"]) b`))
}

func checkWidth(ctx context.Context, t *testing.T, pixels int) {
	t.Helper()
	do(ctx, t, chromedp.EmulateViewport(int64(pixels), 700))
	if width := evaluate[int](ctx, t, `document.documentElement.scrollWidth`); width > pixels {
		t.Errorf("in a window of %d pixels the page is %d wide", pixels, width)
	}
}

func TestDiffPageFiltersInABrowser(t *testing.T) {
	const before, after = "remadv/2.9", "remadv/2.9a"
	var report diff.Report
	if err := json.Unmarshal(diffOutput(t, "json", before, after), &report); err != nil {
		t.Fatal(err)
	}
	ctx := browsertest.Open(t, diffOutput(t, "html", before, after))

	all := func(diff.Change) bool { return true }
	senders := func(c diff.Change) bool { return c.Effect == diff.Narrows || c.Effect == diff.Both }
	inPID := func(c diff.Change) bool { return senders(c) && slices.Contains(c.PIDs, "33004") }
	found := func(c diff.Change) bool { return inPID(c) && strings.Contains(c.Path, "FTX+") }
	for _, step := range []struct {
		name   string
		action chromedp.Action[chromedp.Void]
		shows  func(diff.Change) bool
	}{
		{"at first", chromedp.Steps(), all},
		{"for information", choose("none"), func(c diff.Change) bool { return c.Effect == diff.None }},
		{"for receivers", choose("receivers"), func(c diff.Change) bool { return c.Effect == diff.Widens || c.Effect == diff.Both }},
		{"for senders", choose("senders"), senders},
		{"after a second click", choose("senders"), senders},
		{"by PID", chromedp.SendKeys(chromedp.CSS("#pid"), "33004"), inPID},
		{"by text", chromedp.SendKeys(chromedp.CSS("#search"), "ftx+"), found},
		{"after a reload", chromedp.Reload(), found},
		{"without filters", chromedp.Click(chromedp.CSS("#clear")), all},
	} {
		do(ctx, t, step.action)
		var want []string
		for _, change := range report.Changes {
			if step.shows(change) {
				want = append(want, change.Place())
			}
		}
		shown := visibleText(ctx, t, "article h3 code")
		slices.Sort(shown)
		if slices.Sort(want); len(want) == 0 || !slices.Equal(shown, want) {
			t.Errorf("%s the page shows %q, want %q", step.name, shown, want)
		}
		count := strconv.Itoa(len(want))
		if status, tile := visibleText(ctx, t, "#shown")[0], visibleText(ctx, t, "[name=who]:checked + span")[0]; !strings.Contains(status, " "+count+" of ") || tile != count {
			t.Errorf("%s the page says %q and %s, but shows %s", step.name, status, tile, count)
		}
	}
	checkWidth(ctx, t, 360)
}

func TestASenderPrintsItsWorkInGerman(t *testing.T) {
	ctx := browsertest.Open(t, diffOutput(t, "html", "--lang", "de", "remadv/2.9a", "remadv/2.9e"))
	do(ctx, t, choose("senders"), chromedp.SendKeys(chromedp.CSS("#pid"), "33002"))
	const asPrinted = `[...document.styleSheets[0].cssRules].find(rule => rule.conditionText === "print").media.mediaText = "all";
		dispatchEvent(new Event("beforeprint"))`
	evaluate[bool](ctx, t, asPrinted)

	page := visibleText(ctx, t, "body")[0]
	for _, want := range []string{
		"Filter: Absender müssen handeln · Prüfidentifikator (PID) 33002",
		"UNH 0057 muss jetzt 2.9e lauten", "muss jetzt ein @", "wenn AJT+A02+E_1009 angegeben ist", "[939] neu",
	} {
		if !strings.Contains(page, want) {
			t.Errorf("the printout lacks %q", want)
		}
	}
	if controls := visibleText(ctx, t, "input, select, button"); len(controls) > 0 || strings.Contains(page, "Nur Empfänger") {
		t.Errorf("the printout has %d controls, or the work of receivers", len(controls))
	}
}

func TestReleasePageFiltersAcrossTypes(t *testing.T) {
	args := []string{"--lang", "de", "--spec", "ordchg", "--spec", "pricat", "--spec", "comdis", "2026-04-01", "2026-10-01"}
	ctx := browsertest.Open(t, diffOutput(t, "html", args...))
	if rows := visibleText(ctx, t, "#summary tbody tr"); len(rows) != 3 {
		t.Errorf("the summary has the rows %q", rows)
	}
	for _, step := range []struct {
		name   string
		action chromedp.Action[chromedp.Void]
		want   string
	}{
		{"at first", chromedp.Steps(), "ORDCHG PRICAT"},
		{"for one PID", chromedp.SendKeys(chromedp.CSS("#pid"), "27002"), "PRICAT"},
		{"after a click in the summary", chromedp.Click(chromedp.CSS("#summary a")), "ORDCHG"},
		{"after a reload", chromedp.Reload(), "ORDCHG"},
		{"for a word that no change has", chromedp.SendKeys(chromedp.CSS("#search"), "nirgends"), ""},
	} {
		do(ctx, t, step.action)
		var types []string
		for _, heading := range visibleText(ctx, t, ".type h1") {
			types = append(types, strings.Fields(heading)[0])
		}
		if got, saysNone := strings.Join(types, " "), len(visibleText(ctx, t, "#empty")) > 0; got != step.want || saysNone != (got == "") {
			t.Errorf("%s the page shows %q, want %q; that it is empty: %t", step.name, got, step.want, saysNone)
		}
	}
	checkWidth(ctx, t, 640)
	if hidden := evaluate[int](ctx, t, `(box => box.scrollWidth - box.clientWidth)(document.querySelector(".scroll"))`); hidden > 0 {
		t.Errorf("%d pixels of the summary are out of view", hidden)
	}
	checkWidth(ctx, t, 360)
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
