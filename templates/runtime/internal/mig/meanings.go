package mig

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
)

// Meanings say in a few words what answer codes mean.
type Meanings struct {
	// Lists are the sorted names of the lists that have any. Most texts name none, which these tell quickly.
	Lists []string
	All   []Meaning
}

// A Meaning is shared by answer codes of any number of lists.
type Meaning struct {
	Words lang.Words
	Codes []ListedCode
}

// A ListedCode is an answer code with the lists in which it has one meaning.
type ListedCode struct {
	Code  string
	Lists []string
}

// Of returns the meaning of a code in a list, which is empty if it is not known.
func (m Meanings) Of(list, code string) lang.Words {
	if _, known := slices.BinarySearch(m.Lists, list); !known {
		return lang.Words{}
	}
	for i := range m.All {
		for _, listed := range m.All[i].Codes {
			if listed.Code == code && slices.Contains(listed.Lists, list) {
				return m.All[i].Words
			}
		}
	}
	return lang.Words{}
}
