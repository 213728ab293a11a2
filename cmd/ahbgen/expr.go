package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/ahbgen/ahbgen/cmd/internal/term"
	"github.com/ahbgen/ahbgen/grammar"
)

type exprCommand struct {
	Given  []string `placeholder:"KEY=VALUE" help:"What is known, such as 1=true,2=false,3=unknown. Other keys are unknown."`
	Format string   `enum:"text,json" default:"text" help:"Output format: text or json."`
	Cell   *string  `arg:"" optional:"" help:"A cell such as 'Muss [1] ∧ [2]'. Without it, each line of standard input that is not blank is a cell or, for json, an object such as {\"expr\":\"Muss [1]\",\"given\":{\"1\":true}}."`
}

// exprQuestion is a cell and what is known about its keys.
type exprQuestion struct {
	cell  string
	given givenTruths
	err   error // why the question could not be read
}

// exprAnswer is a line of the JSON output.
type exprAnswer struct {
	Canonical string   `json:"canonical,omitempty"`
	Status    presence `json:"status,omitempty"`
	Error     string   `json:"error,omitempty"`
}

func (c *exprCommand) Run(env *environment) error {
	given, err := parseGiven(c.Given)
	if err != nil {
		return err
	}
	if c.Cell == nil || *c.Cell == "-" {
		return c.answerLines(env, given)
	}
	return c.answer(env.stdout, exprQuestion{cell: *c.Cell, given: given})
}

func parseGiven(pairs []string) (givenTruths, error) {
	truths := map[string]truth{"true": isTrue, "false": isFalse, "unknown": isUnknown}
	given := givenTruths{}
	for _, pair := range pairs {
		key, word, _ := strings.Cut(pair, "=")
		key = strings.TrimSpace(key)
		if kind, ok := grammar.KindOf(key); !ok || kind == grammar.Named {
			return nil, fmt.Errorf("--given: %q is not a key such as 12 or 2P", key)
		}
		value, ok := truths[strings.TrimSpace(word)]
		if !ok {
			return nil, fmt.Errorf("--given: %q must end in =true, =false or =unknown", pair)
		}
		given[key] = value
	}
	return given, nil
}

// answer prints the answer to one question, and returns errFound if the question is faulty.
func (c *exprCommand) answer(w io.Writer, question exprQuestion) error {
	var cell *grammar.Cell
	fault := question.err
	if fault == nil {
		cell, fault = grammar.ParseCell(question.cell)
	}
	var err error
	switch {
	case c.Format == "json" && fault != nil:
		err = json.NewEncoder(w).Encode(exprAnswer{Error: fault.Error()})
	case c.Format == "json":
		err = json.NewEncoder(w).Encode(exprAnswer{Canonical: cell.String(), Status: question.given.presenceOf(cell)})
	case fault != nil:
		_, err = io.WriteString(w, describeCellFault(question.cell, fault))
	default:
		_, err = io.WriteString(w, describeCell(cell, question.given))
	}
	if err == nil && fault != nil {
		return errFound
	}
	return err
}

func describeCell(cell *grammar.Cell, given givenTruths) string {
	status := given.presenceOf(cell)
	text := fmt.Sprintf("canonical: %s\nstatus:    %s\n", cell, status)
	if status != presenceUndecided {
		return text
	}
	var unknown []string
	for _, key := range cell.Keys() {
		if given.ofKey(key) == isUnknown {
			unknown = append(unknown, "["+key.Name+"]")
		}
	}
	return text + "unknown:   " + strings.Join(unknown, " ") + "\n"
}

// describeCellFault returns the fault and, below it, the cell's text around it with a caret.
func describeCellFault(cell string, err error) string {
	const reach = 60 // characters shown on either side
	text := term.Safe(err.Error()) + "\n"
	fault, ok := errors.AsType[*grammar.Error](err)
	if !ok || strings.TrimSpace(cell) == "" {
		return text
	}
	line := []rune(strings.TrimSuffix(strings.Split(cell, "\n")[fault.Position.Line-1], "\r"))
	for i, r := range line {
		if unicode.IsSpace(r) {
			line[i] = ' '
		}
	}
	at := min(fault.Position.Column-1, len(line))
	before, after := string(line[max(0, at-reach):at]), string(line[at:min(at+reach, len(line))])
	if at > reach {
		before = "…" + before
	}
	if at+reach < len(line) {
		after += "…"
	}
	before = term.Safe(before)
	return fmt.Sprintf("%s  %s%s\n  %*s^\n", text, before, term.Safe(after), utf8.RuneCountInString(before), "")
}
