package input

import (
	"context"
	"iter"
	"runtime"
)

// aheadPerCore is how many results may wait behind a slow file. It bounds memory.
const aheadPerCore = 8

// Map applies work to the files on all cores, and sends the results in the order of the files.
// The channel is closed after the last. Once the context ends, nothing more is sent, and the
// caller need not wait for work that is stuck in a read.
func Map[Result any](ctx context.Context, files iter.Seq[File], work func(File) Result) <-chan Result {
	cores := runtime.GOMAXPROCS(0)
	jobs, pending := make(chan func(), aheadPerCore*cores), make(chan chan Result, aheadPerCore*cores)
	for range cores {
		go func() {
			for job := range jobs {
				job()
			}
		}()
	}
	go func() {
		defer close(jobs)
		defer close(pending)
		for file := range files {
			result := make(chan Result, 1)
			if !send(ctx, pending, result) {
				return
			}
			jobs <- func() { result <- work(file) }
		}
	}()

	results := make(chan Result)
	go func() {
		defer close(results)
		for result := range pending {
			if !send(ctx, results, <-result) {
				return
			}
		}
	}()
	return results
}

func send[T any](ctx context.Context, to chan<- T, value T) bool {
	select {
	case to <- value:
		return ctx.Err() == nil
	case <-ctx.Done():
		return false
	}
}
