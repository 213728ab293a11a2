package main

import (
	"testing"

	"github.com/ahbgen/ahbgen/testdata/released"
)

func TestAnswersAsTheReleaseDid(t *testing.T) { released.Replay(t, "ahbgen.jsonl", run) }
