package relief

import (
	"context"
	"math"
	"math/rand/v2"
	"testing"

	"example.com/zigzag/internal/contour"
	"example.com/zigzag/internal/figure"
	"example.com/zigzag/theme"
)

var area = figure.Box(10, 610, 20, 420)

func terrainOf(f func(x, y float64) float64, peaks bool) *Terrain {
	field := &figure.Field{Peaks: peaks, Sampler: func(context.Context) func(x, y float64) float64 { return f }}
	request := contour.Request{Field: field, View: figure.Box(-1, 1, -1, 1), Columns: 81, Rows: 81}
	return NewTerrain(contour.NewCache(context.Background()).Sample(request))
}

func bowl(x, y float64) float64   { return x*x + y*y }
func valley(x, y float64) float64 { return 0.1*x + 5*(y-0.7*x)*(y-0.7*x) }
func hills(x, y float64) float64  { return math.Sin(4*x) * math.Cos(3*y) }

var centre = figure.Point{X: 0.5, Y: 0.5}

func TestHeightIsLogarithmicOnlyWhereWallsDwarfTheFloor(t *testing.T) {
	if round := terrainOf(bowl, false); round.Log || math.Abs(round.HeightOf(1)-0.5) > 1e-12 {
		t.Errorf("half way up a bowl is at %v", round.HeightOf(1))
	}
	narrow := terrainOf(valley, false)
	if fall := narrow.HeightOf(valley(1, 0.7)) - narrow.HeightOf(valley(-1, -0.7)); !narrow.Log || fall < 0.15 {
		t.Errorf("the valley's floor falls by only %v", fall)
	}
	summit := terrainOf(func(x, y float64) float64 { return -bowl(x, y) }, true)
	if bottom, top := summit.Range(); summit.Height(centre) != 1 || bottom != -2 || top != 0 {
		t.Errorf("a summit is at %v, between %v and %v", summit.Height(centre), bottom, top)
	}
}

func TestAPoleDoesNotFlattenTheRest(t *testing.T) {
	pole := terrainOf(func(x, y float64) float64 { return x - 1e-6/(bowl(x, y)+1e-15) }, false)
	if rise := pole.HeightOf(1) - pole.HeightOf(-1); rise < 0.4 {
		t.Errorf("the slope rises by %v", rise)
	}
}

func TestHigherIsUpAndNothingIsMirrored(t *testing.T) {
	for yaw := 0.0; yaw < 360; yaw += 35 {
		s := NewSolid(terrainOf(bowl, false), 1, figure.Turn{Yaw: yaw}, area)
		origin := s.Project(figure.Point{}, 0)
		east, south := s.Project(figure.Point{X: 1}, 0).Minus(origin), s.Project(figure.Point{Y: 1}, 0).Minus(origin)
		if s.Project(centre, 1).Y >= s.Project(centre, 0).Y || east.X*south.Y-east.Y*south.X <= 0 {
			t.Errorf("at a yaw of %v, east is %v and south is %v", yaw, east, south)
		}
	}
}

// What Locate says can be seen must be what Paint shows there, and what it says is
// hidden must be so to a ray.
func TestHiddenPartsAreRemoved(t *testing.T) {
	random, terrain := rand.New(rand.NewPCG(1, 1)), terrainOf(hills, false)
	var seenCount, hiddenCount, disputed int
	for range 12 {
		s := NewSolid(terrain, 1.2, figure.Turn{Yaw: 360 * random.Float64(), Pitch: -35 * random.Float64()}, area)
		var picture Picture
		picture.Paint(s, 600, 400, false)
		for range 300 {
			at := figure.Point{X: 0.02 + 0.96*random.Float64(), Y: 0.02 + 0.96*random.Float64()}
			on, seen := s.Locate(at)
			shown := picture.Pixels[min(int(on.Y-area.Min.Y+0.5), 399)*600+min(int(on.X-area.Min.X), 599)]
			band := min(int(s.Height(at)*theme.LitBands), theme.LitBands-1)
			matches := shown >= theme.Lit(max(band-1, 0), 0) && shown < theme.Lit(band+2, 0)
			if seen {
				seenCount++
			} else {
				hiddenCount++
			}
			if seen && !matches || !seen && s.inPlainSight(at) {
				disputed++
			}
		}
	}
	if hiddenCount < 400 || seenCount < 1500 || disputed > 70 {
		t.Errorf("%d seen, %d hidden, %d in dispute at the outlines", seenCount, hiddenCount, disputed)
	}
}

func TestTheFirstPositionShowsABentValleysFloor(t *testing.T) {
	banana := func(x, y float64) float64 { return 100*(y+0.5-2*x*x)*(y+0.5-2*x*x) + (0.6-x)*(0.6-x) }
	s := NewSolid(terrainOf(banana, false), 1, figure.Turn{}, area)
	for x := -0.8; x <= 0.8; x += 0.1 {
		if _, seen := s.Locate(figure.Point{X: (x + 1) / 2, Y: (1.5 - 2*x*x) / 2}); !seen {
			t.Errorf("the floor is hidden at x = %.1f", x)
		}
	}
}

func TestOddFieldsStillPaint(t *testing.T) {
	for name, f := range map[string]func(x, y float64) float64{
		"flat":           func(_, _ float64) float64 { return 3 },
		"half undefined": func(x, y float64) float64 { return math.Log(x) + y },
		"infinite":       func(x, _ float64) float64 { return math.Exp(1e4 * x) },
		"huge":           func(x, _ float64) float64 { return math.MaxFloat64 * x },
	} {
		var picture Picture
		picture.Paint(NewSolid(terrainOf(f, false), 1, figure.Turn{}, area), 60, 40, true)
		ground := 0
		for _, role := range picture.Pixels {
			if role >= theme.Lit(0, 0) && role < theme.Lit(theme.LitBands, 0) {
				ground++
			}
		}
		if ground < 300 {
			t.Errorf("%s covers %d pixels", name, ground)
		}
	}
}
