package eval

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// maxRemembered bounds the resolver's answers that a message keeps.
const maxRemembered = 1024

// A World is what conditions may know beyond the segments of their message.
type World struct {
	Context  context.Context
	Resolver edifact.Resolver // may be nil
	Ledger   edifact.Ledger   // may be nil
	// Fail takes an error of either, after which neither is asked again for this message.
	Fail func(error)

	// Sender and Receiver are the IDs in UNB. They are empty where it has none that is usable.
	Sender, Receiver []byte
	// Message tells which message of its interchange this is, from 1, and MessageOfType which of those with its type.
	Message, MessageOfType int
	// FirstNamed holds, for [Scope.Unique], the message of the interchange that first had a value.
	FirstNamed map[string]int
	// PID and Date go with each question.
	PID  string
	Date calc.Date
	// Lists are the answer codes of the message's edition.
	Lists calc.Lists
}

// A Fact is a question that a message may leave open.
type Fact struct {
	Name  string
	Words lang.Words
	// Asks is the question, to follow "depends on". It may be empty. {0} is the subject, and {1} and {2} are its parts around a slash.
	Asks    lang.Words
	Answers []string
	// Shown lists the codes by which the message itself answers.
	Shown []Shown
	// Known stands in where the resolver has no answer.
	Known []Known
}

// Shown is a code that answers a fact.
type Shown struct {
	Code   string
	Answer calc.Answer
}

// A Question is what an evaluation could not find out: a fact about a value, or else the key of an open condition.
type Question struct {
	Fact    *Fact
	Subject calc.Text
	Open    string
}

// outside is what a scope keeps of the knowledge that its message does not hold.
type outside struct {
	// question is the first since asked was last cleared, if that says that there is one.
	question Question
	asked    bool
	// asks counts the questions that the message itself has not answered.
	asks int
	// assumed answers the question for the time of a trial.
	assumed calc.Answer
	// possible holds the answers to the question that are worth a trial.
	possible []string

	// lastShown is the latest answer that a code has given, since a message asks for its sector again and again.
	lastShown shownAnswer

	answers map[answerKey]calc.Answer
	failed  bool

	// others are the latest lookups, since several rules in a row ask for the same.
	others [4]*Other
	// mentioned holds the segment that first named each key.
	mentioned map[string]int32
}

type shownAnswer struct {
	fact   *Fact
	slot   mig.Slot
	units  int64
	answer calc.Answer
}

type answerKey struct {
	fact         *Fact
	subject, pid string
}

// Forget drops all that the resolver and the ledger have answered.
func (o *outside) Forget() {
	clear(o.answers)
	clear(o.others[:])
	o.mentioned, o.failed = nil, false
}

func (s *Scope) fail(err error) {
	s.failed = true
	s.world.Fail(err)
}

// Sender is the sender's ID in UNB.
func (s *Scope) Sender() calc.Text { return calc.KnownText(s.world.Sender) }

// Receiver is the receiver's ID in UNB.
func (s *Scope) Receiver() calc.Text { return calc.KnownText(s.world.Receiver) }

// Lists are the answer codes that hold for the message.
func (s *Scope) Lists() calc.Lists { return s.world.Lists }

// Message tells which of the interchange's messages of its type is at hand.
func (s *Scope) Message() calc.Whole {
	s.Vary()
	return calc.Whole(s.world.MessageOfType)
}

// maxUnique bounds the values that Unique remembers in one interchange.
const maxUnique = 1024

// Unique tests that no earlier message of the interchange had this value under that name.
func (s *Scope) Unique(name string, value calc.Text) calc.Truth {
	s.Vary()
	w, key := s.world, name+" "+string(value)
	switch first, named := w.FirstNamed[key]; {
	case value == nil, !named && len(w.FirstNamed) == maxUnique:
		return calc.Unknown
	case named:
		return calc.TruthOf(first == w.Message)
	case w.FirstNamed == nil:
		w.FirstNamed = map[string]int{}
	}
	w.FirstNamed[key] = w.Message
	return calc.True
}

// Evaluate evaluates a predicate afresh, so that [Scope.Question] tells what it waits for.
func (s *Scope) Evaluate(p Predicate) calc.Truth {
	s.asked = false
	return p(s)
}

// Question returns the first thing that could not be found out since the last Evaluate or Focus, if there is one.
func (s *Scope) Question() (Question, bool) { return s.question, s.asked }

// MayComeOut reports whether some answer to the open question leaves a predicate able to have a result.
func (s *Scope) MayComeOut(p Predicate, result calc.Truth) bool {
	fact := s.question.Fact
	may := fact == nil || len(s.possible) == 0 || slices.ContainsFunc(s.possible, func(answer string) bool {
		s.assumed = calc.Answer(answer)
		return p(s) != calc.Not(result)
	})
	s.assumed = ""
	return may
}

// AskUnlessShown answers a fact about a value by the code in another slot, or else asks.
func (s *Scope) AskUnlessShown(fact *Fact, subject, shownBy mig.Slot) calc.Answer {
	v := &s.values[shownBy]
	s.read |= v.Info
	if last := &s.lastShown; last.fact == fact && last.slot == shownBy && last.units == v.Units && v.Info&store.Sound != 0 {
		return last.answer
	}
	code := s.Text(shownBy)
	if code == nil {
		return "" // a fault with a finding of its own
	}
	for i := range fact.Shown {
		if shown := &fact.Shown[i]; shown.Code == string(code) {
			if v.Code() == calc.Pack(code) && len(code) <= calc.MaxPacked {
				s.lastShown = shownAnswer{fact, shownBy, v.Units, shown.Answer}
			}
			return shown.Answer
		}
	}
	return s.Ask(fact, subject)
}

// Ask puts a question about a value to the resolver.
func (s *Scope) Ask(fact *Fact, slot mig.Slot) calc.Answer {
	v := &s.values[slot]
	if s.read |= v.Info; v.Info&store.Sound != 0 {
		return s.ask(fact, s.store.Bytes(v), *v)
	}
	s.asks++
	return ""
}

// AskAbout is Ask for any text.
func (s *Scope) AskAbout(fact *Fact, subject calc.Text) calc.Answer {
	return s.ask(fact, subject, store.Value{})
}

// ask takes the value that the subject is, if it is one.
func (s *Scope) ask(fact *Fact, subject calc.Text, v store.Value) calc.Answer {
	if s.asks++; len(subject) == 0 {
		return ""
	}
	if s.assumed != "" && s.question.Fact == fact && bytes.Equal(s.question.Subject, subject) {
		return s.assumed
	}
	var answer calc.Answer
	if s.world.Resolver != nil && !s.failed {
		s.Vary()
		answer = s.resolve(fact, subject)
	}
	if answer != "" {
		return answer
	}
	var known []string
	if fact.Known != nil {
		known = s.knownAnswers(make([]string, 0, 4), fact, subject, v)
	}
	if len(known) == 1 && !s.lenient {
		return calc.Answer(known[0])
	}
	if !s.asked {
		s.asked, s.question, s.possible = true, Question{Fact: fact, Subject: subject}, fact.Answers
		if len(known) > 1 {
			s.possible = slices.Clone(known)
		}
	}
	return ""
}

// Open stands for a condition that the spec has not yet written as a predicate.
func (s *Scope) Open(key string) calc.Truth {
	if !s.asked {
		s.asked, s.question = true, Question{Open: key}
	}
	return calc.Unknown
}

func (s *Scope) resolve(fact *Fact, subject calc.Text) calc.Answer {
	w := s.world
	if answer, known := s.answers[answerKey{fact, string(subject), w.PID}]; known {
		return answer
	}
	q := edifact.Question{Fact: fact.Name, Subject: subject.Decode(), PID: w.PID}
	if w.Date.Known() {
		q.Date = time.Unix(int64(w.Date.At()), 0).UTC()
	}
	answer, err := w.Resolver.Resolve(w.Context, q)
	if i := slices.IndexFunc(fact.Answers, func(known string) bool { return strings.EqualFold(known, answer) }); i >= 0 {
		answer = fact.Answers[i]
	} else if err == nil && answer != "" && len(fact.Answers) > 0 {
		err = fmt.Errorf("the answer %q is none of %q", answer, fact.Answers)
	}
	if err != nil {
		s.fail(fmt.Errorf("resolving the %s of %q: %w", q.Fact, q.Subject, err))
		return ""
	}
	if s.answers == nil || len(s.answers) == maxRemembered {
		s.answers = map[answerKey]calc.Answer{}
	}
	s.answers[answerKey{fact, string(subject), w.PID}] = calc.Answer(answer)
	return calc.Answer(answer)
}
