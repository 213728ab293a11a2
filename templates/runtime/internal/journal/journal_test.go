package journal

import (
	"io"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"
)

func TestATextComesBackFromFileAndMemory(t *testing.T) {
	var all, part Journal
	defer all.Close()
	defer part.Close()
	var want strings.Builder
	for _, count := range []int{3, 50_000, 1, 30_000} {
		for i := range count {
			part.Add(strconv.Itoa(i) + "\n")
			want.WriteString(strconv.Itoa(i) + "\n")
		}
		if all.Take(&part); part.Len() != 0 || cap(all.held) > 2*mostHeld {
			t.Fatalf("%d bytes are left, and %d held", part.Len(), cap(all.held))
		}
	}
	got, err := io.ReadAll(iotest.HalfReader(io.NewSectionReader(&all, 0, all.Len()+1)))
	if string(got) != want.String() || err != nil {
		t.Errorf("got %d bytes and %v, want %d", len(got), err, want.Len())
	}
}

func TestAFailureIsPassedOn(t *testing.T) {
	t.Setenv("TMPDIR", t.TempDir()+"/absent")
	var all, part Journal
	for range 3 {
		part.Add(strings.Repeat("x", mostHeld))
	}
	all.Take(&part)
	if lines := all.Lines(); lines.Scan() || lines.Err() == nil || all.Err() == nil {
		t.Errorf("reading gives %v", lines.Err())
	}
}
