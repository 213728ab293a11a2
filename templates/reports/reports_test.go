package reports

import (
	"strings"
	"testing"
)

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
