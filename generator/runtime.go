package generator

import (
	"bytes"
	"go/format"
	"io/fs"
	"strings"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/templates"
)

// copyRuntime adds the runtime's packages, without their tests and under the output's import path.
func copyRuntime(out *emit.Output, withReplies bool) error {
	const root = "runtime"
	return fs.WalkDir(templates.Runtime, root, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || strings.HasSuffix(path, "_test.go") {
			return err
		}
		name := strings.TrimPrefix(path, root+"/")
		if name == replySchemas || !withReplies && servesReplies(name) {
			return nil
		}
		source, err := templates.Runtime.ReadFile(path)
		if err != nil {
			return err
		}
		source = bytes.ReplaceAll(source, []byte(`"`+templates.RuntimePath+"/"), []byte(`"`+out.ImportPath+"/"))
		// The new path may sort differently among the imports.
		if source, err = format.Source(append([]byte("// "+emit.Header+"\n\n"), source...)); err != nil {
			return err
		}
		out.Add(name, source)
		return nil
	})
}
