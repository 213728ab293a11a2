package typed_test

import (
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/generator"
	"github.com/ahbgen/ahbgen/spec"
)

// declared returns the types and constants of a shipped spec on one line.
func declared(t *testing.T, ref, pkg string) string {
	s, _, err := spec.Load(ref)
	if err != nil {
		t.Fatal(err)
	}
	library, err := generator.Generate([]*spec.Spec{s}, "example.org/lib")
	if err != nil {
		t.Fatal(err)
	}
	text := string(library[pkg+"/types.go"]) + string(library[pkg+"/codes.go"])
	return strings.Join(strings.Fields(strings.ReplaceAll(text, "//", "")), " ")
}

func TestDeclarationsSayWhatTheyHold(t *testing.T) {
	for _, test := range []struct {
		ref, pkg string
		want     []string
	}{
		{"iftsta/2.1", "iftsta21", []string{
			`PIDDeviceStatus PID = "21036"`,
			"Its PID is always [PIDDeviceStatus], which writing fills in. DeviceStatus *DeviceStatus",
			"Only its German year is written. Year time.Time",
			"It is a string because the MIG allows any text here. Quantity string",
		}},
		{"contrl/2.0b", "contrl20b", []string{"MessageError is one message error (Nachrichtenantwort), SG1."}},
		{"quotes/1.3c", "quotes13c", []string{
			"Its content is always Z09 (Kann nicht angeboten werden). HasNoOffer bool",
			"FirmwareVersion string",
			"SG27++Z68/SG31/PRI+CAL.5284. Required. Base edifact.Decimal",
		}},
	} {
		text := declared(t, test.ref, test.pkg)
		for _, want := range test.want {
			if !strings.Contains(text, want) {
				t.Errorf("%s lacks %q", test.pkg, want)
			}
		}
	}
}
