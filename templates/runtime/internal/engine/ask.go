package engine

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// maxRemembered bounds the resolver's answers that a message keeps.
const maxRemembered = 1024

// A Fact is a question that a message may leave open.
type Fact struct {
	Name    string
	Words   Words
	Answers []string
	// Shown lists the codes by which the message itself answers.
	Shown []Shown
}

// Shown is a code that answers a fact.
type Shown struct {
	Code   string
	Answer Answer
}

// outside is what a run keeps of the knowledge that the message at hand does not hold.
type outside struct {
	// question is the first thing that an evaluation could not find out, if asked says that there is one.
	question question
	asked    bool
	// assumed answers the question for the time of a trial.
	assumed Answer
	answers map[answerKey]Answer

	// others are the latest lookups, since several rules in a row ask for the same.
	others [4]*Other
	// mentioned holds the segment that first named each key, and checking the node being checked.
	mentioned map[string]int32
	checking  NodeID
	record    []edifact.RecordField
	keyBuffer [128]byte
}

// A question is about a fact, or else an open condition.
type question struct {
	fact    *Fact
	subject value
	open    string
}

type answerKey struct {
	fact         *Fact
	subject, pid string
}

func (o *outside) reset() {
	clear(o.answers)
	clear(o.others[:])
	o.mentioned, o.record = nil, nil
}

// AskUnlessShown answers a fact about a value by the code in another slot, or else asks.
func (s *Scope) AskUnlessShown(fact *Fact, subject, shownBy Slot) Answer {
	code := s.Text(shownBy)
	if code == nil {
		return "" // a fault with a finding of its own
	}
	for i := range fact.Shown {
		if shown := &fact.Shown[i]; shown.Code == string(code) {
			return shown.Answer
		}
	}
	return s.Ask(fact, subject)
}

// Ask puts a question about a value to the resolver.
func (s *Scope) Ask(fact *Fact, subject Slot) Answer {
	r, v := s.run, &s.values[subject]
	if v.info&sound == 0 {
		return ""
	}
	if r.assumed != "" && r.question.fact == fact && bytes.Equal(r.bytes(&r.question.subject), r.bytes(v)) {
		return r.assumed
	}
	var answer Answer
	if r.config.Resolver != nil && !r.stopped {
		answer = r.resolve(fact, r.bytes(v))
	}
	if answer == "" && !r.asked {
		r.asked, r.question = true, question{fact: fact, subject: *v}
	}
	return answer
}

// Open stands for a condition that the spec has not yet written as a predicate.
func (s *Scope) Open(key string) Truth {
	if r := s.run; !r.asked {
		r.asked, r.question = true, question{open: key}
	}
	return Unknown
}

func (r *run) resolve(fact *Fact, subject Text) Answer {
	if answer, known := r.answers[answerKey{fact, string(subject), r.pid}]; known {
		return answer
	}
	q := edifact.Question{Fact: fact.Name, Subject: subject.decode(), PID: r.pid}
	if date := r.messageDate(); date.known() {
		q.Date = time.Unix(int64(date.at()), 0).UTC()
	}
	answer, err := r.config.Resolver.Resolve(r.ctx, q)
	if i := slices.IndexFunc(fact.Answers, func(known string) bool { return strings.EqualFold(known, answer) }); i >= 0 {
		answer = fact.Answers[i]
	} else if err == nil && answer != "" && len(fact.Answers) > 0 {
		err = fmt.Errorf("the answer %q is none of %q", answer, fact.Answers)
	}
	if err != nil {
		r.fail(fmt.Errorf("resolving the %s of %q: %w", q.Fact, q.Subject, err))
		return ""
	}
	if r.answers == nil || len(r.answers) == maxRemembered {
		r.answers = map[answerKey]Answer{}
	}
	r.answers[answerKey{fact, string(subject), r.pid}] = Answer(answer)
	return Answer(answer)
}
