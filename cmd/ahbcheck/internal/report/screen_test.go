package report

import (
	"strings"
	"testing"
)

func TestFitKeepsTheMarkOnOneLine(t *testing.T) {
	lengths := []int{0, 5, 40, 101, 400}
	for _, b := range lengths {
		for _, m := range lengths {
			for _, a := range lengths {
				before, marked, after := fit(strings.Repeat("ä", b), strings.Repeat("ö", m), strings.Repeat("ü", a))
				if total := width(before + marked + after); total > excerptWidth+1 || total < min(b+m+a, excerptWidth) {
					t.Errorf("%d+%d+%d characters became %d", b, m, a, total)
				}
				if m <= 40 && width(marked) != m {
					t.Errorf("%d+%d+%d: the mark became %q", b, m, a, marked)
				}
			}
		}
	}
}
