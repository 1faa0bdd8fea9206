package export

import (
	"fmt"
	"strings"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
)

// column is the legend, the readouts, the verdict and the settings. As room runs
// short, runs other than the one in front give up their readouts.
func (p *page) column(c draw.Canvas, cursor scene.Cursor) {
	const reserved = 7 * lineHeight // for the words at the end
	c.Max.X = min(c.Max.X, c.Min.X+2*columnWidth)
	runs := p.result.Runs
	lines, total := make([][]scene.Line, len(runs)), len(runs)
	for i, run := range runs {
		for _, readout := range run.Readouts() {
			if !readout.Minor || len(runs) == 1 {
				lines[i] = append(lines[i], readout.Lines(4)...)
			}
		}
		total += len(lines[i])
	}
	roomy := vg.Length(total+1)*lineHeight < c.Size().Y-reserved
	p.readout(c, line(&c, 18), theme.Muted, "", "measured", "theory")
	for i, run := range runs {
		if c.Size().Y < lineHeight {
			return
		}
		at := line(&c, lineHeight)
		p.write(c, at, bodySize, figure.Span{Text: string(theme.Marker(i)) + " " + run.Name, Ink: theme.Run(i)})
		if p.result.Ended(i, cursor.Step) {
			p.writeRight(c, vg.Point{X: c.Max.X - markWidth, Y: at.Y}, smallSize, run.Headline())
		}
		for _, l := range lines[i] {
			if c.Size().Y > lineHeight && (roomy || i == cursor.Front) {
				at := line(&c, lineHeight)
				p.readout(c, at, theme.Text, l.Label, words.Number(l.Measured), words.Number(l.Theory))
				p.writeRight(c, vg.Point{X: c.Max.X, Y: at.Y}, bodySize, figure.Span{Text: l.Mark, Ink: l.Ink()})
			}
		}
	}
	front, sentence := runs[cursor.Front], runs[cursor.Front].Reason
	if !p.result.Ended(cursor.Front, cursor.Step) {
		sentence = fmt.Sprintf("Step %s. %s", words.Count(cursor.Step), p.result.Caption(cursor.Front, p.result.Index(cursor.Front, cursor.Step)))
	}
	for _, paragraph := range []figure.Span{{Text: front.Footnote(), Ink: theme.Muted}, {Text: sentence}, {Text: p.settings(), Ink: theme.Muted}} {
		c.Max.Y -= lineHeight / 2
		p.paragraph(&c, smallSize, paragraph.Ink, paragraph.Text)
	}
}

const markWidth, numberWidth = 14, 60

func (p *page) readout(c draw.Canvas, at vg.Point, ink theme.Role, label, measured, theory string) {
	right := c.Max.X - markWidth
	p.writeRight(c, vg.Point{X: right, Y: at.Y}, bodySize, figure.Span{Text: theory, Ink: ink})
	p.writeRight(c, vg.Point{X: right - numberWidth, Y: at.Y}, bodySize, figure.Span{Text: measured, Ink: ink})
	c.Max.X = right - numberWidth - p.widthOf(bodySize, measured) - 4
	p.write(c, at, bodySize, figure.Span{Text: label, Ink: ink})
}

// settings are the numeric controls, up to the limits that every scene has.
func (p *page) settings() string {
	var items []string
	for _, control := range p.state.Controls() {
		if control.Name == "iters" {
			break
		}
		if _, slides := control.Value.(param.Slider); slides && !control.Derived {
			items = append(items, control.Label+" = "+param.Short(control.Value))
		}
	}
	return strings.Join(items, "; ")
}
