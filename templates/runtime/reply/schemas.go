package reply

import "github.com/ahbgen/ahbgen/templates/runtime/internal/engine"

// schemas holds the tables of all versions. The generator writes this file anew for each library.
var schemas []*engine.Schema
