package reference

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/builtin"
	"github.com/ahbgen/ahbgen/templates/runtime/pure"
)

func (p *Place) call(e spec.Call) pure.Value {
	switch e.Function {
	case "text":
		return p.written(e.Args[0])
	case "number":
		return pure.ParseNumber(p.written(e.Args[0]).Text)
	case "otherwise":
		return p.numberOr(e.Args[0], p.Value(e.Args[1]))
	case "sender":
		return unlessEmpty(p.message.Sender)
	case "receiver":
		return unlessEmpty(p.message.Receiver)
	case "message":
		return pure.Whole(1)
	case "fallback":
		return valueOf(p.fallback())
	}
	args := make([]pure.Value, len(e.Args))
	for i, arg := range e.Args {
		if args[i] = p.Value(arg); args[i].Kind == pure.Unknown {
			return args[i]
		}
	}
	switch e.Function {
	case "decimals":
		return pure.Whole(args[0].Number.Scale())
	case "unique":
		return valueOf(True) // no message precedes this one
	case "closed":
		list := p.list(args[0].Text)
		return valueOf(TruthOf(list != nil && list.Coverage == "closed"))
	case "listed":
		return valueOf(isListedIn(p.list(args[0].Text), args[1].Text))
	case "cluster":
		return clusterIn(p.list(args[0].Text), args[1].Text)
	}
	return pure.Apply(builtin.Named(e.Function).Method, args...)
}

func valueOf(t Truth) pure.Value {
	if t == Unknown {
		return pure.Value{}
	}
	return pure.Value{Kind: pure.Truth, Holds: t == True}
}

func unlessEmpty(text string) pure.Value {
	if text == "" {
		return pure.Value{}
	}
	return pure.TextOf(text)
}

// written evaluates a value as it is written, whatever its type.
func (p *Place) written(e spec.Expr) pure.Value {
	v := p.read(e, spec.Text)
	if v.Kind == pure.Number {
		return pure.TextOf(v.Number.String())
	}
	return v
}

// ask gives the answer that the message itself shows, or else the only one that the spec knows.
func (p *Place) ask(e spec.Ask) pure.Value {
	if e.ShownBy != nil {
		code := p.written(e.ShownBy).Text
		if i := slices.IndexFunc(e.Fact.Shown, func(shown spec.Shown) bool { return shown.Code == code }); i >= 0 {
			return pure.TextOf(Latin1(e.Fact.Shown[i].Answer))
		}
	}
	if known := p.knownAnswers(e); len(known) == 1 && !p.lenient {
		return pure.TextOf(Latin1(known[0]))
	}
	return pure.Value{}
}

func (p *Place) knownAnswers(e spec.Ask) []string {
	var element *spec.Element
	switch subject := e.Subject.(type) {
	case spec.AtHand:
		element = p.Element
	case spec.Value:
		element = subject.Ref.Element
	}
	var answers []string
	subject := p.written(e.Subject).Text
	for _, k := range p.useCase.known {
		if k.Fact != e.Fact.Name || subject == "" {
			continue
		}
		isParty := k.Party == element && slices.Contains(k.PIDs, p.useCase.PID)
		isValue := slices.ContainsFunc(k.Values, func(value string) bool { return Latin1(value) == subject })
		if isParty || isValue {
			answers = append(answers, k.Answer)
		}
	}
	return answers
}

// fallback tests that no package offers a code for the element at hand. One that asks this in turn offers none.
func (p *Place) fallback() Truth {
	if p.inFallback || p.Element == nil {
		return False
	}
	inner, offered := *p, False
	inner.inFallback = true
	for _, cell := range p.useCase.Field(p.Element).codes {
		if len(cell.Packages) > 0 {
			offered = max(offered, inner.Allows(cell))
		}
	}
	return not(offered)
}

// list returns the answer codes of that name, or nil.
func (p *Place) list(name string) *spec.List {
	lists := p.useCase.Lists
	if i := slices.IndexFunc(lists, func(list *spec.List) bool { return list.Name == name }); i >= 0 {
		return lists[i]
	}
	return nil
}

func indexIn(list *spec.List, code string) int {
	return slices.IndexFunc(list.Codes, func(answer spec.Answer) bool { return answer.Code == code })
}

func isListedIn(list *spec.List, code string) Truth {
	switch {
	case list != nil && indexIn(list, code) >= 0:
		return True
	case list == nil || list.Coverage == "none":
		return Unknown
	}
	return False
}

func clusterIn(list *spec.List, code string) pure.Value {
	switch {
	case list != nil && indexIn(list, code) >= 0:
		return unlessEmpty(Latin1(list.Codes[indexIn(list, code)].Cluster))
	case list != nil && list.Coverage == "closed":
		return pure.TextOf("") // which is known, and no cluster's name
	}
	return pure.Value{}
}
