package layout

import (
	"context"
	"slices"
	"testing"
	"unicode/utf8"

	"example.com/zigzag/internal/contour"
	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/relief"
	"example.com/zigzag/theme"
)

// A recorder is a device that notes what it is told to paint. Its letters are 10 by 20.
type recorder struct {
	contour.Source
	inked    map[theme.Role]*figure.Bounds
	lines    [][]Point
	labels   []Label
	lastFill []Point
}

var testRoom = figure.Box(100, 900, 50, 550)

func record(f figure.Figure) (*recorder, Placed) { return recordIn(f, testRoom) }

func recordIn(f figure.Figure, room Rect) (*recorder, Placed) {
	r := &recorder{Source: contour.NewCache(context.Background()), inked: map[theme.Role]*figure.Bounds{}}
	return r, New(r).Draw(f, room)
}

func (r *recorder) Metrics() Metrics {
	return Metrics{Lines: [Sizes]float64{20, 20, 20}, Grain: 0.5, Marker: 4, PathBudget: 1000}
}

func (r *recorder) Width(text string, _ Size) float64 {
	return 10 * float64(utf8.RuneCountInString(text))
}

func (r *recorder) Map(Rect, *figure.Field, figure.Rect) *contour.Scale { return nil }

func (r *recorder) Solid(*relief.Solid) {}

func (r *recorder) Fill(outline []Point, ink theme.Role) {
	if len(outline) > 2 {
		r.lastFill = slices.Clone(outline)
	}
	if r.inked[ink] == nil {
		r.inked[ink] = new(figure.Bounds)
	}
	r.inked[ink].Add(outline...)
}

func (r *recorder) Line(points []Point, pen Pen) {
	r.Fill(points, pen.Ink)
	if pen != axisPen {
		for piece := range Pieces(points) {
			r.lines = append(r.lines, slices.Clone(piece))
		}
	}
}

func (r *recorder) Text(label Label) { r.labels = append(r.labels, label) }

func (r *recorder) ink(ink theme.Role) Rect {
	if r.inked[ink] == nil {
		return Rect{}
	}
	return r.inked[ink].Rect()
}

func (r *recorder) boxOf(label Label) Rect {
	return figure.Box(label.At.X, label.At.X+r.Width(label.Text, label.Size), label.At.Y-10, label.At.Y+10)
}

// box is the room of the first label with a text.
func (r *recorder) box(t *testing.T, text string) Rect {
	t.Helper()
	i := slices.IndexFunc(r.labels, func(l Label) bool { return l.Text == text })
	if i < 0 {
		t.Fatalf("%q was not written; there is %v", text, r.labels)
	}
	return r.boxOf(r.labels[i])
}
