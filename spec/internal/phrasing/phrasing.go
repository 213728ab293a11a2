// Package phrasing puts the sentences of findings, lint and diff together, in English or German.
package phrasing

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/ahbgen/ahbgen/spec"
)

// A Message is a text in both languages, in which $1, $2 and so on stand for arguments.
type Message = spec.Words

// Both returns a message.
func Both(english, german string) Message { return Message{English: english, German: german} }

// A Language says messages. The zero value is English.
type Language uint8

// The languages.
const (
	English Language = iota
	German
)

// Say returns a message with its arguments filled in.
func (l Language) Say(m Message, args ...string) string {
	text := m.English
	if l == German {
		text = m.German
	}
	return Fill(text, args)
}

// Fill puts the arguments in for their marks. Further pairs of old and new text are replaced in the same pass.
func Fill(text string, args []string, pairs ...string) string {
	if len(args)+len(pairs) == 0 {
		return text
	}
	for i, arg := range args {
		pairs = append(pairs, Mark(i), arg)
	}
	return strings.NewReplacer(pairs...).Replace(text)
}

// Mark returns what stands for the argument with that index.
func Mark(index int) string { return "$" + strconv.Itoa(index+1) }

// Sentence is Say with a capital.
func (l Language) Sentence(m Message, args ...string) string { return Capital(l.Say(m, args...)) }

// Capital begins a text with one.
func Capital(text string) string {
	if text == "" {
		return ""
	}
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + text[size:]
}

// And joins words as in "a, b and c".
func (l Language) And(words []string) string { return series(words, l.Say(Both(" and ", " und "))) }

// Or joins words as in "a, b or c".
func (l Language) Or(words []string) string { return series(words, l.Say(Both(" or ", " oder "))) }

func series(words []string, joint string) string {
	last := len(words) - 1
	if last < 1 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + joint + words[last]
}
