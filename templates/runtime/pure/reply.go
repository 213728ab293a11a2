package pure

import (
	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
)

// IsAPERAKCode reports whether the runtime knows a code as one of APERAK's error codes.
func IsAPERAKCode(code string) bool {
	reply := fault.Reply(lang.Speaker(edifact.English), code)
	return reply.Message == fault.APERAK && reply.Text != ""
}
