package emit

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/dave/jennifer/jen"
)

const (
	commentWidth = 110
	// maxInlineWidth is the length beyond which a list gets one item a line.
	maxInlineWidth = 100
)

// Doc makes a comment of wrapped paragraphs. Whatever the text holds, it stays a comment.
func Doc(paragraphs ...string) *jen.Statement {
	doc := jen.Null()
	for i, line := range commentLines(paragraphs) {
		if i > 0 {
			doc.Line()
		}
		doc.Comment(line)
	}
	return doc
}

// PackageDoc gives a file the package's comment.
func PackageDoc(f *jen.File, paragraphs ...string) {
	for _, line := range commentLines(paragraphs) {
		f.PackageComment(line)
	}
}

// Remark makes a comment of one line.
func Remark(text string) *jen.Statement {
	return jen.Comment("// " + strings.Join(printableWords(text), " "))
}

func commentLines(paragraphs []string) []string {
	var lines []string
	for _, paragraph := range paragraphs {
		words := printableWords(paragraph)
		if len(words) > 0 && len(lines) > 0 {
			lines = append(lines, "//")
		}
		for i, word := range words {
			if i == 0 || utf8.RuneCountInString(lines[len(lines)-1]+word) > commentWidth {
				// A line that starts with this word would be a build constraint to go vet.
				lines = append(lines, "// "+strings.Replace(word, "+build", "'+build'", 1))
			} else {
				lines[len(lines)-1] += " " + word
			}
		}
	}
	return lines
}

func printableWords(text string) []string {
	return strings.FieldsFunc(strings.ToValidUTF8(text, " "), func(c rune) bool { return unicode.IsSpace(c) || !unicode.IsPrint(c) })
}

// Lines makes a composite literal's braces with one item a line.
func Lines(items ...jen.Code) *jen.Statement {
	if len(items) == 0 {
		return jen.Values()
	}
	return jen.Custom(jen.Options{Open: "{", Close: "}", Separator: ",", Multi: true}, items...)
}

// Values makes a composite literal's braces, on one line if the items are short.
func Values(items ...jen.Code) *jen.Statement {
	if IsLong(items) {
		return Lines(items...)
	}
	return jen.Values(items...)
}

// Slice makes a slice literal, or nil if there are no items, which leaves a field out.
func Slice(element jen.Code, items []jen.Code) *jen.Statement {
	if len(items) == 0 {
		return nil
	}
	return jen.Index().Add(element).Add(Values(items...))
}

// Args makes a call's brackets, on one line if the arguments are short.
func Args(items ...jen.Code) *jen.Statement {
	if len(items) > 1 && IsLong(items) {
		return jen.Custom(jen.Options{Open: "(", Close: ")", Separator: ",", Multi: true}, items...)
	}
	return jen.Call(items...)
}

// IsLong reports whether items are too long to share a line.
func IsLong(items []jen.Code) bool {
	text := Text(jen.List(items...))
	return strings.Contains(text, "\n") || utf8.RuneCountInString(text) > maxInlineWidth
}

// Text renders code without formatting it, to measure or compare it.
func Text(code jen.Code) string {
	const clause = "package p\n"
	f := jen.NewFile("p")
	f.NoFormat = true
	f.Add(code)
	var text strings.Builder
	_ = f.Render(&text) // only formatting can fail
	body := strings.TrimSpace(strings.TrimPrefix(text.String(), clause))
	if strings.HasPrefix(body, "import (") {
		_, body, _ = strings.Cut(body, ")\n")
	} else if strings.HasPrefix(body, "import ") {
		_, body, _ = strings.Cut(body, "\n")
	}
	return strings.TrimSpace(body)
}

// Fields collects the fields of a struct literal in the order given, and leaves out those that are zero.
type Fields []jen.Code

// Set adds a field, unless the value is nil.
func (f Fields) Set(name string, value *jen.Statement) Fields {
	if value == nil {
		return f
	}
	return append(f, jen.Id(name).Op(":").Add(value))
}

// Text adds a string, unless it is empty.
func (f Fields) Text(name, value string) Fields {
	if value == "" {
		return f
	}
	return f.Set(name, jen.Lit(value))
}

// Int adds a number, unless it is 0.
func (f Fields) Int(name string, value int) Fields {
	if value == 0 {
		return f
	}
	return f.Set(name, jen.Lit(value))
}

// Flag adds a bool, unless it is false.
func (f Fields) Flag(name string, value bool) Fields {
	if !value {
		return f
	}
	return f.Set(name, jen.True())
}

// Strings adds a []string, unless it is empty.
func (f Fields) Strings(name string, values []string) Fields {
	const perLine = 14
	if len(values) <= perLine {
		if len(values) == 0 {
			return f
		}
		return f.Set(name, jen.Index().String().Values(Literals(values)...))
	}
	var lines []jen.Code
	for start := 0; start < len(values); start += perLine {
		lines = append(lines, jen.List(Literals(values[start:min(start+perLine, len(values))])...))
	}
	return f.Set(name, jen.Index().String().Add(Lines(lines...)))
}

// Literals makes a string literal of each value.
func Literals(values []string) []jen.Code {
	literals := make([]jen.Code, len(values))
	for i, value := range values {
		literals[i] = jen.Lit(value)
	}
	return literals
}
