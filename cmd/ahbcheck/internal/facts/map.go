package facts

import (
	"fmt"
	"io"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
)

var (
	sayBadYAML = say.Phrase{EN: "this is not valid YAML or JSON: {0}", DE: "dies ist kein gültiges YAML oder JSON: {0}"}
	sayNoMap   = say.Phrase{
		EN: "the file must map each ID to its facts, and each fact to one answer",
		DE: "die Datei muss jeder ID ihre Angaben zuordnen und jeder Angabe eine Antwort"}
)

// looksLikeMap tells YAML and JSON from a table that lacks its header.
func looksLikeMap(text string) bool {
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" && !isComment(line) {
			return strings.ContainsAny(line, "{[:%") || strings.HasPrefix(line, "---")
		}
	}
	return false
}

// readMap reads YAML or JSON. Its nodes keep IDs as they are written, where decoding would make numbers of them.
func (b *builder) readMap(text string) error {
	// Editors indent with tabs, which YAML forbids.
	decoder := yaml.NewDecoder(strings.NewReader(strings.ReplaceAll(text, "\t", "    ")))
	for {
		var document yaml.Node
		if err := decoder.Decode(&document); err == io.EOF {
			return nil
		} else if err != nil {
			return syntaxError(err)
		}
		if err := eachPair(document.Content[0], b.readEntry); err != nil {
			return err
		}
	}
}

func syntaxError(err error) error {
	line, cause := 1, strings.TrimPrefix(err.Error(), "yaml: ")
	if _, err := fmt.Sscanf(cause, "line %d:", &line); err == nil {
		_, cause, _ = strings.Cut(cause, ": ")
	}
	return &Error{line, sayBadYAML.Problem(cause)}
}

// readEntry reads the facts of one ID: a map, or a list of maps for different PIDs.
func (b *builder) readEntry(id, value *yaml.Node) error {
	maps := []*yaml.Node{value}
	if value.Kind == yaml.SequenceNode {
		maps = value.Content
	}
	for _, facts := range maps {
		r := row{line: facts.Line, id: strings.TrimSpace(id.Value)}
		var taken []*column
		err := eachPair(resolved(facts), func(title, answer *yaml.Node) error {
			c, err := b.columns.find(title.Value, taken)
			if err != nil {
				return &Error{title.Line, err}
			}
			// An ID of its own, or notes without end, have no place in the map of an ID.
			if taken = append(taken, c); answer.Kind != yaml.ScalarNode || c.name == columnID || len(taken) > 2*len(b.columns) {
				return &Error{answer.Line, sayNoMap.Problem()}
			}
			r.set(c, answer.Value)
			return nil
		})
		if err == nil {
			err = b.add(r)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func eachPair(node *yaml.Node, visit func(key, value *yaml.Node) error) error {
	if node.Kind != yaml.MappingNode && node.Tag != "!!null" {
		return &Error{node.Line, sayNoMap.Problem()}
	}
	for i := 0; i+1 < len(node.Content); i += 2 {
		if err := visit(resolved(node.Content[i]), resolved(node.Content[i+1])); err != nil {
			return err
		}
	}
	return nil
}

func resolved(node *yaml.Node) *yaml.Node {
	if node.Kind == yaml.AliasNode {
		return node.Alias
	}
	return node
}
