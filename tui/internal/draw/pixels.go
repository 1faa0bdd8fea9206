package draw

import (
	"image"
	"image/color"

	"github.com/charmbracelet/x/ansi"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/layout"
	"example.com/zigzag/internal/raster"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

const (
	// cellPoints is the height of a cell in points, at which a label is as large as the terminal's own text.
	cellPoints = 12.5
	// projectorScale enlarges labels and lines for the back row.
	projectorScale = 1.25
	// pixelBudget is how many points of a path are drawn.
	pixelBudget = 1500
)

// pixels draws plots as images, for one theme and one size of cell.
type pixels struct {
	theme *theme.Theme
	cell  image.Point
	scale float64

	device    *raster.Device
	layout    *layout.Layout
	flat, lit *raster.Palette
	// images are reused from frame to frame. The frame in hand has the first few.
	images []drawnImage
	used   int
}

type drawnImage struct {
	*image.Paletted
	palette *raster.Palette
}

func newPixels(t *theme.Theme, cell image.Point, source *maps) *pixels {
	p := &pixels{theme: t, cell: cell, scale: float64(cell.Y) / cellPoints}
	if t.Projector {
		p.scale *= projectorScale
	}
	metrics := layout.PointMetrics(false)
	metrics.PathBudget = pixelBudget
	p.device = raster.New(source, t.Look, metrics, p.scale)
	p.layout = layout.New(p.device)
	p.flat, p.lit = raster.NewPalette(p.colour, false), raster.NewPalette(p.colour, true)
	return p
}

// colour is a role's. With 256 colours the paper is the grey of the cells around it.
func (p *pixels) colour(role theme.Role) color.RGBA {
	if role == theme.Paper && p.theme.Depth == theme.Colours256 {
		paper, _ := color.RGBAModel.Convert(ansi.IndexedColor(p.theme.Index(role))).(color.RGBA)
		return paper
	}
	return p.theme.RGB(role)
}

// cellInPoints is the size of a cell to the layout.
func (p *pixels) cellInPoints() layout.Point {
	return layout.Point{X: float64(p.cell.X) / p.scale, Y: float64(p.cell.Y) / p.scale}
}

// draw places a plot's image on a canvas. It reports false, and places none, if
// the plot has letters that only the terminal can draw.
func (p *pixels) draw(on *canvas.Canvas, a canvas.Area, plot *figure.Plot) (layout.Placed, bool) {
	if p.used == len(p.images) {
		p.images = append(p.images, drawnImage{Paletted: new(image.Paletted)})
	}
	picture := &p.images[p.used]
	picture.palette = p.flat
	if plot.Surface != nil {
		picture.palette = p.lit
	}
	bounds := image.Rect(a.X*p.cell.X, a.Y*p.cell.Y, a.Right()*p.cell.X, a.Bottom()*p.cell.Y)
	p.device.Begin(picture.Paletted, bounds, picture.palette)
	cell, marker := p.cellInPoints(), p.device.Metrics().Marker
	room := figure.Box(float64(a.X)*cell.X, float64(a.Right())*cell.X, float64(a.Y)*cell.Y, float64(a.Bottom())*cell.Y)
	room.Max.X -= marker // so that one on the edge is whole
	room.Min.Y += marker / 2
	placed := p.layout.Draw(plot, room)
	if p.device.Lacking {
		return placed, false
	}
	p.used++
	on.Place(a, picture.Paletted)
	return placed, true
}

func (p *pixels) fade() {
	for _, picture := range p.images[:p.used] {
		picture.Palette = picture.palette.Faded
	}
}
