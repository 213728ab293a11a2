package main

import (
	"context"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

// mostRemarks is how many files without invoices are named. A mailbox may hold thousands.
const mostRemarks = 10

var (
	sayNoInvoice   = say.Phrase{EN: "holds no invoice", DE: "enthält keine Rechnung"}
	sayNotAll      = say.Phrase{EN: "only {0} of {1} messages can be used as invoices", DE: "nur {0} von {1} Nachrichten sind als Rechnung verwendbar"}
	sayDamaged     = say.Phrase{EN: "is damaged, so invoices may be lost", DE: "ist beschädigt, daher können Rechnungen fehlen"}
	sayMoreRemarks = say.Phrase{EN: "further files with no or unusable invoices: {0}", DE: "weitere Dateien ohne oder mit unbrauchbaren Rechnungen: {0}"}
	sayNoneAtAll   = say.Phrase{EN: "no invoice was found", DE: "keine Rechnung gefunden"}
)

// An invoiceReader fills an archive from the paths of --invoices. Whatever its spec gives a record counts as an invoice.
type invoiceReader struct {
	*batch
	archive    edifact.Archive
	unreadable bool
	remarks    int
}

type invoiceFile struct {
	*check.Result
	records int
}

func (r *invoiceReader) read(ctx context.Context) error {
	checker := &check.Checker{Options: []edifact.Option{r.language.Option()}, Stdin: r.stdin}
	files := input.Map(ctx, input.Walk(r.flags.Invoices, r.ownFiles()...), func(file input.File) (read invoiceFile) {
		read.Result = checker.Check(ctx, file, edifact.OnRecord(func(record edifact.Record) {
			read.records++
			r.archive.Add(record)
		}))
		return read
	})
	isUnderCheck := input.Among(r.paths)
	err := collect(ctx, newProgress(r.environment, checker), files, func(file invoiceFile) error {
		if file.Err != nil {
			r.unreadable = true
			r.tell(file.Name + ": " + r.language.Cause(file.Err))
		} else if remark := r.remarkOn(file); remark != "" && !isUnderCheck(file.Name) {
			if r.remarks++; r.remarks <= mostRemarks {
				r.tell(file.Name + ": " + remark)
			}
		}
		return nil
	})
	switch {
	case err != nil:
		return err
	case r.remarks > mostRemarks:
		r.tell(r.language.Say(sayMoreRemarks, r.language.Number(r.remarks-mostRemarks)))
	case r.archive.Len() == 0 && r.remarks == 0 && !r.unreadable:
		r.tell(r.language.Say(sayNoneAtAll))
	}
	return nil
}

func (r *invoiceReader) tell(text string) { r.complain("--invoices: " + text) }

// remarkOn says why a file gave fewer invoices than one would expect. Their faults are not the subject here.
func (r *invoiceReader) remarkOn(file invoiceFile) string {
	var remark, cause string
	for _, f := range file.Report.Findings {
		if f.Code == edifact.CodeSyntax || f.Code == edifact.CodeLimit || f.Code == edifact.CodeUnsupported {
			cause = " (" + f.Text + ")"
			break
		}
	}
	switch {
	case file.records == 0:
		remark = r.language.Say(sayNoInvoice)
	case file.records < file.Messages.Count:
		remark = r.language.Say(sayNotAll, r.language.Number(file.records), r.language.Number(file.Messages.Count))
	case cause != "":
		remark = r.language.Say(sayDamaged)
	}
	return remark + cause
}
