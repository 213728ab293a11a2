package grammar

import "fmt"

// maxDepth is how deeply brackets may nest. A deeper text is refused before it is parsed.
const maxDepth = 64

// Position is a place within the parsed text. Lines and columns count from 1, in characters.
type Position struct{ Line, Column int }

// Error is a fault in a parsed text.
type Error struct {
	Position Position
	Message  string
}

// Error returns the fault as "line:column: message".
func (e *Error) Error() string {
	return fmt.Sprintf("%d:%d: %s", e.Position.Line, e.Position.Column, e.Message)
}
