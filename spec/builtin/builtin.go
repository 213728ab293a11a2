// Package builtin describes the functions of the predicate language: their signatures, the code that they become, and their words.
// A new function needs a row here and a method in the runtime's package calc.
//
// It serves ahbgen's own packages, and is no part of the API.
package builtin

import (
	"errors"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A Type is what a function takes or gives.
type Type uint8

// The types of the predicate language.
const (
	Text Type = iota
	Number
	Date
	Truth
)

// Words are a pattern in English and German, in which $1, $2 and so on stand for the arguments.
type Words struct{ English, German string }

// A Function is a built-in function.
type Function struct {
	Form       string // as errors show it; empty for one that a predicate cannot name
	Parameters []Type
	Repeats    bool // the last parameter may be given several times
	Result     Type
	// CheckLiteral, if set, says that the arguments after the first must be written out, and checks each.
	CheckLiteral func(text string) error
	// Whole says that the result is a small whole number, and Natural that this is never negative.
	Whole, Natural bool
	// Cuts says that the result is a text made of other texts, which may be read as a number or asked about.
	Cuts bool
	// Varies says that the result hangs on more than the arguments, so that it must not be kept in an index.
	Varies bool
	// Slow says that it pays to remember the result.
	Slow bool

	// Method is the runtime's method on the first argument. It is empty if the function needs code of its own.
	Method string

	// Says names the result or, for a test, is a clause with the German verb last. It is empty for a mere conversion.
	Says Words
	// Denies is the opposite clause of a test.
	Denies Words
	// Demands follows "must" and "muss" where the argument numbered Subject, from 0, is the value at hand.
	// For a function that gives a number, $2 stands for its bound, such as "at most 2".
	Demands Words
	Subject int
}

// Named returns the function of that name, or the zero value.
func Named(name string) Function { return functions[name] }

// Names lists the functions that a predicate can name.
func Names() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(functions)), func(name string) bool { return functions[name].Form == "" })
}

func checkPart(text string) error {
	if text == "" {
		return errors.New("a text in quotes, not empty, is due here")
	}
	return nil
}

func checkMask(mask string) error {
	if strings.HasPrefix(mask, "*") || strings.Contains(mask, "**") {
		return errors.New("in a mask, * must follow the item that it repeats")
	}
	return checkPart(mask)
}

func checkPosition(text string) error {
	if n, err := strconv.Atoi(text); err != nil || n == 0 {
		return errors.New("a position is a whole number, from 1 at the start or from -1 at the end")
	}
	return nil
}

func checkSteps(text string) error {
	const most = 10_000
	if n, err := strconv.Atoi(text); err != nil || n < -most || n > most {
		return errors.New("a whole number from -10000 to 10000 is due here")
	}
	return nil
}

const obisGroup = `(\d+|[a-z]|\[\d+(-\d+)?(,\d+(-\d+)?)*\])`

var obisPattern = regexp.MustCompile(`^` + obisGroup + `-` + obisGroup + `\??:` + obisGroup + `\.` + obisGroup + `\.` + obisGroup + `$`)

func checkOBIS(pattern string) error {
	if !obisPattern.MatchString(pattern) {
		return errors.New(`an OBIS pattern such as "1-b:[1-8].8.e" is due here`)
	}
	return nil
}
