package main

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"os"
	"strings"
	"testing"
)

var exprLinesArgs = []string{"expr", "--format", "json"}

func TestExprStatus(t *testing.T) {
	for cell, want := range map[string]presence{ // [1] and [2P] are true, [2] and [3P] false, [3] unknown
		"Soll [1] Muss [1]":              presenceRequired,
		"Muss [3] Kann":                  presenceUndecided,
		"Muss [2] Kann":                  presenceOptional,
		"Soll [3]":                       presenceUndecided,
		"Soll [3] Kann":                  presenceOptional,
		"X [2] [3]":                      presenceForbidden,
		"X [2] ∨ [501] ∨ [2000] ∨ [UB1]": presenceForbidden,
		"X [950] [509] X [951] [510]":    presenceRequired,
		"X [1] ⊻ [1] ⊻ [1]":              presenceForbidden,
		"X ([1] ⊻ [1]) ⊻ [1]":            presenceRequired,
		"X [1] ⊻ [3]":                    presenceUndecided,
		"X [1] ⊻ [3] ⊻ [1]":              presenceForbidden,
		"X [1P0..1] ∧ ([2P0..1] ⊻ [3P])": presenceRequired,
	} {
		var out bytes.Buffer
		code := run(t.Context(), []string{"expr", "--format=json", "--given=1=true,2=false,2P=true,3P=false", cell}, nil, &out, &out)
		var got exprAnswer
		if err := json.Unmarshal(out.Bytes(), &got); err != nil || code != exitOK || got.Status != want {
			t.Errorf("%s: exit %d, %s; want %s", cell, code, &out, want)
		}
	}
}

func TestExprAgreesOnPublishedCells(t *testing.T) {
	cases, err := os.ReadFile("../../../shared/public/expression-statuses.jsonl")
	if errors.Is(err, fs.ErrNotExist) {
		t.Skip("the published cells are absent")
	} else if err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	if code := run(t.Context(), exprLinesArgs, bytes.NewReader(cases), &out, &out); code != exitOK {
		t.Errorf("exit %d", code)
	}
	answers := json.NewDecoder(&out)
	for line := range bytes.Lines(cases) {
		var want, got exprAnswer
		if err := errors.Join(json.Unmarshal(line, &want), answers.Decode(&got)); err != nil {
			t.Fatal(err)
		}
		if got.Error != "" || want.Status != "" && got.Status != want.Status {
			t.Errorf("%sgot %+v", line, got)
		}
	}
}

func TestExprGoesOnAfterBadLines(t *testing.T) {
	in := "\uFEFF{\"expr\":\"M\"}\r\n\r\n{\n[]\n{\"expr\":\"M\",\"given\":{\"1\":1}}\n" +
		strings.Repeat("x", 3*maxQuestionBytes) + "\n{\"expr\":\"M [\"}\n{\"expr\":\"K\"}"
	want := `{"canonical":"Muss","status":"required"}
{"error":"the line is not JSON: unexpected end of JSON input"}
{"error":"expected an object with the string \"expr\" and, optionally, the object \"given\""}
{"error":"\"1\" in \"given\" must be true, false or null"}
{"error":"the line is longer than the limit of 1 MiB"}
{"error":"1:3: this \"[\" is never closed"}
{"canonical":"Kann","status":"optional"}
`
	var out bytes.Buffer
	if code := run(t.Context(), exprLinesArgs, strings.NewReader(in), &out, &out); code != exitFound || out.String() != want {
		t.Errorf("exit %d, output:\n%s", code, &out)
	}
}

func TestExprAnswersAtOnceAndCanBeInterrupted(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	stdin, questions := io.Pipe()
	defer questions.Close()
	answers, stdout := io.Pipe()
	exit := make(chan int)
	go func() { exit <- run(ctx, exprLinesArgs, stdin, stdout, io.Discard) }()
	if _, err := io.WriteString(questions, "{\"expr\":\"X\"}\n"); err != nil {
		t.Fatal(err)
	}
	if answer, err := bufio.NewReader(answers).ReadString('\n'); !strings.Contains(answer, "required") {
		t.Errorf("got %q, %v", answer, err)
	}
	interrupt()
	if code := <-exit; code != exitFailed {
		t.Errorf("exit %d, want %d", code, exitFailed)
	}
}
