package engine

import (
	"bytes"
	"fmt"
	"slices"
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
type Shown struct{ Code, Answer string }

// outside is what a run keeps of the knowledge that the message at hand does not hold.
type outside struct {
	question   question
	assumption assumption
	answers    map[answerKey]Answer

	other     Other
	mentioned map[string]int32 // the segment that first named each key
	record    []edifact.RecordField
	keyBuffer [128]byte
}

// A question is the first thing that an evaluation could not find out: a fact, or an open condition.
type question struct {
	asked   bool
	fact    *Fact
	subject Text
	open    string
}

// An assumption answers one question for the time of a trial.
type assumption struct {
	fact    *Fact
	subject Text
	answer  Answer
}

type answerKey struct {
	fact         *Fact
	subject, pid string
}

func (o *outside) reset() {
	clear(o.answers)
	o.other.forget()
	o.mentioned, o.record = nil, nil
}

// Ask answers a fact about a value: by the code that shows it, or else through the resolver.
func (s *Scope) Ask(fact *Fact, subject, code Text) Answer {
	for i := range fact.Shown {
		if shown := &fact.Shown[i]; shown.Code == string(code) {
			return Answer(shown.Answer)
		}
	}
	r := s.run
	if len(subject) == 0 || code == nil && len(fact.Shown) > 0 {
		return "" // a fault with a finding of its own
	}
	if r.assumption.fact == fact && bytes.Equal(r.assumption.subject, subject) {
		return r.assumption.answer
	}
	answer := r.resolve(fact, subject)
	if answer == "" && !r.question.asked {
		r.question = question{asked: true, fact: fact, subject: subject}
	}
	return answer
}

// Open stands for a condition that the spec has not yet written as a predicate.
func (s *Scope) Open(key string) Truth {
	if !s.run.question.asked {
		s.run.question = question{asked: true, open: key}
	}
	return Unknown
}

func (r *run) resolve(fact *Fact, subject Text) Answer {
	if r.config.Resolver == nil || r.stopped {
		return ""
	}
	if answer, known := r.answers[answerKey{fact, string(subject), r.pid}]; known {
		return answer
	}
	q := edifact.Question{Fact: fact.Name, Subject: subject.decode(), PID: r.pid}
	if date := r.messageDate(); date.known {
		q.Date = time.Unix(int64(date.At), 0).UTC()
	}
	answer, err := r.config.Resolver.Resolve(r.ctx, q)
	if err == nil && answer != "" && len(fact.Answers) > 0 && !slices.Contains(fact.Answers, answer) {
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
