package engine

import (
	"slices"
	"sync"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/ahb"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/eval"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// A Schema holds the tables of one version of one message type.
type Schema struct {
	Type, Version string
	// From and Until are the version's first and last day in force, as YYYY-MM-DD. Each is empty if it is not known.
	From, Until string
	mig.Guide

	// These say where the engine finds what it must know. Each is 0 if the spec does not say.
	Date, Number, Sender, Receiver mig.Slot
	// Entry is the number by which findings name an instance of a streamed group that is no transaction.
	Entry mig.Slot
	// Transactions is never empty.
	Transactions []Transaction
	Replies      Replies

	Editions []ahb.Edition
	Rules    []ahb.Rule
	Facts    []*eval.Fact
	Tallies  []eval.Tally
	Record   *Record
	// Lists are the answer codes of a version without editions.
	Lists calc.Lists
	// Traced lists the paths of conditions that lead through a streamed group inside another.
	Traced []mig.Path

	once     sync.Once
	period   period
	editions []*edition
	// guideOnly checks a message without a known PID.
	guideOnly lazyProgram
}

// Replies holds what a spec says about answering its messages. The engine itself reads none of it.
type Replies struct {
	// Sector is Strom or Gas if the version serves only one.
	Sector string
	// Urgent says that the short deadlines hold in electricity.
	Urgent bool
	// Initial lists the PIDs that have the long deadline in gas.
	Initial []string
	// Since is the first day on which this version is sent as a reply, as YYYY-MM-DD, where From does not show that.
	Since string
}

// A Transaction is the part of a message that has one PID and gets one verdict.
type Transaction struct {
	// Group is a streamed group at the top level, or 0 for the whole message.
	Group mig.NodeID
	// PIDs are the places of its PID. The first that has a value counts.
	PIDs   []mig.Slot
	Number mig.Slot
	// Includes are the groups whose instances belong to it once it has come.
	Includes []mig.NodeID
}

func (s *Schema) prepare() {
	s.once.Do(func() {
		s.Link()
		s.period = newPeriod(s.From, s.Until)
		for i := range s.Editions {
			s.editions = append(s.editions, newEdition(&s.Editions[i]))
		}
	})
}

// hasParts reports whether its messages consist of several transactions.
func (s *Schema) hasParts() bool { return s.Transactions[0].Group != 0 }

// FieldOf returns the node that a slot belongs to, and its place among the node's fields.
func (s *Schema) FieldOf(slot mig.Slot) (mig.NodeID, int) {
	s.prepare()
	return s.Fields[slot].Node.ID, s.Fields[slot].Index
}

// Format describes the schema to users.
func (s *Schema) Format() edifact.Format {
	format := edifact.Format{Type: s.Type, Version: s.Version, Editions: []edifact.Edition{}}
	for _, edition := range s.Editions {
		format.Editions = append(format.Editions, edifact.Edition{
			Name:       edition.Name,
			From:       edition.From,
			Until:      edition.Until,
			PIDs:       append([]edifact.UseCase{}, edition.PIDs...),
			Conditions: edition.Coverage,
		})
	}
	for _, fact := range s.Facts {
		format.Facts = append(format.Facts, edifact.Fact{Name: fact.Name, Answers: append([]string{}, fact.Answers...)})
	}
	for i, rule := range s.Rules {
		if i == 0 || s.Rules[i-1].Name != rule.Name {
			format.Rules = append(format.Rules, rule.Name)
		}
	}
	return format
}

// AnswerMeaning returns what a code of a list means, going by the last schema that knows it.
func AnswerMeaning(schemas []*Schema, list, code string, language edifact.Language) string {
	for _, schema := range slices.Backward(schemas) {
		if meaning := lang.Speaker(language).Word(schema.Meanings.Of(list, code)); meaning != "" {
			return meaning
		}
	}
	return ""
}
