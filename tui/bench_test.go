package tui

import (
	"fmt"
	"testing"
	"time"

	"example.com/zigzag/scenes"
	"example.com/zigzag/tui/internal/terminal"
)

// All at 160×45, from the message to the finished frame.

func BenchmarkPlayback(b *testing.B) {
	r := newRig(b, "valley", "two-blocks", "", 160, 45)
	for b.Loop() {
		r.seek((r.step + 1) % r.last)
		r.dirty = true
		r.post(tickMsg{})
	}
}

// wiggle moves the first control there and back, and does not wait for studies,
// as the app does not.
func wiggle(b *testing.B, r *rig) {
	r.hit("end").patience = time.Minute
	for i := 0; b.Loop(); i++ {
		r.hit([]string{"right", "left"}[i%2])
	}
}

func BenchmarkChange(b *testing.B) {
	for _, s := range scenes.Catalogue() {
		b.Run(s.Name, func(b *testing.B) { wiggle(b, newRig(b, s.Name, s.Presets[0].Name, "", 160, 45)) })
	}
}

func BenchmarkChangeInPixels(b *testing.B) {
	for _, s := range scenes.Catalogue() {
		for name, facts := range map[string]terminal.Facts{"sixel": sixelFacts, "kitty": {Answered: true, Kitty: true, Cell: usualCell}} {
			b.Run(s.Name+"/"+name, func(b *testing.B) {
				r := newRig(b, s.Name, s.Presets[0].Name, "", 160, 45)
				d := r.plugIn(facts)
				wiggle(b, r)
				b.ReportMetric(float64(len(d.last)), "bytes/frame")
			})
		}
	}
}

func BenchmarkFourRunsOnRosenbrock(b *testing.B) {
	wiggle(b, newRig(b, "gain", "figure-4.2", "--gain 0.001", 160, 45).hit("v"))
}

func BenchmarkFrameByLength(b *testing.B) {
	for _, steps := range []int{1000, 1_000_000} {
		for _, name := range []string{"valley", "gain"} {
			b.Run(fmt.Sprint(name, "/", steps), func(b *testing.B) {
				flags := fmt.Sprint("--tol 0 --iters ", steps/2)
				if name == "gain" {
					flags += " --function rosenbrock"
				}
				r := newRig(b, name, "", flags, 160, 45).hit("end")
				for i := 0; b.Loop(); i++ {
					r.hit([]string{",", "."}[i%2])
				}
			})
		}
	}
}
