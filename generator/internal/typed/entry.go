package typed

import (
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/shape"
)

func ctxParam() jen.Code { return jen.Id("ctx").Qual("context", "Context") }
func inParam() jen.Code  { return jen.Id("r").Qual("io", "Reader") }
func outParam() jen.Code { return jen.Id("w").Qual("io", "Writer") }

func (l library) optsParam() jen.Code { return jen.Id("opts").Op("...").Add(l.pkg.Edifact("Option")) }

func (l library) reportResult() jen.Code {
	return jen.Params(jen.Op("*").Add(l.pkg.Edifact("Report")), jen.Error())
}

func ids(names ...string) []jen.Code {
	codes := make([]jen.Code, len(names))
	for i, name := range names {
		codes[i] = jen.Id(name)
	}
	return codes
}

func returns(result jen.Code) *jen.Statement { return jen.Block(jen.Return(result)) }

func readerMethod(name string) *jen.Statement {
	return jen.Func().Params(jen.Id("r").Op("*").Id("Reader")).Id(name)
}

func writerMethod(name string) *jen.Statement {
	return jen.Func().Params(jen.Id("w").Op("*").Id("Writer")).Id(name)
}

func innerReader() *jen.Statement { return jen.Id("r").Dot("reader") }
func innerWriter() *jen.Statement { return jen.Id("w").Dot("writer") }

func (l library) writeReading() *jen.File {
	f := l.pkg.File("read.go")
	declare(f, jen.Func().Id("Read").Params(ctxParam(), inParam(), l.optsParam()).
		Params(jen.Op("*").Add(l.pkg.Edifact("Interchange")).Types(l.message), jen.Error()).
		Add(returns(l.pkg.Codec("Read").Types(l.message).Call(ids("ctx", "r", "types()", "opts")...))),
		"Read reads a whole file and checks it as [Validate] does. Look at the report before you trust the messages: "+
			"bad data gives findings, and so does all data that the structs cannot hold. To act on each message by itself, use [Reader.Checked].",
		"The error is for a reader, resolver or ledger that fails and for a cancelled context, and comes with what has been read so far.")

	declare(f, jen.Type().Id("Reader").Struct(jen.Id("reader").Op("*").Add(l.pkg.Codec("Reader"))),
		"A Reader reads and checks a file while it streams. Range over one of its iterators, once, and then call [Reader.Report].")
	declare(f, jen.Func().Id("NewReader").Params(ctxParam(), inParam(), l.optsParam()).Op("*").Id("Reader").
		Add(returns(jen.Op("&").Id("Reader").Values(l.pkg.Codec("NewReader").Call(ids("ctx", "r", "types()", "opts")...)))),
		"NewReader returns a reader of r. It needs no closing.")
	declare(f, readerMethod("Checked").Params().Qual("iter", "Seq").Types(l.pkg.Edifact("Checked").Types(l.message)).
		Add(returns(l.pkg.Codec("Checked").Types(l.message).Call(innerReader()))),
		"Checked yields every message of the file, each with its own verdict, findings and transactions. One of a type or version "+
			"that this package does not know comes without a struct, and is not valid.",
		"What is wrong with the file as a whole, such as its envelope, is only in [Reader.Report], which then lists no transactions.")
	declare(f, readerMethod("Messages").Params().Qual("iter", "Seq2").Types(l.message, l.pkg.Edifact("Verdict")).
		Add(returns(l.pkg.Codec("Messages").Types(l.message).Call(innerReader()))),
		"Messages yields each message whole, valid or not, with its verdict. One of a type or version that this "+
			"package does not know is an error in the report, and is not yielded.")
	declare(f, readerMethod("Envelope").Params().Add(l.pkg.Edifact("Envelope")).Add(returns(innerReader().Dot("Envelope").Call())),
		"Envelope returns the envelope of the message at hand, or of the last one.")
	declare(f, readerMethod("Report").Params().Add(l.reportResult()).Add(returns(innerReader().Dot("Report").Call())),
		"Report returns the findings once the loop has ended. The error says why the file was not read to its end: "+
			"it is that of the reader, resolver, ledger or context, or [edifact.ErrUnfinished] if the loop was left early.")
	return f
}

func (w *writer) addStreamReading(f *jen.File) {
	stream := w.api.Stream
	instance := jen.Id(stream.Struct.Name)
	declare(f, readerMethod("Stream").Params().Qual("iter", "Seq2").Types(w.message, jen.Qual("iter", "Seq").Types(instance)).
		Add(returns(w.pkg.Codec("Stream").Types(w.message, instance).Call(innerReader()))),
		"Stream yields each message as soon as its header has come, with an iterator that takes the place of its field "+
			stream.Field.Name+", so that only one of these is in memory at a time. When that iterator has run out, the fields that follow are set too.",
		"What is yielded may be kept. Whether it is valid is certain only once [Reader.Report] has been called.")
}

func (w *writer) addPartReading(f *jen.File, parts []*shape.Place) {
	structs := []string{w.api.Message.Struct.Name}
	for _, p := range parts {
		if !slices.Contains(structs, p.Struct.Name) {
			structs = append(structs, p.Struct.Name)
		}
	}
	part := jen.Id(shape.PartType)
	asPart := jen.Func().Params(jen.Id("x").Any()).Add(part).Values(jen.Return(jen.Id("x").Assert(part)))
	declare(f, readerMethod("Parts").Params().Qual("iter", "Seq").Types(part).Add(returns(w.pkg.Codec("Parts").Call(innerReader(), asPart))),
		"Parts reads in constant memory, however the bulk is nested. It yields each message and each [Part] of it, in the order of the file. "+
			"A part belongs to the last one that could hold it, whose slice for it stays empty.",
		"What holds other parts is yielded before them with the fields that have come so far, and gets the rest when it ends. "+
			"What is yielded may be kept. Whether it is valid is certain only once [Reader.Report] has been called.")
	declare(f, jen.Type().Add(part).Interface(jen.Id("isPart").Params()),
		"A Part is what [Reader.Parts] yields: one of [*"+strings.Join(structs, "], [*")+"].")
	for _, name := range structs {
		f.Func().Params(jen.Op("*").Id(name)).Id("isPart").Params().Values()
	}
}

func (l library) writeWriting() *jen.File {
	f := l.pkg.File("write.go")
	declare(f, jen.Func().Id("Write").Params(ctxParam(), outParam(), jen.Id("message").Add(l.message), l.optsParam()).Add(l.reportResult()).
		Add(returns(jen.Id("WriteAll").Call(jen.Id("ctx"), jen.Id("w"), jen.Index().Add(l.message).Values(jen.Id("message")), jen.Id("opts").Op("...")))),
		"Write checks a message and writes it as an interchange in ISO 8859-1, with all qualifiers, counts and the envelope filled in.",
		"If it is invalid, nothing is written and the error is an [*edifact.InvalidError]. Each finding names its Go field. "+
			"See also [edifact.WithEnvelope] and [edifact.WriteInvalid].")
	declare(f, jen.Func().Id("WriteAll").Params(ctxParam(), outParam(), jen.Id("messages").Index().Add(l.message), l.optsParam()).Add(l.reportResult()).
		Add(returns(l.pkg.Codec("WriteAll").Call(ids("ctx", "w", "types()", "messages", "opts")...))),
		"WriteAll is [Write] for an interchange of several messages. If one is invalid, none is written.")

	declare(f, jen.Type().Id("Writer").Struct(jen.Id("writer").Op("*").Add(l.pkg.Codec("Writer"))),
		"A Writer checks and writes an interchange while it streams. Its first error ends it and is returned by all "+
			"further calls, so it is enough to check that of [Writer.Close].",
		"It cannot take back what it has written. But only Close completes the output, and only if all of it is valid: "+
			"until then the output ends inside a segment, and any receiver refuses it as cut off.")
	declare(f, jen.Func().Id("NewWriter").Params(ctxParam(), outParam(), l.optsParam()).Op("*").Id("Writer").
		Add(returns(jen.Op("&").Id("Writer").Values(l.pkg.Codec("NewWriter").Call(ids("ctx", "w", "types()", "opts")...)))),
		"NewWriter returns a writer to w. It does its own buffering.")
	declare(f, writerMethod("Write").Params(jen.Id("message").Add(l.message)).Error().Add(returns(innerWriter().Dot("Write").Call(jen.Id("message")))),
		"Write writes a whole message, or none of it if it is invalid.")
	declare(f, writerMethod("Close").Params().Add(l.reportResult()).Add(returns(innerWriter().Dot("Close").Call())),
		"Close completes the interchange and returns its report. It does not close the underlying writer. "+
			"Do not defer it: to give up an interchange, just leave it open.")
	return f
}

func (w *writer) addStreamWriting(f *jen.File) {
	stream := w.api.Stream
	declare(f, writerMethod("Begin").Params(jen.Id("message").Add(w.message)).Error().Add(returns(innerWriter().Dot("Begin").Call(jen.Id("message")))),
		"Begin starts a message that is written in constant memory. It writes the fields up to and including "+stream.Field.Name+".")
	declare(f, writerMethod("Add").Params(jen.Id("item").Id(stream.Struct.Name)).Error().Add(returns(innerWriter().Dot("Add").Call(jen.Op("&").Id("item")))),
		"Add writes one more of the message's "+stream.Field.Name+". A fault in it may show only in the next call.")
	declare(f, writerMethod("End").Params().Error().Add(returns(innerWriter().Dot("End").Call())),
		"End writes the fields after "+stream.Field.Name+", as the message that was passed to [Writer.Begin] has them by now.")
}

func (l library) writeJSON() {
	f := l.pkg.File("json.go")
	declare(f, l.converter("ToJSON"),
		"ToJSON converts a file to JSON in constant memory, and checks it as [Read] does. It converts invalid messages too, "+
			"and writes nothing for a file without a message that has a spec. After an error the JSON is incomplete.")
	declare(f, l.converter("FromJSON"),
		"FromJSON converts what [ToJSON] writes back to an interchange, and checks it as [WriteAll] does: all is written or nothing. "+
			"Findings name their place by its JSON path. A text that does not have the form gives an [*edifact.JSONError].",
		"It holds its output in memory, and its input too unless that is a plain file.")
}
