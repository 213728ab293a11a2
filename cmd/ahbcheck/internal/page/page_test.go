package page

import (
	"io/fs"
	"regexp"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

func TestThePolicyAllowsAllStylesAndScriptsAndNoOthers(t *testing.T) {
	var html strings.Builder
	if err := Workplace(&html, say.German, 1); err != nil {
		t.Fatal(err)
	}
	inline := regexp.MustCompile(`(?s)<(?:style|script)[^>]*>(.*?)</(?:style|script)>`).FindAllStringSubmatch(html.String(), -1)
	for _, match := range inline {
		if !strings.Contains(Policy(), hash(match[1])) {
			t.Errorf("the policy blocks %.60q", match[1])
		}
	}
	if strings.Count(Policy(), "'sha256-") != len(inline) || strings.Contains(Policy(), "unsafe") {
		t.Errorf("the policy allows more: %s", Policy())
	}
	names, _ := fs.Glob(files, "s*/*")
	for _, name := range names {
		if !strings.Contains(html.String(), source(name)) {
			t.Errorf("the page lacks %s", name)
		}
	}
}

func TestFaultsDifferByMoreThanTheirValues(t *testing.T) {
	shape := func(value, text string) faultShape {
		return shapeOf(&findingView{Note: &check.Note{Finding: edifact.Finding{Value: value, Text: text}}})
	}
	for _, c := range []struct {
		a, b faultShape
		same bool
	}{
		{shape("4.50", "It is 4.50, but must be 499.80."), shape("-7", "It is -7, but must be 12."), true},
		{shape("XX", "It is XX, but must be EUR."), shape("a b", `It is "a b", but must be EUR.`), true},
		{shape("", "It is missing, because the code is A99."), shape("", "It is missing, because the code is A05."), false},
		{shape("x", "It is x, but must be a number."), shape("7", "It is 7, but must be 12."), false},
	} {
		if (c.a == c.b) != c.same {
			t.Errorf("%q and %q: the same is %t", c.a.sentence, c.b.sentence, !c.same)
		}
	}
}
