package spec

// Type implements [Expr].
func (e Literal) Type() Type { return e.Of }

// Type implements [Expr].
func (e AtHand) Type() Type { return e.Of }

// Type implements [Expr].
func (e Value) Type() Type { return e.Ref.Element.Type }

// Type implements [Expr].
func (Exists) Type() Type { return Truth }

// Type implements [Expr].
func (Some) Type() Type { return Truth }

// Type implements [Expr].
func (Sum) Type() Type { return Number }

// Type implements [Expr].
func (Not) Type() Type { return Truth }

// Type implements [Expr].
func (And) Type() Type { return Truth }

// Type implements [Expr].
func (Or) Type() Type { return Truth }

// Type implements [Expr].
func (Compare) Type() Type { return Truth }

// Type implements [Expr].
func (In) Type() Type { return Truth }

// Type implements [Expr].
func (Arithmetic) Type() Type { return Number }

// Type implements [Expr].
func (Negate) Type() Type { return Number }

// Type implements [Expr].
func (Ordinal) Type() Type { return Number }

// Type implements [Expr].
func (e Call) Type() Type { return e.Result }

// Type implements [Expr].
func (Ask) Type() Type { return Text }

// Type implements [Expr].
func (e Other) Type() Type { return e.Result }

// Type implements [Expr].
func (e Pick) Type() Type { return e.From[0].Term.Type() }

// Type implements [Expr].
func (e Outer) Type() Type { return e.Operand.Type() }
