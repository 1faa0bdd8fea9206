package scenes

import (
	"fmt"
	"testing"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/scenetest"
	"example.com/zigzag/sim"
)

// BenchmarkMap samples a whole 160×45 map of Rosenbrock's function, built in and typed.
func BenchmarkMap(b *testing.B) {
	for _, flags := range []string{"--function rosenbrock", "--formula 100(y - x^2)^2 + (1 - x)^2"} {
		b.Run(flags[2:9], func(b *testing.B) {
			plot, _ := compute(b, "race", flags).Views[0].Draw(scene.Cursor{}).(*figure.Plot)
			at := plot.Field.Sampler(b.Context())
			b.ReportAllocs()
			for b.Loop() {
				for i := range 320 * 90 {
					at(float64(i%320)/100, float64(i/320)/50)
				}
			}
		})
	}
}

// BenchmarkLassoFromFile loads a table of 20 predictors, and solves.
func BenchmarkLassoFromFile(b *testing.B) {
	for _, rows := range []int{10_000, 100_000} {
		b.Run(fmt.Sprint(rows), func(b *testing.B) {
			random := sim.Seeded(1)
			var text []byte
			for range rows {
				x, y := 0.0, random.NormFloat64()
				for j := range 20 {
					x = x/2 + random.NormFloat64()
					text = fmt.Appendf(text, "%.6f,", x)
					y += x * float64(j%3)
				}
				text = fmt.Appendf(text, "%.6f\n", y)
			}
			path := scenetest.File(b, string(text))
			b.ReportAllocs()
			for b.Loop() {
				if run := compute(b, "lasso", "--data "+path).Runs[0]; run.Status != sim.Converged {
					b.Fatal(run.Reason)
				}
			}
		})
	}
}
