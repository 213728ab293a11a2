package pure_test

import (
	"testing"
	"time"

	"github.com/ahbgen/ahbgen/spec/builtin"
	"github.com/ahbgen/ahbgen/templates/runtime/pure"
)

var noon = pure.German(time.Date(2026, time.July, 1, 12, 0, 0, 0, time.UTC))

func TestEveryBuiltInMethodGivesItsType(t *testing.T) {
	examples := map[builtin.Type]pure.Value{builtin.Text: pure.TextOf("20260701"), builtin.Number: pure.Whole(2), builtin.Date: noon}
	kinds := map[builtin.Type]pure.Kind{builtin.Text: pure.Text, builtin.Number: pure.Number, builtin.Date: pure.Date, builtin.Truth: pure.Truth}
	for _, name := range append(builtin.Names(), "divide") {
		f := builtin.Named(name)
		if f.Method == "" {
			continue
		}
		var args []pure.Value
		for _, parameter := range f.Parameters {
			args = append(args, examples[parameter])
		}
		if name == "alike" {
			args[1] = pure.TextOf("102") // the model passes the other date's format
		}
		if got := pure.Apply(f.Method, args...); got.Kind != kinds[f.Result] {
			t.Errorf("%s gives %+v", name, got)
		}
		args[len(args)-1] = pure.Value{}
		if got := pure.Apply(f.Method, args...); got.Kind != pure.Unknown {
			t.Errorf("%s of an unknown value gives %+v", name, got)
		}
	}
}

func TestDates(t *testing.T) {
	for _, c := range []struct {
		text, format string
		fits, known  bool
	}{
		{"202607011000+00", "303", true, true},
		{"202607011200", "203", true, true},
		{"202613011200", "203", false, false},
		{"0229", "106", true, false},
		{"0230", "106", false, false},
		{"anything", "999", true, false},
	} {
		date, fits := pure.ParseDate(c.text, c.format)
		if fits != c.fits || (date.Kind == pure.Date) != c.known {
			t.Errorf("%s in format %s gives %+v, %t", c.text, c.format, date, fits)
		}
		if c.known && (!date.Time().Equal(noon.Time()) || noon.FormatDate(c.format) != c.text) {
			t.Errorf("%s is read as %s, and written as %s", c.text, date.Time(), noon.FormatDate(c.format))
		}
	}
}
