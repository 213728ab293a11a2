package folder

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"syscall"
)

// stageName matches the hidden folder of an import. Its group is the ID of the process, which earlier releases left out.
var stageName = regexp.MustCompile(`^\.import-(?:([0-9]+)-)?[0-9]+$`)

// sweep removes what killed imports have left in a folder. What cannot be removed does no harm.
func sweep(dir string) {
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if found := stageName.FindStringSubmatch(entry.Name()); found != nil && entry.IsDir() && !isRunning(found[1]) {
			os.RemoveAll(filepath.Join(dir, entry.Name()))
		}
	}
}

func isRunning(id string) bool {
	pid, err := strconv.Atoi(id)
	if err != nil {
		return false
	}
	process, err := os.FindProcess(pid) // on Windows, this is the test
	if err != nil {
		return false
	}
	defer process.Release()
	return !errors.Is(process.Signal(syscall.Signal(0)), os.ErrProcessDone)
}
