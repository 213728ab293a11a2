package eval_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/rig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/joins1"
)

const (
	transaction = "IDE+V BGM+1 "
	may, june   = "202604302200?+00:303", "202605312200?+00:303"
	// These are segments 4 to 8, and 9 to 13.
	periods = "RFF+Z49:1 DTM+Z25:" + may + " DTM+Z26:" + june + " RFF+Z49:2 DTM+Z25:" + june + " "
	meters  = "SEQ+Z01+1 RFF+MG:A RFF+MG:B SEQ+Z01+2 RFF+MG:C "
)

func TestJoins(t *testing.T) {
	for _, c := range []struct{ name, body, want string }{
		{"nothing to join", "", ""},
		{"a meter for each period", periods + meters, ""},
		{"in any order", periods + "SEQ+Z01+2 SEQ+Z01+1", ""},
		{"none at all", periods, "missing SG4/SG8+Z01 @8"},
		{"a period has none", periods + "SEQ+Z01+1", "missing SG4/SG8+Z01 @9"},
		{"two for one period do not serve the other", periods + "SEQ+Z01+1 SEQ+Z01+1", "too-many SG4/SG8+Z01 @10"},
		{"no partner, no group", "RFF+Z53:1", ""},
		{"a group without any partner", "RFF+Z53:1 SEQ+Z01+1", "not-allowed SG4/SG8+Z01 @5"},
		{"a key that names nothing", periods + meters + "SEQ+Z01+3", "value SG4/SG8/SEQ+Z01.1050 @14"},
		{"a broken key is one fault", "RFF+Z49:x SEQ+Z01+1", "format SG4/SG6/RFF+Z49.1156 @4"},
		{"each transaction joins its own", periods + meters + "IDE+W BGM+1 RFF+Z49:1 SEQ+Z01+1 SEQ+Z01+2", "value SG4/SG8/SEQ+Z01.1050 @18"},

		{"each series counts from 1", "RFF+Z53:1 RFF+Z47:1", ""},
		{"a wrong position", "RFF+Z47:1 RFF+Z53:1 RFF+Z53:1", "value SG4/SG6/RFF+Z49.1156 @6"},
		{"a gap in the chain", "RFF+Z53:1 DTM+Z26:" + may + " RFF+Z53:2 DTM+Z25:" + june, "value SG4/SG6/DTM+Z25 @7"},
		{"only the last period is open", "RFF+Z53:1 RFF+Z53:2", "missing SG4/SG6/DTM+Z26 @4"},

		{"two keys, one in a part that repeats", periods + meters + "SEQ+Z02+1 RFF+MG:B SEQ+Z02+2 RFF+MG:C", ""},
		{"the device of another period", periods + meters + "SEQ+Z02+1 RFF+MG:A SEQ+Z02+2 RFF+MG:B", "value SG4/SG8+Z02/RFF+MG.1154 @17"},
		{"two deep", "RFF+Z49:1 SEQ+Z01+1 RFF+MG:A SEQ+Z02+1 RFF+MG:A", "value SG4/SG8+Z02/RFF+MG.1154 @8"},
		{"this one is not another", periods + meters + "SEQ+Z02+1 CCI+X CCI+X CCI+Y SEQ+Z02+2 CCI+X", ""},
		{"another has it too", periods + meters + "SEQ+Z02+1 CCI+X CCI+Y SEQ+Z02+1 CCI+Y CCI+Z",
			"value SG4/SG8+Z02/SG10/CCI.7037 @16, value SG4/SG8+Z02/SG10/CCI.7037 @18"},
		{"a sum by key", periods + meters + "SEQ+Z02+1 CCI+X QTY+60 CCI+Y QTY+60 CCI+X QTY+40 CCI+X", ""},
		{"that is too large", periods + meters + "SEQ+Z02+1 CCI+X QTY+60 CCI+Y QTY+60 CCI+X QTY+41",
			"value SG4/SG8+Z02/SG10/CCI.7037 @15, value SG4/SG8+Z02/SG10/CCI.7037 @19"},
		{"a test beside the key", periods + meters + "SEQ+Z02+1 RFF+MG:A CCI+X QTY+1 SEQ+Z02+1 RFF+MG:A CCI+Y QTY+2 SEQ+Z02+1 RFF+MG:A CCI+W CCI+Z QTY+2",
			"value SG4/SG8+Z02/RFF+MG.1154 @15"},
		{"twice as many as partners, and one", "RFF+Z49:1 SEQ+Z01+1 SEQ+Z02+1 SEQ+Z02+1 SEQ+Z02+1", "too-many SG4/SG8+Z02 @8"},

		{"all equal", "NAD+A+1+DE NAD+B+1 NAD+A+2+DE", ""},
		{"not all equal", "NAD+A+1+DE NAD+B+1+AT", "value SG4/SG12/NAD.3207 @4, value SG4/SG12/NAD.3207 @5"},
		{"below a minimum", "NAD+A+1", "missing SG4/SG12 @4"},
		{"a package counts by period", "NAD+A+1 NAD+A+2 NAD+A+1", "too-many SG4/SG12/NAD.3035 @6"},
		{"a package counts over the transaction", periods + "SEQ+Z01+1 CAV+R2 SEQ+Z01+2 CAV+R1", ""},
		{"and finds a code twice", periods + "SEQ+Z01+1 CAV+R1 SEQ+Z01+2 CAV+R1", "too-many SG4/SG8+Z01/CAV.7111 @12"},
		{"or not at all", periods + "SEQ+Z01+1 SEQ+Z01+2 CAV+R2", "missing SG4/SG8+Z01/CAV.7111 @11"},
	} {
		if got := rig.Findings(rig.Check(t, &joins1.Schema, transaction+c.body)); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

// The time for a group should not grow with the number of groups.
func BenchmarkJoins(b *testing.B) {
	for _, n := range []int{800, 8000} {
		var periods, meters, registers, customers strings.Builder
		for i := 1; i <= n; i++ {
			fmt.Fprintf(&periods, "RFF+Z49:%d DTM+Z25:%s ", i, may)
			if i < n {
				periods.WriteString("DTM+Z26:" + may + " ")
			}
			fmt.Fprintf(&meters, "SEQ+Z01+%d RFF+MG:A%[1]d RFF+MG:B%[1]d ", i)
			fmt.Fprintf(&registers, "SEQ+Z02+%d RFF+MG:B%[1]d CCI+X QTY+1 ", i)
			fmt.Fprintf(&customers, "NAD+A+%d+DE ", i)
		}
		file := rig.File("TL", rig.Message("JOINS", transaction+periods.String()+meters.String()+registers.String()+customers.String()))
		b.Run(fmt.Sprint(n, " periods"), func(b *testing.B) {
			for b.Loop() {
				if findings := rig.Findings(rig.Validate(b, &joins1.Schema, file)); findings != "" {
					b.Fatal(findings)
				}
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*n), "ns/period")
		})
	}
}
