package server

import (
	_ "embed"
	"encoding/json"
	"fmt"
)

// outline is the API's description without the query parameters, which come from the commands.
//
//go:embed openapi.json
var outline []byte

type (
	object = map[string]json.RawMessage

	parameterDescription struct {
		Name        string      `json:"name"`
		In          string      `json:"in"`
		Description string      `json:"description"`
		Schema      valueSchema `json:"schema"`
	}
	valueSchema struct {
		Type    string       `json:"type"`
		Enum    []string     `json:"enum,omitempty"`
		Default string       `json:"default,omitempty"`
		Items   *valueSchema `json:"items,omitempty"`
	}
)

func describeAPI(commands []Command) ([]byte, error) {
	var document object
	var paths map[string]map[string]object
	err := json.Unmarshal(outline, &document)
	if err == nil {
		err = json.Unmarshal(document["paths"], &paths)
	}
	for i := 0; i < len(commands) && err == nil; i++ {
		operation := paths["/v1/"+commands[i].Name]["post"]
		if operation == nil {
			return nil, fmt.Errorf("openapi.json lacks the command %s", commands[i].Name)
		}
		operation["parameters"], err = json.Marshal(describeParameters(commands[i].Parameters))
	}
	if err == nil {
		document["paths"], err = json.Marshal(paths)
	}
	if err != nil {
		return nil, err
	}
	return json.MarshalIndent(document, "", "  ")
}

func describeParameters(parameters []Parameter) []parameterDescription {
	var described []parameterDescription
	for _, p := range parameters {
		schema := valueSchema{Type: "string", Enum: p.Values, Default: p.Default}
		switch {
		case p.IsSwitch:
			schema = valueSchema{Type: "boolean"}
		case p.Repeats:
			schema = valueSchema{Type: "array", Items: &valueSchema{Type: "string", Enum: p.Values}}
		}
		described = append(described, parameterDescription{p.Name, "query", p.Help, schema})
	}
	return described
}
