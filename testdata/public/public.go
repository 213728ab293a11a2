// Package public finds the public data that some tests read. It lies beside the repository, and may be absent.
package public

import (
	"os"
	"path/filepath"
	"testing"
)

// File returns the one file that fits a pattern, for a test two folders below the repository's root.
// It skips the test where the data is absent.
func File(t *testing.T, pattern string) string {
	t.Helper()
	const root = "../../../shared"
	if _, err := os.Stat(root); err != nil {
		t.Skip("the public data is absent")
	}
	files, _ := filepath.Glob(filepath.Join(root, pattern))
	if len(files) != 1 {
		t.Fatalf("%s fits %v", pattern, files)
	}
	return files[0]
}
