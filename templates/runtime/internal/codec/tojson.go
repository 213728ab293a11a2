package codec

import (
	"cmp"
	"context"
	"io"
	"reflect"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/jsonio"
)

// jsonFormat numbers the JSON form. It rises only if an older reader would misread the new form.
const jsonFormat = 1

// The keys of the JSON form that no struct has.
const (
	keySchema   = "$schema"
	keyFormat   = "format"
	keyEnvelope = "envelope"
	keyMessages = "messages"
	keyType     = "message_type"
	keyVersion  = "message_version"
)

// ToJSON converts a file while it streams. It writes nothing for a file without a message of those types.
func ToJSON(ctx context.Context, output io.Writer, input io.Reader, types []Type, options []edifact.Option) (*edifact.Report, error) {
	c := &toJSON{reader: NewReader(ctx, input, types, options), json: jsonio.NewWriter(output)}
	c.reader.keepsEnvelope = true
	for s := range c.reader.steps {
		if c.take(s); c.json.Err() != nil {
			break
		}
	}
	report, err := c.reader.Report()
	if err = cmp.Or(c.json.Err(), err); err != nil || !c.begun {
		return report, err
	}
	c.json.Close()
	c.json.Close()
	return report, c.json.Flush()
}

type toJSON struct {
	reader *Reader
	json   *jsonio.Writer
	begun  bool
	// message is nil between messages, and instance before a message's first.
	message  edifact.Message
	instance any
}

func (c *toJSON) take(s *step) {
	if !c.begun {
		c.begun = true
		c.json.OpenObject()
		c.json.Key(keyFormat).Int(jsonFormat)
		c.json.Key(keyEnvelope).Value(&c.reader.envelope)
		c.json.Key(keyMessages).OpenArray()
	}
	if s.instance == nil {
		c.endMessage(s)
		return
	}
	if c.message == nil {
		c.beginMessage(s)
		c.instance = s.newInstance()
		c.json.Key(streamKey(s.Type, c.message)).OpenArray()
	}
	s.decodeInstance(&c.reader.decoder, s.instance, c.instance)
	c.json.Item().Value(c.instance)
}

func (c *toJSON) beginMessage(s *step) {
	c.message = s.newMessage()
	c.reader.decodeMessage(s, c.message)
	c.json.Item().OpenObject()
	c.json.Key(keyType).String(c.message.MessageType())
	c.json.Key(keyVersion).String(c.message.MessageVersion())
	c.json.Fields(c.message, 0, s.layout().HeaderFields)
}

func (c *toJSON) endMessage(s *step) {
	if c.message == nil {
		c.beginMessage(s)
	} else {
		c.json.Close()
		c.reader.decodeMessage(s, c.message)
	}
	c.json.Fields(c.message, s.layout().HeaderFields, reflect.TypeOf(c.message).Elem().NumField())
	c.json.Close()
	c.message = nil
}

// streamKey returns the key of a message's streamed group, or "".
func streamKey(t Type, m edifact.Message) string {
	layout := t.layout()
	return jsonio.Path(m, layout.Names[layout.Stream].Field)
}
