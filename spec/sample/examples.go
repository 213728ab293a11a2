package sample

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/reference"
)

// Invented IDs, with the right check digits.
const (
	marketLocation   = "51234567895"
	meteringLocation = "DE0001234567800000000000000012345"
	networkLocation  = "E1234567891"
	controllable     = "C1234567893"
	technical        = "D1234567892"
	balancingGroup   = "11XBEISPIEL----1"
	article          = "9990001000053"
	product          = "9991000000044"
	thirdPartner     = "9900000000037"
)

// identifiers are tried wherever a predicate asks for a shape or a length.
var identifiers = []string{marketLocation, meteringLocation, networkLocation, controllable, technical, thirdPartner, balancingGroup, phone, "1-01-1-001"}

var obisExamples = []string{"1-1:1.8.0", "1-1:1.29.0", "1-1:2.8.0", "7-20:3.0.0"}

const (
	phone = "+49301234567"
	email = "kontakt@example.com"
)

// byNumber holds examples for EDIFACT's data elements. The repeats of an element take them in turn.
var byNumber = map[string][]string{
	"0013": {"UNH"},
	"0020": {interchangeReference},
	"0062": {"1"},
	"0070": {"1"},
	"1004": {"DOK0001"},
	"1050": {"1"},
	"1056": {"1"},
	"1082": {"1"},
	"1154": {"REF0001"},
	"1156": {"1"},
	"3036": {"Mustermann", "Erika", "Maria", "Luise", "Dr."},
	"3042": {"Musterstraße", "Hinterhaus", "1", "a"},
	"3124": {"Gebäude A", "Eingang 2", "3. Stock", "Wohnung 4", "links"},
	"3164": {"Musterstadt"},
	"3192": {"Muster GmbH"},
	"3194": {"DE89370400440532013000"},
	"3207": {"DE"},
	"3223": {balancingGroup},
	"3225": {marketLocation},
	"3251": {"12345"},
	"3412": {"Erika Mustermann"},
	"3432": {"Musterbank"},
	"3433": {"MUSTDEFFXXX"},
	"4405": {"A01"},
	"4440": {"Beispieltext"},
	"4465": {"A01"},
	"5004": {"100"},
	"5118": {"0.25"},
	"5278": {"19"},
	"5482": {"10"},
	"6060": {"100"},
	"6152": {"1000"},
	"6345": {"EUR"},
	"6411": {"KWH"},
	"7008": {"Beispieltext"},
	"7140": {article},
	"7402": {"VORGANG0001"},
	"9013": {"A01"},
}

// byName holds examples for what BDEW's name of an element or of its segment mentions. The first that fits the format counts.
var byName = []struct{ mention, example string }{
	{"MP-ID", thirdPartner},
	{"OBIS", obisExamples[0]},
	{"Zeitraum-ID", "1"},
	{"Listennummer", "LISTE0001"},
	{"produkt-Code", product},
	{"Produkt-Code", product},
	{"Messlokation", meteringLocation},
	{"Zählpunkt", meteringLocation},
	{"Netzlokation", networkLocation},
	{"Steuerbare", controllable},
	{"Technische", technical},
	{"Marktlokation", marketLocation},
	{"Tranche", marketLocation},
	{"Bilanzkreis", balancingGroup},
	{"Bilanzierungsgebiet", "11YBEISPIEL----1"},
	{"Gerätenummer", "1ABC0012345678"},
	{"Artikel-ID", "1-01-1-001"},
}

// identifying lists the data elements that hold whatever their name says.
var identifying = []string{"1131", "1154", "3225", "7037", "7110", "7140", "7402", "9012"}

// example returns a plausible value for an element that suits the codes beside it, and its format if any example does.
func (d *draft) example(segment *reference.Instance, e *spec.Element) string {
	if value, isFixed := d.fixed[e]; isFixed {
		return value
	}
	if e.Type == spec.Date {
		return d.dateExample(segment, e)
	}
	examples, format := d.examples(segment, e), cmp.Or(e.Format, e.StandardFormat)
	if format.Exact {
		examples = append(examples, marketLocation, meteringLocation, article, balancingGroup, padded("", format.Length))
	}
	for _, example := range append(examples, "1", strings.Repeat("A", min(format.Length, 3))) {
		if example = reference.Latin1(example); segment.Fits(e, example) {
			return example
		}
	}
	return strings.Repeat("A", format.Length)
}

func (d *draft) examples(segment *reference.Instance, e *spec.Element) []string {
	switch {
	case d.declared[e].Text != "":
		return []string{d.declared[e].Text}
	case e == d.spec.Sender:
		return []string{issuerByAgency(codeBeside(segment, e, "3055")).sender}
	case e == d.spec.Receiver:
		return []string{issuerByAgency(codeBeside(segment, e, "3055")).receiver}
	case e.ID == "3039":
		return []string{issuerByAgency(codeBeside(segment, e, "3055")).third}
	case e.ID == "0004": // of the file that is answered
		return []string{d.message.Receiver}
	case e.ID == "0010":
		return []string{d.message.Sender}
	case e.ID == "3148" && codeBeside(segment, e, "3155") == "EM":
		return []string{email}
	case e.ID == "3148":
		return []string{phone}
	}
	var examples []string
	if slices.Contains(identifying, e.ID) {
		for _, name := range []string{e.Name, segment.Node.Name} {
			for _, named := range byName {
				if strings.Contains(name, named.mention) {
					examples = append(examples, named.example)
				}
			}
		}
	}
	if own := byNumber[e.ID]; own != nil {
		examples = append(examples, own[(e.Component-e.First.Component)%len(own)]+d.numberSuffix(segment, e))
	}
	return examples
}

// numberSuffix sets the number of a list, or of a later transaction or line, apart from that of the first.
func (d *draft) numberSuffix(segment *reference.Instance, e *spec.Element) string {
	i := slices.IndexFunc(d.spec.Transactions, func(t *spec.Transaction) bool { return t.Number == e && t.Group.Streamed })
	if i < 0 {
		return ""
	}
	if len(d.spec.Transactions[i].Includes) > 0 {
		return "-0"
	}
	if earlier := slices.Index(repeatsOf(segment.Parent), segment.Parent); earlier > 0 {
		return "-" + strconv.Itoa(earlier+1)
	}
	return ""
}

// codeBeside returns the value of another component of an element's composite.
func codeBeside(segment *reference.Instance, e *spec.Element, number string) string {
	if e.Composite != nil {
		for _, other := range e.Composite.Components {
			if other.ID == number {
				return segment.Get(other)
			}
		}
	}
	return ""
}

// usualCodes returns the codes of an element that are tried first.
func (d *draft) usualCodes(e *spec.Element) []string {
	switch e.ID {
	case "3055":
		if sender := d.spec.Sender; sender != nil {
			if segment := d.message.Root.Find(sender.Segment); segment != nil {
				return []string{codeBeside(segment, sender, e.ID), bdew.agency, dvgw.agency}
			}
		}
		return []string{bdew.agency, dvgw.agency}
	case "0007":
		return []string{bdew.qualifier, dvgw.qualifier}
	}
	return byNumber[e.ID]
}
