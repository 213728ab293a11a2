package remadv26_test

import (
	"strings"
	"testing"
	"time"

	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/generated/remadv26"
)

func TestADateWithoutZoneIsAGermanDay(t *testing.T) {
	for _, month := range []time.Month{time.January, time.July} {
		midnight := edifact.Day(2015, month, 20)
		for _, date := range []time.Time{midnight, midnight.UTC(), midnight.Add(24*time.Hour - time.Second), time.Date(2015, month, 20, 0, 0, 0, 0, time.UTC)} {
			var file strings.Builder
			if _, err := remadv26.Write(t.Context(), &file, &remadv26.Advice{Date: date}, edifact.WriteInvalid()); err != nil {
				t.Fatal(err)
			}
			if !strings.Contains(file.String(), "DTM+137:"+midnight.Format("20060102")+":102'") {
				t.Errorf("%v is written as %s", date, &file)
			}
			read, err := remadv26.Read(t.Context(), strings.NewReader(file.String()))
			if err != nil || !read.Messages[0].Date.Equal(midnight) || read.Messages[0].Date.Day() != 20 {
				t.Errorf("%v comes back as %+v, %v", date, read.Messages, err)
			}
		}
	}
}
