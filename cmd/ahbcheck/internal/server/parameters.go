package server

import (
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
)

var (
	sayNoParameter = say.Phrase{EN: "There is no parameter {0}; known are {1}.", DE: "Den Parameter {0} gibt es nicht; bekannt sind {1}."}
	sayTwice       = say.Phrase{EN: "The parameter {0} may be given only once.", DE: "Der Parameter {0} darf nur einmal vorkommen."}
	sayWrongValue  = say.Phrase{EN: "The parameter {0} is {1}, but must be one of {2}.", DE: "Der Parameter {0} ist {1}, möglich sind aber nur {2}."}
	sayBadQuery    = say.Phrase{EN: "The parameter {0} is not encoded as a URL demands.", DE: "Der Parameter {0} ist nicht kodiert, wie eine URL es verlangt."}
)

// A Parameter is a command's flag, as a query takes it.
type Parameter struct {
	Name, Help string
	// Values are all that it may be, if they can be listed.
	Values  []string
	Default string
	// ChecksItself leaves the values to the command, which may take other spellings.
	ChecksItself bool
	// IsSwitch says that it is true or false, and true without a value.
	IsSwitch, Repeats bool
}

var languageParameter = Parameter{
	Name: "lang", Values: []string{string(say.English), string(say.German)}, Help: "Language of findings and reports. The default is the server's.",
}

// parseQuery returns the parameters, of which each is the command's and has a value that it takes.
func (c *Command) parseQuery(raw string) (url.Values, *problem) {
	query, err := url.ParseQuery(raw)
	if err != nil {
		name := malformedIn(raw)
		return nil, wrongParameter(name, sayBadQuery, strconv.Quote(name))
	}
	for _, name := range slices.Sorted(maps.Keys(query)) {
		i := slices.IndexFunc(c.Parameters, func(p Parameter) bool { return p.Name == name })
		if i < 0 {
			return nil, wrongParameter(name, sayNoParameter, strconv.Quote(name), c.parameterNames())
		}
		if p := c.Parameters[i].settle(query[name]); p != nil {
			return nil, p
		}
	}
	return query, nil
}

func malformedIn(raw string) (name string) {
	for pair := range strings.SplitSeq(raw, "&") {
		if _, err := url.ParseQuery(pair); err != nil {
			name, _, _ = strings.Cut(pair, "=")
			break
		}
	}
	return name
}

func (c *Command) parameterNames() string {
	var names []string
	for _, p := range c.Parameters {
		names = append(names, p.Name)
	}
	return strings.Join(names, ", ")
}

// settle checks the values, and spells out that of a switch.
func (p *Parameter) settle(values []string) *problem {
	if len(values) > 1 && !p.Repeats {
		return wrongParameter(p.Name, sayTwice, p.Name)
	}
	for i, value := range values {
		if p.IsSwitch {
			on, err := strconv.ParseBool(value)
			if err != nil && value != "" {
				return wrongParameter(p.Name, sayWrongValue, p.Name, strconv.Quote(value), "true, false")
			}
			values[i] = strconv.FormatBool(on || value == "")
		} else if p.Values != nil && !p.ChecksItself && !slices.Contains(p.Values, value) {
			return wrongParameter(p.Name, sayWrongValue, p.Name, strconv.Quote(value), strings.Join(p.Values, ", "))
		}
	}
	return nil
}

// flagsOf writes each parameter with its value as one argument, so that no value can pass for a flag.
func flagsOf(query url.Values) []string {
	var flags []string
	for _, name := range slices.Sorted(maps.Keys(query)) {
		for _, value := range query[name] {
			flags = append(flags, "--"+name+"="+value)
		}
	}
	return flags
}
