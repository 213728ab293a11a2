package engine

// The sentences of findings. In most, {0} is the name of the item and {1} its value.
var (
	sayOr   = Words{" or ", " oder "}
	sayAnd  = Words{" and ", " und "}
	sayMore = Words{"{0} more", "{0} weitere"}

	sayBecause   = Words{", because {0}", ", weil {0}"}
	sayOrElse    = Words{", or ", " oder "}
	sayOrIf      = Words{", or if ", ", oder wenn "}
	sayOtherCase = Words{", or in {0} other cases", ", oder in {0} weiteren Fällen"}
	sayInDoubt   = Words{" (a strict reading; the rule leaves room for doubt)", " (bei strenger Lesart; die Regel lässt Zweifel zu)"}
	sayMustHold  = Words{"must {0}", "muss {0}"}
	sayFor       = Words{"if {0}, must {1}", "wenn {0}: muss {1}"}
	sayMeet      = Words{"meet {0}", "{0} erfüllen"}
	sayAbsent    = Words{"absent", "fehlt"}

	sayOutsideMessage    = Words{"{0} stands outside a message, which must start with UNH and end with UNT.", "{0} steht außerhalb einer Nachricht, die mit UNH beginnen und mit UNT enden muss."}
	saySecondInterchange = Words{"A second interchange starts here, but a file should hold only one.", "Hier beginnt eine zweite Übertragung, eine Datei sollte aber nur eine enthalten."}
	sayNoMessage         = Words{"The file holds no message, but must hold at least one.", "Die Datei enthält keine Nachricht, muss aber mindestens eine enthalten."}
	sayNoEnvelope        = Words{"The message has no envelope, but needs UNB and UNZ around it to be sent.", "Die Nachricht hat keinen Umschlag, braucht zum Versand aber UNB und UNZ."}
	sayNoUNB             = Words{"UNB is missing: UNZ ends an interchange that never began.", "UNB fehlt: UNZ beendet eine Übertragung, die nie begonnen hat."}
	sayNoUNZ             = Words{"UNZ is missing at the end of the interchange, so the file may be cut off.", "UNZ fehlt am Ende der Übertragung, die Datei ist vielleicht abgeschnitten."}
	sayNoUNT             = Words{"UNT is missing at the end of the message.", "UNT fehlt am Ende der Nachricht."}
	sayCutOffMessage     = Words{"The file is cut off: it ends inside a message, before UNT.", "Die Datei ist abgeschnitten: Sie endet mitten in einer Nachricht, vor UNT."}
	sayMessageCount      = Words{"UNZ counts {0} messages, but the interchange has {1}.", "UNZ zählt {0} Nachrichten, die Übertragung hat aber {1}."}
	saySegmentCount      = Words{"UNT counts {0} segments, but the message has {1}, with UNH and UNT.", "UNT zählt {0} Segmente, die Nachricht hat mit UNH und UNT aber {1}."}
	sayReferences        = Words{"{0} has the reference {1}, but must repeat that of {2}: {3}.", "{0} nennt die Referenz {1}, muss aber die aus {2} wiederholen: {3}."}
	sayUnknownType       = Words{"This check has no spec for the message type {0}, only for {1}.", "Diese Prüfung hat keine Spezifikation für den Nachrichtentyp {0}, nur für {1}."}
	sayUnknownVersion    = Words{"This check has no spec for version {1} of {0}, only for {2}.", "Diese Prüfung hat keine Spezifikation für Version {1} von {0}, nur für {2}."}
	sayTooManyMessages   = Words{"The file passes the limit of 999,999 messages, so the rest was not checked.", "Die Datei überschreitet die Grenze von 999.999 Nachrichten, daher wurde der Rest nicht geprüft."}
	sayTooMuchHeld       = Words{
		"This part of the message passes the limit of 16 MiB in memory, so the rest of the message was not checked.",
		"Dieser Teil der Nachricht überschreitet die Grenze von 16 MiB im Speicher, daher wurde der Rest der Nachricht nicht geprüft."}

	sayNoPlace    = Words{"{0} has no place at this point of the message ({1}).", "{0} hat an dieser Stelle der Nachricht ({1}) keinen Platz."}
	sayNoVariant  = Words{"This {0} has a qualifier that fits nothing here, where it must be {1}.", "Dieses {0} hat einen Qualifier, der hier nicht passt; es muss {1} sein."}
	sayOutOfOrder = Words{"The {0} is out of order, and must stand where the MIG puts it.", "{0} steht an der falschen Stelle und muss der Reihenfolge des MIG folgen."}

	sayMissing      = Words{"The {0} is missing, but required{1}.", "{0} fehlt, ist aber erforderlich{1}."}
	sayNotInPID     = Words{"The {0} is not part of PID {1} and must be left out.", "{0} gehört nicht zum Prüfidentifikator {1} und muss entfallen."}
	sayOnlyIf       = Words{"The {0} must be left out here: it is allowed only if {1}.", "{0} muss hier entfallen: Die Angabe ist nur erlaubt, wenn {1}."}
	sayLeaveOut     = Words{"The {0} must be left out here, since its conditions do not hold.", "{0} muss hier entfallen, da die Bedingungen dafür nicht erfüllt sind."}
	sayOnlyOnce     = Words{"The {0} is repeated, but may occur only once here.", "{0} wiederholt sich, darf hier aber nur einmal vorkommen."}
	sayTooOften     = Words{"The {0} occurs too often: the most allowed here is {1}.", "{0} kommt zu oft vor: Erlaubt sind hier höchstens {1}."}
	sayTooManyInAll = Words{"There are too many {0} here: the most allowed of all kinds together is {1}.", "Hier stehen zu viele {0}: Erlaubt sind von allen Arten zusammen höchstens {1}."}
	sayNodeMust     = Words{"The {0} must {1}.", "{0} muss {1}."}
	sayUnusedPlace  = Words{"{0} has the value {1} in position {2}, which is not used and must be empty.", "{0} hat den Wert {1} an Position {2}, die nicht genutzt wird und leer sein muss."}

	sayMustBe     = Words{"The {0} is {1}, but must {2}.", "{0} ist {1}, muss aber {2}."}
	sayShouldBe   = Words{"The {0} is {1}, but should {2}.", "{0} ist {1}, sollte aber {2}."}
	sayNodeShould = Words{"The {0} should {1}.", "{0} sollte {1}."}
	sayValueIf    = Words{"The {0} is {1}, which is allowed only if {2}.", "{0} ist {1}; das ist nur erlaubt, wenn {2}."}
	sayWrongCode  = Words{"The {0} is {1}, but must be {2}.", "{0} ist {1}, muss aber {2} sein."}
	sayCodeInPID  = Words{"The {0} is {1}, but in PID {2} it must be {3}.", "{0} ist {1}, muss im Prüfidentifikator {2} aber {3} sein."}
	sayUnlisted   = Words{"The {0} is {1}, which is not among the known codes.", "{0} ist {1}; dieser Code ist nicht bekannt."}
	sayNoDate     = Words{"The {0} is {1}, but must be a real date or time of the form {2}.", "{0} ist {1}, muss aber ein gültiger Zeitpunkt der Form {2} sein."}
	sayNoNumber   = Words{
		"The {0} is {1}, but must be a number such as -1234{2}56, without a plus sign, blanks or thousands separators.",
		"{0} ist {1}, muss aber eine Zahl wie -1234{2}56 sein, ohne Pluszeichen, Leerzeichen und Tausendertrennung."}
	sayWrongMark  = Words{"The {0} is {1}, but this file's decimal mark is {2}.", "{0} ist {1}, das Dezimalzeichen dieser Datei ist aber {2}."}
	sayRelease    = Words{"a {0} that is part of a value must be written as {1}{0}", "ein {0} innerhalb eines Werts muss als {1}{0} geschrieben werden"}
	sayNoDigits   = Words{"The {0} is {1}, but must not contain digits.", "{0} ist {1}, darf aber keine Ziffern enthalten."}
	sayTooLong    = Words{"The {0} has {1} {2}, but may have at most {3}.", "{0} hat {1} {2}, darf aber höchstens {3} haben."}
	sayNotExactly = Words{"The {0} has {1} {2}, but must have exactly {3}.", "{0} hat {1} {2}, muss aber genau {3} haben."}
	sayCharacters = Words{"characters", "Zeichen"}
	sayDigits     = Words{"digits", "Ziffern"}

	sayCodeOnce   = Words{"The {0} is {1} again, but that code may occur only once here.", "{0} ist erneut {1}, dieser Code darf hier aber nur einmal vorkommen."}
	sayCodeAtMost = Words{"The {0} is {1} too often: the most allowed here is {2}.", "{0} ist zu oft {1}: Erlaubt sind hier höchstens {2}."}
	sayCodeDue    = Words{"The {0} is {1} too seldom: the least required here is {2}.", "{0} ist zu selten {1}: Erforderlich sind hier mindestens {2}."}

	sayMayBeRequired = Words{"Whether the {0} is required depends on {1}.", "Ob {0} erforderlich ist, hängt ab von {1}."}
	sayMayBeAllowed  = Words{"Whether the {0} is allowed depends on {1}.", "Ob {0} erlaubt ist, hängt ab von {1}."}
	sayMayBeRight    = Words{"Whether the {0} may be {2} depends on {1}.", "Ob {0} {2} sein darf, hängt ab von {1}."}
	sayUnknownFact   = Words{"the {0} of {1}, which the message does not show", "der Angabe „{0}“ zu {1}, die nicht in der Nachricht steht"}
	saySupplyFact    = Words{"A facts file or a resolver can supply the fact \"{0}\".", "Eine Faktendatei oder ein Resolver kann die Angabe „{0}“ liefern."}
	sayOpenCondition = Words{"condition [{0}], which the spec leaves open", "Bedingung [{0}], die die Spezifikation offen lässt"}
)
