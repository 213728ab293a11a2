package engine

import (
	"fmt"
	"unicode/utf8"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// A faultWording turns one kind of the scanner's faults into a finding. Its words get the character as {0} and the excerpt as {1}.
type faultWording struct {
	severity edifact.Severity
	code     edifact.Code
	rule     string
	reply    string
	words    Words
}

var faultWordings = [...]faultWording{
	scan.Wrapped: {edifact.Warning, edifact.CodeLayout, ruleLayout, "", Words{
		"Lines are wrapped inside segments; the line breaks were skipped, but EDIFACT has none.",
		"Zeilen sind innerhalb von Segmenten umbrochen; die Umbrüche wurden überlesen, EDIFACT kennt aber keine."}},
	scan.Padding: {edifact.Warning, edifact.CodeLayout, ruleLayout, "", Words{
		"The file is padded after its last segment, where it should end.",
		"Die Datei ist nach ihrem letzten Segment aufgefüllt, sollte dort aber enden."}},
	scan.ByteOrderMark: {edifact.Warning, edifact.CodeEncoding, ruleEncoding, "", Words{
		"The file is saved as UTF-8 with a byte order mark, but UNOC means ISO 8859-1.",
		"Die Datei ist als UTF-8 mit BOM gespeichert, UNOC bedeutet aber ISO 8859-1."}},
	scan.UTF8: {edifact.Warning, edifact.CodeEncoding, ruleEncoding, "", Words{
		"The file is saved as UTF-8, but UNOC means ISO 8859-1.",
		"Die Datei ist als UTF-8 gespeichert, UNOC bedeutet aber ISO 8859-1."}},
	scan.UTF16: {edifact.Warning, edifact.CodeEncoding, ruleEncoding, "", Words{
		"The file is saved as UTF-16, but UNOC means ISO 8859-1.",
		"Die Datei ist als UTF-16 gespeichert, UNOC bedeutet aber ISO 8859-1."}},
	scan.Control: {edifact.Error, edifact.CodeSyntax, ruleCharacters, "21", Words{
		"The control character {0} stands in the data, where only printable characters are allowed.",
		"Das Steuerzeichen {0} steht in den Daten, erlaubt sind aber nur druckbare Zeichen."}},
	scan.Unencodable: {edifact.Error, edifact.CodeEncoding, ruleCharacters, "21", Words{
		"The character {0} is not part of ISO 8859-1 and must be replaced.",
		"Das Zeichen {0} gehört nicht zu ISO 8859-1 und muss ersetzt werden."}},
	scan.EmptySegment: {edifact.Error, edifact.CodeSyntax, ruleSyntax, "22", Words{
		"A segment terminator stands alone, but each must end a segment.",
		"Ein Segment-Endezeichen steht allein, muss aber ein Segment beenden."}},
	scan.BadTag: {edifact.Error, edifact.CodeSyntax, ruleSyntax, "22", Words{
		"{1} is no segment; if it belongs to the text before it, the apostrophe there must be released with a question mark.",
		"{1} ist kein Segment; gehört es zum Text davor, muss der Apostroph dort mit einem Fragezeichen freigegeben werden."}},
	scan.Empty: {edifact.Error, edifact.CodeSyntax, ruleSyntax, "32", Words{
		"The file is empty.",
		"Die Datei ist leer."}},
	scan.NotEDIFACT: {edifact.Error, edifact.CodeSyntax, ruleSyntax, "13", Words{
		"The file is not EDIFACT, which starts with UNA, UNB or UNH.",
		"Die Datei ist kein EDIFACT, das mit UNA, UNB oder UNH beginnt."}},
	scan.TextBefore: {edifact.Error, edifact.CodeSyntax, ruleSyntax, "13", Words{
		"Other text stands before the EDIFACT data, but the file must start with UNA, UNB or UNH.",
		"Vor den EDIFACT-Daten steht anderer Text, die Datei muss aber mit UNA, UNB oder UNH beginnen."}},
	scan.Typographic: {edifact.Error, edifact.CodeSyntax, ruleSyntax, "22", Words{
		"Segments end with a typographic apostrophe, as word processors write it, but must end with a straight one (').",
		"Die Segmente enden mit einem typografischen Apostroph, wie ihn Textprogramme setzen, müssen aber mit einem geraden (') enden."}},
	scan.BadUNA: {edifact.Error, edifact.CodeSyntax, ruleSyntax, "20", Words{
		"UNA does not name six usable, distinct service characters, as UNA:+.? ' does.",
		"UNA nennt nicht sechs brauchbare, verschiedene Trennzeichen wie in UNA:+.? '."}},
	scan.CutOff: {edifact.Error, edifact.CodeSyntax, ruleSyntax, "13", Words{
		"The file is cut off: it ends inside a segment.",
		"Die Datei ist abgeschnitten: Sie endet mitten in einem Segment."}},
	scan.SegmentTooLong: {edifact.Error, edifact.CodeLimit, ruleLimit, "39", Words{
		"A segment is longer than the limit of 64 KiB, so the rest of the file was not checked.",
		"Ein Segment ist länger als die Grenze von 64 KiB, daher wurde der Rest der Datei nicht geprüft."}},
	scan.TooLarge: {edifact.Error, edifact.CodeLimit, ruleLimit, "39", Words{
		"The file passes the limit on its size, on how far it unpacks, or on the filler between segments, so the rest was not checked.",
		"Die Datei überschreitet die Grenze für ihre Größe, für das Entpacken oder für Füllzeichen zwischen Segmenten, daher wurde der Rest nicht geprüft."}},
	scan.BadGzip: {edifact.Error, edifact.CodeSyntax, ruleSyntax, "13", Words{
		"The file is packed with gzip, but damaged or cut off.",
		"Die Datei ist mit gzip gepackt, aber beschädigt oder abgeschnitten."}},
}

var (
	sayOtherFormat = Words{"The file holds {0} data, not EDIFACT.", "Die Datei enthält {0}-Daten, kein EDIFACT."}
	sayTextAfter   = Words{"Other text stands after UNZ, where the file must end.", "Nach UNZ steht anderer Text, die Datei muss dort aber enden."}

	sayWindowsCharacter = Words{
		"The data has {0} as Windows-1252 writes it, but ISO 8859-1 lacks that character, so it must be replaced.",
		"Die Daten enthalten {0} in der Kodierung Windows-1252; ISO 8859-1 kennt dieses Zeichen nicht, es muss ersetzt werden."}
)

// noteFault takes a fault from the scanner. One inside a segment waits for that segment, and a fatal one for the end.
func (r *run) noteFault(fault scan.Fault) {
	switch {
	case fault.Kind.Fatal() || fault.Kind == scan.Control || fault.Kind == scan.Unencodable:
		r.faults = append(r.faults, fault)
	default:
		if fault.Kind == scan.BadTag || fault.Kind == scan.EmptySegment {
			r.reportFaults(nil)
		}
		r.reportFault(fault, nil)
	}
}

// reportFaults reports the waiting faults, and whether one ended the scan. The segment is nil if they belong to none.
func (r *run) reportFaults(segment *scan.Segment) (fatal bool) {
	for _, fault := range r.faults {
		r.reportFault(fault, segment)
		fatal = fatal || fault.Kind.Fatal()
	}
	r.faults = r.faults[:0]
	return fatal
}

func (r *run) reportFault(fault scan.Fault, segment *scan.Segment) {
	r.dropText(fault)
	wording := &faultWordings[fault.Kind]
	if !fault.Kind.Fatal() && !r.wants(wording.severity, wording.rule) {
		return
	}
	at := spot{start: fault.Position, number: r.segmentNumber}
	if segment != nil {
		at = r.spotOf(segment)
		for at.from < at.to-1 && scan.Locate(at.start, at.shifts, at.from).Offset < fault.Position.Offset {
			at.from++
		}
		at.to = at.from + 1
		if at.number > 0 {
			at.number++ // the segment has not been counted yet
		}
	}
	f := r.findingAt(at, wording.code, wording.rule)
	if wording.severity == edifact.Warning {
		f.Message, f.Segment = 0, 0 // it is about the whole file
	}
	f.Reply = r.reply(wording.reply)
	f.Text = r.faultSentence(fault)
	if fault.Kind.Fatal() {
		r.addFatal(f)
	} else {
		r.add(wording.severity, f)
	}
}

// windows1252 has the characters that Windows puts at the bytes from 0x80, where ISO 8859-1 has none.
const windows1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ"

// faultSentence words a fault, and names a likelier cause where the scanner cannot see it.
func (r *run) faultSentence(fault scan.Fault) string {
	afterUNZ := r.interchanges > 0 && !r.open && r.state == betweenMessages
	switch {
	case fault.Kind == scan.NotEDIFACT && fault.Text != "":
		return r.say(sayOtherFormat, r.formatName(fault.Text))
	case afterUNZ && (fault.Kind == scan.CutOff || fault.Kind == scan.BadTag):
		return r.say(sayTextAfter)
	case fault.Kind == scan.Control && fault.Char >= 0x80:
		if meant := []rune(windows1252)[fault.Char&0x1f]; meant != utf8.RuneError {
			return r.say(sayWindowsCharacter, string(meant))
		}
	}
	return r.say(faultWordings[fault.Kind].words, fmt.Sprintf("%#U", fault.Char), quoteText(fault.Text))
}

func (r *run) formatName(name string) string {
	if name == "binary" {
		return r.word(Words{name, "Binär"})
	}
	return name
}
