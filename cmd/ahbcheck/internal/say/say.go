// Package say words what ahbcheck itself has to say, in English and German.
package say

import (
	"errors"
	"io/fs"
	"strconv"
	"strings"
	"syscall"

	"github.com/ahbgen/ahbgen/generated/edifact"
)

// A Phrase is a text in both languages. In it, {0}, {1} and so on stand for arguments.
type Phrase struct{ EN, DE string }

// A Noun is something that can be counted.
type Noun struct{ One, Many Phrase }

// The nouns that all reports count.
var (
	Files        = Noun{Phrase{"file", "Datei"}, Phrase{"files", "Dateien"}}
	Messages     = Noun{Phrase{"message", "Nachricht"}, Phrase{"messages", "Nachrichten"}}
	Transactions = Noun{Phrase{"transaction", "Vorgang"}, Phrase{"transactions", "Vorgänge"}}
	Findings     = Noun{Phrase{"finding", "Befund"}, Phrase{"findings", "Befunde"}}
	Errors       = Noun{Phrase{"error", "Fehler"}, Phrase{"errors", "Fehler"}}
	Warnings     = Noun{Phrase{"warning", "Warnung"}, Phrase{"warnings", "Warnungen"}}
	Undecided    = Noun{Phrase{"undecided", "offener Punkt"}, Phrase{"undecided", "offene Punkte"}}
)

// The phrases that several reports use.
var (
	Numbered   = Phrase{"no. {0}", "Nr. {0}"}
	NthMessage = Phrase{"message {0}", "Nachricht {0}"}
	In         = Phrase{"{0} in {1}", "{0} in {1}"}
)

// A Language picks one side of a [Phrase].
type Language string

// The languages, by their ISO 639 codes.
const (
	English Language = "en"
	German  Language = "de"
)

// FromLocale returns the language that the environment asks for, in POSIX's order of precedence.
func FromLocale(getenv func(string) string) Language {
	for _, variable := range []string{"LC_ALL", "LC_MESSAGES", "LANG"} {
		locale := strings.ToLower(getenv(variable))
		if end := strings.IndexAny(locale, "_-.@"); end >= 0 {
			locale = locale[:end]
		}
		switch locale {
		case "":
		case "de", "german":
			return German
		default:
			return English
		}
	}
	return English
}

// Option makes the library word its findings in this language.
func (l Language) Option() edifact.Option {
	if l == German {
		return edifact.WithLanguage(edifact.German)
	}
	return edifact.WithLanguage(edifact.English)
}

// Say fills in a phrase. What the arguments hold is never taken for a placeholder.
func (l Language) Say(phrase Phrase, args ...string) string {
	rest := phrase.EN
	if l == German {
		rest = phrase.DE
	}
	var text strings.Builder
	for {
		before, after, found := strings.Cut(rest, "{")
		text.WriteString(before)
		if !found {
			return text.String()
		}
		text.WriteString(args[after[0]-'0'])
		rest = after[len("0}"):]
	}
}

// Number writes a count with thousands separators.
func (l Language) Number(n int) string {
	if n < 1000 {
		return strconv.Itoa(n)
	}
	return l.Number(n/1000) + l.Say(Phrase{",", "."}) + strconv.Itoa(1000 + n%1000)[1:]
}

// Noun returns the form of a noun that goes with a count.
func (l Language) Noun(n int, noun Noun) string {
	if n == 1 {
		return l.Say(noun.One)
	}
	return l.Say(noun.Many)
}

// Count writes a count with its noun.
func (l Language) Count(n int, noun Noun) string { return l.Number(n) + " " + l.Noun(n, noun) }

// Severity names a severity.
func (l Language) Severity(severity edifact.Severity) string {
	switch severity {
	case edifact.Error:
		return l.Say(Errors.One)
	case edifact.Warning:
		return l.Say(Warnings.One)
	}
	return l.Say(Phrase{"undecided", "offen"})
}

// A Problem is an error that can be told in either language.
type Problem struct {
	phrase Phrase
	args   []string
}

// Problem makes an error of the phrase.
func (p Phrase) Problem(args ...string) error { return &Problem{p, args} }

func (p *Problem) Error() string { return English.Say(p.phrase, p.args...) }

// Cause words an error, without the name of the file that it is about.
func (l Language) Cause(err error) string {
	if problem, ok := errors.AsType[*Problem](err); ok {
		return l.Say(problem.phrase, problem.args...)
	}
	// The failure of a temporary file must keep its name, lest the user's file be blamed.
	pathError, ok := err.(*fs.PathError)
	switch {
	case !ok:
		return err.Error()
	case errors.Is(err, fs.ErrNotExist):
		return l.Say(Phrase{"no such file or folder", "Datei oder Ordner nicht gefunden"})
	case errors.Is(err, fs.ErrPermission):
		return l.Say(Phrase{"permission denied", "Zugriff verweigert"})
	case errors.Is(err, syscall.EISDIR):
		return l.Say(Phrase{"this is a folder, not a file", "dies ist ein Ordner, keine Datei"})
	}
	return pathError.Err.Error()
}
