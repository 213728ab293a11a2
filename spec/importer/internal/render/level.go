package render

import (
	"strings"

	"github.com/ahbgen/ahbgen/spec"
)

// The names of a level's files. That of a release's answer codes is given by ReleaseFile.
const (
	MessageFile    = "message.yaml"
	ConditionsFile = "conditions.yaml"
)

// ReleaseFile returns the name of the file with a release's answer codes.
func ReleaseFile(release string) string { return "codes-" + release + ".yaml" }

// Message returns the text of a type's message.yaml, with the landmarks of one version.
func Message(s *spec.Spec) []byte {
	return document(append([]entry{text("message", s.Message)}, landmarks(s)...)...)
}

// AddConditions returns a level's conditions.yaml, which may be empty, with further meanings.
func AddConditions(file []byte, conditions []*spec.Condition, origins []string) []byte {
	section := entry{key: "conditions", block: true, spaced: true}
	for i, c := range conditions {
		e := meaning(c)
		e.key, e.quotedKey, e.spaced = c.Fingerprint, true, i > 0 && c.Kind != conditions[i-1].Kind
		section.entries = append(section.entries, e)
	}
	return extend(file, section, origins)
}

// AddLists returns a release's file, which may be empty, with further lists.
func AddLists(file []byte, lists []*spec.List, origins []string) []byte {
	return extend(file, listsOf(lists), origins)
}

// extend appends to the file's last section, so that all else stays as a person left it.
func extend(file []byte, section entry, origins []string) []byte {
	if len(file) == 0 {
		return document(sources(origins), section)
	}
	var b strings.Builder
	b.WriteString(strings.TrimRight(string(file), "\r\n") + "\n\n")
	writeAll(&b, "  ", section.entries)
	return []byte(b.String())
}
