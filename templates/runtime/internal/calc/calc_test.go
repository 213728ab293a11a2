package calc_test

import (
	"bytes"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
)

func TestExactlyOne(t *testing.T) {
	const f, u, y = calc.False, calc.Unknown, calc.True
	for operands, want := range map[[3]calc.Truth]calc.Truth{{f, f, f}: f, {y, f, f}: y, {y, y, y}: f, {y, u, f}: u, {y, y, u}: f, {f, u, f}: u} {
		if got := calc.One(operands[:]...); got != want || operands[2] == f && operands[0].Xor(operands[1]) != want {
			t.Errorf("%v: got %v, want %v", operands, got, want)
		}
	}
}

func TestUnknownIsPassedOn(t *testing.T) {
	for i, result := range []calc.Truth{
		calc.Text(nil).In("A"), calc.UnknownCode.Is(1), calc.Date(0).Day().Summer(), calc.Text(nil).Length().AtLeast(0),
		calc.Compare(calc.Int(1), edifact.Decimal{}).Less(), calc.Answer("").Is("A"),
	} {
		if result != calc.Unknown {
			t.Errorf("case %d is %v", i, result)
		}
	}
}

func TestParseNumber(t *testing.T) {
	for text, want := range map[string]string{
		"-1,50": "-1.50", "12345678901234567890,5": "12345678901234567890.5", "1.5": "?", ",5": "?", "1,": "?", "+1": "?", "": "?",
	} {
		if got := calc.Show(lang.Speaker(edifact.English), calc.ParseNumber([]byte(text), ',')); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestKeysCompareByValue(t *testing.T) {
	key := func(number string) calc.Key {
		return calc.NewKey().Number(edifact.MustDecimal(number)).Text(calc.Text("S"))
	}
	if !bytes.Equal(key("19"), key("19.00")) || bytes.Equal(key("19"), key("1.9")) || calc.NewKey().Text(nil) != nil {
		t.Error("keys must be equal just where their values are, and unknown where one of these is")
	}
}
