package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

const maxQuestionBytes = 1 << 20

// answerLines answers each line of standard input as soon as it arrives.
func (c *exprCommand) answerLines(env *environment, given givenTruths) error {
	// A read cannot be cancelled, so it happens aside, where an interruption can abandon it.
	questions := make(chan exprQuestion)
	done := make(chan struct{})
	defer close(done)
	var readErr error
	go func() {
		defer close(questions)
		readErr = c.readQuestions(env.stdin, given, questions, done)
	}()

	var found error
	for {
		select {
		case <-env.ctx.Done():
			return env.ctx.Err()
		case question, more := <-questions:
			if !more && readErr != nil {
				return fmt.Errorf("reading standard input: %w", readErr)
			} else if !more {
				return found
			}
			if err := c.answer(env.stdout, question); errors.Is(err, errFound) {
				found = err
			} else if err != nil {
				return err
			}
		}
	}
}

func (c *exprCommand) readQuestions(r io.Reader, given givenTruths, questions chan<- exprQuestion, done <-chan struct{}) error {
	lines := bufio.NewReaderSize(transform.NewReader(r, unicode.BOMOverride(transform.Nop)), maxQuestionBytes)
	for {
		line, tooLong, err := lines.ReadLine()
		var question exprQuestion
		switch {
		case err == io.EOF:
			return nil
		case err != nil:
			return err
		case tooLong:
			for tooLong && err == nil {
				_, tooLong, err = lines.ReadLine()
			}
			if err != nil && err != io.EOF {
				return err
			}
			question.err = fmt.Errorf("the line is longer than the limit of %d MiB", maxQuestionBytes>>20)
		case len(bytes.TrimSpace(line)) == 0:
			continue
		case c.Format == "json":
			question = decodeQuestion(line, given)
		default:
			question = exprQuestion{cell: string(line), given: given}
		}
		select {
		case questions <- question:
		case <-done:
			return nil
		}
	}
}

// decodeQuestion reads a line of JSON, whose own "given" overrides the defaults.
func decodeQuestion(line []byte, defaults givenTruths) exprQuestion {
	var object struct {
		Expr  *string                    `json:"expr"`
		Given map[string]json.RawMessage `json:"given"`
	}
	err := json.Unmarshal(line, &object)
	if _, ok := errors.AsType[*json.SyntaxError](err); ok {
		return exprQuestion{err: fmt.Errorf("the line is not JSON: %w", err)}
	}
	if err != nil || object.Expr == nil {
		return exprQuestion{err: errors.New(`expected an object with the string "expr" and, optionally, the object "given"`)}
	}
	given := maps.Clone(defaults)
	for _, key := range slices.Sorted(maps.Keys(object.Given)) {
		switch string(object.Given[key]) {
		case "true":
			given[key] = isTrue
		case "false":
			given[key] = isFalse
		case "null":
			given[key] = isUnknown
		default:
			return exprQuestion{err: fmt.Errorf(`%q in "given" must be true, false or null`, key)}
		}
	}
	return exprQuestion{cell: *object.Expr, given: given}
}
