package spool

import (
	"bytes"
	"io"
	"testing"
	"testing/iotest"
)

func TestASpoolGivesBackWhatItTook(t *testing.T) {
	for _, size := range []int{0, 1, chunkSize, 2*chunkSize + 7} {
		want := bytes.Repeat([]byte("0123456"), size/7+1)[:size]
		var s Spool
		s.Write(want[:size/3])
		s.Write(want[size/3:])

		var got bytes.Buffer
		if n, err := s.WriteTo(&got); err != nil || int(n) != size || !bytes.Equal(got.Bytes(), want) {
			t.Errorf("WriteTo gives %d of %d bytes, %v", n, size, err)
		}
		if read, err := io.ReadAll(iotest.HalfReader(io.NewSectionReader(&s, 0, 1<<30))); err != nil || !bytes.Equal(read, want) {
			t.Errorf("ReadAt gives %d of %d bytes, %v", len(read), size, err)
		}
	}
}
