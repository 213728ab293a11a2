package typed

import "github.com/dave/jennifer/jen"

// writeAcross writes what lets a program that has one version's structs deal with all versions.
func (l library) writeAcross() {
	f := l.pkg.File("versions.go")
	option := func(name string, params ...jen.Code) *jen.Statement {
		return jen.Func().Id(name).Params(params...).Add(l.pkg.Edifact("Option"))
	}
	declare(f, option("AnyVersion").Add(returns(l.pkg.Codec("AnyVersion").Call(jen.Id("types").Call()))),
		"AnyVersion lets the package of one version check and read every version of its type, also one that is generated later. "+
			"Each message is checked by the rules of its own version, which its verdict names, and is then put into the package's structs.",
		"What these have no place for gives a warning with [edifact.RuleDropped]. A code that the package has no constant for stays in its field.")
	declare(f, option("VersionInForce").Add(returns(l.pkg.Codec("InVersion").Call(jen.Id("types").Call()))),
		"VersionInForce writes each message in the version that is in force on its date, whichever version's struct holds it, "+
			"and checks it by that version's rules. A message of UTILMD stays in its sector. It is an error if no version is in force.",
		"What that version has no place for is left out, with a warning of [edifact.RuleDropped] that [edifact.Strict] makes an error. "+
			"A code that it lacks is an error. Findings name the fields of the struct that was given.")
	declare(f, option("InVersion", jen.Id("versions").Op("...").String()).
		Add(returns(l.pkg.Codec("InVersion").Call(jen.Id("types").Call(), jen.Id("versions").Op("...")))),
		"InVersion is [VersionInForce] with the versions named, as for [edifact.As]. A message that none of them fits is an error.")
	declare(f, jen.Func().Id("VersionOn").Params(jen.Id("name").String(), jen.Id("day").Qual("time", "Time")).Params(jen.String(), jen.Error()).
		Add(returns(l.pkg.Engine("VersionOn").Call(ids("schemas", "name", "day")...))),
		"VersionOn returns the version of a type that is in force on the German day of that time. The name is the type's, such as \"REMADV\". "+
			"Where each sector has its own versions, it also has any version of the sector that is meant, as in \"UTILMD/G1.1\".")
	declare(f, l.converter("Convert"),
		"Convert writes a valid file again in the versions of [InVersion], or else in those of [VersionInForce]. Each interchange keeps "+
			"its envelope. The report is on what is written, and has a warning for all that was left out.",
		"If the file is invalid, or would become so, nothing is written, and the error is an [*edifact.InvalidError] with the report "+
			"on whichever it is. Convert holds one message and all its output in memory.")
}

// converter returns a function that turns one file into another.
func (l library) converter(name string) jen.Code {
	return jen.Func().Id(name).Params(ctxParam(), outParam(), inParam(), l.optsParam()).Add(l.reportResult()).
		Add(returns(l.pkg.Codec(name).Call(ids("ctx", "w", "r", "types()", "opts")...)))
}
