package bdew_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

// soundMessages returns the cases of a set beside the repository whose structure and values are right.
func soundMessages(t *testing.T, set string) []cases.Case {
	data, err := os.ReadFile(cases.Path("..", "..", "shared", "conformance", set+".jsonl"))
	if errors.Is(err, fs.ErrNotExist) {
		t.Skip("../shared is absent")
	} else if err != nil {
		t.Fatal(err)
	}
	var sound []cases.Case
	for line := range bytes.Lines(data) {
		var c struct {
			Name, EDI string
			Expect    struct{ Sound bool }
		}
		if err := json.Unmarshal(line, &c); err != nil {
			t.Fatal(err)
		}
		if c.Expect.Sound {
			sound = append(sound, cases.Case{Name: c.Name, EDI: cases.Latin1(c.EDI)})
		}
	}
	if len(sound) == 0 {
		t.Fatalf("%s has no sound message", set)
	}
	return sound
}

func TestSoundMessagesOfAllTypesComeBack(t *testing.T) {
	sound := append(soundMessages(t, "inbox"), soundMessages(t, "conditions")...)
	for _, c := range sound {
		t.Run(c.Name, func(t *testing.T) { checkComesBackWhole(t, c.EDI) })
	}
	t.Log(len(sound), "messages")
}

// checkComesBackWhole passes a file through structs and through JSON. It may break conditions of its handbook.
func checkComesBackWhole(t *testing.T, file []byte) {
	t.Helper()
	read, err := bdew.Read(t.Context(), bytes.NewReader(file))
	if err != nil || read.Report.Dropped > 0 {
		t.Fatal(err, read.Report.Findings)
	}
	var back, again bytes.Buffer
	if _, err := bdew.WriteAll(t.Context(), &back, read.Messages, edifact.WithEnvelope(read.Envelope), edifact.WriteInvalid()); err != nil {
		t.Fatal(err)
	}
	if diff := gocmp.Diff(treeOf(t, file).lines(true), treeOf(t, back.Bytes()).lines(true)); diff != "" {
		t.Errorf("from structs (-want +got):\n%s", diff)
	}
	if _, err := bdew.FromJSON(t.Context(), &again, bytes.NewReader(toJSON(t, file)), edifact.WriteInvalid()); err != nil {
		t.Fatal(err)
	}
	if !bytes.Equal(again.Bytes(), back.Bytes()) {
		t.Errorf("from JSON:\n%.2000s\nfrom structs:\n%.2000s", &again, &back)
	}
}
