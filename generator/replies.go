package generator

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/spec"
)

// replySchemas is the one file of package reply that is written, not copied.
const replySchemas = "reply/schemas.go"

// canReply reports whether the library has both types that replies are made of.
func canReply(specs []*spec.Spec) bool {
	has := func(messageType string) bool {
		return slices.ContainsFunc(specs, func(s *spec.Spec) bool { return s.Message == messageType })
	}
	return has("CONTRL") && has("APERAK")
}

// servesReplies reports whether only package reply needs a file of the runtime.
func servesReplies(name string) bool {
	return strings.HasPrefix(name, "reply/") || strings.HasPrefix(name, "internal/journal/")
}

func writeReplySchemas(pkg *emit.Package, specs []*spec.Spec) {
	declareSchemas(pkg, pkg.File("schemas.go"), specs)
}
