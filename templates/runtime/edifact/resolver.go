package edifact

import (
	"context"
	"time"
)

// A Resolver knows what a message cannot show, such as the sector behind a GLN or a partner's market role.
// [Format.Facts] lists the questions that a version may ask.
type Resolver interface {
	// Resolve returns one of the fact's answers, in any letter case, or "" if it does not know. An error ends the check.
	Resolve(ctx context.Context, question Question) (string, error)
}

// A Question asks for one fact about one value of a message.
type Question struct {
	Fact    string    // such as "sector"
	Subject string    // such as an MP-ID
	PID     string    // of the message that asks
	Date    time.Time // of the message that asks; zero if it has none
}

// ResolverFunc makes a [Resolver] of a function.
type ResolverFunc func(ctx context.Context, question Question) (string, error)

// Resolve calls f.
func (f ResolverFunc) Resolve(ctx context.Context, question Question) (string, error) {
	return f(ctx, question)
}
