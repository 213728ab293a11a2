package fault

import "github.com/ahbgen/ahbgen/templates/runtime/internal/lang"

// The parts from which the explanation of a cell is put together.
var (
	And        = words(" and ", " und ")
	Because    = words(", because {0}", ", weil {0}")
	If         = words("if {0}", "wenn {0}")
	OrElse     = words(", or ", " oder ")
	OrIf       = words(", or if ", ", oder wenn ")
	OtherCase  = words(", or in {0} other cases", ", oder in {0} weiteren Fällen")
	InDoubt    = words(" (a strict reading; the rule leaves room for doubt)", " (bei strenger Lesart; die Regel lässt Zweifel zu)")
	Unmet      = words("; that fails for {0}", "; für {0} ist das nicht erfüllt")
	MustHold   = words("must {0}", "muss {0}")
	For        = words("if {0}, must {1}", "wenn {0}: muss {1}")
	Meet       = words("meet {0}", "{0} erfüllen")
	Absent     = words("absent", "fehlt")
	GermanTime = words("{0} ({1} German time)", "{0} ({1} deutscher Zeit)")
	Characters = words("characters", "Zeichen")
	Character  = words("character", "Zeichen")
	Digit      = words("digit", "Ziffer")
	Digits     = words("digits", "Ziffern")
	Release    = words("a {0} that is part of a value must be written as {1}{0}", "ein {0} innerhalb eines Werts muss als {1}{0} geschrieben werden")
)

// NoWholeNumber stands in for the sentence about a number where that is a count or an ID.
var NoWholeNumber = words("The {0} is {1}, but must be a whole number, in digits only.", "Die Angabe {0} ist {1}, muss aber eine ganze Zahl nur aus Ziffern sein.")

// EnvelopeForms holds the forms of the day and the time in UNB, by the element's number. They have no format code beside them.
var EnvelopeForms = map[string]lang.Words{"0017": words("YYMMDD", "JJMMTT"), "0019": words("HHMM", "HHMM")}

// FromTransaction says why the head of a message is held against a further PID.
var FromTransaction = words("PID {0} is that of transaction {1}, and the head of the message must suit it too.",
	"Der Prüfidentifikator {0} steht im Vorgang {1}, und der Kopf der Nachricht muss auch zu ihm passen.")

// GroupWithPID names a missing group of which any variant would do.
var GroupWithPID = words("group with the PID", "Gruppe mit dem Prüfidentifikator")

// UncertainSource ends a warning that would be an error if the spec's source were certain.
var UncertainSource = words(" (the spec's source for this is uncertain)", " (die Quelle dieser Regel ist unsicher)")

// The ends of a time in force.
var (
	Begins = words("is in force only from {0}", "gilt erst ab dem {0}")
	Ended  = words("was in force only until {0}", "galt nur bis zum {0}")
)

// What an undecided finding waits for.
var (
	// Question asks for a fact that has no question of its own. {0} is the subject, and {3} the fact's name.
	Question    = words("the {3} of {0}", "was zu {0} als „{3}“ gilt")
	UnknownFact = words("{0}, which the message does not show", "{0}; das steht nicht in der Nachricht")
	// SupplyFact gets the fact's key as {0} and its name as {1}.
	SupplyFact    = words("A facts file can supply the fact \"{0}\".", "Eine Faktendatei kann die Angabe „{1}“ liefern.")
	OpenCondition = words("condition [{0}], which the spec leaves open", "ob die Bedingung [{0}] des AHB gilt; sie wird nicht geprüft")
)
