package main

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/ahbgen/ahbgen/cmd/internal/browsertest"
)

const (
	hostile = `</script><img src=x onerror=alert(1)>`
	// The partners of refusal.edi, whose GLNs do not show their sector.
	refuser = "4099999000128"
	refused = "4099999000340"
	// otherPartner sends only zone.edi, and receives future.edi.
	otherPartner = "9963490268053"
)

// inbox returns a folder of 40 small files, of which four are invalid and one cannot be checked.
func inbox(t *testing.T) string {
	files := map[string]string{
		"amount.edi":            sample(t, "payment-faulty.edi"),
		"future.edi":            strings.NewReplacer("2.9e", "9.9", "9904712000004", otherPartner).Replace(sample(t, "payment.edi")),
		"refusal.edi":           sample(t, "refusal.edi"),
		"sub/registrations.edi": sample(t, "registrations.edi"),
		"zone.edi":              strings.ReplaceAll(advice(t, 100, func(i int) bool { return i == 49 }), "9905836000003", otherPartner),
		hostileName():           strings.NewReplacer("EUR", hostile, "AV-2026-0317", "<img src=x>").Replace(sample(t, "payment.edi")),
		".hidden":               "no message",
	}
	for i := range 34 {
		files[fmt.Sprintf("paid-%02d.edi", i)] = strings.ReplaceAll(advice(t, 25, never), "380+RE", fmt.Sprintf("380+P%d-", i))
	}
	return folderOf(t, files)
}

func hostileName() string {
	if runtime.GOOS == "windows" {
		return "z&amp;.edi"
	}
	return `z"><img src=x>&amp;.edi`
}

// TestInABrowser has one browser for all jobs, since it is slow to start.
func TestInABrowser(t *testing.T) {
	folder, server := inbox(t), serve(t)
	report := filepath.Join(t.TempDir(), "report.html")
	if err := os.WriteFile(report, []byte(output(t, "", exitFailed, "--format=html", folder)), 0o666); err != nil {
		t.Fatal(err)
	}
	ctx := browsertest.Open(t, nil)
	job := func(name string, do func(clerk)) {
		t.Run(name, func(t *testing.T) {
			c := newClerk(ctx, t)
			do(c)
			c.wantSound()
		})
	}

	job("the saved report in a narrow window", func(c clerk) {
		c.open(report, 640, "en")
		wantAll(c.T, c.onScreen("h1, #files a"), "4 of 40 files are invalid", "amount.edi")
		followLinks(c)
		filterAndSearch(c)
		text, pages := c.printed()
		if wantAll(c.T, text, "must be 499.80", "paid-33.edi"); pages < 1 || pages > 5 {
			c.Errorf("the report prints as %d pages", pages)
		}
	})
	job("a dropped folder and the faults of one partner", func(c clerk) {
		c.open(server, 1200, "de-DE")
		c.drop(folder)
		c.await("#report h1", "4 von 40 Dateien sind ungültig")
		wantAll(c.T, c.onScreen("#files a"), "inbox/sub/registrations.edi", hostileName(), "future.edi\nnicht geprüft")
		filterAndSearch(c)
		showAlone(c)
		handToPartner(c)
	})
	job("a pasted message by keyboard", func(c clerk) {
		c.open(server, 640, "fr,en")
		c.tabTo("#open-paste")
		c.do(chromedp.KeyEvent("\r"))
		c.set("textarea", strings.Replace(sample(t, "payment-faulty.edi"), "AV-2026", "Ü-2026", 1))
		c.tabTo("#paste .primary")
		c.do(chromedp.KeyEvent("\r"))
		c.await("#report h1", "pasted message: invalid")
		wantAll(c.T, c.shown(".file > summary"), "2 errors\n", "Ü-2026-0317")
		c.tabTo("#f1-2 .where a")
		c.do(chromedp.KeyEvent("\r"))
		c.await(".note:target", "must be 499.80")

		evaluate[bool](c, fmt.Sprintf(`{
			const clipboardData = new DataTransfer();
			clipboardData.setData("text/plain", %q);
			document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
		}`, sample(t, "payment.edi")))
		c.await("#report h1", "pasted message: valid")
	})
	job("replies", func(c clerk) {
		c.open(server, 1200, "en")
		downloadReplies(c, folder)
	})
	job("a partner's refusal", func(c clerk) {
		c.open(server, 1200, "en")
		showRefusal(c)
	})
	job("missing facts", func(c clerk) {
		c.open(server, 1200, "en")
		answerQuestions(c, filepath.Join(folder, "refusal.edi"))
	})
}

func followLinks(c clerk) {
	c.click(`#files a[href="#f1"]`)
	wantAll(c.T, c.onScreen(".file > summary, .finding"), "amount.edi", "must be in UTC", "APERAK Z35", "RE-2026-1042")
	c.click("#f1-2 .why summary")
	wantAll(c.T, c.shown("#f1-2"), "X [930] ([3] ⊻ [4])", "holds", "does not hold", "MOA+9 5004: 499.80")
	c.click("#f1-2 .where a")
	wantAll(c.T, c.onScreen(".segment:has(:target)"), "MOA+12:450.00", "Transfer amount", "Überweisungsbetrag", "No. RE-2026-1042")

	c.click("#by-rule > summary")
	c.click(`.fault:has([href="#f1-1"]) summary`)
	c.click(`.fault [href="#f1-1"]`)
	wantAll(c.T, c.onScreen(".finding:target"), "DTM+137:202611200915")
	c.click("#by-rule > summary")
	wantAll(c.T, c.shown(".finding"), hostile)
	wantAll(c.T, c.shown(".part.inner.valid"), "V-1")
	wantAll(c.T, c.shown(".part.inner.invalid"), "V-2")
}

func filterAndSearch(c clerk) {
	for _, f := range []struct {
		name, value string
		files       []string
	}{
		{"verdict", "unchecked", []string{"future.edi"}},
		{"severity", "undecided", []string{"registrations.edi", "refusal.edi"}},
		{"partner", refuser, []string{"refusal.edi"}},
		{"partner", otherPartner, []string{"zone.edi"}},
		{"receiver", otherPartner, []string{"future.edi"}},
		{"type", "UTILMD", []string{"registrations.edi"}},
		{"rule", "SG5/DTM+137.2380", []string{"zone.edi"}},
		{"search", "p33-9", []string{"paid-33.edi"}},
		{"search", "nowhere", nil},
	} {
		c.set("#filters [name="+f.name+"]", f.value)
		c.wantFiles(f.files...)
		c.set("#filters [name="+f.name+"]", "")
	}
	// A number leads to its own findings, and not to its neighbour's.
	for _, s := range []struct{ number, hit, faulty string }{
		{"RE49", "RE49", "RE49"}, {"RE99", "RE99", ""}, {"50000000014", "V-2", "V-2"}, {"50000000005", "V-1", ""}, {"V-1", "V-1", ""},
	} {
		c.set("[name=search]", s.number)
		wantAll(c.T, c.shown(".hits"), s.number, s.hit)
		if _, got, _ := strings.Cut(c.shown(".finding.error .where b"), " "); got != s.faulty {
			c.Errorf("looking for %s shows the errors of %q", s.number, got)
		}
	}
	// The very number comes first, though a file with a longer one is worse.
	for _, s := range []struct{ number, first string }{{"V-2", "registrations.edi"}, {"V-", "amount.edi"}} {
		c.set("[name=search]", s.number)
		for _, list := range []string{".file > summary h2", "#files b"} {
			if first, _, _ := strings.Cut(c.shown(list), "\n"); filepath.Base(first) != s.first {
				c.Errorf("looking for %s shows %s first in %s", s.number, first, list)
			}
		}
	}
	c.click("#filters [type=reset]")
	c.await(".file > summary", "paid-00.edi")
}

// showAlone opens the last valid file, for whose segments the report of the folder has no room.
func showAlone(c clerk) {
	c.set("[name=search]", "P33-9")
	c.click("[data-action=alone]")
	c.await("#report h1", "paid-33.edi: gültig")
	c.click(".segments > summary")
	wantAll(c.T, c.shown(".segment"), "DOC+380+P33-9")
	c.click("#back button")
	c.await("#report h1", "4 von 40")
	c.set("[name=search]", "")
}

func handToPartner(c clerk) {
	c.set("[name=partner]", otherPartner)
	printout, _ := c.printed()
	wantAll(c.T, printout, "Ausgegeben am ")
	path, saved := c.download("#save", "pruefbericht-"+otherPartner+".html")
	for _, text := range []string{printout, saved} {
		wantAll(c.T, text, "Absender: "+otherPartner, "zone.edi", "RE49")
		for _, foreign := range []string{"9905836000003", refuser, "amount.edi", "future.edi", "450.00", "40 Dateien sind"} {
			if strings.Contains(text, foreign) {
				c.Errorf("the partner gets to see %s", foreign)
			}
		}
	}
	c.open(path, 1200, "de")
	c.wantFiles("zone.edi")
	wantAll(c.T, c.shown("#date"), "Ausgegeben am ", " 20")
	c.set("[name=search]", "RE49")
	c.click(".finding .where a")
	wantAll(c.T, c.onScreen(".note:target"), "Nr. RE49")
}

func downloadReplies(c clerk, folder string) {
	c.drop(filepath.Join(folder, "amount.edi"), filepath.Join(folder, "future.edi"), filepath.Join(folder, "refusal.edi"))
	c.await("#report h1", "1 of 3 files")
	_, reply := c.download("#f1 [data-action=reply]", "APERAK__*_9905836000003_*.txt")
	wantAll(c.T, reply, "+APERAK:", "ERC+Z35")
	c.await("#f1 output", "APERAK: accepts 0 and refuses 1 of the transactions or messages. Refused: AV-2026-0317. Send it by ")
	if got := c.shown("#f2 :is(.no-reply, [data-action=reply])"); got != "No reply can be built, since not all of the file could be checked." {
		c.Errorf("a file that was not checked offers %q", got)
	}

	c.click("#f3 > summary")
	c.click("#f3 [data-action=reply]")
	c.await("#f3 output", "For which sector")
	_, reply = c.download("#f3 [value=gas]", "CONTRL__"+refused+"_"+refuser+"_*.txt")
	wantAll(c.T, reply, "+CONTRL:", "UCI+AB261120+")
	c.await("#f3 output", "CONTRL: confirms that the file has come")

	twice := folderOf(c.T, map[string]string{"twice.edi": strings.ReplaceAll(sample(c.T, "payment.edi"), "UNZ+1", "UNZ+2") + sample(c.T, "invoices.edi")})
	c.drop(filepath.Join(twice, "twice.edi"))
	c.await("#report h1", "twice.edi")
	_, first := c.download("#f1 [data-action=reply]", "CONTRL__99*.txt")
	_, second := c.downloaded("APERAK__9905836000003_*.txt")
	for _, reply := range []string{first, second} {
		if strings.Count(reply, "UNB+") != 1 || !strings.HasPrefix(reply, "UNB+") || !strings.HasSuffix(reply, "'") {
			c.Errorf("a file holds not just one reply: %s", reply)
		}
	}
}

func showRefusal(c clerk) {
	sent := sample(c.T, "payment-faulty.edi")
	c.drop(folderOf(c.T, map[string]string{
		"aperak.edi": output(c.T, sent, exitOK, "reply", "--now=2026-11-20T08:20:00Z", "-"), "sent.edi": sent, "facts.csv": sample(c.T, "facts.csv"),
	}))
	c.await("#report h1", "1 of 2 files")
	wantAll(c.T, c.onScreen("#facts-name, .totals, #files a"), "inbox/facts.csv", "1 reply refuses", "valid refuses", "refused by the partner")
	wantAll(c.T, c.shown("#f1 .refusal"), "AV261120", "202611200915+01")
}

func answerQuestions(c clerk, refusal string) {
	c.do(chromedp.SetUploadFiles(chromedp.CSS("#choose-files"), []string{refusal, refusal}))
	c.await(".totals", "4 undecided")
	if asked := c.shown(".question b"); asked != refuser+"\n"+refused {
		c.Fatalf("the page asks about %q", asked)
	}
	answer := func(id, fact, answer string) {
		c.set(fmt.Sprintf(`.question[data-subject="%s"] [name=%s]`, id, fact), answer)
	}
	wantAll(c.T, c.shown("#questions > summary"), "facts sector of 2 partners")
	answer(refuser, "role", "NB")
	c.click("#questions .primary")
	c.await("#rechecked", "have changed nothing")
	answer(refuser, "role", "")
	answer(refuser, "sector", "Gas")
	answer(refused, "sector", "Strom")
	c.click("#questions .primary")
	c.await("#report h1", "2 of 2 files are invalid")
	c.await("#rechecked", "before: 4, now: 0")

	c.click("#questions summary")
	answer(refuser, "sector", "Strom")
	answer(refuser, "role", "LF")
	path, saved := c.download("[data-action=save-facts]", "facts.csv")
	wantAll(c.T, saved, "id,role,sector", refuser+",LF,Strom", refused+",,Strom")
	wantAll(c.T, output(c.T, "", exitOK, "--facts", path, refusal), "refusal.edi: valid (")

	c.open(evaluate[string](c, "location.href"), 1200, "en")
	c.do(chromedp.SetUploadFiles(chromedp.CSS("#choose-facts"), []string{refusal}))
	c.await("#failure", "refusal.edi:1: ")
	c.do(chromedp.SetUploadFiles(chromedp.CSS("#choose-facts"), []string{path}))
	c.await("#facts-name", "facts.csv")
	c.drop(refusal)
	c.await("#report h1", "refusal.edi: valid")
	if open := c.shown("#questions, .finding"); open != "" {
		c.Errorf("the page asks again: %s", open)
	}
}
