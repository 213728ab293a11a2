package server

import (
	"cmp"
	"context"
	"errors"
	"io"
	"mime"
	"mime/multipart"
	"net/http"
	"os"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/facts"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
)

// The fields of a form, and how often each may occur.
const (
	fieldFile  = "file"
	fieldFacts = "facts"
	mostFiles  = 100_000
	mostFacts  = 4
	// longestName bounds what the names of so many files take in memory.
	longestName = 1024
)

var (
	sayTooLarge  = say.Phrase{EN: "The body is larger than the limit of {0} bytes.", DE: "Die Anfrage ist größer als die Grenze von {0} Bytes."}
	sayBadBody   = say.Phrase{EN: "The body could not be read: {0}", DE: "Die Anfrage ließ sich nicht lesen: {0}"}
	sayNoField   = say.Phrase{EN: "This route takes no form field {0}.", DE: "Diese Route nimmt kein Formularfeld {0}."}
	sayNoFile    = say.Phrase{EN: "The form has no field {0}.", DE: "Dem Formular fehlt das Feld {0}."}
	sayManyParts = say.Phrase{EN: "The form field {0} passes its limit of {1}.", DE: "Das Formularfeld {0} überschreitet seine Grenze von {1}."}
)

// An upload is the body of a request: one file, or a form with files and facts.
type upload struct {
	server   *Server
	takes    Takes
	language say.Language

	spool input.Spool
	files []input.File
	facts facts.Layers
}

func (u *upload) receive(ctx context.Context, w http.ResponseWriter, r *http.Request) *problem {
	s := u.server
	var err error = &http.MaxBytesError{}
	if r.ContentLength <= s.Body {
		deadline, _ := ctx.Deadline()
		body := &patientReader{body: http.MaxBytesReader(w, r.Body, s.Body), controller: http.NewResponseController(w), pause: s.pause(), deadline: deadline}
		err = u.read(body, r.Header.Get("Content-Type"))
	}
	if p, ok := errors.AsType[*problem](err); ok || err == nil {
		return p
	}
	switch _, tooLarge := errors.AsType[*http.MaxBytesError](err); {
	case tooLarge:
		return refusal(http.StatusRequestEntityTooLarge, sayTooLarge, u.language.Number(int(s.Body)))
	case errors.Is(err, os.ErrDeadlineExceeded):
		return s.tooSlow()
	case errors.Is(err, input.ErrTemporary):
		return failure(err)
	}
	return refusal(http.StatusBadRequest, sayBadBody, err.Error())
}

// read takes any body but a form as it is, since clients such as curl give a file a wrong type by default.
func (u *upload) read(body io.Reader, contentType string) error {
	mediaType, parameters, _ := mime.ParseMediaType(contentType)
	switch {
	case mediaType == "multipart/form-data":
		if err := u.readForm(multipart.NewReader(body, parameters["boundary"])); err != nil {
			return err
		}
		_, err := io.Copy(io.Discard, body) // only after its end does the server notice a client that leaves
		return err
	case u.takes == onlyFacts:
		return u.addFacts(fieldFacts, body)
	}
	return u.addFile(input.Stdin, body)
}

func (u *upload) readForm(form *multipart.Reader) error {
	for {
		part, err := form.NextRawPart()
		switch {
		case err == io.EOF && len(u.files) == 0 && u.takes != onlyFacts:
			return wrongParameter(fieldFile, sayNoFile, fieldFile)
		case err == io.EOF:
			return nil
		case err != nil:
		case part.FormName() == fieldFile && u.takes != onlyFacts:
			err = u.addFile(cmp.Or(nameOf(part), input.Stdin), part)
		case part.FormName() == fieldFacts:
			err = u.addFacts(cmp.Or(nameOf(part), fieldFacts), part)
		default:
			err = wrongParameter(part.FormName(), sayNoField, strconv.Quote(part.FormName()))
		}
		if err != nil {
			return err
		}
	}
}

// nameOf keeps the folders in a file's name, unlike Part.FileName. The name is only ever shown.
func nameOf(part *multipart.Part) string {
	_, parameters, _ := mime.ParseMediaType(part.Header.Get("Content-Disposition"))
	name := parameters["filename"]
	return browserEscapes.Replace(strings.Clone(name[:min(len(name), longestName)]))
}

var browserEscapes = strings.NewReplacer("%22", `"`, "%0A", "\n", "%0D", "\r")

func (u *upload) addFile(name string, content io.Reader) error {
	most := 1
	if u.takes == SeveralFiles {
		most = mostFiles
	}
	if len(u.files) == most {
		return wrongParameter(fieldFile, sayManyParts, fieldFile, u.language.Number(most))
	}
	start := u.spool.Len()
	_, err := io.Copy(&u.spool, content)
	u.files = append(u.files, input.File{Name: name, Content: u.spool.Since(start)})
	return err
}

func (u *upload) addFacts(name string, content io.Reader) error {
	if len(u.facts) == mostFacts {
		return wrongParameter(fieldFacts, sayManyParts, fieldFacts, strconv.Itoa(mostFacts))
	}
	start := u.spool.Len()
	if _, err := io.Copy(&u.spool, content); err != nil {
		return err
	}
	table, err := facts.Read(u.spool.Since(start).Reader(), u.server.Formats)
	if err != nil {
		return wrongParameter(fieldFacts, verbatim, facts.Explain(err, name, u.language))
	}
	u.facts = append(u.facts, table)
	return nil
}
