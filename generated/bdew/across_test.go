package bdew_test

import (
	"bytes"
	"context"
	"io"
	"slices"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/generated/iftsta21"
	"github.com/ahbgen/ahbgen/generated/invoic28e"
	"github.com/ahbgen/ahbgen/generated/mscons25"
	"github.com/ahbgen/ahbgen/generated/orders14c"
	"github.com/ahbgen/ahbgen/generated/quotes13c"
	"github.com/ahbgen/ahbgen/generated/remadv29e"
	"github.com/ahbgen/ahbgen/generated/utilmds22"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

func TestInvoicesAndAdvicesAcrossVersions(t *testing.T) {
	valid := slices.DeleteFunc(cases.Load(t, "remadv", "invoic"), func(c cases.Case) bool { return !c.Expect.Valid })
	checkBothWaysAgree(t, valid, invoic28e.Format(), invoic28e.Read)
	checkBothWaysAgree(t, valid, remadv29e.Format(), remadv29e.Read)
}

func TestOtherTypesAcrossVersions(t *testing.T) {
	sound := append(soundMessages(t, "inbox"), soundMessages(t, "conditions")...)
	checkBothWaysAgree(t, sound, iftsta21.Format(), iftsta21.Read)
	checkBothWaysAgree(t, sound, mscons25.Format(), mscons25.Read)
	checkBothWaysAgree(t, sound, orders14c.Format(), orders14c.Read)
	checkBothWaysAgree(t, sound, quotes13c.Format(), quotes13c.Read)
	checkBothWaysAgree(t, sound, utilmds22.Format(), utilmds22.Read)
}

type readFunc[M edifact.Message] func(context.Context, io.Reader, ...edifact.Option) (*edifact.Interchange[M], error)

// checkBothWaysAgree reads other versions into one version's structs. They must get the verdict of their own version,
// and the content that they have once they are written in this one. What neither way reports as dropped must come back.
func checkBothWaysAgree[M edifact.Message](t *testing.T, all []cases.Case, format edifact.Format, read readFunc[M]) {
	ctx, count := t.Context(), 0
	write := func(messages []edifact.Message, version string) (*bytes.Buffer, *edifact.Report, error) {
		file := new(bytes.Buffer)
		report, err := bdew.WriteAll(ctx, file, messages, bdew.InVersion(version), edifact.WriteInvalid(), edifact.WithEnvelope(edifact.Envelope{Absent: true}))
		return file, report, err
	}
	for _, c := range all {
		if !bytes.Contains(c.EDI, []byte(format.Type+":")) {
			continue
		}
		own, _ := bdew.Read(ctx, bytes.NewReader(c.EDI))
		if len(own.Messages) != 1 || own.Verdicts[0].Version == format.Version || own.Report.Dropped > 0 {
			continue
		}
		direct, err := read(ctx, bytes.NewReader(c.EDI), bdew.AnyVersion())
		if err != nil || !slices.Equal(direct.Verdicts, own.Verdicts) {
			t.Fatalf("%s: got %v, %v, want %v", c.Name, direct.Verdicts, err, own.Verdicts)
		}
		if own.Verdicts[0].Version[0] == 'G' {
			continue // a message for gas is never written as one for electricity
		}
		count++
		converted, report, err := write(own.Messages, format.Version)
		if err != nil {
			t.Fatalf("%s: %v", c.Name, err)
		}
		indirect, _ := read(ctx, converted)
		if diff := gocmp.Diff(direct.Messages, indirect.Messages); diff != "" {
			t.Errorf("%s (-read +written):\n%s", c.Name, diff)
		}
		if lost := report.Dropped > 0 || indirect.Report.Dropped > 0; lost != (direct.Report.Dropped > 0) {
			t.Errorf("%s: reading finds %v, and writing %v", c.Name, direct.Report.Findings, report.Findings)
		}
		if direct.Report.Dropped == 0 {
			want, _, _ := write(own.Messages, own.Verdicts[0].Version)
			if back, _, err := write([]edifact.Message{direct.Messages[0]}, own.Verdicts[0].Version); err != nil || back.String() != want.String() {
				t.Errorf("%s comes back as\n%s\nand not as\n%s\n%v", c.Name, back, want, err)
			}
		}
	}
	if t.Log(format.Type, count); count == 0 {
		t.Errorf("no case has another version of %s", format.Type)
	}
}

func TestTheVersionInForceKeepsToItsSector(t *testing.T) {
	for name, want := range map[string]string{"remadv": "2.9e", "UTILMD/G1.2": "G1.1", "UTILMD/S2.2": "S2.1"} {
		if got, err := bdew.VersionOn(name, edifact.Day(2026, 9, 30)); got != want {
			t.Errorf("%s: got %s, %v", name, got, err)
		}
	}
	message := &utilmds22.MasterData{Date: edifact.Day(2026, 9, 30)}
	if report, _ := message.Validate(t.Context(), bdew.VersionInForce()); report.Messages[0].Version != "S2.1" {
		t.Errorf("got %v", report.Messages)
	}
}
