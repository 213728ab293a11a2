package cases

import "regexp"

// DefaultNames matches the note in generated code on the names that no spec or glossary gives. Its group lists them.
var DefaultNames = regexp.MustCompile(`Default names stand in [^:]*: ((?s).*?)\.\n`)
