package main

import (
	"context"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/ahbgen/ahbgen/cmd/internal/browsertest"
)

func evaluate[T any](ctx context.Context, t *testing.T, script string) T {
	t.Helper()
	result, err := chromedp.Run(ctx, chromedp.Evaluate[T](script))
	if err != nil {
		t.Fatalf("%s: %v", script, err)
	}
	return result
}

// follow clicks a link and returns the text of the segment that it leads to, which must be in view.
func follow(ctx context.Context, t *testing.T, link string) string {
	t.Helper()
	if err := chromedp.Do(ctx, chromedp.Click(chromedp.CSS(link))); err != nil {
		t.Fatal(err)
	}
	const segment = `document.querySelector(":target").closest(".segment")`
	if top := evaluate[float64](ctx, t, segment+".getBoundingClientRect().top / innerHeight"); top < 0.05 || top > 0.9 {
		t.Errorf("%s leads to a segment at %.2f of the window's height", link, top)
	}
	return evaluate[string](ctx, t, segment+".innerText")
}

func TestPageInABrowser(t *testing.T) {
	const hostile = `<script>document.title=1</script><img src=x onerror=alert(1)>`
	name := filepath.Join(t.TempDir(), `"><img src=x>&amp;.edi`)
	text := strings.NewReplacer("EUR", hostile, "AV-2026-0317", "</td><img src=x>").Replace(sample(t, "payment.edi"))
	if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
		t.Skip("the file system refuses the name:", err)
	}
	page := output(t, sample(t, "payment-faulty.edi"), exitFound, "--format=html", "-", name)
	ctx := browsertest.Open(t, []byte(page))

	wantAll(t, follow(ctx, t, "#f1 .findings li:nth-child(2) a"),
		"MOA+12:450.00", "X [930] ([3] ⊻ [4])", "[930]", "holds", "[4]", "does not hold", "MOA+9 5004: 499.80", "APERAK")
	wantAll(t, follow(ctx, t, `#by-rule a[href="#f1-1"]`), "DTM+137:202611200915", "must be in UTC")
	wantAll(t, follow(ctx, t, "#f2 .findings a"), hostile)

	wantAll(t, evaluate[string](ctx, t, `document.querySelector("#by-message").innerText`), name, "</td><img src=x>")
	if n := evaluate[int](ctx, t, `document.querySelectorAll("script, img, link, [src]").length`); n > 0 {
		t.Errorf("the page has %d elements that run or load something", n)
	}
	if evaluate[bool](ctx, t, `document.documentElement.scrollWidth > innerWidth`) {
		t.Error("the page is wider than the window")
	}
}

// wantLinksLead checks that each link of a page has exactly one target in it.
func wantLinksLead(t *testing.T, page string) {
	t.Helper()
	targets := map[string]int{}
	for _, match := range regexp.MustCompile(` id="([^"]*)"`).FindAllStringSubmatch(page, -1) {
		targets["#"+match[1]]++
	}
	for _, match := range regexp.MustCompile(` href="([^"]*)"`).FindAllStringSubmatch(page, -1) {
		if targets[match[1]] != 1 {
			t.Fatalf("%s has %d targets", match[1], targets[match[1]])
		}
	}
}

func TestPageOfAHugeFileShowsWhatIsNearFindings(t *testing.T) {
	page := output(t, advice(t, 5000, func(i int) bool { return i == 3000 }), exitFound, "--format=html", "-")
	// UNB, seven of the header and 3,001 invoices of four end at the faulty segment; 300 lead, and it comes with four more.
	wantAll(t, page, "Segments left out: 11,707", "DOC&#43;380&#43;RE3000<", "DOC&#43;380&#43;RE3001<", "The rest of the file is left out")
	if strings.Contains(page, "RE2999<") || strings.Contains(page, "RE3002<") {
		t.Error("the page shows invoices far from the finding")
	}
	wantLinksLead(t, page)
}

func TestPageOfManyFilesKeepsRoomForTheInvalid(t *testing.T) {
	folder, valid := t.TempDir(), advice(t, 70, never)
	for i := range 30 {
		if err := os.WriteFile(filepath.Join(folder, strconv.Itoa(i)), []byte(valid), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	page := output(t, sample(t, "payment-faulty.edi"), exitFound, "--format=html", folder, "-")
	wantAll(t, page, "30 valid, 1 invalid", "Files that are not shown below", `<i id="f31-2">`)
	if !strings.Contains(strings.Split(page[strings.Index(page, "by-message"):], "<tr>")[2], `href="#f31-m1"`) {
		t.Error("the invalid message does not lead the summary")
	}
	if len(page) > 2<<20 {
		t.Errorf("the page has %d bytes", len(page))
	}
	wantLinksLead(t, page)
}

func TestEveryFindingOfADamagedFileHasItsPlace(t *testing.T) {
	payment := sample(t, "payment.edi")
	for name, text := range map[string]string{
		"empty":         "",
		"no EDIFACT":    "<html>",
		"cut off":       payment[:300],
		"too long":      payment[:300] + strings.Repeat("x", 70_000),
		"many faults":   advice(t, 1100, always),
		"wide segments": payment[:strings.Index(payment, "DOC+")] + strings.Repeat("DOC+380+"+strings.Repeat("a+", 1500)+"'", 600),
		"many invalid":  manyInvoices(t, 1300, always),
	} {
		t.Run(name, func(t *testing.T) {
			page := output(t, text, exitFound, "--format=html", "--lang=de", "-")
			wantAll(t, page, `<html lang="de">`, "ungültig", `href="#f1-1"`, "</html>")
			wantLinksLead(t, page)
			if len(page) > 8<<20 {
				t.Errorf("the page has %d bytes", len(page))
			}
		})
	}
}
