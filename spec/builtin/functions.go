package builtin

var functions = map[string]Function{
	// These range over repeats or name other things, and become expressions of their own.
	"count":    {Form: "count(PATH) or count(x in PATH where TEST)", Parameters: []Type{Number}, Result: Number},
	"sum":      {Form: "sum(PATH) or sum(VALUE for x in PATH where TEST)", Parameters: []Type{Number}, Result: Number},
	"least":    {Form: "least(PATH) or least(VALUE for x in PATH where TEST)", Parameters: []Type{Number}, Result: Number},
	"greatest": {Form: "greatest(PATH) or greatest(VALUE for x in PATH where TEST)", Parameters: []Type{Number}, Result: Number},
	"previous": {Form: "previous(VALUE for x in PATH where TEST)", Parameters: []Type{Number}, Result: Number},
	"ordinal":  {Form: "ordinal(PATH) or ordinal()", Parameters: []Type{Number}, Result: Number},
	"any":      {Form: "any(PATH)", Parameters: []Type{Text}, Result: Text},
	"either":   {Form: "either(PATH, PATH, …)", Parameters: []Type{Text, Text}, Result: Text, Repeats: true},
	"found":    {Form: "found(LOOKUP)", Parameters: []Type{Text}, Result: Truth},
	"first":    {Form: "first(LOOKUP)", Parameters: []Type{Text}, Result: Truth},

	// Numbers.
	"round":  {Form: "round(number, places)", Parameters: []Type{Number, Number}, Result: Number, Method: "Round"},
	"divide": {Parameters: []Type{Number, Number, Number}, Result: Number, Method: "Div"},
	"abs": {
		Form: "abs(number)", Parameters: []Type{Number}, Result: Number, Method: "Abs",
		Says: Words{"$1 without its sign", "$1 ohne Vorzeichen"},
	},
	"otherwise": {Form: "otherwise(PATH, number)", Parameters: []Type{Number, Number}, Result: Number},
	"decimals": {
		Form: "decimals(number)", Parameters: []Type{Number}, Result: Number, Whole: true, Natural: true,
		Says:    Words{"the count of decimals of $1", "die Zahl der Nachkommastellen von $1"},
		Demands: Words{"have $2 decimals", "mit $2 Nachkommastellen angegeben sein"},
	},
	"trimmed": {Form: "trimmed(number)", Parameters: []Type{Number}, Result: Number, Method: "Trim"},
	"number":  {Form: "number(text)", Parameters: []Type{Text}, Result: Number},

	// Texts.
	"text": {Form: "text(PATH)", Parameters: []Type{Text}, Result: Text},
	"length": {
		Form: "length(text)", Parameters: []Type{Text}, Result: Number, Whole: true, Natural: true, Method: "Length",
		Says:    Words{"the length of $1", "die Länge von $1"},
		Demands: Words{"have $2 characters", "aus $2 Zeichen bestehen"},
	},
	"contains": {
		Form: `contains(text, "part")`, Parameters: []Type{Text, Text}, Result: Truth, Repeats: true, CheckLiteral: checkPart, Method: "Contains",
		Says:    Words{"$1 contains $2", "$1 $2 enthält"},
		Denies:  Words{"$1 does not contain $2", "$1 nicht $2 enthält"},
		Demands: Words{"contain $2", "$2 enthalten"},
	},
	"starts": {
		Form: `starts(text, "part")`, Parameters: []Type{Text, Text}, Result: Truth, Repeats: true, CheckLiteral: checkPart, Method: "Starts",
		Says:    Words{"$1 starts with $2", "$1 mit $2 beginnt"},
		Denies:  Words{"$1 does not start with $2", "$1 nicht mit $2 beginnt"},
		Demands: Words{"start with $2", "mit $2 beginnen"},
	},
	"ends": {
		Form: `ends(text, "part")`, Parameters: []Type{Text, Text}, Result: Truth, Repeats: true, CheckLiteral: checkPart, Method: "Ends",
		Says:    Words{"$1 ends with $2", "$1 auf $2 endet"},
		Denies:  Words{"$1 does not end with $2", "$1 nicht auf $2 endet"},
		Demands: Words{"end with $2", "auf $2 enden"},
	},
	"shape": {
		Form: `shape(text, "mask")`, Parameters: []Type{Text, Text}, Result: Truth, Repeats: true, CheckLiteral: checkMask, Slow: true, Method: "Shape",
		Says:    Words{"$1 has the shape $2", "$1 die Form $2 hat"},
		Denies:  Words{"$1 does not have the shape $2", "$1 nicht die Form $2 hat"},
		Demands: Words{"have the shape $2", "die Form $2 haben"},
	},
	"obis": {
		Form: `obis(text, "pattern")`, Parameters: []Type{Text, Text}, Result: Truth, Repeats: true, CheckLiteral: checkOBIS, Slow: true, Method: "OBIS",
		Says:    Words{"$1 is an OBIS code of the form $2", "$1 eine OBIS-Kennzahl der Form $2 ist"},
		Denies:  Words{"$1 is no OBIS code of the form $2", "$1 keine OBIS-Kennzahl der Form $2 ist"},
		Demands: Words{"be an OBIS code of the form $2", "eine OBIS-Kennzahl der Form $2 sein"},
	},
	"capitals": {
		Form: "capitals(text)", Parameters: []Type{Text}, Result: Truth, Slow: true, Method: "Capitals",
		Says:    Words{"$1 has no small letters", "$1 keine Kleinbuchstaben enthält"},
		Denies:  Words{"$1 has small letters", "$1 Kleinbuchstaben enthält"},
		Demands: Words{"be written without small letters", "ohne Kleinbuchstaben geschrieben sein"},
	},
	"checkdigit": {
		Form: "checkdigit(text)", Parameters: []Type{Text}, Result: Truth, Slow: true, Method: "CheckDigit",
		Says:    Words{"$1 has the right check digit", "$1 die richtige Prüfziffer hat"},
		Denies:  Words{"$1 has a wrong check digit", "$1 eine falsche Prüfziffer hat"},
		Demands: Words{"end with the right check digit", "auf die richtige Prüfziffer enden"},
	},
	"gs1": {
		Form: "gs1(text)", Parameters: []Type{Text}, Result: Truth, Slow: true, Method: "GS1",
		Says:    Words{"$1 has the right GS1 check digit", "$1 die richtige GS1-Prüfziffer hat"},
		Denies:  Words{"$1 has a wrong GS1 check digit", "$1 eine falsche GS1-Prüfziffer hat"},
		Demands: Words{"end with the right GS1 check digit", "auf die richtige GS1-Prüfziffer enden"},
	},
	"before": {
		Form: `before(text, "separator")`, Parameters: []Type{Text, Text}, Result: Text, Cuts: true, CheckLiteral: checkPart, Method: "Before",
		Says: Words{`the part of $1 before the last "$2"`, "der Teil von $1 vor dem letzten „$2“"},
	},
	"after": {
		Form: `after(text, "separator")`, Parameters: []Type{Text, Text}, Result: Text, Cuts: true, CheckLiteral: checkPart, Method: "After",
		Says: Words{`the part of $1 after the last "$2"`, "der Teil von $1 nach dem letzten „$2“"},
	},
	"part": {
		Form: "part(text, from, to)", Parameters: []Type{Text, Number, Number}, Result: Text, Cuts: true, CheckLiteral: checkPosition, Method: "Part",
		Says: Words{"the part of $1 from position $2 to $3", "der Teil von $1 von Stelle $2 bis $3"},
	},
	"join": {
		Form: "join(text, text, …)", Parameters: []Type{Text, Text}, Result: Text, Repeats: true, Cuts: true, Method: "Join",
		Says: Words{"$1 followed by $2", "$1 gefolgt von $2"},
	},

	// Dates.
	"date": {
		Form: "date(text)", Parameters: []Type{Text}, Result: Date, Method: "Date",
		Says: Words{"the day written as $1", "der Tag aus $1"},
	},
	"zone": {
		Form: "zone(date)", Parameters: []Type{Date}, Result: Number, Whole: true, Method: "Zone",
		Says:    Words{"the zone of $1", "die Zone von $1"},
		Demands: Words{"have the zone $2", "die Zone $2 haben"},
	},
	"clock": {
		Form: "clock(date)", Parameters: []Type{Date}, Result: Number, Whole: true, Natural: true, Method: "Clock",
		Says:    Words{"the time of $1", "die Uhrzeit von $1"},
		Demands: Words{"have the time $2", "die Uhrzeit $2 haben"},
	},
	"germanclock": {
		Form: "germanclock(date)", Parameters: []Type{Date}, Result: Number, Whole: true, Natural: true, Slow: true, Method: "GermanClock",
		Says:    Words{"the German time of $1", "die deutsche Uhrzeit von $1"},
		Demands: Words{"have the German time $2", "die deutsche Uhrzeit $2 haben"},
	},
	"summer": {
		Form: "summer(date)", Parameters: []Type{Date}, Result: Truth, Method: "Summer",
		Says:    Words{"$1 lies in summer time", "$1 in der Sommerzeit liegt"},
		Denies:  Words{"$1 lies in winter time", "$1 in der Winterzeit liegt"},
		Demands: Words{"lie in summer time", "in der Sommerzeit liegen"},
	},
	"day":   {Form: "day(date)", Parameters: []Type{Date}, Result: Date, Slow: true, Method: "Day"},
	"alike": {Form: "alike(date, PATH)", Parameters: []Type{Date, Date}, Result: Date, Method: "Alike"},
	"nextday": {
		Form: "nextday(date)", Parameters: []Type{Date}, Result: Date, Slow: true, Method: "NextDay",
		Says: Words{"the start of the day after $1", "der Beginn des Tages nach $1"},
	},
	"adddays": {
		Form: "adddays(date, days)", Parameters: []Type{Date, Number}, Result: Date, CheckLiteral: checkSteps, Slow: true, Method: "AddDays",
		Says: Words{"$1 plus $2 days", "$1 plus $2 Tage"},
	},
	"addmonths": {
		Form: "addmonths(date, months)", Parameters: []Type{Date, Number}, Result: Date, CheckLiteral: checkSteps, Slow: true, Method: "AddMonths",
		Says: Words{"$1 plus $2 months", "$1 plus $2 Monate"},
	},
	"year": {
		Form: "year(date)", Parameters: []Type{Date}, Result: Number, Whole: true, Natural: true, Slow: true, Method: "Year",
		Says:    Words{"the year of $1", "das Jahr von $1"},
		Demands: Words{"lie in a year that is $2", "in einem Jahr liegen, das $2 ist"},
	},
	"month": {
		Form: "month(date)", Parameters: []Type{Date}, Result: Number, Whole: true, Natural: true, Slow: true, Method: "Month",
		Says:    Words{"the month of $1", "der Monat von $1"},
		Demands: Words{"have the month $2", "den Monat $2 haben"},
	},
	"monthday": {
		Form: "monthday(date)", Parameters: []Type{Date}, Result: Number, Whole: true, Natural: true, Slow: true, Method: "MonthDay",
		Says:    Words{"the day of the month of $1", "der Monatstag von $1"},
		Demands: Words{"have the day of the month $2", "den Monatstag $2 haben"},
	},
	"minutes": {
		Form: "minutes(from, to)", Parameters: []Type{Date, Date}, Result: Number, Subject: 1, Whole: true, Method: "MinutesUntil",
		Says:    Words{"the count of minutes from $1 to $2", "die Zahl der Minuten von $1 bis zu $2"},
		Demands: Words{"follow $1 by a count of minutes that is $2", "auf $1 in einem Abstand folgen, der in Minuten $2 ist"},
	},
	"hours": {
		Form: "hours(from, to)", Parameters: []Type{Date, Date}, Result: Number, Subject: 1, Whole: true, Method: "HoursUntil",
		Says:    Words{"the count of full hours from $1 to $2", "die Zahl der vollen Stunden von $1 bis zu $2"},
		Demands: Words{"follow $1 by a count of full hours that is $2", "auf $1 in einem Abstand folgen, der in vollen Stunden $2 ist"},
	},
	"days": {
		Form: "days(from, to)", Parameters: []Type{Date, Date}, Result: Number, Subject: 1, Whole: true, Slow: true, Method: "DaysUntil",
		Says:    Words{"the count of days from $1 to $2", "die Zahl der Tage von $1 bis zu $2"},
		Demands: Words{"follow $1 by a count of days that is $2", "auf $1 in einem Abstand folgen, der in Tagen $2 ist"},
	},
	"months": {
		Form: "months(from, to)", Parameters: []Type{Date, Date}, Result: Number, Subject: 1, Whole: true, Slow: true, Method: "MonthsUntil",
		Says:    Words{"the count of full months from $1 to $2", "die Zahl der vollen Monate von $1 bis zu $2"},
		Demands: Words{"follow $1 by a count of full months that is $2", "auf $1 in einem Abstand folgen, der in vollen Monaten $2 ist"},
	},
	"workdays": {
		Form: "workdays(from, to)", Parameters: []Type{Date, Date}, Result: Number, Subject: 1, Whole: true, Slow: true, Method: "WorkdaysUntil",
		Says:    Words{"the count of working days from $1 to $2", "die Zahl der Werktage von $1 bis $2"},
		Demands: Words{"lie $2 working days after $1", "$2 Werktage nach $1 liegen"},
	},
	"clockchange": {
		Form: "clockchange(from, to)", Parameters: []Type{Date, Date}, Result: Number, Whole: true, Slow: true, Method: "ClockChangeUntil",
		Says: Words{"the clock change in hours between $1 and $2", "die Zeitumstellung in Stunden von $1 bis zu $2"},
	},
	"leap": {
		Form: "leap(from, to)", Parameters: []Type{Date, Date}, Result: Truth, Slow: true, Method: "LeapUntil",
		Says:   Words{"the time from $1 to $2 touches a leap year", "die Zeit von $1 bis $2 ein Schaltjahr berührt"},
		Denies: Words{"the time from $1 to $2 touches no leap year", "die Zeit von $1 bis $2 kein Schaltjahr berührt"},
	},

	// Lists of answer codes.
	"listed": {
		Form: "listed(list, code)", Parameters: []Type{Text, Text}, Result: Truth, Subject: 1,
		Says:    Words{"$2 is part of $1", "$2 zu $1 gehört"},
		Denies:  Words{"$2 is not part of $1", "$2 nicht zu $1 gehört"},
		Demands: Words{"be one of the known codes of $1", "einer der bekannten Codes aus $1 sein"},
	},
	"closed": {
		Form: "closed(list)", Parameters: []Type{Text}, Result: Truth,
		Says:   Words{"all codes of $1 are known", "alle Codes aus $1 bekannt sind"},
		Denies: Words{"not all codes of $1 are known", "nicht alle Codes aus $1 bekannt sind"},
	},
	"cluster": {
		Form: "cluster(list, code)", Parameters: []Type{Text, Text}, Result: Text,
		Says: Words{"the cluster of $2", "das Cluster von $2"},
	},

	// What lies around the place.
	"sender": {
		Form: "sender()", Result: Text,
		Says: Words{"the sender in UNB", "der Absender im UNB"},
	},
	"receiver": {
		Form: "receiver()", Result: Text,
		Says: Words{"the receiver in UNB", "der Empfänger im UNB"},
	},
	"message": {
		Form: "message()", Result: Number, Whole: true, Natural: true,
		Says: Words{"the message's place among those of its type in the interchange", "die Stelle der Nachricht unter denen ihres Typs in der Übertragung"},
	},
	"unique": {
		Form: "unique(text)", Parameters: []Type{Text}, Result: Truth, Varies: true,
		Says:    Words{"no earlier message in the interchange has the same value for $1", "keine frühere Nachricht der Übertragung denselben Wert für $1 hat"},
		Denies:  Words{"an earlier message in the interchange has the same value for $1", "eine frühere Nachricht der Übertragung denselben Wert für $1 hat"},
		Demands: Words{"differ from that of every earlier message in the interchange", "anders lauten als in jeder früheren Nachricht der Übertragung"},
	},
	"fallback": {
		Form: "fallback()", Result: Truth, Varies: true,
		Says:   Words{"no other package offers a code here", "kein anderes Paket hier einen Code anbietet"},
		Denies: Words{"another package offers a code here", "ein anderes Paket hier einen Code anbietet"},
	},
}
