// Package choice holds what the options say about versions and editions, beyond the public fields of edifact.Config.
package choice

// Versions are the choices that only the runtime reads.
type Versions struct {
	// Earlier and EarlierEditions were named before the Config's own Version and Edition.
	Earlier, EarlierEditions []string
	// Read and Write are nil unless other versions than that of the structs may be read or written.
	Read, Write Catalog
}

// A Catalog holds all versions of a library. Package codec implements it, with types that cannot be named here.
type Catalog interface{ IsCatalog() }

// A Holder has no exported field or method, so a public struct can embed it and show its users nothing.
type Holder struct{ versions Versions }

func (h *Holder) held() *Versions { return &h.versions }

// Of returns the choices of a struct that embeds a [Holder].
func Of(config interface{ held() *Versions }) *Versions { return config.held() }
