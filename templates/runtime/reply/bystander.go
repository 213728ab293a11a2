package reply

import (
	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// A bystander is an [engine.Visitor] that only keeps the store. Others embed it, and replace the methods that they need.
type bystander struct{ store *store.Store }

func (b *bystander) Start(s *store.Store, _ *fault.List) { b.store = s }

func (*bystander) Interchange(*store.Item) bool                 { return true }
func (*bystander) EndInterchange()                              {}
func (*bystander) Head(*engine.Schema)                          {}
func (*bystander) Instance(*engine.Schema, *store.Item) bool    { return true }
func (*bystander) Message(*engine.Schema, edifact.Verdict) bool { return true }
func (*bystander) LeftOut(*fault.Kind, fault.Spot)              {}
