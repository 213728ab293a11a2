package render

import (
	"path"
	"strings"
)

// A Part is an entry of a file, such as the key 12 in the section "conditions".
type Part struct{ Section, Key string }

// Outline returns, for each line of a file that this package wrote, the part that it belongs to.
func Outline(data []byte) []Part {
	var parts []Part
	var part Part
	for line := range strings.Lines(string(data)) {
		content := strings.TrimLeft(line, " ")
		if key, _, isEntry := strings.Cut(strings.Replace(content, ":\n", ": ", 1), ": "); isEntry && content[0] != '#' {
			switch len(line) - len(content) {
			case 0:
				part = Part{Section: key}
			case 2:
				part.Key = strings.Trim(key, `"`)
			}
		}
		parts = append(parts, part)
	}
	return parts
}

// IsSpecFile reports whether a file of this name is part of a spec.
func IsSpecFile(name string) bool {
	isEdition, _ := path.Match(EditionFile("*"), name)
	return isEdition || name == MIGFile || name == RulesFile || name == CodesFile
}
