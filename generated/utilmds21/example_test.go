package utilmds21_test

import (
	"context"
	"fmt"
	"log"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/generated/edifact"
	utilmd "github.com/ahbgen/ahbgen/generated/utilmds21"
)

// A supplier registers a household that switches to it (PID 55001).
func Example_registration() {
	name := []string{"Muster", "Erika"}
	registration := utilmd.Transaction{
		Number: "V-1", PID: utilmd.PIDRegistration, Start: edifact.Day(2026, 7, 1),
		Reason: utilmd.ReasonSwitch, ReasonDetail: utilmd.ReasonDetailConsumption,

		MarketLocationIDs: []utilmd.LocationID{{ID: "50000000005"}},
		MarketLocations:   []utilmd.MarketLocation{{CustomerGroup: utilmd.CustomerGroupHousehold}},

		// The one product that is asked for is the balancing group.
		PackageItems: []utilmd.PackageItem{
			{PackageID: "1", Product: "9991000002082", Property: &utilmd.Property{Value: "11XMUSTERKREIS-1"}},
		},
		Priorities: []utilmd.Priority{{PackageID: "1", Completeness: utilmd.CompletenessWhole}},

		Customers:       []utilmd.Customer{{Name: name, NameKind: utilmd.NameKindPerson}},
		CustomerDetails: []utilmd.CustomerDetail{{LevyReduction: utilmd.LevyReductionIneligible}},
		CustomerAddresses: []utilmd.CustomerAddress{{
			Name: name, NameKind: utilmd.NameKindPerson,
			Street: []string{"Lindenweg", "", "4"}, Postcode: "10115", City: "Berlin", Country: "DE",
		}},
	}
	message := &utilmd.MasterData{
		Kind: utilmd.MessageKindRegistration, Number: "AN-1", Date: time.Date(2026, 5, 4, 8, 15, 0, 0, time.UTC),
		Sender:       utilmd.Sender{ID: "9963490268053", Agency: utilmd.AgencyBDEW},
		Receiver:     utilmd.Receiver{ID: "9987799558361", Agency: utilmd.AgencyBDEW},
		Transactions: []utilmd.Transaction{registration},
	}

	var file strings.Builder
	envelope := edifact.Envelope{Reference: "F1", Time: message.Date}
	if _, err := utilmd.Write(context.Background(), &file, message, edifact.WithEnvelope(envelope)); err != nil {
		log.Fatal(err)
	}
	fmt.Print(strings.ReplaceAll(file.String(), "'", "'\n"))
	// Output:
	// UNA:+.? '
	// UNB+UNOC:3+9963490268053:500+9987799558361:500+260504:0815+F1'
	// UNH+1+UTILMD:D:11A:UN:S2.1'
	// BGM+E01+AN-1'
	// DTM+137:202605040815?+00:303'
	// NAD+MS+9963490268053::293'
	// NAD+MR+9987799558361::293'
	// IDE+24+V-1'
	// DTM+92:202606302200?+00:303'
	// STS+7++E03+ZW4'
	// LOC+Z16+50000000005'
	// RFF+Z13:55001'
	// SEQ+Z79+1'
	// PIA+5+9991000002082:Z11'
	// CCI+Z66'
	// CAV+ZV4:::11XMUSTERKREIS-1'
	// SEQ+ZH0+1'
	// CCI+Z65+++Z01'
	// SEQ+Z01'
	// CCI+++Z15'
	// SEQ+Z75'
	// CCI+Z61++ZG0'
	// NAD+Z09+++Muster:Erika::::Z01'
	// NAD+Z04+++Muster:Erika::::Z01+Lindenweg::4+Berlin++10115+DE'
	// UNT+23+1'
	// UNZ+1+F1'
}
