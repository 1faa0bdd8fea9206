package contour

import (
	"context"
	"math"
	"slices"
	"testing"
	"time"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/theme"
)

func gridOf(f func(x, y float64) float64) *Grid {
	g, field := new(Grid), &figure.Field{Sampler: func(context.Context) func(x, y float64) float64 { return f }}
	g.Reset(field, figure.Box(-2, 2, -1, 1), 41, 21)
	return g
}

func bowl(x, y float64) float64 { return x*x + y*y }

func TestAGridHasItsTopLeftFirst(t *testing.T) {
	g := gridOf(func(x, y float64) float64 { return x + 10*y })
	g.Fill(t.Context())
	if g.Values[0] != 8 || math.Abs(g.At(0.26, 0.87)-(-0.96-7.4)) > 1e-12 {
		t.Errorf("the corner is %v, and a point within %v", g.Values[0], g.At(0.26, 0.87))
	}
}

func TestRefiningEndsAsFillingDoes(t *testing.T) {
	whole := gridOf(bowl)
	whole.Fill(t.Context())
	calls := 0
	slow := func(x, y float64) float64 {
		if calls++; calls == 1 {
			time.Sleep(2 * worthShowing)
		}
		return bowl(x, y)
	}
	g, showings := gridOf(slow), 0
	g.Refine(t.Context(), func(draft *Grid) {
		showings++
		if centre := draft.At(0.5, 0.5); !(centre >= 0 && centre < 1.5) {
			t.Errorf("draft %d has %v for 0", showings, centre)
		}
	})
	if !slices.Equal(g.Values, whole.Values) || calls != len(g.Values) || showings != 4 {
		t.Errorf("%d calls for %d values, in %d showings", calls, len(g.Values), showings)
	}
}

func TestTheBestValuesHaveTheFirstBand(t *testing.T) {
	g := gridOf(bowl)
	g.Fill(t.Context())
	low := g.scale()
	if low.Ink(0) != theme.Band(0) || low.Ink(5) != theme.Band(theme.Bands-1) || low.Least != 0 || low.Greatest != 5 {
		t.Errorf("the scale is %+v", low)
	}
	g.Field.Peaks = true
	if high := g.scale(); high.Ink(5) != theme.Band(0) || high.Ink(math.NaN()) != theme.Paper {
		t.Errorf("for peaks, the scale is %+v", high)
	}
}

func TestLinesLieOnTheLevels(t *testing.T) {
	g := gridOf(bowl)
	g.Fill(t.Context())
	m := NewMap(g)
	scale, pieces := m.Scale, m.Lines()
	for _, piece := range pieces {
		value := bowl(4*piece[0].X-2, 1-2*piece[0].Y)
		if !slices.ContainsFunc(scale.Levels[:], func(level float64) bool { return math.Abs(value-level) < 0.003 }) {
			t.Fatalf("a line passes through the value %v, of no level in %v", value, scale.Levels)
		}
	}
	if len(pieces) < 300 {
		t.Errorf("there are only %d pieces", len(pieces))
	}
}
