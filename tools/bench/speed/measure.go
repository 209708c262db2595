//go:build linux

package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// A cost is what a program took from start to exit: wall-clock time and peak resident memory.
type cost struct{ seconds, megabytes float64 }

// A job is a command line to time, and where to keep its cost.
type job struct {
	into         *cost
	cores, times int
	stdin        string // a file in the working folder
	command      []string
}

func (b *bench) timeMeelezer(r *results) error {
	info, err := os.Stat(b.meelezer)
	if err != nil {
		return err
	}
	r.binaryMB = float64(info.Size()) / 1e6
	check := func(path string) []string { return []string{b.meelezer, "check", "--format", "jsonl", path} }
	parse := []string{b.meelezer, "parse", "--format", "frog"}
	suggest := []string{b.meelezer, "suggest", "--format", "jsonl"}
	return b.do(
		job{&r.check.start, 1, 9, "", check("one.txt")},
		job{&r.check.full, 1, 5, "", check("common.txt")},
		job{&r.checkLong, 1, 5, "", check("long.txt")},
		job{&r.manyOnOne, 1, 5, "", check("many")},
		job{&r.manyOnTwo, 2, 5, "", check("many")},
		job{&r.fewOnTwo, 2, 5, "", check("few")},
		job{&r.parse.start, 2, 5, "one.txt", parse},
		job{&r.parse.full, 2, 5, "common.txt", parse},
		job{&r.suggest.start, 1, 5, "word.txt", suggest},
		job{&r.suggest.full, 1, 5, "misspellings.txt", suggest},
	)
}

func (b *bench) timeHunspell(r *results) error {
	hunspell := func(mode string) []string { return []string{"hunspell", "-d", "nl_NL", "-i", "utf-8", mode} }
	return b.do(
		job{&r.hunspell.start, 1, 3, "word.txt", hunspell("-a")},
		job{&r.hunspell.full, 1, 1, "misspellings.txt", hunspell("-a")},
		job{&r.lookUp.start, 1, 5, "word.txt", hunspell("-l")},
		job{&r.lookUp.full, 1, 5, "sentences.txt", hunspell("-l")},
	)
}

func (b *bench) timeFrog(r *results) error {
	return b.do(
		job{&r.frog.start, 2, 1, "", []string{"frog", "--threads=2", "-t", "one.txt"}},
		job{&r.frog.full, 2, 1, "", []string{"frog", "--threads=2", "-t", "common.txt"}},
	)
}

// do runs the jobs in turn, so that a slow minute of the machine hits all alike,
// and keeps for each the run with the median time.
func (b *bench) do(jobs ...job) error {
	costs := make([][]cost, len(jobs))
	for round := range slices.MaxFunc(jobs, func(a, b job) int { return a.times - b.times }).times {
		for i, j := range jobs {
			if round >= j.times {
				continue
			}
			c, err := b.once(j)
			if err != nil {
				return fmt.Errorf("%s: %w", strings.Join(j.command, " "), err)
			}
			costs[i] = append(costs[i], c)
			log.Printf("%7.3f s %5.0f MB  %d core(s): %s %s %s", c.seconds, c.megabytes, j.cores,
				filepath.Base(j.command[0]), strings.Join(j.command[1:], " "), j.stdin)
		}
	}
	for i, j := range jobs {
		slices.SortFunc(costs[i], func(a, b cost) int { return cmp.Compare(a.seconds, b.seconds) })
		*j.into = costs[i][j.times/2]
	}
	return nil
}

func (b *bench) once(j job) (cost, error) {
	cmd := exec.CommandContext(b.ctx, "taskset", append([]string{"-c", b.cpuList(j.cores)}, j.command...)...)
	var stderr bytes.Buffer
	var stdout byteCount
	cmd.Dir, cmd.Stdout, cmd.Stderr = b.dir, &stdout, &stderr
	if j.stdin != "" {
		file, err := os.Open(filepath.Join(b.dir, j.stdin))
		if err != nil {
			return cost{}, err
		}
		defer file.Close()
		cmd.Stdin = file
	}
	began := time.Now()
	err := cmd.Run()
	seconds := time.Since(began).Seconds()
	if found := j.command[1] == "check" && cmd.ProcessState.ExitCode() == 1; err != nil && !found {
		return cost{}, fmt.Errorf("%w: %s", err, stderr.Bytes())
	}
	if stdout == 0 {
		return cost{}, fmt.Errorf("no output: %s", stderr.Bytes())
	}
	return cost{seconds, float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) * 1024 / 1e6}, nil
}

type byteCount int

func (n *byteCount) Write(p []byte) (int, error) {
	*n += byteCount(len(p))
	return len(p), nil
}

func (b *bench) cpuList(cores int) string {
	if cores == 1 {
		return strconv.Itoa(b.cpus[0])
	}
	return fmt.Sprintf("%d,%d", b.cpus[0], b.cpus[1])
}

// twoCPUs returns the first two processors that this process may use.
func twoCPUs() ([2]int, error) {
	var allowed unix.CPUSet
	if err := unix.SchedGetaffinity(0, &allowed); err != nil {
		return [2]int{}, err
	}
	if allowed.Count() < 2 {
		return [2]int{}, errors.New("the benchmark needs two cores")
	}
	var cpus []int
	for cpu := 0; len(cpus) < 2; cpu++ {
		if allowed.IsSet(cpu) {
			cpus = append(cpus, cpu)
		}
	}
	return [2]int(cpus), nil
}
