package fault

import (
	"fmt"
	"unicode/utf8"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// ofScanner holds the faults of a file's bytes. Their words get the character as {0} and the excerpt as {1}.
var ofScanner = [...]Kind{
	scan.Wrapped: {Code: edifact.CodeLayout, Severity: edifact.Warning, Rule: ruleLayout, Words: words(
		"Lines are wrapped inside segments; the line breaks were skipped, but EDIFACT has none.",
		"Zeilen sind innerhalb von Segmenten umbrochen; die Umbrüche wurden überlesen, EDIFACT kennt aber keine.")},
	scan.Padding: {Code: edifact.CodeLayout, Severity: edifact.Warning, Rule: ruleLayout, Words: words(
		"The file is padded after its last segment, where it should end.",
		"Die Datei ist nach ihrem letzten Segment aufgefüllt, sollte dort aber enden.")},
	scan.ByteOrderMark: {Code: edifact.CodeEncoding, Severity: edifact.Warning, Rule: ruleEncoding, Words: words(
		"The file is saved as UTF-8 with a byte order mark, but UNOC means ISO 8859-1.",
		"Die Datei ist als UTF-8 mit vorangestellter Kennung (BOM) gespeichert, UNOC bedeutet aber ISO 8859-1.")},
	scan.UTF8: {Code: edifact.CodeEncoding, Severity: edifact.Warning, Rule: ruleEncoding, Words: words(
		"The file is saved as UTF-8, but UNOC means ISO 8859-1.",
		"Die Datei ist als UTF-8 gespeichert, UNOC bedeutet aber ISO 8859-1.")},
	scan.UTF16: {Code: edifact.CodeEncoding, Severity: edifact.Warning, Rule: ruleEncoding, Words: words(
		"The file is saved as UTF-16, but UNOC means ISO 8859-1.",
		"Die Datei ist als UTF-16 gespeichert, UNOC bedeutet aber ISO 8859-1.")},
	scan.Control: {Code: edifact.CodeSyntax, Reply: "21", Rule: ruleCharacters, Words: words(
		"The control character {0} stands in the data, where only printable characters are allowed.",
		"Das Steuerzeichen {0} steht in den Daten, erlaubt sind aber nur druckbare Zeichen.")},
	scan.Unencodable: {Code: edifact.CodeEncoding, Reply: "21", Rule: ruleCharacters, Words: words(
		"The character {0} is not part of ISO 8859-1 and must be replaced.",
		"Das Zeichen {0} gehört nicht zu ISO 8859-1 und muss ersetzt werden.")},
	scan.Garbled: {Code: edifact.CodeEncoding, Severity: edifact.Warning, Rule: ruleGarbled, Words: words(
		"The text looks garbled: it has {1}, which is what becomes of {0} when UTF-8 is read as ISO 8859-1.",
		"Der Text wirkt verstümmelt: Er enthält {1}, was aus {0} wird, wenn man UTF-8 als ISO 8859-1 liest.")},
	scan.NeedlessRelease: {Code: edifact.CodeSyntax, Severity: edifact.Warning, Rule: ruleRelease, Words: words(
		"The release character {0} stands before a character that needs no release, and is lost in reading; as text, it is written {0}{0}.",
		"Das Freigabezeichen {0} steht vor einem Zeichen, das keine Freigabe braucht, und geht beim Lesen verloren; als Text wird es {0}{0} geschrieben.")},
	scan.EmptySegment: {Code: edifact.CodeSyntax, Reply: "22", Rule: ruleSyntax, Words: words(
		"A segment terminator stands alone, but each must end a segment.",
		"Ein Segment-Endezeichen steht allein, muss aber ein Segment beenden.")},
	scan.BadTag: {Code: edifact.CodeSyntax, Reply: "22", Rule: ruleSyntax, Words: words(
		"{1} is no segment; if it belongs to the text before it, the ' there must be written ?'.",
		"{1} ist kein Segment; gehört es zum Text davor, muss das ' dort als ?' geschrieben werden.")},
	scan.Empty: {Code: edifact.CodeSyntax, Reply: ReplyClearing, Rule: ruleSyntax, Words: words(
		"The file is empty.",
		"Die Datei ist leer.")},
	scan.NotEDIFACT: {Code: edifact.CodeSyntax, Reply: ReplyClearing, Rule: ruleSyntax, Words: words(
		"The file is not EDIFACT, which starts with UNA, UNB or UNH.",
		"Die Datei ist kein EDIFACT, das mit UNA, UNB oder UNH beginnt.")},
	scan.TextBefore: {Code: edifact.CodeSyntax, Reply: ReplyClearing, Rule: ruleSyntax, Words: words(
		"Other text stands before the EDIFACT data, but the file must start with UNA, UNB or UNH.",
		"Vor den EDIFACT-Daten steht anderer Text, die Datei muss aber mit UNA, UNB oder UNH beginnen.")},
	scan.Typographic: {Code: edifact.CodeSyntax, Reply: ReplyClearing, Rule: ruleSyntax, Words: words(
		"Segments end with a typographic apostrophe, as word processors write it, but must end with a straight one (').",
		"Die Segmente enden mit einem typografischen Apostroph, wie ihn Textprogramme setzen, müssen aber mit einem geraden (') enden.")},
	scan.BadUNA: {Code: edifact.CodeSyntax, Reply: "20", Rule: ruleSyntax, Words: words(
		"UNA does not name six usable, distinct service characters, as UNA:+.? ' does.",
		"UNA nennt nicht sechs brauchbare, verschiedene Trennzeichen wie in UNA:+.? '.")},
	scan.CutOff: {Code: edifact.CodeSyntax, Reply: "13", Rule: ruleSyntax, Words: words(
		"The file is cut off: it ends inside a segment.",
		"Die Datei ist abgeschnitten: Sie endet mitten in einem Segment.")},
	scan.SegmentTooLong: {Code: edifact.CodeLimit, Reply: replyUnchecked, Rule: ruleLimit, Words: words(
		"A segment is longer than the limit of 64 KiB, so the rest of the file was not checked.",
		"Ein Segment ist länger als die Grenze von 64 KiB, daher wurde der Rest der Datei nicht geprüft.")},
	scan.TooLarge: {Code: edifact.CodeLimit, Reply: replyUnchecked, Rule: ruleLimit, Words: words(
		"The file is larger than the limit of 2 GiB, so the rest was not checked.",
		"Die Datei ist größer als die Grenze von 2 GiB, daher wurde der Rest nicht geprüft.")},
	scan.UnpacksTooFar: {Code: edifact.CodeLimit, Reply: replyUnchecked, Rule: ruleLimit, Words: words(
		"The file passes the limit on how far gzip is unpacked, so the rest was not checked; unpacked first, it may have 2 GiB.",
		"Die Datei überschreitet die Grenze für das Entpacken von gzip, daher wurde der Rest nicht geprüft; vorher entpackt darf sie 2 GiB haben.")},
	scan.LongGap: {Code: edifact.CodeLimit, Reply: replyUnchecked, Rule: ruleLimit, Words: words(
		"White space or other filler passes the limit of 8 MiB, so the rest of the file was not checked.",
		"Leerraum oder andere Füllzeichen überschreiten die Grenze von 8 MiB, daher wurde der Rest der Datei nicht geprüft.")},
	scan.BadGzip: {Code: edifact.CodeSyntax, Reply: "13", Rule: ruleSyntax, Words: words(
		"The file is packed with gzip, but damaged or cut off.",
		"Die Datei ist mit gzip gepackt, aber beschädigt oder abgeschnitten.")},
	scan.NestedGzip: {Code: edifact.CodeSyntax, Reply: "13", Rule: ruleSyntax, Words: words(
		"The file is packed with gzip more than three times, and must be unpacked first.",
		"Die Datei ist mehr als dreimal mit gzip gepackt und muss zuerst entpackt werden.")},
}

// The likelier causes of those faults.
var (
	otherFormat      = words("The file holds {0} data, not EDIFACT.", "Die Datei enthält {0}-Daten, kein EDIFACT.")
	mail             = words("The file is an e-mail, not EDIFACT, so its attachment must be saved first.", "Die Datei ist eine E-Mail, kein EDIFACT; ihr Anhang muss zuerst gespeichert werden.")
	base64           = words("The file is encoded in Base64, and must be decoded first.", "Die Datei ist in Base64 kodiert und muss zuerst dekodiert werden.")
	textAfter        = words("Other text stands after UNZ, where the file must end.", "Nach UNZ steht anderer Text, die Datei muss dort aber enden.")
	windowsCharacter = words("The data has {0} as Windows-1252 writes it, but ISO 8859-1 lacks that character, so it must be replaced.", "Die Daten enthalten {0} in der Kodierung Windows-1252; ISO 8859-1 kennt dieses Zeichen nicht, es muss ersetzt werden.")
)

// windows1252 has the characters that Windows puts at the bytes from 0x80, where ISO 8859-1 has none.
const windows1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ"

// ReportScanned reports a fault that the scanner has found.
func (l *List) ReportScanned(fault scan.Fault, at Spot, afterUNZ bool) {
	kind := ofScanner[fault.Kind]
	kind.Fatal, at.WholeFile = fault.Kind.Fatal(), kind.Severity == edifact.Warning && !fault.Kind.InSegment()
	if !l.counts(&kind, at) {
		return
	}
	subject := fmt.Sprintf("%#U", fault.Char)
	switch meant := []rune(windows1252)[fault.Char&0x1f]; {
	case fault.Kind == scan.Garbled:
		subject, fault.Text = string(fault.Char), scan.Decode([]byte(string(fault.Char)))
	case fault.Kind == scan.NeedlessRelease:
		subject = string(fault.Char)
	case fault.Kind == scan.NotEDIFACT && fault.Text == scan.FormatMail:
		kind.Words = mail
	case fault.Kind == scan.NotEDIFACT && fault.Text == scan.FormatBase64:
		kind.Words = base64
	case fault.Kind == scan.NotEDIFACT && fault.Text == scan.FormatBinary:
		kind.Words, subject = otherFormat, l.Word(words("binary", "Binär"))
	case fault.Kind == scan.NotEDIFACT && fault.Text != "":
		kind.Words, subject = otherFormat, fault.Text
	case afterUNZ && (fault.Kind == scan.CutOff || fault.Kind == scan.BadTag):
		kind.Words = textAfter
	case fault.Kind == scan.Control && fault.Char >= 0x80 && meant != utf8.RuneError:
		kind.Words, subject = windowsCharacter, string(meant)
	}
	l.addAs(&kind, l.New(&kind, at, subject, lang.QuoteText(fault.Text)))
}
