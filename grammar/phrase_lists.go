package grammar

import "slices"

// A phraseListDemand allows only the codes that one of BDEW's lists has.
type phraseListDemand struct {
	References []*phraseListed `parser:"  'Es' 'sind' 'weiterhin'? 'nur' 'die'? Word @@? 'erlaubt' ',' 'die' @@ | Word (?= 'aus' ('dem' | 'den')? 'Kapitel') @@"`

	// Row names the list in whose rows all of Columns have the entry Mark. What a column of prose says about the code is skipped.
	Row     *phraseListed `parser:"| 'Zulässig' 'sind' 'ausschließlich' 'Codes' 'aus' 'der' 'Spalte' Quoted @@ ',' 'sofern' 'in' 'derselben' 'Zeile'"`
	Columns []string      `parser:"'sowohl' 'in' 'der' 'Spalte' @Quoted 'als' 'auch' 'in' 'der' 'Spalte' @Quoted"`
	Mark    string        `parser:"'jeweils' 'ein' @Quoted 'gesetzt' 'ist' ('und' 'die' 'Aussagen' 'der' 'Spalte' Quoted (~('passen' | EOF))+ 'passen')?"`
}

// A phraseListed says where a code stands in one of BDEW's lists. German leaves the order of its parts free.
type phraseListed struct {
	Parts []*phraseListPart `parser:"@@+ (('enthalten' | 'genannt' | 'vorhanden' | 'gekennzeichnet' | 'aufgeführt' | 'befüllt') ('sind' | 'ist') | 'haben' | 'hat' | 'enthält')?"`
}

// A phraseListPart names a list, a chapter, or a column with its entry.
type phraseListPart struct {
	List string `parser:"  ('in' | 'aus')? 'der'? 'Codeliste' 'der' 'europäischen'? @Word ('-'? 'und' 'Artikel-ID')?"`
	// Chapter is a number, which a title may follow.
	Chapter string `parser:"| ','? ('im' | 'aus' ('dem' | 'den')?)? 'Kapitel' @(Number ('.' Number)?) Quoted?"`

	Column string `parser:"| 'die'? 'in' 'der' 'Spalte' @(Quoted | Upper '/' Word)"`
	// Mark is empty where any code will do.
	Mark string `parser:"('mit' 'einem' 'Code' | ('ein' | 'mit' ('einem' | 'dem' 'Wert')?) @(Quoted | Upper))"`
	// Inner is a column under the heading Column.
	Inner string `parser:"('in' 'der' 'Spalte' @Quoted)?"`
}

func (d *phraseListDemand) tree() *Phrase {
	if d.Row == nil {
		var all phraseListed
		for _, reference := range d.References {
			all.Parts = append(all.Parts, reference.Parts...)
		}
		return all.tree()
	}
	all := phraseListed{Parts: slices.Clone(d.Row.Parts)}
	for _, column := range d.Columns {
		all.Parts = append(all.Parts, &phraseListPart{Column: column, Mark: d.Mark})
	}
	return all.tree()
}

// tree gives each column its mark as a part. The names of several lists run together, and so name none.
func (l *phraseListed) tree() *Phrase {
	listed := &Phrase{Kind: PhraseListed}
	for _, part := range l.Parts {
		switch {
		case part.List != "":
			listed.Text += part.List
		case part.Chapter != "":
			listed.Parts = append(listed.Parts, &Phrase{Kind: PhraseChapter, Text: part.Chapter})
		default:
			column := &Phrase{Kind: PhraseColumn, Text: part.Column, Parts: []*Phrase{{Kind: PhraseMark, Text: part.Mark}}}
			if part.Inner != "" {
				column.Text = part.Inner
			}
			listed.Parts = append(listed.Parts, column)
		}
	}
	return listed
}
