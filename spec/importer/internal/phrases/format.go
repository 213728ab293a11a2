package phrases

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
)

const (
	marketMask   = "###########"
	meteringMask = "@@###########%%%%%%%%%%%%%%%%%%%%"
)

// identifiers holds the formats that BDEW calls by name.
var identifiers = map[string]Result{
	"Marktlokations-ID": {
		Check: shape("value", marketMask) + ` and not starts(value, "0") and checkdigit(value)`,
		Says: says("be a MaLo-ID of 11 digits, not starting with 0, with a right check digit",
			"eine MaLo-ID aus 11 Ziffern ohne führende 0 und mit richtiger Prüfziffer sein"),
	},
	"Zählpunktbezeichnung": {
		Check: shape("value", meteringMask),
		Doubt: "length(value) = 33", // only the length is certain
		Says: says("be a metering point ID of 2 letters, 11 digits and 20 capitals or digits",
			"eine Zählpunktbezeichnung aus 2 Buchstaben, 11 Ziffern und 20 Großbuchstaben oder Ziffern sein"),
	},
	"GerätenummernachDIN43863-5": {
		Check: shape("value", "%@@@%%########"),
		Doubt: "length(value) = 14", // only the length is certain
		Says:  says("be a device number of 14 characters as in DIN 43863-5", "eine Gerätenummer aus 14 Zeichen nach DIN 43863-5 sein"),
	},
	"Artikelnummer": {
		Check: shape("value", "#############"),
		Says:  says("be an article number of 13 digits", "eine Artikelnummer aus 13 Ziffern sein"),
	},
	"Netzlokations-ID": letteredID("a NeLo-ID", "eine NeLo-ID", "E"),
	"SR-ID":            letteredID("an SR-ID", "eine SR-ID", "C"),
	"TR-ID":            letteredID("a TR-ID", "eine TR-ID", "D"),
}

func letteredID(english, german, letter string) Result {
	return Result{
		Check: shape("value", letter+"%%%%%%%%%#") + " and checkdigit(value)",
		Says: says("be "+english+" of "+letter+", 9 capitals or digits and a right check digit",
			german+" aus "+letter+", 9 Großbuchstaben oder Ziffern und richtiger Prüfziffer sein"),
	}
}

// locationID tells the kind of a location by the form of its ID. The check digit is the business of the ID's own cell.
func (t *translator) locationID(path, kind string) string {
	switch kind {
	case "Marktlokation":
		// A tranche's ID has the same form.
		t.need(!slices.ContainsFunc(namesOf(t.spec.Nodes), func(name string) bool { return strings.Contains(name, "Tranche") }))
		return shape(path, marketMask)
	case "Marktlokations-ID":
		return shape(path, marketMask)
	case "Messlokation", "Zählpunktbezeichnung":
		return "length(" + path + ") = 33"
	case "SteuerbarenRessource":
		return shape(path, "C%%%%%%%%%%")
	}
	t.need(kind == "Netzlokation")
	return shape(path, "E%%%%%%%%%%")
}

func shape(subject, mask string) string { return "shape(" + subject + `, "` + mask + `")` }

// digitMask turns n1-n2 into #-##.
func digitMask(pattern string) string {
	parts := strings.Split(pattern, "-")
	for i, part := range parts {
		digits, _ := strconv.Atoi(part[1:]) // the grammar admits one or two digits
		parts[i] = strings.Repeat("#", digits)
	}
	return strings.Join(parts, "-")
}

func textOf(path string, e *spec.Element) string {
	if e.Type == spec.Text {
		return path
	}
	return "text(" + path + ")"
}

// ownNumber returns the value at hand as a number, which the MIG may hold as a text.
func (t *translator) ownNumber() string {
	t.need(t.place.Element.Type != spec.Date)
	if t.place.Element.Type == spec.Text {
		return "number(value)"
	}
	return "value"
}

// formats words "Format: …".
func (t *translator) formats(alternatives []*grammar.Phrase) Result {
	if !t.need(t.place.Element != nil) {
		return Result{}
	}
	all := t.format(alternatives[0])
	for _, f := range alternatives[1:] {
		next := t.format(f)
		t.need(f.Kind == grammar.PhraseID && alternatives[0].Kind == grammar.PhraseID && (all.Doubt == "" || next.Doubt == ""))
		all.Check += " or " + next.Check
		all.Doubt += next.Doubt
		all.Says = says(all.Says.English+", or "+next.Says.English, all.Says.German+" oder "+next.Says.German)
	}
	return all
}

func (t *translator) format(f *grammar.Phrase) Result {
	own := textOf("value", t.place.Element)
	switch f.Kind {
	case grammar.PhraseDigits:
		return t.digits(f)
	case grammar.PhraseRange, grammar.PhraseRunning:
		return t.wholeNumbers(f)
	case grammar.PhraseChoice:
		return t.values(f.Parts)
	case grammar.PhraseCapitals:
		return Result{Check: "capitals(" + own + ")"}
	case grammar.PhraseNotNegative:
		return Result{Check: t.ownNumber() + " >= 0"}
	case grammar.PhraseDatePart:
		return t.datePart(f.Text, f.Parts[0])
	case grammar.PhraseContains:
		return t.contains(f.Words)
	case grammar.PhrasePrefix:
		prefix := t.character(f.Text)
		t.need(!strings.ContainsAny(prefix, "#@%*"))
		return Result{Check: shape(own, prefix+"#*"),
			Says: says("be a "+prefix+" followed by digits only", "aus einem "+prefix+" und danach nur Ziffern bestehen")}
	case grammar.PhraseMask:
		return Result{Check: shape(own, digitMask(f.Text)),
			Says: says("have the form "+f.Text+", in digits", "die Form "+f.Text+" aus Ziffern haben")}
	}
	result, known := identifiers[f.Text]
	t.need(known && f.Kind == grammar.PhraseID)
	return result
}

func (t *translator) digits(f *grammar.Phrase) Result {
	relation, unit := cmp.Or(f.Relation, "="), strings.TrimSuffix(strings.ToLower(f.Words[0]), "n")
	digits, err := strconv.Atoi(cmp.Or(f.Text, "0"))
	t.need(err == nil && digits >= 0 && digits <= t.place.Element.Format.Length)
	switch {
	case t.failed:
		return Result{}
	case unit == "nachkommastelle" && digits == 0:
		return Result{Check: "decimals(" + t.ownNumber() + ") = 0", Says: says("have no decimals", "ohne Nachkommastellen sein")}
	case unit == "nachkommastelle":
		return Result{Check: fmt.Sprintf("decimals(%s) %s %d", t.ownNumber(), relation, digits)}
	case unit == "vorkommastelle":
		t.need(relation == "<=" && digits > 0)
		return Result{Check: "abs(" + t.ownNumber() + ") < 1" + strings.Repeat("0", digits)}
	}
	t.need(t.place.Element.Type == spec.Text && digits > 0) // of a number, the sign and the mark may or may not count
	return Result{Check: fmt.Sprintf("length(value) %s %d", relation, digits)}
}

// wholeNumbers words "1 bis n". That the numbers are whole is implied only, so a fraction is in doubt.
func (t *translator) wholeNumbers(f *grammar.Phrase) Result {
	first, last := f.Words[0], f.Words[1]
	own, from := t.ownNumber(), t.number(first)
	if f.Kind == grammar.PhraseRunning {
		segment := t.place.Node
		// With variants, or inside another repeat, the phrase leaves open where the count starts again.
		t.need(from == "1" && last == "n" && opens(segment) && len(segment.Parent.Variants()) == 1 && !repeats(segment.Parent.Parent, nil))
		return Result{Check: own + " = ordinal(" + segment.Parent.Tag + ")"}
	}
	inRange, words := own+" >= "+from, says("be a whole number of at least "+from, "eine ganze Zahl ab "+from+" sein")
	if last != "n" {
		to := t.number(last)
		inRange += " and " + own + " <= " + to
		words = says("be a whole number from "+from+" to "+to, "eine ganze Zahl von "+from+" bis "+to+" sein")
	}
	t.need(!strings.ContainsAny(first+last, ".,"))
	return Result{Check: inRange + " and decimals(" + own + ") = 0", Doubt: "decimals(" + own + ") > 0 and " + inRange, Says: words}
}

// values words "Möglicher Wert: …".
func (t *translator) values(alternatives []*grammar.Phrase) Result {
	var tests []string
	for _, a := range alternatives {
		relation := cmp.Or(a.Relation, "=")
		t.need(a.Remarks == nil && (isTime(a) || a.Kind == grammar.PhraseValues))
		// "≠ 1 oder 2" and "< 1 oder 2" have no one reading.
		t.need(relation == "=" || len(a.Words) <= 1 && (relation != "!=" || len(alternatives) == 1))
		switch {
		case isTime(a):
			test, doubt := t.compareTime("value", relation, a)
			t.need(doubt == "" && t.place.Element.Type == spec.Date)
			tests = append(tests, test)
		case relation == "=" && t.place.Element.Type == spec.Text && slices.ContainsFunc(a.Words, isNoNumber):
			tests = append(tests, oneOf("value", t.codes(a.Words), false))
		default:
			for _, value := range a.Words {
				tests = append(tests, t.ownNumber()+" "+relation+" "+t.number(value))
			}
		}
	}
	result := Result{Check: anyOf(tests, false)}
	if result.Check == "value < 0 or value >= 0" {
		result.Says = says("be a number", "eine Zahl sein")
	}
	return result
}

func isNoNumber(value string) bool { return !plainNumber.MatchString(value) }

// datePart words "ZZZ = +00" and "HHMM = 2200".
func (t *translator) datePart(part string, is *grammar.Phrase) Result {
	if !t.need(len(is.Words) == 1 && is.Remarks == nil && is.Relation != "" && t.place.Element.Type == spec.Date) {
		return Result{}
	}
	relation, value := is.Relation, is.Words[0]
	if part == "ZZZ" {
		t.need(relation == "=" && value == "+00")
		return Result{Check: "zone(value) = 0", Says: says("be in UTC, with the zone +00", "in UTC mit der Zone +00 angegeben sein")}
	}
	if !t.need(len(value) == len(part) && strings.Trim(value, "0123456789") == "") {
		return Result{}
	}
	clock := value[len(value)-4:len(value)-2] + ":" + value[len(value)-2:]
	if part == "MMDDHHMM" {
		t.need(relation == "=")
		return Result{Check: shape("text(value)", "####"+value+"+##"),
			Says: says("be on "+value[:2]+"-"+value[2:4]+" at "+clock, "auf den "+value[2:4]+"."+value[:2]+". um "+clock+" Uhr lauten")}
	}
	result := Result{Check: "clock(value) " + relation + " " + value}
	if relation == "=" {
		result.Says = says("be at "+clock, "auf "+clock+" Uhr lauten")
	}
	return result
}

func (t *translator) contains(characters []string) Result {
	var tests, quoted []string
	for _, c := range characters {
		literal := `"` + t.character(c) + `"`
		tests, quoted = append(tests, "contains(value, "+literal+")"), append(quoted, literal)
	}
	return Result{Check: strings.Join(tests, " and "),
		Says: says("contain "+strings.Join(quoted, " and "), strings.Join(quoted, " und ")+" enthalten")}
}

// character returns a sign that can stand in a predicate's quotes.
func (t *translator) character(token string) string {
	c := unquote(token)
	t.need(len(c) == 1 && c[0] > ' ' && c[0] <= '~' && c != `\`)
	return c
}
