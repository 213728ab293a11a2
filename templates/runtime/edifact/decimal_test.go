package edifact

import (
	"encoding/json"
	"flag"
	"regexp"
	"strings"
	"testing"

	"github.com/cockroachdb/apd/v3"
	"pgregory.net/rapid"
)

// decimalTexts favours the edges of int64 and ties in rounding.
var decimalTexts = rapid.OneOf(
	rapid.StringMatching(`-?[0-9]{1,4}(\.[05]{1,4})?`),
	rapid.StringMatching(`-?[0-9]{1,25}(\.[0-9]{1,22})?`),
	rapid.StringMatching(`-?(9\.?22337203685477580[6-9]|461168601842738790[34]|1|2|0\.0{18,20})`),
)

// oracleText prints x as a Decimal does, which has no negative zero.
func oracleText(x *apd.Decimal) string {
	x.Negative = x.Negative && !x.IsZero()
	return x.Text('f')
}

func TestDecimalAgainstOracle(t *testing.T) {
	oracle := apd.BaseContext.WithPrecision(300)
	oracle.Rounding = apd.RoundHalfUp
	property := func(t *rapid.T) {
		left, right := decimalTexts.Draw(t, "left"), decimalTexts.Draw(t, "right")
		places := rapid.IntRange(0, 20).Draw(t, "places")
		d, e := MustDecimal(left), MustDecimal(right)
		x, _, _ := apd.NewFromString(left)
		y, _, _ := apd.NewFromString(right)
		z := new(apd.Decimal)
		must := func(_ apd.Condition, err error) *apd.Decimal {
			if err != nil {
				t.Fatal(err)
			}
			return z
		}
		check := func(name string, got Decimal, want *apd.Decimal) {
			if got.String() != oracleText(want) || got.wide != nil && got.wide.IsInt64() {
				t.Fatalf("%s gives %s, want %s", name, got, oracleText(want))
			}
		}
		check("Add", d.Add(e), must(oracle.Add(z, x, y)))
		check("Sub", d.Sub(e), must(oracle.Sub(z, x, y)))
		check("Mul", d.Mul(e), must(oracle.Mul(z, x, y)))
		check("Neg", d.Neg(), z.Neg(x))
		check("Abs", d.Abs(), z.Abs(x))
		check("Round", d.Round(places), must(oracle.Quantize(z, x, int32(-places))))
		if !y.IsZero() {
			check("Div", d.Div(e, places), must(oracle.Quantize(z, must(oracle.Quo(z, x, y)), int32(-places))))
		}
		z.Reduce(x)
		check("Trim", d.Trim(), z)
		check("the operand", d, x)
		want, err := x.Int64()
		if got, ok := d.Int64(); ok != (err == nil) || got != want || d.Cmp(e) != x.Cmp(y) || d.Sign() != x.Sign() || d.Scale() != int(-x.Exponent) {
			t.Fatalf("Int64 %d %v, Cmp %d, Sign %d, Scale %d", got, ok, d.Cmp(e), d.Sign(), d.Scale())
		}
	}
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" && seed.Set("1") != nil {
		t.Fatal("cannot seed rapid")
	}
	rapid.Check(t, func(t *rapid.T) {
		for range 20 {
			property(t)
		}
	})
}

func TestDecimalAbsent(t *testing.T) {
	absent, zero, one := Decimal{}, NewDecimal(0, 2), NewDecimal(1, 0)
	for i, d := range []Decimal{
		absent.Add(one), one.Sub(absent), one.Mul(absent), absent.Div(one, 2), one.Div(absent, 2), one.Div(zero, 2),
		absent.Round(2), one.Round(-1), absent.Neg(), absent.Abs(), absent.Trim(),
	} {
		if _, whole := d.Int64(); d.IsSet() || !d.IsZero() || d.String() != "" || whole || !d.Equal(absent) {
			t.Errorf("result %d is %q, not absent", i, d)
		}
	}
	if zero.IsZero() || zero.Equal(absent) || absent.Cmp(one.Neg()) != -1 {
		t.Error("the absent value passes for a number")
	}
}

func TestDecimalJSON(t *testing.T) {
	var amounts struct {
		A, B, C Decimal `json:",omitzero"`
	}
	if err := json.Unmarshal([]byte(`{"A":"10.50","B":"0","C":""}`), &amounts); err != nil {
		t.Fatal(err)
	}
	if got, err := json.Marshal(amounts); err != nil || string(got) != `{"A":"10.50","B":"0"}` {
		t.Errorf("got %s, %v", got, err)
	}
	if err := json.Unmarshal([]byte(`{"A":"1,5"}`), &amounts); err == nil || amounts.A.String() != "10.50" {
		t.Errorf("a comma gives %v, %v", amounts.A, err)
	}
}

func TestDecimalDoesNotAllocate(t *testing.T) {
	text := []byte("-1234.50")
	if n := testing.AllocsPerRun(10, func() {
		d := MustDecimal(string(text))
		d = d.Add(NewDecimal(1, 3)).Mul(d).Sub(d.Abs()).Div(d, 4).Round(2).Trim()
		if written, _ := d.AppendText(make([]byte, 0, 32)); string(written) != "-1233.5" || d.Cmp(NewDecimal(0, 0)) >= 0 {
			t.Errorf("got %v", d)
		}
	}); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func FuzzParseDecimal(f *testing.F) {
	for _, text := range []string{"", "-", "-0.50", "007", ".5", "5.", "+1", "1e3", "1,5", "1.2.3", "--1", " 1", "1_0", strings.Repeat("9", 1001)} {
		f.Add(text)
	}
	form := regexp.MustCompile(`^-?([0-9]+)(?:\.([0-9]+))?$`)
	f.Fuzz(func(t *testing.T, text string) {
		d, err := ParseDecimal(text)
		parts := form.FindStringSubmatch(text)
		if valid := parts != nil && len(parts[1]+parts[2]) <= maxDecimalDigits; valid != (err == nil) {
			t.Fatalf("%q gives %v, %v", text, d, err)
		}
		if err != nil {
			return
		}
		if want, _, _ := apd.NewFromString(text); d.String() != oracleText(want) {
			t.Errorf("%q comes back as %v", text, d)
		}
	})
}
