//go:build linux

// Bench reproduces the figures of docs/performance.md. Run it from the top of the repository:
//
//	go run ./testdata/bench
//
// It times the built ahbcheck on one core, in turn with a bare scan of the same file, and beside the npm package edifact.
// With the argument serve, it reproduces those of docs/serve.md instead.
package main

import (
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"text/tabwriter"
	"time"

	"github.com/ahbgen/ahbgen/testdata/cases"
)

// The best of many rounds is one in which no other work has shared the core.
const rounds, fewRounds = 60, 5

func main() {
	log.SetFlags(0)
	if len(os.Args) > 2 && os.Args[1] == launchFlag {
		launch(os.Args[2:])
		return
	}
	folder, err := os.MkdirTemp("", "ahbgen-bench")
	if err != nil {
		log.Fatal(err)
	}
	b := bench{folder: folder, ahbcheck: filepath.Join(folder, "ahbcheck"), table: tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)}
	err = b.run()
	os.RemoveAll(folder)
	if err != nil {
		log.Fatal(err)
	}
}

type bench struct {
	folder, ahbcheck string
	table            *tabwriter.Writer
}

func (b *bench) run() error {
	if output, err := exec.Command("go", "build", "-o", b.ahbcheck, "./cmd/ahbcheck").CombinedOutput(); err != nil {
		return fmt.Errorf("building ahbcheck: %w\n%s", err, output)
	}
	if slices.Equal(os.Args[1:], []string{"serve"}) {
		return b.serve()
	}
	fmt.Fprintln(b.table, "program\tinput\tMB\tms\tMB/s\t× bare scan\tpeak MiB\tstart-up ms")
	for _, in := range bulk {
		if err := b.row("ahbcheck", in, rounds, b.ahbcheck); err != nil {
			return err
		}
	}
	for _, in := range slices.Concat(others, pastLimits) {
		if err := b.row("ahbcheck", in, fewRounds, b.ahbcheck); err != nil {
			return err
		}
	}
	defer b.table.Flush()

	install := exec.Command("npm", "install", "--silent", "--ignore-scripts", "--prefix", b.folder, "edifact@1.2.12")
	if output, err := install.CombinedOutput(); err != nil {
		log.Printf("leaving out the npm package edifact: %v\n%s", err, output)
		return nil
	}
	for _, in := range bulk {
		if err := b.row("npm edifact", in, fewRounds, "node", cases.Path("bench", "peer.js"), b.folder); err != nil {
			return err
		}
	}
	return nil
}

// row times a command on an input. Its time on a small file counts as start-up, and is taken off.
func (b *bench) row(program string, in input, rounds int, command ...string) error {
	data := in.make()
	file, small := filepath.Join(b.folder, "input.edi"), filepath.Join(b.folder, "small.edi")
	for path, content := range map[string][]byte{file: data, small: cases.Advice(1)} {
		if err := os.WriteFile(path, content, 0o600); err != nil {
			return err
		}
	}
	var times, startUps, floors []time.Duration
	var peak int64
	for range rounds {
		startUp, err := measure(0, append(slices.Clip(command), small))
		if err != nil {
			return err
		}
		whole, err := measure(in.exitCode, append(slices.Clip(command), file))
		if err != nil {
			return err
		}
		times, startUps, floors = append(times, whole.Time), append(startUps, startUp.Time), append(floors, cases.Floor(data))
		peak = max(peak, whole.PeakKiB)
	}
	// The best of each is the one that the machine's other work has disturbed least.
	took, megabytes := max(slices.Min(times)-slices.Min(startUps), 0), float64(len(data))/1e6
	speed := "\t"
	if !in.refused {
		speed = fmt.Sprintf("%.0f\t%.1f", megabytes/took.Seconds(), float64(took)/float64(slices.Min(floors)))
	}
	fmt.Fprintf(b.table, "%s\t%s\t%.1f\t%d\t%s\t%d\t%.1f\n",
		program, in.name, megabytes, took.Milliseconds(), speed, peak>>10, slices.Min(startUps).Seconds()*1000)
	return nil
}
