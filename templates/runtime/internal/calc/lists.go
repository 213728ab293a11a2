package calc

import "slices"

// Lists holds the lists of answer codes, sorted by name.
type Lists []List

// A List holds the answer codes of one decision tree or code list.
type List struct {
	Name string
	// Closed says that every code is listed, and Blank that too few are known to tell anything.
	Closed, Blank bool
	Clusters      []Cluster
}

// A Cluster is a named part of a list. Codes without a cluster stand in one without a name.
type Cluster struct {
	Name  string
	Codes []string // sorted
}

func (l Lists) find(name Text) *List {
	if i, found := slices.BinarySearchFunc(l, name, func(list List, name Text) int { return compareText(list.Name, name) }); found {
		return &l[i]
	}
	return nil
}

func (l *List) clusterOf(code Text) *Cluster {
	for i := range l.Clusters {
		if _, found := slices.BinarySearchFunc(l.Clusters[i].Codes, code, compareText); found {
			return &l.Clusters[i]
		}
	}
	return nil
}

// compareText uses operators, for which the compiler makes no copy of the text.
func compareText(a string, b Text) int {
	switch {
	case a == string(b):
		return 0
	case a < string(b):
		return -1
	}
	return +1
}

// Listed tests whether a list has a code.
func (l Lists) Listed(name, code Text) Truth {
	list := l.find(name)
	if list == nil || code == nil {
		return Unknown
	}
	if list.clusterOf(code) != nil {
		return True
	}
	if list.Blank {
		return Unknown
	}
	return False
}

// Closed tests whether a list is complete.
func (l Lists) Closed(name Text) Truth {
	list := l.find(name)
	return name.given(list != nil && list.Closed)
}

// Cluster names the cluster of a code in a list.
func (l Lists) Cluster(name, code Text) Answer {
	list := l.find(name)
	if list == nil || code == nil {
		return ""
	}
	if cluster := list.clusterOf(code); cluster != nil {
		return Answer(cluster.Name)
	}
	if list.Closed {
		return noAnswer
	}
	return ""
}
