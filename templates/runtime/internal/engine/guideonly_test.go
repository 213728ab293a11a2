package engine_test

import (
	"slices"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/ahb"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/eval"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/rig"
)

// A version without a handbook has one program for all PIDs, and one pattern too where the MIG does not list them.
func TestAKnownAnswerFollowsThePIDWithoutAHandbook(t *testing.T) {
	const reference, messageType, version, pid, sender, count, sameReference = 1, 2, 3, 4, 5, 6, 7
	text := func(slot mig.Slot, id string, position, component int) mig.Field {
		return mig.Field{Slot: slot, ID: id, Position: position, Component: component, Format: "an..14"}
	}
	role := &eval.Fact{Name: "role", Known: []eval.Known{
		{Answer: "supplier", Party: sender, PIDs: []string{"1", "2"}},
		{Answer: "operator", Party: sender, PIDs: []string{"3"}},
	}}
	schema := &engine.Schema{
		Type: "PLAIN", Version: "1",
		Guide: mig.Guide{Nodes: []mig.Node{
			{},
			{Label: "UNH", Path: "UNH", Counter: "1", Max: 1, Fields: []mig.Field{text(reference, "0062", 1, 0), text(messageType, "0065", 2, 1), text(version, "0057", 2, 5)}},
			{Label: "RFF", Path: "RFF", Counter: "2", Max: 1, Fields: []mig.Field{text(pid, "1154", 1, 0)}},
			{Label: "NAD", Path: "NAD", Counter: "3", Max: 1, Fields: []mig.Field{text(sender, "3039", 1, 0)}},
			{Label: "UNT", Path: "UNT", Counter: "4", Max: 1, Fields: []mig.Field{text(count, "0074", 1, 0), text(sameReference, "0062", 2, 0)}},
		}},
		Transactions: []engine.Transaction{{PIDs: []mig.Slot{pid}}},
		Rules: []ahb.Rule{{Name: "from-supplier", Item: "NAD.3039", Severity: edifact.Error, Check: func(s *eval.Scope) calc.Truth {
			return s.Ask(role, sender).Is("supplier")
		}}},
	}
	// Patterns begin with the third message, and the fourth shows that the PID varies.
	var messages []string
	for _, pid := range []string{"1", "1", "1", "2", "1", "3"} {
		messages = append(messages, rig.Message(schema.Type, "RFF+"+pid+" NAD+A"))
	}
	report := rig.Validate(t, schema, rig.File("TL", messages...))
	if !slices.ContainsFunc(report.Findings, func(f edifact.Finding) bool { return f.Rule == "from-supplier" && f.Message == 6 }) {
		t.Errorf("the operator's message has no finding: %s", rig.Findings(report))
	}
}
