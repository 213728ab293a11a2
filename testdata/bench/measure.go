//go:build linux

package main

import (
	"encoding/json"
	"fmt"
	"log"
	"os"
	"os/exec"
	"syscall"
	"time"
)

// launchFlag makes this program start another and report on it. A child's peak memory
// counts that of the process that started it, so a small one has to stand in between.
const launchFlag = "-launch"

type measurement struct {
	Time     time.Duration
	PeakKiB  int64
	ExitCode int
}

func measure(wantExitCode int, command []string) (measurement, error) {
	var m measurement
	self, err := os.Executable()
	if err != nil {
		return m, err
	}
	output, err := exec.Command(self, append([]string{launchFlag}, command...)...).Output()
	if err == nil {
		err = json.Unmarshal(output, &m)
	}
	if err == nil && m.ExitCode != wantExitCode {
		err = fmt.Errorf("%q exits with %d, not %d", command, m.ExitCode, wantExitCode)
	}
	return m, err
}

func launch(command []string) {
	child := exec.Command(command[0], command[1:]...)
	child.Env = append(os.Environ(), "GOMAXPROCS=1")
	start := time.Now()
	if err := child.Run(); child.ProcessState == nil {
		log.Fatal(err)
	}
	m := measurement{time.Since(start), child.ProcessState.SysUsage().(*syscall.Rusage).Maxrss, child.ProcessState.ExitCode()}
	if err := json.NewEncoder(os.Stdout).Encode(m); err != nil {
		log.Fatal(err)
	}
}
