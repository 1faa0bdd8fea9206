//go:build linux

// Bench drives the real binary on a 160×45 pty, beside gnuplot, and prints the
// figures of docs/speed.md. Run it from the project's root.
package main

import (
	"flag"
	"fmt"
	"log"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"time"

	"example.com/zigzag/scenes"
)

const (
	left, right = "\x1b[D", "\x1b[C"
	// keyGap is the pause after each frame, about that of a key held down.
	keyGap = 25 * time.Millisecond
	// keyJitter keeps keys out of step with the renderer's clock.
	keyJitter = 8 * time.Millisecond
	// settling lets the app finish the work of starting before it is measured.
	settling = 1500 * time.Millisecond
	// theEnd is a step past the end of any run.
	theEnd = "999999999"
	// These keys open the menu, and in it the next scene or the first.
	nextScene, firstScene = "\t\x1b[B\r", "\t\x1b[H\r"
)

func main() {
	keys := flag.Int("keys", 400, "keys to press in each measurement")
	soak := flag.Duration("soak", 10*time.Minute, "how long to play and adjust while memory is watched")
	flag.Parse()
	if err := measure(*keys, *soak); err != nil {
		log.Fatal(err)
	}
}

func measure(keys int, soak time.Duration) error {
	folder, err := os.MkdirTemp("", "zigzag-bench")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	b := bench{filepath.Join(folder, "zigzag"), keys}
	if out, err := exec.Command("go", "build", "-o", b.binary, ".").CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, out)
	}
	for _, step := range []func() error{b.againstGnuplot, b.firstFrame, b.byLength, b.latencies} {
		if err := step(); err != nil {
			return err
		}
	}
	return b.memory(soak)
}

type bench struct {
	binary string
	keys   int
}

func ms(d time.Duration) float64 { return float64(d) / float64(time.Millisecond) }

func median(sorted []time.Duration) time.Duration { return sorted[len(sorted)/2] }

// percentile is the least time that so many in a hundred do not exceed.
func percentile(sorted []time.Duration, percent int) time.Duration {
	rank := (len(sorted)*percent + 99) / 100 // rounded up
	return sorted[rank-1]
}

// alternateKeys presses two keys in turn. It returns the CPU for each, and their latencies in order.
func (b bench) alternateKeys(there, back string, args ...string) (time.Duration, []time.Duration, error) {
	a, err := start(b.binary, args...)
	if err != nil {
		return 0, nil, err
	}
	defer a.stop()
	time.Sleep(settling)
	before := a.cpu()
	var latencies []time.Duration
	for i := range b.keys {
		latency, err := a.press([]string{there, back}[i%2])
		if err != nil {
			return 0, nil, err
		}
		latencies = append(latencies, latency)
		time.Sleep(keyGap + rand.N(keyJitter))
	}
	slices.Sort(latencies)
	return (a.cpu() - before) / time.Duration(b.keys), latencies, nil
}

func (b bench) againstGnuplot() error {
	const frames = 20
	gnuplot := exec.Command("gnuplot", "-e", fmt.Sprintf(
		"set terminal dumb size %[1]d,%[2]d; set view map; set contour; unset surface; unset key; "+
			"set cntrparam levels 12; "+
			"set samples %[1]d,%[2]d; set isosamples %[1]d,%[2]d; c = cos(0.61); s = sin(0.61); "+
			"do for [i=1:%[3]d] { splot [-2.5:3][-1.7:1.2] (0.08 + i/1000.)*(c*x + s*y) + (c*y - s*x)**2/2 }",
		columns, rows, frames))
	if err := gnuplot.Run(); err != nil {
		return fmt.Errorf("gnuplot, from Debian's gnuplot-nox: %w", err)
	}
	theirs := (gnuplot.ProcessState.UserTime() + gnuplot.ProcessState.SystemTime()) / frames
	ours, _, err := b.alternateKeys(right, left, "valley", "--at", theEnd)
	fmt.Printf("CPU to redraw valley: %.2f ms; gnuplot: %.1f ms; ratio 1/%.1f\n", ms(ours), ms(theirs), ms(theirs)/ms(ours))
	return err
}

func (b bench) firstFrame() error {
	var times []time.Duration
	for range 21 {
		began := time.Now()
		a, err := start(b.binary)
		if err != nil {
			return err
		}
		took, err := a.await(began)
		a.stop()
		if err != nil {
			return err
		}
		times = append(times, took)
	}
	slices.Sort(times)
	fmt.Printf("start to first frame: median %.1f ms, worst %.1f ms\n", ms(median(times)), ms(slices.Max(times)))
	return nil
}

func (b bench) byLength() error {
	var costs [2]time.Duration
	for i, passes := range []string{"500", "500000"} {
		var err error
		costs[i], _, err = b.alternateKeys(",", ".", "valley", "--iters", passes, "--at", theEnd)
		if err != nil {
			return err
		}
	}
	fmt.Printf("CPU for a frame at 1,000 steps: %.2f ms; at 1,000,000: %.2f ms; ratio %.2f\n",
		ms(costs[0]), ms(costs[1]), ms(costs[1])/ms(costs[0]))
	return nil
}

func (b bench) latencies() error {
	fmt.Println("key to repaint, in ms:  median    p99")
	for _, s := range scenes.Catalogue() {
		_, times, err := b.alternateKeys(right, left, s.Name, "--at", theEnd)
		if err != nil {
			return err
		}
		fmt.Printf("  %-20s %7.1f %6.1f\n", s.Name, ms(median(times)), ms(percentile(times, 99)))
	}
	return nil
}

// soakKey is a key at random, or now and then those that go on to another scene.
func soakKey(presses int) string {
	const pressesPerScene = 100
	if (presses+1)%pressesPerScene != 0 {
		keys := []string{right, right, left, left, " ", "v", "p"}
		return keys[rand.N(len(keys))]
	}
	if visited := (presses + 1) / pressesPerScene; visited%len(scenes.Catalogue()) == 0 {
		return firstScene
	}
	return nextScene
}

// memory plays and adjusts, and goes round the scenes and their presets.
func (b bench) memory(soak time.Duration) error {
	a, err := start(b.binary)
	if err != nil {
		return err
	}
	defer a.stop()
	fmt.Print("resident MB, the most in each tenth of ", soak, ":")
	presses := 0
	for range 10 {
		most := 0.0
		for end := time.Now().Add(soak / 10); time.Now().Before(end); presses++ {
			if _, err := a.tty.WriteString(soakKey(presses)); err != nil {
				return err
			}
			time.Sleep(keyGap)
			most = max(most, a.resident())
		}
		fmt.Printf(" %.0f", most)
	}
	fmt.Println()
	return nil
}
