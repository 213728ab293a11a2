package fault

// The parts from which the explanation of a cell is put together.
var (
	And        = words(" and ", " und ")
	Because    = words(", because {0}", ", weil {0}")
	If         = words("if {0}", "wenn {0}")
	OrElse     = words(", or ", " oder ")
	OrIf       = words(", or if ", ", oder wenn ")
	OtherCase  = words(", or in {0} other cases", ", oder in {0} weiteren Fällen")
	InDoubt    = words(" (a strict reading; the rule leaves room for doubt)", " (bei strenger Lesart; die Regel lässt Zweifel zu)")
	MustHold   = words("must {0}", "muss {0}")
	For        = words("if {0}, must {1}", "wenn {0}: muss {1}")
	Meet       = words("meet {0}", "{0} erfüllen")
	Absent     = words("absent", "fehlt")
	GermanTime = words("{0} ({1} German time)", "{0} ({1} deutscher Zeit)")
	Characters = words("characters", "Zeichen")
	Digits     = words("digits", "Ziffern")
	Release    = words("a {0} that is part of a value must be written as {1}{0}", "ein {0} innerhalb eines Werts muss als {1}{0} geschrieben werden")
)

// FromTransaction says why the head of a message is held against a further PID.
var FromTransaction = words("PID {0} is that of transaction {1}, and the head of the message must suit it too.",
	"Der Prüfidentifikator {0} steht im Vorgang {1}, und der Kopf der Nachricht muss auch zu ihm passen.")

// UncertainSource ends a warning that would be an error if the spec's source were certain.
var UncertainSource = words(" (the spec's source for this is uncertain)", " (die Quelle der Spezifikation ist hier unsicher)")

// The ends of a time in force.
var (
	Begins = words("is in force only from {0}", "gilt erst ab dem {0}")
	Ended  = words("was in force only until {0}", "galt nur bis zum {0}")
)

// What an undecided finding waits for.
var (
	UnknownFact   = words("the {0} of {1}, which the message does not show", "der Angabe „{0}“ zu {1}, die nicht in der Nachricht steht")
	SupplyFact    = words("A facts file or a resolver can supply the fact \"{0}\".", "Eine Faktendatei oder ein Resolver kann die Angabe „{0}“ liefern.")
	OpenCondition = words("condition [{0}], which the spec leaves open", "Bedingung [{0}], die die Spezifikation offen lässt")
)
