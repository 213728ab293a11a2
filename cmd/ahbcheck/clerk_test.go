package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// A clerk works in a browser, with mouse and keyboard.
type clerk struct {
	*testing.T
	ctx       context.Context
	downloads string
}

// noteFaults makes a page keep what its scripts throw and what its policy blocks.
const noteFaults = `window.faults = [];
	addEventListener("error", (e) => faults.push(e.message));
	addEventListener("unhandledrejection", (e) => faults.push(String(e.reason)));
	addEventListener("securitypolicyviolation", (e) => faults.push(e.violatedDirective)); true`

func newClerk(ctx context.Context, t *testing.T) clerk {
	c := clerk{t, ctx, t.TempDir()}
	_, err := chromedp.CallBrowser(ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: c.downloads})
	c.check(err)
	return c
}

func (c clerk) check(err error) {
	if c.Helper(); err != nil {
		c.Fatal(err)
	}
}

func (c clerk) do(actions ...chromedp.Action[chromedp.Void]) {
	c.Helper()
	c.check(chromedp.Do(c.ctx, actions...))
}

func evaluate[T any](c clerk, script string) T {
	c.Helper()
	result, err := chromedp.Run(c.ctx, chromedp.Evaluate[T](script))
	if err != nil {
		c.Fatalf("%s: %v", script, err)
	}
	return result
}

// open goes to a URL or a file, in a window of that width and a browser of that language.
func (c clerk) open(address string, width int64, language string) {
	c.Helper()
	c.wantSound()
	if !strings.HasPrefix(address, "http") {
		address = "file://" + filepath.ToSlash(address)
	}
	_, err := chromedp.Call(c.ctx, emulation.SetUserAgentOverride, emulation.SetUserAgentOverrideParams{UserAgent: "test", AcceptLanguage: language})
	c.check(err)
	c.do(chromedp.EmulateViewport(width, 900), chromedp.Navigate(address))
	evaluate[bool](c, noteFaults)
}

// wantSound checks that no script has failed, that nothing from a message has become markup, and that all fits the window.
func (c clerk) wantSound() {
	c.Helper()
	if faults := evaluate[string](c, `(window.faults ?? []).join()`); faults != "" {
		c.Error("the page has faults:", faults)
	}
	if evaluate[bool](c, `document.querySelector("img, main script, [src], [onerror]") !== null`) {
		c.Error("the page has an element that runs or loads something")
	}
	if evaluate[bool](c, `document.documentElement.scrollWidth > innerWidth`) {
		c.Error("the page is wider than the window")
	}
}

// shown returns the text of those elements that can be seen or scrolled to, one a line.
func (c clerk) shown(selector string) string {
	c.Helper()
	return evaluate[string](c, fmt.Sprintf(`[...document.querySelectorAll(%q)].filter((e) => e.checkVisibility()).map((e) => e.innerText).join("\n")`, selector))
}

// onScreen is like shown for the elements that are in the window now.
func (c clerk) onScreen(selector string) string {
	c.Helper()
	return evaluate[string](c, fmt.Sprintf(`[...document.querySelectorAll(%q)].filter((e) => {
		const box = e.getBoundingClientRect();
		return e.checkVisibility() && box.top >= 0 && box.top < innerHeight - 20 && box.right <= innerWidth;
	}).map((e) => e.innerText).join("\n")`, selector))
}

// await waits until the elements show a text.
func (c clerk) await(selector, text string) {
	c.Helper()
	for deadline := time.Now().Add(30 * time.Second); !strings.Contains(c.shown(selector), text); time.Sleep(30 * time.Millisecond) {
		if time.Now().After(deadline) {
			c.Fatalf("%s shows %q, not %q; the page says %q", selector, c.shown(selector), text, c.shown("#failure"))
		}
	}
}

func (c clerk) wantFiles(names ...string) {
	c.Helper()
	var got []string
	for line := range strings.Lines(c.shown(".file > summary h2")) {
		got = append(got, filepath.Base(strings.TrimSpace(line)))
	}
	if fmt.Sprint(got) != fmt.Sprint(names) {
		c.Errorf("the files shown are %q, want %q", got, names)
	}
}

// click takes the first such element that is shown.
func (c clerk) click(selector string) {
	c.Helper()
	at := evaluate[[]float64](c, fmt.Sprintf(`{
		const target = [...document.querySelectorAll(%q)].find((e) => e.checkVisibility());
		target.scrollIntoView({ block: "center" });
		const box = target.getClientRects()[0];
		[box.left + box.width / 2, box.top + box.height / 2];
	}`, selector))
	c.do(chromedp.MouseClickXY(at[0], at[1]))
}

// tabTo presses Tab until such an element has the focus.
func (c clerk) tabTo(selector string) {
	c.Helper()
	for range 40 {
		if c.do(chromedp.KeyEvent("\t")); evaluate[bool](c, fmt.Sprintf(`document.activeElement.matches(%q)`, selector)) {
			return
		}
	}
	c.Fatalf("the keyboard does not reach %s", selector)
}

// set gives a field a value, as choosing or typing it would.
func (c clerk) set(selector, value string) {
	c.Helper()
	if !evaluate[bool](c, fmt.Sprintf(`{
		const field = document.querySelector(%q), value = %q;
		field.value = value;
		for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
		field.value === value && field.checkVisibility();
	}`, selector, value)) {
		c.Fatalf("%s does not offer %q", selector, value)
	}
}

func (c clerk) drop(paths ...string) {
	c.Helper()
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: paths, DragOperationsMask: 1}
	for _, step := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		_, err := chromedp.Call(c.ctx, input.DispatchDragEvent, input.DispatchDragEventParams{Type: step, X: 200, Y: 200, Data: data})
		c.check(err)
	}
}

// download clicks a button, and returns the path and the content of the file that it gives.
func (c clerk) download(selector, name string) (path, content string) {
	c.Helper()
	c.click(selector)
	return c.downloaded(name)
}

// downloaded waits for a file whose name fits a pattern.
func (c clerk) downloaded(name string) (path, content string) {
	c.Helper()
	for deadline := time.Now().Add(30 * time.Second); ; time.Sleep(30 * time.Millisecond) {
		paths, _ := filepath.Glob(filepath.Join(c.downloads, name))
		for _, path := range paths {
			if data, _ := os.ReadFile(path); len(data) > 0 {
				return path, string(data)
			}
		}
		if time.Now().After(deadline) {
			entries, _ := os.ReadDir(c.downloads)
			c.Fatalf("there is no %s, only %v", name, entries)
		}
	}
}

// printed returns the text of the printout, and how many pages it has.
func (c clerk) printed() (text string, pages int) {
	c.Helper()
	pdf, err := chromedp.Run(c.ctx, chromedp.PrintToPDF())
	c.check(err)
	for _, media := range []string{"print", ""} {
		_, err := chromedp.Call(c.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: media})
		if c.check(err); media == "print" {
			text = c.shown("body")
		}
	}
	return text, strings.Count(string(pdf), "/Type /Page\n")
}
