package mscons24c_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/generated/mscons24c"
)

const loadProfile = `UNB+UNOC:3+9963490268053:500+9987799558361:500+260504:0815+F1++TL'
UNH+1+MSCONS:D:04B:UN:2.4c'
BGM+Z48+LG-1+9'DTM+137:202605040815?+00:303'RFF+Z13:13025'
NAD+MS+9963490268053::293'NAD+MR+9987799558361::293'UNS+D'
NAD+DP'LOC+172+50000000005'DTM+163:202605022200?+00:303'DTM+164:202605022245?+00:303'
LIN+1'PIA+5+1-1?:1.29.0:SRW'
QTY+220:1.250'DTM+163:202605022200?+00:303'DTM+164:202605022215?+00:303'
QTY+220:0.875'DTM+163:202605022215?+00:303'DTM+164:202605022230?+00:303'
QTY+220:1.100'DTM+163:202605022230?+00:303'DTM+164:202605022245?+00:303'
UNT+23+1'
UNZ+1+F1'`

// A load profile of any length is read value by value, in constant memory.
func Example_loadProfile() {
	reader := mscons24c.NewReader(context.Background(), strings.NewReader(loadProfile))
	total := edifact.MustDecimal("0")
	for part := range reader.Parts() {
		switch part := part.(type) {
		case *mscons24c.Location:
			fmt.Println("location", part.ID)
		case *mscons24c.Series:
			fmt.Println("series", part.OBISCode)
		case *mscons24c.Value:
			fmt.Println(part.Start.Format("Jan 2 15:04"), part.Quantity, part.Kind == mscons24c.ValueKindActual)
			total = total.Add(part.Quantity)
		}
	}
	report, err := reader.Report()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(total, "kWh, valid:", report.Valid())
	// Output:
	// location 50000000005
	// series 1-1:1.29.0
	// May 3 00:00 1.250 true
	// May 3 00:15 0.875 true
	// May 3 00:30 1.100 true
	// 3.225 kWh, valid: true
}
