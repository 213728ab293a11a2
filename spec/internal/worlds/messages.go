package worlds

import "github.com/ahbgen/ahbgen/spec/internal/phrasing"

var both = phrasing.Both

// Names of things.
var (
	theMessage    = both("the message", "die Nachricht")
	theNamed      = both("the $1", "„$1“")
	valueIn       = both("the value of $1", "der Wert in $1")
	codeIn        = both("code $1 in $2", "Code $1 in $2")
	otherValueIn  = both("any other value in $1", "jeder andere Wert in $1")
	factOf        = both("the $1 of $2", "„$1“ zu $2")
	sendersFact   = both("the sender's $1", "„$1“ des Absenders")
	receiversFact = both("the receiver's $1", "„$1“ des Empfängers")
	countOf       = both("the count of $1", "die Anzahl von $1")
	another       = both("another $1", "ein weiteres $1")
	further       = both("a further $1", "ein weiteres $1")
)

// Clauses, with the German verb last.
var (
	isGiven        = both("$1 is given", "$1 angegeben ist")
	areGiven       = both("$1 are given", "$1 angegeben sind")
	isMissing      = both("$1 is missing", "$1 fehlt")
	areMissing     = both("$1 are missing", "$1 fehlen")
	isFilled       = both("$1 is filled", "$1 gefüllt ist")
	isEmpty        = both("$1 is empty", "$1 leer ist")
	is             = both("$1 is $2", "$1 $2 ist")
	isNot          = both("$1 is not $2", "$1 nicht $2 ist")
	isBetween      = both("$1 is between $2 and $3", "$1 zwischen $2 und $3 liegt")
	equals         = both("$1 equals $2", "$1 und $2 gleich sind")
	differs        = both("$1 differs from $2", "$1 und $2 verschieden sind")
	comesEarlier   = both("the other $1 comes earlier", "das andere $1 davor steht")
	comesLater     = both("the other $1 comes later", "das andere $1 danach steht")
	openHolds      = both("the open condition [$1] holds", "die offene Bedingung [$1] gilt")
	openFails      = both("the open condition [$1] does not hold", "die offene Bedingung [$1] nicht gilt")
	keyHolds       = both("$1 holds", "$1 gilt")
	keyFails       = both("$1 does not hold", "$1 nicht gilt")
	wordedKeyFails = both("$1 ($2) does not hold", "$1 (wenn $2) nicht gilt")
	inDoubt        = both("$1 is in doubt", "ein Zweifelsfall von $1 vorliegt")
	beyondDoubt    = both("$1 is not in doubt", "kein Zweifelsfall von $1 vorliegt")
	theKey         = both("$1", "die Bedingung $1")
	formerKey      = both("the old $1", "die alte Bedingung $1")
)

// An order has the clauses that compare numbers, or dates.
type order struct{ below, above, atMost, atLeast phrasing.Message }

var (
	ofNumbers = order{
		both("$1 is below $2", "$1 kleiner ist als $2"), both("$1 is above $2", "$1 größer ist als $2"),
		both("$1 is $2 or less", "$1 höchstens $2 ist"), both("$1 is $2 or more", "$1 mindestens $2 ist"),
	}
	ofDates = order{
		both("$1 is before $2", "$1 früher ist als $2"), both("$1 is after $2", "$1 später ist als $2"),
		both("$1 is $2 or earlier", "$1 $2 oder früher ist"), both("$1 is $2 or later", "$1 $2 oder später ist"),
	}
	timeLayout = both("2006-01-02 15:04", "02.01.2006 15:04")
)

// Demands, to follow "must" and "muss".
var (
	be            = both("be $1", "$1 sein")
	beSuchThat    = both("be such that $1", "so sein, dass $1")
	occurExactly  = both("occur exactly $1", "genau $1 vorkommen")
	occurAtLeast  = both("occur at least $1", "mindestens $1 vorkommen")
	occurBetween  = both("occur at least $1 and at most $2", "mindestens $1 und höchstens $2 vorkommen")
	beLimitedTo1  = both("be limited to one occurrence", "auf ein Vorkommen beschränkt sein")
	beLimitedTo   = both("be limited to $1 occurrences", "auf $1 Vorkommen beschränkt sein")
	once          = both("once", "einmal")
	multipleTimes = both("$1 times", "$1-mal")
)

// What keys mean.
var (
	meansIf        = both("if $1", "wenn $1")
	meansMust      = both("must $1", "muss $1")
	meansIfMust    = both("must $2, if $1", "muss $2, wenn $1")
	meansSender    = both("only the sender knows whether this holds", "ob das gilt, weiß nur der Absender")
	meansSenderIf  = both("if $1, which only the sender knows", "wenn $1, was nur der Absender weiß")
	meansOpen      = both("an open condition, whose text is in the handbook", "offene Bedingung, deren Text im AHB steht")
	meansOpenText  = both("an open condition: $1", "offene Bedingung: $1")
	meansHint      = both("a hint, whose text is in the handbook", "Hinweis, dessen Text im AHB steht")
	meansHintText  = both("a hint: $1", "Hinweis: $1")
	meansPackage   = both("a package that always applies", "Paket, das immer gilt")
	meansPackageIf = both("a package that applies if $1 holds", "Paket, das gilt, wenn $1 erfüllt ist")
	meansCounted   = both("$1; the code must $2", "$1; der Code muss $2")
	meansDoubtful  = both("$1 (doubtful cases give a warning)", "$1 (in Zweifelsfällen nur eine Warnung)")
	meansUnchecked = both("is not checked here; its text is in the handbook", "wird hier nicht geprüft; der Text steht im AHB")
)
