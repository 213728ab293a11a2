package spec_test

import (
	"bytes"
	"cmp"
	"flag"
	"maps"
	"slices"
	"testing"
	"time"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/reference"
	"github.com/ahbgen/ahbgen/spec/sample"
)

var mutations = flag.Int("mutations", 12, "how many mutations of each sample to check")

// checkSamples demands both samples of each use case, and holds the generated library against the reference interpreter on them.
func checkSamples(t *testing.T, s *spec.Spec) {
	var covered coverage
	defer func() { t.Logf("the full samples hold %d of %d rows", covered.held, covered.all) }()
	for _, edition := range s.Editions {
		handbook, day := reference.NewHandbook(s, edition), sampleDay(s, edition)
		var donor *reference.Message
		for _, pid := range edition.PIDs {
			t.Run(edition.Name+"/"+pid.ID, func(t *testing.T) {
				c := comparison{t, s, edition, handbook}
				// The full sample gets parts of that of the PID before, and the least one parts of its own full one.
				for _, full := range []bool{true, false} {
					file, err := sample.File(s, edition, pid.ID, sample.Options{Day: day, Full: full})
					if err != nil {
						t.Fatal(err)
					}
					m := c.checkIsFlawless(file, pid.ID)
					c.checkComesBack(file)
					shorten(m)
					c.checkMutations(string(file), m, cmp.Or(donor, m))
					c.checkPatterns(string(file), m, cmp.Or(donor, m))
					if full {
						donor = m
						covered.add(m, edition, pid.ID)
					}
				}
			})
		}
	}
}

// A coverage counts the rows for groups, segments and elements, in each use case that has them.
type coverage struct{ held, all int }

func (c *coverage) add(m *reference.Message, edition *spec.Edition, pid string) {
	instances := slices.Collect(m.Root.All())
	for _, row := range edition.Rows {
		if row.Cells[pid] == nil || row.Code != "" || row.Node.InEnvelope() {
			continue
		}
		c.all++
		if slices.ContainsFunc(instances, func(in *reference.Instance) bool {
			return in.Node == row.Node && (row.Element == nil || in.Get(row.Element) != "")
		}) {
			c.held++
		}
	}
}

// sampleDay returns a day on which an edition is in force. One without a first day takes that of another, or else any.
func sampleDay(s *spec.Spec, edition *spec.Edition) time.Time {
	for _, from := range []time.Time{edition.From, s.Editions[0].From} {
		if !from.IsZero() {
			return from
		}
	}
	return time.Date(2022, time.May, 2, 0, 0, 0, 0, time.UTC)
}

type comparison struct {
	*testing.T
	spec     *spec.Spec
	edition  *spec.Edition
	handbook *reference.Handbook
}

func (c comparison) validate(file []byte) *edifact.Report {
	report, err := bdew.Validate(c.Context(), bytes.NewReader(file), edifact.WithEdition(c.edition.Name))
	if err != nil {
		c.Fatal(err)
	}
	return report
}

// checkIsFlawless demands that neither side finds an error or a warning in a sample, and returns its tree.
func (c comparison) checkIsFlawless(file []byte, pid string) *reference.Message {
	m, err := reference.Read(c.spec, string(file))
	if err != nil {
		c.Fatal(err)
	}
	report := c.validate(file)
	if len(faultsOf(report)) > 0 || len(report.Transactions) != 1 || report.Transactions[0].PID != pid {
		c.Fatalf("the sample is faulty, or not one transaction of the use case: %v\n%s", report.Findings, file)
	}
	for _, o := range c.handbook.Check(m) {
		c.Errorf("the interpreter finds that %s %s:\n%s", o.Name(), o.Kind, file)
	}
	return m
}

func (c comparison) checkComesBack(file []byte) {
	edition := edifact.WithEdition(c.edition.Name)
	var fromStructs, json, fromJSON bytes.Buffer
	read, err := bdew.Read(c.Context(), bytes.NewReader(file), edition)
	if err == nil {
		_, err = bdew.WriteAll(c.Context(), &fromStructs, read.Messages, edition, edifact.WithEnvelope(read.Envelope))
	}
	if err != nil || !bytes.Equal(fromStructs.Bytes(), file) {
		c.Errorf("from structs: %v\n got %s\nwant %s", err, &fromStructs, file)
		return
	}
	if _, err = bdew.ToJSON(c.Context(), &json, bytes.NewReader(file), edition); err == nil {
		_, err = bdew.FromJSON(c.Context(), &fromJSON, &json, edition)
	}
	if err != nil || !bytes.Equal(fromJSON.Bytes(), file) {
		c.Errorf("from JSON: %v\n got %s\nwant %s", err, &fromJSON, file)
	}
}

func (c comparison) checkMutations(file string, m, donor *reference.Message) {
	mutator := newMutator(file, donor)
	for i := 0; i < *mutations && !c.Failed(); i++ {
		mutated := &reference.Message{Spec: c.spec, Root: m.Root.Copy(nil)}
		change := mutator.mutate(mutated)
		// A mutation that is still valid is the start of the next, so that they lead away from the sample.
		if read := c.checkAgreement(inEnvelopeOf(file, mutated), change); read != nil {
			m = read
		}
	}
}

// A fault is an error or a warning, by the name of its rule.
type fault struct{ severity, rule string }

type faults map[fault]bool

func faultsOf(report *edifact.Report) faults {
	found := faults{}
	for _, f := range report.Findings {
		if f.Severity != edifact.Undecided {
			found[fault{string(f.Severity), f.Rule}] = true
		}
	}
	return found
}

// checkAgreement demands the same errors and warnings from both, and returns the tree of a file that is valid.
// Where the MIG is broken, only the engine recovers, so just the verdict must be the same.
// The interpreter may find more after a wrong number or a missing value, which make the engine's sums unknown.
func (c comparison) checkAgreement(file, change string) *reference.Message {
	report := c.validate([]byte(file))
	m, err := reference.Read(c.spec, file)
	compiled, interpreted := faultsOf(report), faults{}
	valid, breaksMIG, spoilsSums := err == nil, err != nil, false
	if err == nil {
		for _, o := range c.handbook.Check(m) {
			interpreted[fault{o.Severity.String(), o.Name()}] = true
			if o.Severity == reference.Error {
				valid = false
				breaksMIG = breaksMIG || o.Kind == reference.NoUseCase || o.Kind == reference.Malformed
				spoilsSums = spoilsSums || o.Element != nil && (o.Element.Type == spec.Number || o.Kind == reference.Missing && o.Element.Required())
			}
		}
	}
	onlyCompiled, onlyInterpreted := compiled.without(interpreted), interpreted.without(compiled)
	if valid != report.Valid() || !breaksMIG && (len(onlyCompiled) > 0 || len(onlyInterpreted) > 0 && !spoilsSums) {
		c.Errorf("%s: only the compiled checks find %v, and only the interpreter %v (%v)\n%v\n%s", change, onlyCompiled, onlyInterpreted, err, report.Findings, file)
	}
	if !valid {
		return nil
	}
	return m
}

func (all faults) without(others faults) []fault {
	return slices.DeleteFunc(slices.Collect(maps.Keys(all)), func(f fault) bool { return others[f] })
}
