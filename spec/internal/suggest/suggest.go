// Package suggest finds what a mistyped name may have meant.
package suggest

import "strings"

// longest bounds the work for one pair of names.
const longest = 200

// Nearest returns the candidate with the fewest edits from the name, or "" if none is alike.
func Nearest(name string, candidates []string) string {
	best, limit := "", min(max(2, len(name)/3), len(name)-1)
	if len(name) > longest {
		return ""
	}
	for _, candidate := range candidates {
		if candidate == name || len(candidate) > len(name)+limit || len(candidate) < len(name)-limit {
			continue
		}
		if edits := distance(strings.ToLower(name), strings.ToLower(candidate)); edits <= limit {
			best, limit = candidate, edits-1
		}
	}
	return best
}

// Hint returns a clause to append to an error, or "" if no candidate is alike.
func Hint(name string, candidates []string) string {
	if nearest := Nearest(name, candidates); nearest != "" {
		return "; did you mean " + nearest + "?"
	}
	return ""
}

// distance is Levenshtein's.
func distance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0]++
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
