package importer

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
	"github.com/ahbgen/ahbgen/spec/importer/internal/input"
	"github.com/ahbgen/ahbgen/spec/importer/internal/render"
)

// baseComments lets conditions and rules keep the comments above them, if the base is a folder on the disk.
func (j *job) baseComments() render.Comments {
	if j.base == nil || !strings.HasPrefix(filepath.Clean(j.Base), j.base.Folder) {
		return nil
	}
	if _, err := os.Stat(j.base.Folder); err != nil {
		return nil
	}
	files := map[string][]string{"": nil}
	return func(at spec.Position) []string {
		lines, known := files[at.File]
		if !known {
			source, _ := input.Read(at.File) // the loader has just read it
			lines = strings.Split(source.Text, "\n")
			files[at.File] = lines
		}
		var comments []string
		for i := min(at.Line-2, len(lines)-1); i >= 0 && strings.HasPrefix(strings.TrimSpace(lines[i]), "#"); i-- {
			comments = append(comments, draft.Tidy(lines[i]))
		}
		slices.Reverse(comments)
		return comments
	}
}
