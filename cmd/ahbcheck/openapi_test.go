package main

import (
	"encoding/json"
	"fmt"
	"mime"
	"net/url"
	"reflect"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/ahbgen/ahbgen/generated/edifact"
)

// A description is what the tests read of openapi.json.
type description struct {
	Paths map[string]map[string]struct {
		Parameters []struct {
			Name   string
			Schema struct {
				Type string
				Enum []string
			}
		}
		Responses map[string]describedResponse
	}
	Components struct {
		Responses map[string]describedResponse
		Schemas   map[string]struct{ Properties map[string]json.RawMessage }
	}

	schemas *jsonschema.Compiler
}

type describedResponse struct {
	Ref              string `json:"$ref"`
	Headers, Content map[string]json.RawMessage
}

func readDescription(t *testing.T, server string) *description {
	text, d := request(t, "GET", server+"/openapi.json", "").body, &description{schemas: jsonschema.NewCompiler()}
	if err := json.Unmarshal([]byte(text), d); err != nil {
		t.Fatal(err)
	}
	// Clients must expect new fields, but the description must not lack one.
	closed, err := jsonschema.UnmarshalJSON(strings.NewReader(strings.ReplaceAll(text, `"properties":`, `"unevaluatedProperties": false, "properties":`)))
	if err == nil {
		err = d.schemas.AddResource("openapi.json", closed)
	}
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// hold checks a response's status, headers, type and JSON against the description.
func (d *description) hold(t *testing.T, got response, wantStatus int) {
	t.Helper()
	path, method := got.Request.URL.Path, strings.ToLower(got.Request.Method)
	described, found := d.Paths[path][method].Responses[fmt.Sprint(got.StatusCode)]
	pointer := fmt.Sprintf("#/paths/%s/%s/responses/%d", strings.ReplaceAll(path, "/", "~1"), method, got.StatusCode)
	if name, shared := strings.CutPrefix(described.Ref, "#/components/responses/"); shared {
		pointer, described = described.Ref, d.Components.Responses[name]
	}
	mediaType, _, _ := mime.ParseMediaType(got.Header.Get("Content-Type"))
	if !found || got.StatusCode != wantStatus || described.Content[mediaType] == nil {
		t.Fatalf("%s gives %s as %s, which is not described or not %d: %.300s", got.Request.URL, got.Status, mediaType, wantStatus, got.body)
	}
	for name := range got.Header {
		if strings.HasPrefix(name, "Ahbcheck-") && described.Headers[name] == nil {
			t.Errorf("%s: the header %s is not described", got.Request.URL, name)
		}
	}
	if mediaType != "application/json" && mediaType != "application/problem+json" {
		return
	}
	schema, err := d.schemas.Compile("openapi.json" + pointer + "/content/" + strings.ReplaceAll(mediaType, "/", "~1") + "/schema")
	if err != nil {
		t.Fatal(err)
	}
	body, err := jsonschema.UnmarshalJSON(strings.NewReader(got.body))
	if err == nil {
		err = schema.Validate(body)
	}
	if err != nil {
		t.Errorf("%s: %v", got.Request.URL, err)
	}
}

func TestOpenAPIIsTrue(t *testing.T) {
	server, payment := serve(t, "--max-body=1"), sample(t, "payment.edi")
	d := readDescription(t, server)
	bodies := map[string]string{"/v1/from-json": output(t, payment, exitOK, "to-json", "-"), "/v1/facts": sample(t, "facts.csv")}
	for path, operations := range d.Paths {
		for method, operation := range operations {
			method, body := strings.ToUpper(method), ""
			if method == "POST" {
				if body = bodies[path]; body == "" {
					body = payment
				}
				d.hold(t, request(t, method, server+path+"?unknown", body), 400)
				d.hold(t, request(t, method, server+path, strings.Repeat(" ", 1<<20+1), "Expect", "100-continue"), 413)
			}
			d.hold(t, request(t, method, server+path, body), 200)
			d.hold(t, request(t, method, server+path, body, "Origin", "null"), 403)
			for _, p := range operation.Parameters {
				values := p.Schema.Enum
				if p.Schema.Type == "boolean" {
					values = []string{"false"}
				}
				for _, value := range values {
					d.hold(t, request(t, method, server+path+"?"+p.Name+"="+url.QueryEscape(value), body), 200)
				}
			}
		}
	}
	for _, want := range []struct{ path, method, parameter string }{
		{"/v1/reply", "post", "{sector {string [strom gas]}}"}, {"/v1/formats", "get", "{format {string [json]}}"},
	} {
		wantAll(t, fmt.Sprint(d.Paths[want.path][want.method].Parameters), want.parameter, "{lang {string [en de]}}")
	}
	for _, name := range []string{"payment-faulty.edi", "registrations.edi", "invoices.edi", "facts.csv"} {
		d.hold(t, request(t, "POST", server+"/v1/validate?as=2.9a", sample(t, name), "Accept", "application/json"), 200)
	}
	d.hold(t, postForm(t, server+"/v1/validate?format=json", "file", "a", payment, "file", "b", payment), 200)
	d.hold(t, request(t, "POST", server+"/v1/from-json", "{"), 200)

	for name, goType := range map[string]reflect.Type{
		"Finding": reflect.TypeFor[edifact.Finding](), "Message": reflect.TypeFor[edifact.Verdict](),
		"Transaction": reflect.TypeFor[edifact.Transaction](), "Format": reflect.TypeFor[edifact.Format](),
	} {
		described := d.Components.Schemas[name].Properties
		for field := range goType.Fields() {
			if key, _, _ := strings.Cut(field.Tag.Get("json"), ","); key != "-" && described[key] == nil {
				t.Errorf("the schema %s lacks %s", name, key)
			} else {
				delete(described, key)
			}
		}
		for key := range described {
			t.Errorf("the schema %s has %s, unlike the JSON", name, key)
		}
	}
}
