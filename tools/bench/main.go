//go:build linux

// Bench drives the real binary on a 160×45 pty, beside gnuplot and matplotlib, and
// prints the figures of docs/speed.md. Run it from the project's root.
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
	"strings"
	"time"

	"example.com/zigzag/scenes"
)

const (
	left, right = "\x1b[D", "\x1b[C"
	// keyGap is the pause after each frame, about that of a key held down.
	keyGap = 25 * time.Millisecond
	// keyJitter keeps keys out of step with the app's own timers.
	keyJitter = 8 * time.Millisecond
	// settling lets the app finish the work of starting before it is measured.
	settling = 1500 * time.Millisecond
	// theEnd is a step past the end of any run.
	theEnd = "999999999"
)

func main() {
	keys := flag.Int("keys", 400, "keys to press in each measurement")
	soak := flag.Duration("soak", 10*time.Minute, "how long to play and adjust while memory is watched")
	only := flag.String("only", "", "the parts to run, with commas between: "+strings.Join(partNames(), ", "))
	flag.Parse()
	if err := measure(bench{keys: *keys, soak: *soak}, *only); err != nil {
		log.Fatal(err)
	}
}

type bench struct {
	binary string
	keys   int
	soak   time.Duration
}

var parts = []struct {
	name    string
	measure func(bench) error
}{
	{"cpu", bench.againstOthers}, {"start", bench.firstFrame}, {"length", bench.byLength}, {"keys", bench.latencies},
	{"surface", bench.turning}, {"step", bench.stepBytes}, {"rest", bench.atRest}, {"memory", bench.memory},
}

func partNames() (names []string) {
	for _, part := range parts {
		names = append(names, part.name)
	}
	return names
}

func measure(b bench, only string) error {
	chosen := partNames()
	if only != "" {
		chosen = strings.Split(only, ",")
	}
	for _, name := range chosen {
		if !slices.Contains(partNames(), name) {
			return fmt.Errorf("there is no part %q; use %s", name, strings.Join(partNames(), ", "))
		}
	}
	folder, err := os.MkdirTemp("", "zigzag-bench")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	b.binary = filepath.Join(folder, "zigzag")
	if out, err := exec.Command("go", "build", "-o", b.binary, ".").CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, out)
	}
	for _, part := range parts {
		if !slices.Contains(chosen, part.name) {
			continue
		}
		if err := part.measure(b); err != nil {
			return err
		}
	}
	return nil
}

func ms(d time.Duration) float64 { return float64(d) / float64(time.Millisecond) }

func median(sorted []time.Duration) time.Duration { return sorted[len(sorted)/2] }

// percentile is the least time that so many in a hundred do not exceed.
func percentile(sorted []time.Duration, percent int) time.Duration {
	rank := (len(sorted)*percent + 99) / 100 // rounded up
	return sorted[rank-1]
}

// A cost is that of one key, on average.
type cost struct {
	cpu           time.Duration
	bytes, frames float64
	// latencies are from each key to the next frame, in order of length.
	latencies []time.Duration
}

// cycleKeys presses some keys in turn.
func (b bench) cycleKeys(s screen, keys []string, args ...string) (c cost, err error) {
	a, err := start(b.binary, s, args...)
	if err != nil {
		return c, err
	}
	defer a.stop()
	time.Sleep(settling)
	before := a.cpu()
	a.sentBytes.Store(0)
	a.sentFrames.Store(0)
	for i := range b.keys {
		latency, err := a.press(keys[i%len(keys)])
		if err != nil {
			return c, err
		}
		c.latencies = append(c.latencies, latency)
		time.Sleep(keyGap + rand.N(keyJitter))
	}
	slices.Sort(c.latencies)
	c.cpu = (a.cpu() - before) / time.Duration(b.keys)
	c.bytes = float64(a.sentBytes.Load()) / float64(b.keys)
	c.frames = float64(a.sentFrames.Load()) / float64(b.keys)
	return c, nil
}

// adjust moves a scene's first control there and back.
func (b bench) adjust(s screen, scene string) (cost, error) {
	return b.cycleKeys(s, []string{right, left}, scene, "--at", theEnd)
}

func (b bench) firstFrame() error {
	var times []time.Duration
	for range 21 {
		began := time.Now()
		a, err := start(b.binary, cells)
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
		c, err := b.cycleKeys(cells, []string{",", "."}, "valley", "--iters", passes, "--at", theEnd)
		if err != nil {
			return err
		}
		costs[i] = c.cpu
	}
	fmt.Printf("CPU for a frame at 1,000 steps: %.2f ms; at 1,000,000: %.2f ms; ratio %.2f\n",
		ms(costs[0]), ms(costs[1]), ms(costs[1])/ms(costs[0]))
	return nil
}

func (b bench) latencies() error {
	fmt.Println("key to repaint in cells, sixel and kitty: median and p99 in ms, and frames for each key")
	for _, scene := range scenes.Catalogue() {
		fmt.Printf("  %-12s", scene.Name)
		for _, s := range []screen{cells, sixel, kitty} {
			c, err := b.adjust(s, scene.Name)
			if err != nil {
				return err
			}
			fmt.Printf(" | %5.1f %5.1f %4.1f", ms(median(c.latencies)), ms(percentile(c.latencies, 99)), c.frames)
		}
		fmt.Println()
	}
	return nil
}

func (b bench) turning() error {
	keys := strings.Split("llllllhhhhhh", "")
	for _, s := range []screen{cells, sixel, kitty} {
		c, err := b.cycleKeys(s, keys, "valley", "--view", "surface", "--at", theEnd)
		if err != nil {
			return err
		}
		fmt.Printf("turning the surface in %s: median %.1f ms, p99 %.1f ms, CPU %.1f ms, %.0f kB\n",
			s.graphics, ms(median(c.latencies)), ms(percentile(c.latencies, 99)), ms(c.cpu), c.bytes/1000)
	}
	return nil
}

// stepBytes plays the opening run through, so that each step counts with all the frames of its glide.
func (b bench) stepBytes() error {
	const passes, steps, playing = "6", 12, 5 * time.Second
	for _, s := range []screen{cells, sixel, kitty} {
		a, err := start(b.binary, s, "valley", "--preset", "two-blocks", "--iters", passes, "--at", "0")
		if err != nil {
			return err
		}
		time.Sleep(settling)
		before := a.cpu()
		a.sentBytes.Store(0)
		_, err = a.press(" ")
		time.Sleep(playing)
		sent, cpu := float64(a.sentBytes.Load())/steps, (a.cpu()-before)/steps
		a.stop()
		if err != nil {
			return err
		}
		fmt.Printf("a step of playback in %s, with its glide: %.2f kB, CPU %.2f ms\n", s.graphics, sent/1000, ms(cpu))
	}
	return nil
}

func (b bench) atRest() error {
	const rest = 10 * time.Second
	for _, s := range []screen{cells, sixel} {
		a, err := start(b.binary, s, "valley", "--at", theEnd)
		if err != nil {
			return err
		}
		time.Sleep(settling)
		before := a.cpu()
		a.sentBytes.Store(0)
		time.Sleep(rest)
		fmt.Printf("at rest in %s: %d bytes, %.3f%% of a core\n", s.graphics, a.sentBytes.Load(), 100*ms(a.cpu()-before)/ms(rest))
		a.stop()
	}
	return nil
}
