package reply_test

import (
	"context"
	"fmt"
	"log"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/generated/reply"
)

func ExampleResponder_Answer() {
	responder := reply.Responder{
		Now:       func() time.Time { return time.Date(2026, 11, 20, 8, 20, 0, 0, time.UTC) },
		Reference: func() string { return "RP1" },
	}
	answer, err := responder.Answer(context.Background(), strings.NewReader(advice))
	if err != nil {
		log.Fatal(err)
	}
	defer answer.Close()
	for _, r := range answer.Replies {
		fmt.Println(r.FileName, "is due by", r.Deadline.Format(time.DateTime))
	}
	fmt.Println("book the advice:", answer.Accepted(1))
	// Output:
	// APERAK__9902222000001_9901111000007_20261120_RP1.txt is due by 2026-11-23 12:00:00
	// book the advice: true
}
