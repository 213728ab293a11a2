package page

import (
	"context"
	"slices"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/describe"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

const (
	// unanswered is the message type that gets no reply.
	unanswered = "CONTRL"
	// badUNA is the code for a file whose UNB only the reply can read.
	badUNA = "20"
	// mostReasons are listed at a reply for one interchange.
	mostReasons = 20
)

var (
	sayRefuses   = say.Phrase{EN: "refuses", DE: "lehnt ab"}
	sayRefusal   = say.Phrase{EN: "refused", DE: "abgelehnt"}
	sayRefused   = say.Phrase{EN: "refused by the partner", DE: "vom Partner abgelehnt"}
	sayRefusesOf = say.Phrase{
		EN: "This reply is a refusal. Of the file with the reference {0}, it accepts {1} and refuses {2}.",
		DE: "Diese Antwort ist eine Ablehnung. Zur Datei mit der Referenz {0}: {1} angenommen, {2} abgelehnt."}
	sayRefusedIn = say.Phrase{
		EN: "The partner's reply {0} accepts {1} and refuses {2}.",
		DE: "Antwort des Partners in {0}: {1} angenommen, {2} abgelehnt."}
	sayMoreReasons = say.Phrase{EN: "Further reasons, not shown: {0}", DE: "Weitere Gründe, nicht angezeigt: {0}"}

	sayNoEnvelope = say.Phrase{
		EN: "No reply can be built, since no UNB names sender, receiver and reference.",
		DE: "Eine Antwort ist nicht möglich, da kein UNB Absender, Empfänger und Referenz nennt."}
	sayNotAllChecked = say.Phrase{
		EN: "No reply can be built, since not all of the file could be checked.",
		DE: "Eine Antwort ist nicht möglich, da nicht die ganze Datei geprüft werden konnte."}
	sayNoneDue = say.Phrase{EN: "A {0} gets no reply.", DE: "Eine {0} wird nicht beantwortet."}
)

// A refusalView tells of a partner's refusal, at the reply or at the file that it answers.
type refusalView struct {
	Text    string
	Reasons []string
}

// addRefusals finds what a file refuses, and what the other files refuse of it.
func (p *Report) addRefusals(ctx context.Context, r *check.Result) error {
	if err := r.ReadRefusals(ctx); err != nil {
		return err
	}
	return p.Replies.AddTo(ctx, r)
}

// refusalViews also returns the word that stands beside the file's verdict, which a refusal does not change.
func (p *Report) refusalViews(r *check.Result) (views []refusalView, label string) {
	for _, refusal := range r.Refuses {
		var reasons []string
		shown := refusal.Findings[:min(len(refusal.Findings), mostReasons)]
		for i := range shown {
			reasons = append(reasons, describe.Join(" ", shown[i].Text, describe.Enclosed("(", shown[i].Hint, ")")))
		}
		label, views = p.Say(sayRefuses), append(views, refusalView{
			p.Say(sayRefusesOf, refusal.Reference, p.Number(refusal.Accepted), p.Number(refusal.Refused)),
			p.withMore(reasons, len(refusal.Findings)-len(shown)+refusal.Omitted),
		})
	}
	for _, refusal := range r.RefusedIn { // its reasons are among the findings
		label, views = p.Say(sayRefused), append(views, refusalView{
			p.Say(sayRefusedIn, refusal.Reply, p.Number(refusal.Accepted), p.Number(refusal.Refused)), p.withMore(nil, refusal.Omitted),
		})
	}
	return views, label
}

func (p *Report) withMore(reasons []string, more int) []string {
	if more > 0 {
		return append(reasons, p.Say(sayMoreReasons, p.Number(more)))
	}
	return reasons
}

// whyNoReply is empty for a file that may have one. Of several interchanges, any may.
func (p *Report) whyNoReply(r *check.Result, partners *partners, types []string) string {
	switch {
	case slices.Equal(types, []string{unanswered}):
		return p.Say(sayNoneDue, unanswered)
	case r.Counts.Unchecked > 0 && partners.envelopes < 2:
		return p.Say(sayNotAllChecked)
	case partners.envelopes == 0 && !slices.ContainsFunc(r.Report.Findings, func(f edifact.Finding) bool { return f.Reply.Code == badUNA }):
		return p.Say(sayNoEnvelope)
	}
	return ""
}
