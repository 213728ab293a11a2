package reports

import (
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/spec/diff"
)

func TestManyPIDsAreNamedByTheOthers(t *testing.T) {
	report, all := &diff.Report{}, strings.Fields("a b c d e f g h i j k")
	for _, id := range all {
		report.PIDs = append(report.PIDs, diff.PID{ID: id})
	}
	for count, want := range map[int]string{2: "a, b", 8: "a, b, c, d, e, f, g, h", 9: "all PIDs but j, k", 11: "all 11 PIDs"} {
		if got := PIDs(report, diff.Change{PIDs: all[:count]}); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestMarkdownKeepsTextAsText(t *testing.T) {
	for text, want := range map[string]string{
		"AJT+A99+E_0243, FTX+ABO":       "AJT+A99+E_0243, FTX+ABO",
		"<b>x</b> &amp; _y_ *z* | ~a~":  `\<b\>x\</b\> \&amp; \_y\_ \*z\* \| \~a\~`,
		"![a](b) `c` \\":                "!\\[a\\](b) \\`c\\` \\\\",
		"https://a.example www.example": `https\://a.example www\.example`,
		"one\n# two\x1b[31m\u202e":      "one \\# two\ufffd\\[31m\ufffd",
	} {
		if got := markdownText(text); got != want {
			t.Errorf("%q became %q, want %q", text, got, want)
		}
	}
}

func TestMarkdownCodeCannotBeEnded(t *testing.T) {
	if got, want := markdownCode("X [1]"), "`X [1]`"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if got := markdownCode("`a``\n\nb"); !strings.HasPrefix(got, "``` `a") || !strings.HasSuffix(got, "  b ```") {
		t.Errorf("got %q", got)
	}
}
