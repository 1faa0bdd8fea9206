package valley

import (
	"math"
	"math/cmplx"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// conjectured is the radius within which symmetric walls seem to keep every eigenvalue but 1.
const conjectured = 1.0 / 8

// spectrumPlot is the complex plane, as large as the runs' eigenvalues allow.
func (p *picture) spectrumPlot() figure.Plot {
	circle := func(radius float64) figure.Path {
		return figure.Ellipse(theme.Guide, figure.Solid, figure.Point{}, figure.Point{X: -radius}, figure.Point{Y: radius})
	}
	small, disc := circle(conjectured), figure.Area{Ink: theme.Shade}
	for i := range small.Len {
		disc.Outline = append(disc.Outline, small.At(i))
	}
	reach := conjectured
	for _, forecast := range p.forecasts {
		if forecast.FloorRate > 1.001*conjectured {
			reach = max(reach, 1, forecast.FloorRate)
		}
	}
	return figure.Plot{
		X: figure.Axis{Label: "real"}, Y: figure.Axis{Label: "imag"}, Equal: true, Chart: true,
		Frame: figure.Box(-reach, reach, -reach, reach).Padded(0.08),
		Marks: []figure.Mark{disc, circle(1).Named("radius 1"), small.Named("radius 1/8")},
	}
}

// eigenvalues shows the spectrum of a pass.
func (p *picture) eigenvalues() scene.Panel {
	base := p.spectrumPlot()
	title := "eigenvalues, " + words.Plural(p.Problem.Blocks(), "block")
	panel := pictures.PlotPanel("eigenvalues", title, base, func(plot *figure.Plot, c scene.Cursor) {
		values := p.forecasts[c.Front].Eigenvalues
		if values != nil {
			plot.Add(figure.Dot{At: figure.Point{X: 1}, Shape: '○', Label: "1", Ink: theme.Text, Pinned: true})
		}
		plot.Add(spectrum(values, theme.Run(c.Front))...)
	})
	panel.Narrow = true
	return panel
}

// spectra sets the spectrum beside that of three blocks between equal walls.
func (p *picture) spectra() scene.Panel {
	const fewest = 3
	base := p.spectrumPlot()
	base.Abreast = true
	base.X, base.Y = figure.Axis{Label: "the complex plane", Bare: true}, figure.Axis{Bare: true}
	title := "coordinate descent: eigenvalues ●, by which a pass multiplies the error"
	panel := pictures.PlotPanel("spectra", title, base, func(plot *figure.Plot, c scene.Cursor) {
		add := func(name string, values []complex128, ink theme.Role) {
			outcome := ""
			if len(values) > 0 {
				outcome = "at worst ×" + size(values[0])
			}
			plot.Facets = append(plot.Facets, figure.Facet{Title: laneTitle(name, outcome, ink), Marks: spectrum(values, ink)})
		}
		floor := slices.Repeat([]float64{1 / math.Sqrt(fewest)}, fewest)
		if plain, err := sim.NewValley(sim.ValleyShape{Sigma: []float64{1}, Direction: floor, BlockSize: 1, Relax: 1}); err == nil {
			add(words.Plural(fewest, "equal block"), plain.Forecast(sim.Cyclic).Eigenvalues, p.plainInk())
		}
		add(words.Plural(p.Problem.Blocks(), "block"), p.forecasts[c.Front].Eigenvalues, theme.Run(c.Front))
	})
	panel.Wide, panel.Costly = true, true
	return panel
}

// spectrum marks some eigenvalues, of which the first is the largest.
func spectrum(values []complex128, ink theme.Role) (marks []figure.Mark) {
	if values == nil {
		return []figure.Mark{figure.Dot{Label: "not linear", Ink: theme.Muted}}
	}
	for i, value := range slices.Backward(values) {
		dot := figure.Dot{At: figure.Point{X: real(value), Y: imag(value)}, Shape: '●', Ink: ink, Pinned: true}
		if i == 0 {
			dot.Label = "size " + size(value)
		}
		marks = append(marks, dot)
	}
	return marks
}

// size words an eigenvalue's modulus. Rounding is no size.
func size(value complex128) string { return words.Digits(math.Round(1e6*cmplx.Abs(value))/1e6, 3) }
