package input

import (
	"bytes"
	"io"
	"os"
	"runtime"
	"slices"
	"strconv"
	"sync/atomic"
	"testing"
	"testing/iotest"
	"testing/synctest"
)

func TestMapKeepsOrderAndDoesNotRunFarAhead(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	synctest.Test(t, func(t *testing.T) {
		var files []File
		for i := range 100 {
			files = append(files, File{Name: strconv.Itoa(i)})
		}
		var done atomic.Int32
		slow := make(chan struct{})
		results := Map(t.Context(), slices.Values(files), func(file File) File {
			if file.Name == "0" {
				<-slow
			}
			done.Add(1)
			return file
		})
		synctest.Wait()
		if n := done.Load(); n != 2*aheadPerCore {
			t.Errorf("%d files were done while the first was stuck, want %d", n, 2*aheadPerCore)
		}
		close(slow)
		var got []File
		for file := range results {
			got = append(got, file)
		}
		if !slices.Equal(got, files) {
			t.Errorf("got %v", got)
		}
	})
}

func TestSpoolReturnsWhatWasWrittenAndLeavesNoFile(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("TMPDIR", folder)
	var spool Spool
	var want []byte
	for i, size := range append(slices.Repeat([]int{5000}, 200), 4*spoolMemory, 1) {
		chunk := bytes.Repeat([]byte{byte(i)}, size)
		if _, err := spool.Write(chunk); err != nil {
			t.Fatal(err)
		}
		want = append(want, chunk...)
	}
	if cap(spool.tail) > 2*spoolMemory {
		t.Errorf("%d bytes are in memory", cap(spool.tail))
	}
	if got, err := io.ReadAll(spool.Reader()); err != nil || !bytes.Equal(got, want) {
		t.Errorf("read %d bytes and %v, want the %d written", len(got), err, len(want))
	}
	spool.Close()
	if left, err := os.ReadDir(folder); err != nil || len(left) > 0 {
		t.Errorf("left behind: %v, %v", left, err)
	}
}

func TestContentThatWasHandedOverCanBeReadAtAnyPlace(t *testing.T) {
	var spool Spool
	defer spool.Close()
	spool.Write(make([]byte, spoolMemory))
	spool.Write([]byte("in the file, "))
	spool.Write([]byte("in memory"))
	content, err := File{Content: spool.Since(spoolMemory)}.Open(t.Context(), nil)
	if _, ok := content.(seekable); err != nil || !ok {
		t.Fatalf("got a %T and %v", content, err)
	}
	spool.Write([]byte(", and the next file"))
	if err := iotest.TestReader(content, []byte("in the file, in memory")); err != nil {
		t.Error(err)
	}
}
