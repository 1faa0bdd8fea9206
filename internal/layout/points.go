package layout

import "example.com/zigzag/theme"

// Devices that are not made of cells measure in points, and share these sizes.

// PointMetrics are their metrics.
func PointMetrics(spacious bool) Metrics {
	return Metrics{
		Lines:      [Sizes]float64{Body: 14, Small: 11.5, Title: 24},
		Grain:      0.2,
		Marker:     3.5,
		PathBudget: 4000,
		Spacious:   spacious,
	}
}

// Points is the size of the type.
func (s Size) Points() float64 { return [Sizes]float64{Body: 10, Small: 8.5, Title: 15}[s] }

// Midline is how far the middle of a line of text is above its baseline, as a share of its size.
const Midline = 0.35

// A dashed line has so many points drawn, and then so many left out.
const (
	Dash    = 3
	DashGap = 2.5
)

// Points is the width of the pen's line. A projector makes a run's heavy.
func (p Pen) Points(look theme.Look) float64 {
	if p.Weight == Firm && look.Projector {
		p.Weight = Heavy
	}
	return [Weights]float64{Hair: 0.5, Fine: 0.9, Firm: 1.5, Heavy: 2.6}[p.Weight]
}
