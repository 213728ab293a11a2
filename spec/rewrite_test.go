package spec_test

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
)

// A rewriter renumbers segments, conditions and hints, and shuffles rows and operands.
type rewriter struct {
	random *rand.Rand
	keys   map[string]string
}

// newRewriter leaves the general keys alone, since the shared UB keys name them by number.
func newRewriter(seed uint64, levels *spec.Levels) *rewriter {
	r := &rewriter{rand.New(rand.NewPCG(seed, 0)), map[string]string{}}
	for _, keys := range [][2]int{{1, 499}, {500, 900}, {901, 999}} {
		var free []string
		for key := keys[0]; key <= keys[1]; key++ {
			if name := strconv.Itoa(key); !levels.Defines(name) {
				free = append(free, name)
			}
		}
		for from, to := range r.random.Perm(len(free)) {
			r.keys[free[from]] = free[to]
		}
	}
	return r
}

var segmentNumber = regexp.MustCompile(`(?m)^(  \d{4} +)(\d+ +[A-Z]{3}\b)`)

func (r *rewriter) spec(t *testing.T, folder string) *spec.Spec {
	names, err := filepath.Glob(folder + "/*.yaml")
	if err != nil {
		t.Fatal(err)
	}
	files := map[string][]byte{}
	for _, name := range names {
		content, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		switch name = filepath.Base(name); {
		case name == "mig.yaml":
			content = segmentNumber.ReplaceAll(content, []byte("${1}1${2}"))
		case strings.HasPrefix(name, "ahb-"):
			content = r.edition(t, content)
		}
		files[name] = content
	}
	s, err := spec.Parse(folder, files)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func (r *rewriter) edition(t *testing.T, content []byte) []byte {
	var document yaml.Node
	if err := yaml.Unmarshal(content, &document); err != nil {
		t.Fatal(err)
	}
	for section := range slices.Chunk(document.Content[0].Content, 2) {
		if section[0].Value != "rows" && section[0].Value != "conditions" {
			continue
		}
		entries := slices.Collect(slices.Chunk(section[1].Content, 2))
		r.random.Shuffle(len(entries), func(i, j int) { entries[i], entries[j] = entries[j], entries[i] })
		section[1].Content = slices.Concat(entries...)
		for _, entry := range entries {
			if key, ok := r.keys[entry[0].Value]; ok {
				entry[0].Value = key
			}
			r.cells(entry[1], "")
		}
	}
	content, err := yaml.Marshal(&document)
	if err != nil {
		t.Fatal(err)
	}
	return content
}

// cells rewrites every text in a node that is a cell, or would be with a status in front.
func (r *rewriter) cells(node *yaml.Node, status string) {
	if cell, err := grammar.ParseSpecCell(status + node.Value); err == nil && len(cell.Keys()) > 0 {
		for _, clause := range cell.Clauses {
			r.expr(clause.Expr)
		}
		node.Value = strings.TrimPrefix(cell.String(), status)
	}
	for i, child := range node.Content {
		if i > 0 && node.Content[i-1].Value == "means" {
			r.cells(child, "X ")
		} else {
			r.cells(child, "")
		}
	}
}

func (r *rewriter) expr(e *grammar.Expr) {
	if e == nil {
		return
	}
	if key, ok := r.keys[e.Key.Name]; ok {
		e.Key.Name = key
	}
	r.random.Shuffle(len(e.Operands), func(i, j int) { e.Operands[i], e.Operands[j] = e.Operands[j], e.Operands[i] })
	for _, operand := range e.Operands {
		r.expr(operand)
	}
}
