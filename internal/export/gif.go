package export

import (
	"context"
	"image"
	"image/color"
	"image/gif"
	"io"
	"math"
	"slices"

	"example.com/zigzag/internal/contour"
	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/layout"
	"example.com/zigzag/internal/raster"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/theme"
)

const (
	// usualSeconds is the longest that an animation plays when no speed is given.
	usualSeconds    = 6
	framesPerSecond = 8
	mostFrames      = 400
	// leastDelay is the shortest that viewers honour, in hundredths of a second.
	leastDelay = 2
	// mostPixels bounds the frames' memory.
	mostPixels = 120_000_000
	// lastPause is how long the last frame stays, in hundredths of a second.
	lastPause = 300
)

// writeGIF writes a GIF of the run up to the cursor.
func (p *page) writeGIF(ctx context.Context, w io.Writer, cursor scene.Cursor, speed float64) error {
	steps, delay := p.timing(cursor.Step, speed)
	lit := p.holdFrames(cursor, steps)
	palette := raster.NewPalette(func(role theme.Role) color.RGBA { return colourOf(p.theme, role) }, lit)
	device := raster.New(contour.NewCache(ctx), p.theme.Look, pageMetrics, p.scale)
	l := layout.New(device)
	colours := append(slices.Clone(palette.Colours), color.RGBA{})
	animation := gif.GIF{Config: image.Config{ColorModel: colours, Width: p.width, Height: p.height}}
	frame, shown := new(image.Paletted), new(image.Paletted)
	for i, step := range steps {
		if err := ctx.Err(); err != nil {
			return err
		}
		cursor.Step = step
		device.Begin(frame, image.Rect(0, 0, p.width, p.height), palette)
		p.draw(l, cursor)
		animation.Image = append(animation.Image, changes(frame, shown, colours))
		animation.Delay = append(animation.Delay, delay)
		animation.Disposal = append(animation.Disposal, gif.DisposalNone)
		frame, shown = shown, frame
		if report := scene.Progress(ctx); report != nil {
			report(float64(i+1) / float64(len(steps)))
		}
	}
	animation.Delay[len(steps)-1] = lastPause
	return gif.EncodeAll(w, &animation)
}

// timing is the steps to show, and the hundredths of a second between them.
func (p *page) timing(last int, speed float64) (steps []int, delay int) {
	if speed == 0 {
		speed = max(p.result.Pace, 2, float64(last)/usualSeconds)
	}
	seconds, affordable := float64(last)/speed, mostPixels/float64(p.width*p.height)-1
	count := int(math.Ceil(min(float64(last), seconds*framesPerSecond, mostFrames, affordable)))
	steps = []int{0}
	for i := 1; i <= count; i++ {
		steps = append(steps, int(float64(last)*float64(i)/float64(count)))
	}
	return steps, int(min(max(math.Round(100*seconds/float64(max(count, 1))), leastDelay), math.MaxUint16))
}

// holdFrames gives each plot one frame that holds all those it would take. It
// reports whether any is a surface.
func (p *page) holdFrames(cursor scene.Cursor, steps []int) (lit bool) {
	for _, panel := range slices.Concat(p.panels()) {
		var bounds figure.Bounds
		for _, cursor.Step = range steps {
			if plot, ok := panel.Draw(cursor).(*figure.Plot); ok {
				bounds.Add(plot.Frame.Corners()...)
				lit = lit || plot.Surface != nil
			}
		}
		p.frames = append(p.frames, namedFrame{panel.Name, bounds.Rect()})
	}
	return lit
}

// changes is the part of a frame that differs from the one shown, if there is one.
// The last colour is transparent, for what stays.
func changes(frame, shown *image.Paletted, colours color.Palette) *image.Paletted {
	if shown.Pix == nil {
		return &image.Paletted{Pix: slices.Clone(frame.Pix), Stride: frame.Stride, Rect: frame.Rect, Palette: colours}
	}
	var changed image.Rectangle
	for i, entry := range frame.Pix {
		if entry != shown.Pix[i] {
			x, y := i%frame.Stride, i/frame.Stride
			changed = changed.Union(image.Rect(x, y, x+1, y+1))
		}
	}
	if changed.Empty() {
		changed = image.Rect(0, 0, 1, 1)
	}
	part := image.NewPaletted(changed, colours)
	for y := changed.Min.Y; y < changed.Max.Y; y++ {
		for x := changed.Min.X; x < changed.Max.X; x++ {
			entry := frame.ColorIndexAt(x, y)
			if entry == shown.ColorIndexAt(x, y) {
				entry = uint8(len(colours) - 1)
			}
			part.SetColorIndex(x, y, entry)
		}
	}
	return part
}
