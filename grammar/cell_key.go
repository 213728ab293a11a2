package grammar

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// KeyKind is the role of a key, which follows from its name.
type KeyKind uint8

// The kinds of key.
const (
	Requirement KeyKind = iota // 1 to 499
	Hint                       // 500 to 900
	Format                     // 901 to 999
	Repetition                 // 2000 to 2499
	Package                    // 1P, 2P and so on
	Shared                     // UB1, UB2 and so on, common to all message types
	Named                      // a spec's own, such as recheck-list
)

// Unbounded is the Max of a package whose upper limit is "n".
const Unbounded = -1

// Key is what stands between square brackets.
type Key struct {
	Name     string // "12", "1P", "UB1" or "recheck"
	Kind     KeyKind
	Min, Max int // how often a package's code may occur; a bare [1P] is 0..n
}

// String returns the key with its square brackets, and a package with its range.
func (k Key) String() string {
	switch {
	case k.Kind != Package:
		return "[" + k.Name + "]"
	case k.Max == Unbounded:
		return fmt.Sprintf("[%s%d..n]", k.Name, k.Min)
	}
	return fmt.Sprintf("[%s%d..%d]", k.Name, k.Min, k.Max)
}

var (
	packageKeyName  = regexp.MustCompile(`^[1-9]\d*P$`)
	sharedKeyName   = regexp.MustCompile(`^UB[1-9]\d*$`)
	namedKeyName    = regexp.MustCompile(`^[a-z][a-z0-9]*(-[a-z0-9]+)*$`)
	packageKeyRange = regexp.MustCompile(`^(\d+P) ?(\d+) ?\.\. ?(\d+|n)$`)
)

// KindOf returns the kind of the key with this name, such as "12" or "1P", and whether a key can have that name.
func KindOf(name string) (KeyKind, bool) {
	switch {
	case packageKeyName.MatchString(name):
		return Package, true
	case sharedKeyName.MatchString(name):
		return Shared, true
	case namedKeyName.MatchString(name):
		return Named, true
	}
	n, err := strconv.Atoi(name)
	switch {
	case err != nil || n < 1 || strconv.Itoa(n) != name:
		return 0, false
	case n <= 499:
		return Requirement, true
	case n <= 900:
		return Hint, true
	case n <= 999:
		return Format, true
	case n >= 2000 && n <= 2499:
		return Repetition, true
	}
	return 0, false
}

// parseCellKey reads a key with its square brackets.
func parseCellKey(text string, allowNamed bool) (Key, error) {
	name := strings.Join(strings.Fields(text[1:len(text)-1]), " ")
	key, low, high := Key{Name: name}, "0", "n"
	if m := packageKeyRange.FindStringSubmatch(name); m != nil {
		key.Name, low, high = m[1], m[2], m[3]
	}
	kind, ok := KindOf(key.Name)
	if !ok || kind == Named && !allowNamed {
		return Key{}, fmt.Errorf("%s is not a key: expected 1 to 999, 2000 to 2499, a package such as [1P0..1], or [UB1]",
			quoteExcerpt(text))
	}
	key.Kind = kind
	if kind != Package {
		return key, nil
	}
	var err error
	key.Min, key.Max, err = parsePackageRange(low, high)
	return key, err
}

func parsePackageRange(low, high string) (least, most int, err error) {
	least, err = strconv.Atoi(low)
	most = Unbounded
	if err == nil && high != "n" {
		most, err = strconv.Atoi(high)
	}
	switch {
	case err != nil:
		return 0, 0, errors.New("the package's range is too large")
	case most != Unbounded && least > most:
		return 0, 0, fmt.Errorf("the package's range %d..%d ends below its start", least, most)
	}
	return least, most, nil
}
