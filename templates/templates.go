// Package templates holds the source files that the generator copies into its output.
package templates

import "embed"

// RuntimePath is the import path of the runtime in this module. The generator replaces it with that of its output.
const RuntimePath = "github.com/ahbgen/ahbgen/templates/runtime"

// Runtime holds the runtime's packages under "runtime", their tests included.
//
//go:embed runtime/edifact/*.go runtime/reply/*.go runtime/internal/*/*.go
var Runtime embed.FS

//go:generate go test ../generator -run TestTheRuntimeHasTheTablesOfTheShapes -count 1 -shapes
