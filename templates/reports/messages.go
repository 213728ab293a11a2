package reports

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/spec/diff"
)

// A language says the messages of a report.
type language diff.Language

// say returns the message with an ID, in which $1, $2 and so on stand for the arguments.
func (l language) say(id string, args ...string) string {
	m, ok := messages[id]
	if !ok {
		panic(fmt.Sprintf("reports: no message has the ID %q", id))
	}
	var pairs []string
	for i, arg := range args {
		pairs = append(pairs, "$"+strconv.Itoa(i+1), arg)
	}
	if diff.Language(l) == diff.German {
		return strings.NewReplacer(pairs...).Replace(m.german)
	}
	return strings.NewReplacer(pairs...).Replace(m.english)
}

// count says a message about a number. That for just one has an ID that ends in .1.
func (l language) count(id string, n int) string {
	if _, special := messages[id+".1"]; special && n == 1 {
		id += ".1"
	}
	return l.say(id, strconv.Itoa(n))
}

// term translates a word of a report's data, such as an effect. One that a program has made up stays as it is.
func (l language) term(word string) string {
	if _, ok := messages["term."+word]; ok {
		return l.say("term." + word)
	}
	return word
}

var messages = map[string]struct{ english, german string }{
	"lang":     {"en", "de"},
	"day":      {"2006-01-02", "02.01.2006"},
	"subtitle": {"What changes from one release to the other", "Was sich von einem Stand zum anderen ändert"},
	"notation": {
		"Examples write a segment as a message does, with + and : between its elements. A / separates codes of which any will do.",
		"Segmente sind wie in der Nachricht geschrieben, mit + und : zwischen den Elementen. Ein / trennt Codes, von denen jeder genügt.",
	},
	"same":            {"The two mean the same.", "Beide bedeuten dasselbe."},
	"same.unreviewed": {"Apart from the cells to review, the two mean the same.", "Abgesehen von den ungeprüften Zellen bedeuten beide dasselbe."},

	"title.both":      {"Both must act", "Beide Seiten müssen handeln"},
	"title.narrows":   {"Only senders must act", "Nur Absender müssen handeln"},
	"title.widens":    {"Only receivers must act", "Nur Empfänger müssen handeln"},
	"title.none":      {"For information", "Zur Information"},
	"meaning.both":    {"Some messages become invalid, and others valid.", "Manche Nachrichten werden ungültig, andere gültig."},
	"meaning.narrows": {"Some messages that were valid no longer are.", "Manche bisher gültigen Nachrichten werden ungültig."},
	"meaning.widens":  {"Some messages that were invalid must now be accepted.", "Manche bisher ungültigen Nachrichten sind jetzt anzunehmen."},
	"meaning.none":    {"No message becomes valid or invalid.", "Keine Nachricht wird gültig oder ungültig."},
	"column.both":     {"Both", "Beide"},
	"column.narrows":  {"Only senders", "Nur Absender"},
	"column.widens":   {"Only receivers", "Nur Empfänger"},
	"column.none":     {"Info", "Info"},
	"total.both":      {"$1 for senders and receivers", "$1 für Absender und Empfänger"},
	"total.narrows":   {"$1 for senders", "$1 für Absender"},
	"total.widens":    {"$1 for receivers", "$1 für Empfänger"},
	"total.none":      {"$1 for information", "$1 zur Information"},
	"changes":         {"$1 changes", "$1 Änderungen"},
	"changes.1":       {"$1 change", "$1 Änderung"},
	"term.both":       {"both", "beide"},
	"term.narrows":    {"narrows", "Absender"},
	"term.widens":     {"widens", "Empfänger"},
	"term.none":       {"none", "Info"},

	"summary":          {"Summary", "Übersicht"},
	"summary.note":     {"The numbers count the changes by who must act on them.", "Gezählt sind die Änderungen, getrennt danach, wer handeln muss."},
	"summary.pids":     {"PIDs that come or go", "Neue und entfallene PIDs"},
	"summary.same":     {"the same", "unverändert"},
	"summary.missing":  {"no spec", "keine Spezifikation"},
	"type":             {"Type", "Typ"},
	"effect":           {"Effect", "Wirkung"},
	"count":            {"Changes", "Änderungen"},
	"meaning":          {"Meaning", "Bedeutung"},
	"place":            {"Place", "Stelle"},
	"reason":           {"Reason", "Grund"},
	"name":             {"Name", "Name"},
	"kind":             {"Kind", "Art"},
	"change":           {"Change", "Änderung"},
	"old":              {"Old", "Alt"},
	"new":              {"New", "Neu"},
	"term.old":         {"old", "alt"},
	"term.new":         {"new", "neu"},
	"message":          {"the message", "die Nachricht"},
	"pids":             {"PIDs", "PIDs"},
	"pids.all":         {"all $1 PIDs", "alle $1 PIDs"},
	"pids.but":         {"all PIDs but $1", "alle PIDs außer $1"},
	"pids.in":          {"in $1", "für $1"},
	"conditions":       {"conditions with a new meaning", "Bedingungen mit neuer Bedeutung"},
	"conditions.short": {"New meaning", "Neue Bedeutung"},
	"details":          {"Old and new", "Alt und neu"},
	"details.keys":     {"Old and new, and what the keys mean", "Alt und neu, mit der Bedeutung der Schlüssel"},
	"doubtful":         {"the source of the new side is uncertain here", "die Quelle des neuen Stands ist hier unsicher"},
	"doubtful.short":   {"uncertain source", "Quelle unsicher"},

	"unreviewed":         {"Not reviewed", "Ungeprüft"},
	"unreviewed.heading": {"Not reviewed: cells that import has guessed", "Ungeprüft: Zellen, die der Import erraten hat"},
	"unreviewed.note": {
		"Import has guessed these cells, so they may be damage and no change.",
		"Der Import hat diese Zellen erraten. Sie können also Schäden der Quelle sein statt Änderungen.",
	},
	"unreviewed.count":   {"$1 cells to review.", "$1 Zellen sind zu prüfen."},
	"unreviewed.count.1": {"$1 cell to review.", "$1 Zelle ist zu prüfen."},

	"api": {"The generated Go API", "Die erzeugte Go-API"},
	"api.count": {
		"The generated Go API differs in $1 declarations, which a diff of the two versions lists.",
		"Die erzeugte Go-API ändert sich in $1 Deklarationen. Ein Vergleich der beiden Versionen führt sie auf.",
	},
	"api.count.1": {
		"The generated Go API differs in $1 declaration, which a diff of the two versions lists.",
		"Die erzeugte Go-API ändert sich in $1 Deklaration. Ein Vergleich der beiden Versionen führt sie auf.",
	},
	"api.note": {
		"Changed declarations: $1. All but those that are added can break a program that moves to the new package.",
		"Geänderte Deklarationen: $1. Außer den neuen kann jede ein Programm brechen, das auf das neue Paket umsteigt.",
	},
	"api.is":        {"is $1", "ist $1"},
	"term.added":    {"added", "neu"},
	"term.removed":  {"removed", "entfernt"},
	"term.renamed":  {"renamed", "umbenannt"},
	"term.retyped":  {"retyped", "neu typisiert"},
	"term.type":     {"type", "Typ"},
	"term.field":    {"field", "Feld"},
	"term.constant": {"constant", "Konstante"},

	"filter":           {"Show", "Anzeigen"},
	"filter.all":       {"All changes", "Alle Änderungen"},
	"filter.senders":   {"Senders must act", "Absender müssen handeln"},
	"filter.receivers": {"Receivers must act", "Empfänger müssen handeln"},
	"filter.both":      {"Includes the changes for both sides.", "Samt den Änderungen für beide Seiten."},
	"filter.any":       {"All", "Alle"},
	"filter.type":      {"Message type", "Nachrichtentyp"},
	"filter.pid":       {"Use case (PID)", "Prüfidentifikator (PID)"},
	"filter.search":    {"Search", "Suche"},
	"filter.reset":     {"Clear filters", "Filter löschen"},
	"filter.shown":     {"Changes shown: $1 of $2", "Angezeigte Änderungen: $1 von $2"},
	"filter.named":     {"Filter: $1", "Filter: $1"},
	"filter.words":     {"“$1”", "„$1“"},
	"filter.empty":     {"No change fits these filters.", "Zu diesen Filtern passt keine Änderung."},
}
