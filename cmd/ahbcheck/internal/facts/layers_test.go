package facts

import (
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/generated/edifact"
)

func TestLayersAreWrittenAsOneTable(t *testing.T) {
	formats := []edifact.Format{{Facts: []edifact.Fact{{Name: "role", Answers: []string{"LF", "NB"}}, {Name: "sector", Answers: []string{"Strom", "Gas"}}}}}
	written := func(files ...string) string {
		var layers Layers
		for _, file := range files {
			table, err := Read(strings.NewReader(file), formats)
			if err != nil {
				t.Fatal(err)
			}
			layers = append(layers, table)
		}
		var csv strings.Builder
		if err := layers.WriteCSV(&csv); err != nil {
			t.Fatal(err)
		}
		return csv.String()
	}
	got := written("MP-ID;Rolle;Sparte;Prüfi;Firma\n0401;LF;Gas;;Müller, Sohn\n2;LF;;31002;\n3;NB;;31002;\n", `{"0401": {"role": "NB"}, "2": {"role": "NB"}, "@A1": {"role": "LF"}}`)
	const want = "\ufeffid,role,sector,pid,note\n2,NB,,,\n3,NB,,31002,\n0401,NB,Gas,,\"Müller, Sohn\"\n'@A1,LF,,,\n"
	if got != want || written(got) != want {
		t.Errorf("got\n%s\nand from that\n%s\nwant\n%s", got, written(got), want)
	}
}
