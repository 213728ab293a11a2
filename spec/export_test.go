package spec

func (c *Condition) MeaningPosition() Position { return c.meaningPosition }

func (n *Node) LooksAhead() bool { return n.looksAhead }
