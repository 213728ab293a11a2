// Package dates names the formats of dates, times and periods (EDIFACT's code list 2379) that the generated library can check.
package dates

import (
	"fmt"
	"slices"
	"strings"
)

var formats = []string{"102", "104", "106", "203", "204", "303", "304", "401", "501", "602", "610", "802", "803", "804", "Z01"}

// Known reports whether values of a format can be checked.
func Known(format string) bool { return slices.Contains(formats, format) }

// Complaint words the fault of a spec that lists an unknown format.
func Complaint(format string) string {
	return fmt.Sprintf("the date format %s is unknown, so its values cannot be checked; the known ones are %s", format, strings.Join(formats, ", "))
}
