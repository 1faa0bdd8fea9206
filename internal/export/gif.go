package export

import (
	"context"
	"image"
	"image/color"
	"image/gif"
	"io"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/theme"
)

const (
	// usualSeconds is the longest that an animation plays when no speed is given.
	usualSeconds    = 6
	framesPerSecond = 8
	// mostPixels bounds the frames' memory.
	mostPixels = 120_000_000
	// lastPause is how long the last frame stays, in hundredths of a second.
	lastPause = 300
)

// writeGIF writes a GIF of the run up to the cursor.
func (p *page) writeGIF(ctx context.Context, w io.Writer, cursor scene.Cursor, speed float64) error {
	last := cursor.Step
	if speed == 0 {
		speed = max(p.result.Pace, 2, float64(last)/usualSeconds)
	}
	seconds := float64(last) / speed
	count := int(math.Ceil(min(float64(last), seconds*framesPerSecond, 400, mostPixels/float64(p.width*p.height)-1)))
	steps := []int{0}
	for i := 1; i <= count; i++ {
		steps = append(steps, int(float64(last)*float64(i)/float64(count)))
	}
	p.holdFrames(cursor, steps)
	q, device := newQuantizer(p), p.device(ctx)
	animation := gif.GIF{Config: image.Config{ColorModel: q.palette, Width: p.width, Height: p.height}}
	for i, step := range steps {
		if err := ctx.Err(); err != nil {
			return err
		}
		cursor.Step = step
		delay := lastPause
		if i < count {
			delay = int(min(max(math.Round(100*seconds/float64(count)), 2), math.MaxUint16))
		}
		animation.Image, animation.Delay = append(animation.Image, q.changes(p.raster(device, cursor))), append(animation.Delay, delay)
		animation.Disposal = append(animation.Disposal, gif.DisposalNone)
		if report := scene.Progress(ctx); report != nil {
			report(float64(i+1) / float64(len(steps)))
		}
	}
	return gif.EncodeAll(w, &animation)
}

// holdFrames gives each plot one frame that holds all those it would take.
func (p *page) holdFrames(cursor scene.Cursor, steps []int) {
	for _, panel := range slices.Concat(p.panels()) {
		var bounds figure.Bounds
		for _, cursor.Step = range steps {
			if plot, ok := panel.Draw(cursor).(*figure.Plot); ok {
				bounds.Add(plot.Frame.Corners()...)
			}
		}
		p.frames = append(p.frames, namedFrame{panel.Name, bounds.Rect()})
	}
}

// A quantizer puts frames into one palette, made from the theme, so that no
// colour flickers. Entry 0 is transparent, for what a frame leaves unchanged.
type quantizer struct {
	palette color.Palette
	nearest map[color.RGBA]uint8
	shown   []uint8
}

func newQuantizer(p *page) *quantizer {
	q := &quantizer{palette: color.Palette{color.RGBA{}}, nearest: map[color.RGBA]uint8{}}
	for role := range theme.Band(theme.Bands) {
		q.palette = append(q.palette, colourOf(p.theme, role))
	}
	// The edges of lines and letters blend their ink with what is behind.
	for ink := range theme.Tint(0) {
		for _, behind := range []theme.Role{theme.Paper, theme.Band(3), theme.Band(9)} {
			a, b := colourOf(p.theme, ink), colourOf(p.theme, behind)
			for quarters := uint16(1); quarters < 4; quarters++ {
				mix := func(x, y uint8) uint8 { return uint8((uint16(x)*quarters + uint16(y)*(4-quarters)) / 4) }
				q.palette = append(q.palette, color.RGBA{mix(a.R, b.R), mix(a.G, b.G), mix(a.B, b.B), 0xff})
			}
		}
	}
	return q
}

// changes is the part of a frame that differs from those before.
func (q *quantizer) changes(frame *image.RGBA) *image.Paletted {
	whole := image.NewPaletted(frame.Rect, q.palette)
	if q.shown == nil {
		q.shown = make([]uint8, len(whole.Pix))
	}
	width, changed := frame.Rect.Dx(), image.Rectangle{}
	var previous color.RGBA
	var index uint8
	for i := range whole.Pix {
		if pixel := (color.RGBA{frame.Pix[4*i], frame.Pix[4*i+1], frame.Pix[4*i+2], 0xff}); pixel != previous {
			previous, index = pixel, q.nearest[pixel]
			if index == 0 {
				index = uint8(1 + q.palette[1:].Index(pixel))
				q.nearest[pixel] = index
			}
		}
		if index != q.shown[i] {
			whole.Pix[i], q.shown[i] = index, index
			changed = changed.Union(image.Rect(i%width, i/width, i%width+1, i/width+1))
		}
	}
	if changed.Empty() {
		changed = image.Rect(0, 0, 1, 1)
	}
	part := image.NewPaletted(changed, q.palette)
	for y := changed.Min.Y; y < changed.Max.Y; y++ {
		copy(part.Pix[part.PixOffset(changed.Min.X, y):][:changed.Dx()], whole.Pix[whole.PixOffset(changed.Min.X, y):])
	}
	return part
}
