package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"net"
	"os/signal"
	"syscall"
	"time"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/facts"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/server"
	"github.com/ahbgen/ahbgen/generated/bdew"
)

// mostMiB keeps the limit on the body within an int64.
const mostMiB = 1 << 30

var (
	sayBadLimit = say.Phrase{EN: "--max-body, --max-requests and --timeout must be above 0", DE: "--max-body, --max-requests und --timeout müssen größer als 0 sein"}
	sayOpen     = say.Phrase{
		EN: "whoever can reach this address can use the server; put a proxy with accounts before it",
		DE: "wer diese Adresse erreicht, kann den Server nutzen; schalten Sie einen Proxy mit Anmeldung davor"}
)

type serveCommand struct {
	Listen      string        `default:"127.0.0.1:8080" placeholder:"ADDRESS" help:"Where to listen; the default is ${default}. Port 0 picks a free one."`
	Facts       string        `placeholder:"FILE" help:"A table of what messages do not show, for all requests. It is read once."`
	Host        []string      `placeholder:"NAME" help:"A name under which a proxy passes requests on to loopback. May be repeated."`
	MaxBody     int64         `default:"512" placeholder:"MIB" help:"The largest body of a request, in MiB; the default is ${default}."`
	MaxRequests int           `default:"128" placeholder:"N" help:"The most requests at once; the default is ${default}."`
	Timeout     time.Duration `default:"5m" placeholder:"DURATION" help:"The longest time for a request; the default is ${default}."`
}

func (c *serveCommand) Run(env *environment) error {
	s, err := c.server(env)
	if err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(env.ctx, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // so that a second signal does not wait

	listener, err := net.Listen("tcp", c.Listen)
	if err != nil {
		return fmt.Errorf("--listen: %w", err)
	}
	address := *listener.Addr().(*net.TCPAddr)
	if !address.IP.IsLoopback() {
		env.complain(env.language.Say(sayOpen))
	}
	if address.IP.IsUnspecified() {
		address.IP = net.IPv4(127, 0, 0, 1)
	}
	if _, err := fmt.Fprintf(env.stdout, "http://%s\n", &address); err != nil {
		listener.Close()
		return err
	}
	return s.Serve(ctx, listener)
}

func (c *serveCommand) server(env *environment) (*server.Server, error) {
	if c.MaxBody <= 0 || c.MaxRequests <= 0 || c.Timeout <= 0 {
		return nil, errors.New(env.language.Say(sayBadLimit))
	}
	s := &server.Server{
		Commands: routes(), Formats: bdew.Formats(), Language: env.language, Hosts: c.Host, Log: env.stderr,
		Limits: server.Limits{Body: min(c.MaxBody, mostMiB) << 20, Time: c.Timeout, Requests: c.MaxRequests},
	}
	if c.Facts != "" {
		table, err := readFacts(env, c.Facts)
		if err != nil {
			return nil, errors.New(facts.Explain(err, c.Facts, env.language))
		}
		s.Facts = facts.Layers{table}
	}
	var list bytes.Buffer
	err := (&listCommand{Format: "json"}).Run(&environment{stdout: &list})
	s.FormatList = list.Bytes()
	return s, err
}
