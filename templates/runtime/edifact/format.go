package edifact

// A Format describes one version of one message type.
type Format struct {
	Type     string    `json:"type"`
	Version  string    `json:"version"`
	Editions []Edition `json:"editions"`
	// Facts are the questions that its conditions may put to a [Resolver].
	Facts []Fact `json:"facts,omitempty"`
	// Rules are the names of its rules in prose.
	Rules []string `json:"rules,omitempty"`
}

// An Edition describes one issue of the AHB.
type Edition struct {
	Name string `json:"name"`
	// From is the first day in force, as YYYY-MM-DD. It is empty if no date picks the edition.
	From string `json:"from,omitempty"`
	// Until is the last day in force. It is empty if none is known.
	Until      string    `json:"until,omitempty"`
	PIDs       []UseCase `json:"pids"`
	Conditions Coverage  `json:"conditions"`
}

// A UseCase is a Prüfidentifikator with its name.
type UseCase struct {
	PID  string `json:"pid"`
	Name string `json:"name"`
}

// Coverage counts an edition's requirement conditions (keys 1 to 499) by what decides them.
type Coverage struct {
	Message int `json:"message"` // the message alone
	Facts   int `json:"facts"`   // outside facts, where the message does not show them
	Sender  int `json:"sender"`  // what only the sender knows
	Open    int `json:"open"`    // not yet written as predicates
}

// A Fact is a kind of [Question], with its possible answers.
type Fact struct {
	Name    string   `json:"name"`
	Answers []string `json:"answers"`
}
