package diff

import "github.com/ahbgen/ahbgen/spec/internal/phrasing"

var both = phrasing.Both

// How a claim and its cases make a sentence.
var (
	always        = both("$1.", "$1.")
	caseFirst     = both("$2, $1.", "$1, $2.")
	caseLast      = both("$1 $2.", "$1, $2.")
	inCases       = both("$1 in each of these cases:", "$1, und zwar in jedem dieser Fälle:")
	exceptCase    = both("$1, except $2.", "$1, außer $2.")
	exceptInCases = both("$1, except in these cases:", "$1, außer in diesen Fällen:")
	onlyCase      = both("$1 only $2.", "$1, aber nur $2.")
	onlyInCases   = both("$1 only in these cases:", "$1, aber nur in diesen Fällen:")
	inPIDs        = both("$1 in $2", "$1 (für $2)")
	tooManyCases  = both("$1 has too many cases to go through, and was not compared.", "$1 hat zu viele Fälle und wurde nicht verglichen.")
	tooManyToList = both("$1 changes in more cases than can be listed.", "$1 ändert sich in mehr Fällen, als sich aufzählen lassen.")
)

// Cells.
var (
	nowRequired        = both("$1 is now required", "$1 ist jetzt Pflicht")
	requiredInstead    = both("$1 is now required instead of forbidden", "$1 ist jetzt Pflicht statt verboten")
	nowForbidden       = both("$1 is now forbidden", "$1 ist jetzt verboten")
	forbiddenInstead   = both("$1 is now forbidden instead of required", "$1 ist jetzt verboten statt Pflicht")
	nowAllowed         = both("$1 is now allowed", "$1 ist jetzt erlaubt")
	noLongerRequired   = both("$1 is no longer required", "$1 ist nicht mehr Pflicht")
	nowRefused         = both("$1 is now refused", "$1 wird jetzt abgelehnt")
	nowAccepted        = both("$1 is now accepted", "$1 wird jetzt angenommen")
	mustNow            = both("$1 must now $2", "$1 muss jetzt $2")
	mayNoLonger        = both("$1 may no longer $2", "$1 darf nicht mehr $2")
	needNoLonger       = both("$1 need no longer $2", "$1 muss nicht mehr $2")
	mayNow             = both("$1 may now $2", "$1 darf jetzt $2")
	mayInstead         = both("$1 need no longer $2, but may instead $3", "$1 muss nicht mehr $2, sondern darf stattdessen $3")
	theValue           = both("the value", "der Wert")
	noCell             = both("no cell", "keine Zelle")
	readAs             = both("$1 (read as $2)", "$1 (gelesen als $2)")
	openConditionMoved = both("the open condition [$1] has another text, so what changes is not known.",
		"die offene Bedingung [$1] hat einen anderen Text. Was sich dadurch ändert, ist nicht bekannt.")
	differsUnchecked = both(
		"no verdict changes: the difference lies in what only the sender knows, in a warning, or in what is checked elsewhere too.",
		"kein Prüfergebnis ändert sich: Der Unterschied betrifft nur Wissen des Absenders, eine Warnung oder etwas, das auch an anderer Stelle geprüft wird.")
	differsIfInvalid = both("no verdict changes: the conditions differ only for messages that are invalid anyway.",
		"kein Prüfergebnis ändert sich: Die Bedingungen unterscheiden sich nur bei Nachrichten, die ohnehin ungültig sind.")
	differsIfExcluded = both("no verdict changes: the cell is looser only for partners whom the PID now excludes, by their sector or role.",
		"kein Prüfergebnis ändert sich: Die Zelle wird nur für Marktpartner gelockert, deren Sparte oder Rolle der Prüfidentifikator jetzt ausschließt.")
	differsInAdvice = both("no verdict changes: neither Soll nor Kann makes anything mandatory.",
		"kein Prüfergebnis ändert sich: Weder Soll noch Kann macht etwas zur Pflicht.")
)

// Hints.
var (
	hintSays      = both("hint [$1] is new: $2.", "Hinweis [$1] ist neu: $2.")
	hintNew       = both("hint $1 is new.", "Hinweis $1 ist neu.")
	hintsNew      = both("hints $1 are new.", "die Hinweise $1 sind neu.")
	hintReworded  = both("hint $1 has new words.", "Hinweis $1 hat einen neuen Text.")
	hintsReworded = both("hints $1 have new words.", "die Hinweise $1 haben einen neuen Text.")
	hintGone      = both("hint $1 is gone.", "Hinweis $1 entfällt.")
	hintsGone     = both("hints $1 are gone.", "die Hinweise $1 entfallen.")
)

// Codes.
var (
	newVersion = both("$1 must now be $2. Senders must write this version, and receivers must accept it.",
		"$1 muss jetzt $2 lauten. Absender müssen diese Version angeben, und Empfänger müssen sie annehmen.")
	guideVersion   = both("version of the guide", "Version der Nachrichtenbeschreibung")
	codeRenamed    = both("code $1 has a new name.", "Code $1 hat einen neuen Namen.")
	mustBeCode     = both("$1 must now be $2.", "$1 muss jetzt $2 sein.")
	mayBeOther     = both("$1 may now be other than $2.", "$1 darf jetzt auch etwas anderes als $2 sein.")
	mayBeCode      = both("$1 may now be $2", "$1 darf jetzt auch $2 sein")
	mayNotBeCode   = both("$1 may no longer be $2.", "$1 darf nicht mehr $2 sein.")
	anyValue       = both("any value", "jeder Wert")
	andOthers      = both("$1 and others", "$1 und weitere")
	codeInMIGAlone = both("only the MIG's list changes: no PID allows $2 in $1.",
		"nur die Liste im MIG ändert sich: Kein Prüfidentifikator erlaubt $2 in $1.")
	codesIncomplete = both("the list of codes for $1 is incomplete, and decides only about warnings.",
		"die Codeliste für $1 ist unvollständig und entscheidet nur über Warnungen.")
)

// The structure.
var (
	itemNew          = both("$1 is new.", "$1 ist neu.")
	elementNew       = both("$1 is new, as $2.", "$1 ist neu, als $2.")
	elementPlace     = both("element $1 of the segment", "Element $1 des Segments")
	componentPlace   = both("component $2 of the segment's element $1", "Komponente $2 von Element $1 des Segments")
	itemGone         = both("$1 may no longer be sent.", "$1 darf nicht mehr gesendet werden.")
	isRequired       = both("it is required", "die Angabe ist Pflicht")
	isAllowed        = both("it is allowed", "die Angabe ist erlaubt")
	wasRequired      = both("it was required", "die Angabe war Pflicht")
	wasPartlyDue     = both("it was sometimes required", "die Angabe war in manchen Fällen Pflicht")
	isUnused         = both("it is part of no PID.", "kein Prüfidentifikator nutzt die Angabe.")
	wasUnused        = both("it was part of no PID.", "kein Prüfidentifikator hat die Angabe genutzt.")
	envelopeRowsNew  = both("the handbook now has rows for $1.", "das AHB hat jetzt Zeilen für $1.")
	envelopeRowsGone = both("the handbook no longer has rows for $1.", "das AHB hat keine Zeilen mehr für $1.")
	nodeSummary      = both("status $1, at most $2", "Status $1, höchstens $2-mal")
	fieldSummary     = both("status $1, format $2", "Status $1, Format $2")
	statusLetter     = both("the status of $1 has a new letter, and means the same.", "der Status von $1 hat einen neuen Buchstaben und bedeutet dasselbe.")
	migRequires      = both("the MIG now requires $1.", "das MIG verlangt jetzt $1.")
	migFrees         = both("the MIG no longer requires $1.", "das MIG verlangt $1 nicht mehr.")
	allVariants      = both("$1 in all its variants", "$1 in allen Varianten zusammen")
	mayOccur         = both("$1 may now occur $2, instead of $3.", "$1 darf jetzt $2 vorkommen statt $3.")
	itemRenamed      = both("$1 has a new name.", "$1 hat einen neuen Namen.")
	itemRelabelled   = both("$1 has a new label.", "$1 hat ein neues Kürzel.")
	mustFollow       = both("$1 must now follow $2.", "$1 muss jetzt nach $2 stehen.")
	anyOrder         = both("$1 and $2 may now come in any order.", "$1 und $2 dürfen jetzt in beliebiger Reihenfolge stehen.")
)

// Formats.
var (
	mayNotHave      = both("$1 may no longer have $2.", "in $1 sind $2 jetzt verboten.")
	mayHave         = both("$1 may now have $2.", "in $1 sind $2 jetzt erlaubt.")
	formatRewritten = both("the format of $1 is written differently, and means the same.", "das Format von $1 ist anders geschrieben und bedeutet dasselbe.")
	moreCharacters  = both("more than $1 characters", "mehr als $1 Zeichen")
	fewerCharacters = both("fewer than $1 characters", "weniger als $1 Zeichen")
	letters         = both("letters", "Buchstaben")
	digits          = both("digits", "Ziffern")
)

// Handbooks, use cases and facts.
var (
	handbookNew = both("a handbook now applies. The other changes are those of the MIG and of the rules in prose.",
		"jetzt gilt ein AHB. Die übrigen Änderungen sind die des MIG und der Regeln im Fließtext.")
	handbookGone = both("no handbook applies any more. The other changes are those of the MIG and of the rules in prose.",
		"es gilt kein AHB mehr. Die übrigen Änderungen sind die des MIG und der Regeln im Fließtext.")
	pidNew           = both("messages of PID $1 ($2) may now be sent.", "Nachrichten mit dem Prüfidentifikator $1 ($2) dürfen jetzt gesendet werden.")
	pidGone          = both("messages of PID $1 ($2) may no longer be sent.", "Nachrichten mit dem Prüfidentifikator $1 ($2) dürfen nicht mehr gesendet werden.")
	pidRenamed       = both("PID $1 has a new name.", "der Prüfidentifikator $1 hat einen neuen Namen.")
	selectorMoved    = both("other messages now belong to the use case $1.", "zum Anwendungsfall $1 gehören jetzt andere Nachrichten.")
	transactionMoved = both("verdicts and replies refer to $1 in another way.", "Prüfergebnisse und Antworten beziehen sich anders auf $1.")
	aTransaction     = both("a transaction", "ein Vorgang")
	numberedBy       = both("$1 numbered by $2", "$1 mit der Nummer aus $2")
	including        = both("$1, with $2", "$1, samt $2")
	factMoved        = both("the question $1 is answered differently. Check the facts that you supply.",
		"die Frage $1 wird anders beantwortet. Prüfen Sie die Fakten, die Sie angeben.")
	knownMoved = both("the spec knows other answers to the question $1.", "die Spezifikation kennt andere Antworten auf die Frage $1.")
)

// Rules in prose.
var (
	ruleWarns   = both("the rule $1 is new, and gives no errors.", "die Regel $1 ist neu und führt nicht zu Fehlern.")
	ruleIdle    = both("the rule $1 is new, and refuses nothing that was valid.", "die Regel $1 ist neu und lehnt nichts ab, was gültig war.")
	ruleGone    = both("the rule $1 is gone, which makes nothing valid that was not.", "die Regel $1 entfällt. Dadurch wird nichts gültig, was ungültig war.")
	ruleChanged = both("the rule $1 changed, but no verdict does.", "die Regel $1 ändert sich, aber kein Prüfergebnis.")
	ruleRenamed = both("the rule $1 is now called $2.", "die Regel $1 heißt jetzt $2.")
	ruleWhen    = both("$1, when $2", "$1, wenn $2")
	ruleDoubt   = both("$1, in doubt when $2", "$1, zweifelhaft wenn $2")
)

// Lists of answer codes.
var (
	listChanged   = both("the list $1 $2.", "die Liste $1 $2.")
	listGains     = both("gains $1", "erhält $1")
	listLoses     = both("loses $1", "verliert $1")
	listMoves     = both("has $1 in another cluster", "führt $1 in einem anderen Cluster")
	listAlso      = both(", and ", " und ")
	listOfOne     = both("$1, $2 code", "$1, $2 Code")
	listOfSeveral = both("$1, $2 codes", "$1, $2 Codes")
	amongThem     = both("$1, among them $2", "$1, darunter $2")
	onlyWarnings  = both("that affects at most warnings.", "das betrifft höchstens Warnungen.")
	coverageRated = both("no known code of $1 changes, only how sure this program is that it knows them all. That affects at most warnings, and nobody needs to act.",
		"an den bekannten Codes aus $1 ändert sich nichts, nur daran, wie sicher dieses Programm alle kennt. Das betrifft höchstens Warnungen; niemand muss etwas tun.")
	coverageClosed = both("the spec now knows all codes of $1, so any other is an error.",
		"dieses Programm kennt jetzt alle Codes aus $1. Jeder andere ist daher ein Fehler.")
	coverageOpened = both("the spec no longer knows all codes of $1, so any other is at most a warning.",
		"dieses Programm kennt nicht mehr alle Codes aus $1. Jeder andere ist daher höchstens eine Warnung.")

	// coverageWords say how much a spec knows of a list.
	coverageWords = map[string]phrasing.Message{
		"closed":   both("complete", "vollständig"),
		"probable": both("probably complete", "wohl vollständig"),
		"partial":  both("incomplete", "unvollständig"),
		"proxy":    both("taken from another release", "aus einer anderen Formatversion übernommen"),
		"none":     both("not known", "nicht bekannt"),
	}
)
