package scene

import (
	"slices"

	"example.com/zigzag/internal/figure"
)

// SurfaceView names the view of a function as a solid.
const SurfaceView = "surface"

// surfaceMargin is the share of the frame that a surface adds on each side, so
// that there are walls around the paths.
const surfaceMargin = 0.1

// addSurface offers the first map of a function as a solid too.
func (r *Result) addSurface() {
	panels := r.Panels()
	i := slices.IndexFunc(panels, func(p Panel) bool { return p.Mapped })
	if i < 0 {
		return
	}
	draw := func(c Cursor) figure.Figure {
		f := panels[i].Draw(c)
		if plot, ok := f.(*figure.Plot); ok {
			plot.Surface, plot.Turnable = &c.Turn, true
			plot.Frame = plot.Frame.Padded(surfaceMargin)
		}
		return f
	}
	r.Views = append(slices.Clip(r.Views), Panel{Name: SurfaceView, Title: "surface", Costly: true, Draw: draw})
}
