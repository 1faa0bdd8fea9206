package figure

import (
	"slices"
	"strings"
	"unicode"

	"example.com/zigzag/theme"
)

// Unspoiled is a figure for a class that is to predict a run: the problem, and the
// paths so far. What is said about the runs is left out, since it may come from their ends.
func Unspoiled(f Figure) Figure {
	var v unspoiler
	f.Accept(&v)
	return v.figure
}

type unspoiler struct{ figure Figure }

func (v *unspoiler) Matrix(m *Matrix) { v.figure = m }

func (v *unspoiler) Table(t *Table) { v.figure = &Table{Columns: t.Columns} }

func (v *unspoiler) Plot(p *Plot) {
	plot := *p
	plot.Marks = problemMarks(p.Marks)
	plot.Live = nil
	if slices.ContainsFunc(p.Legend, func(s Span) bool { return !ofProblem(s.Ink) || plain(s.Text) != s.Text }) {
		plot.Legend = nil
	}
	if p.Field != nil && p.Field.Classes > 0 { // it colours each start by how its run ends
		plot.Field = nil
	}
	plot.Facets = slices.Clone(p.Facets)
	for i, facet := range plot.Facets {
		plot.Facets[i].Marks = problemMarks(facet.Marks)
		plot.Facets[i].Title.Text, _, _ = strings.Cut(facet.Title.Text, ":") // a name, and then a finding
	}
	v.figure = &plot
}

func problemMarks(marks []Mark) []Mark {
	var s sieve
	for _, mark := range marks {
		mark.Accept(&s)
	}
	return s.kept
}

// A sieve keeps the trails, their heads, the true optimum, and the marks in the problem's own colours.
type sieve struct{ kept []Mark }

func ofProblem(ink theme.Role) bool {
	return slices.Contains([]theme.Role{theme.Text, theme.Muted, theme.Border, theme.Guide, theme.Shade}, ink)
}

// plain is a label, unless it has a number or a remark in it.
func plain(label string) string {
	if strings.ContainsFunc(label, unicode.IsDigit) || strings.ContainsAny(label, ":,") {
		return ""
	}
	return label
}

func (s *sieve) keep(mark Mark, kept bool) {
	if kept {
		s.kept = append(s.kept, mark)
	}
}

func (s *sieve) Path(p Path) { s.keep(p.Named(plain(p.Label)), p.Trail || ofProblem(p.Ink)) }
func (s *sieve) Rule(r Rule) {
	s.keep(r.Named(plain(r.Label)), ofProblem(r.Ink) || r.Ink == theme.Ghost)
}
func (s *sieve) Arrow(a Arrow) { s.keep(a, ofProblem(a.Ink) && plain(a.Label) == a.Label) }
func (s *sieve) Area(a Area)   { s.keep(a, ofProblem(a.Ink) && plain(a.Label) == a.Label) }

func (s *sieve) Curve(c Curve) {
	c.Label = plain(c.Label)
	s.keep(c, ofProblem(c.Ink))
}

func (s *sieve) Dot(d Dot) {
	if d.Pinned {
		d.Label = ""
	}
	optimum := d.Shape == '★' && d.Ink == theme.Good
	s.keep(d, d.Pinned || (ofProblem(d.Ink) || optimum) && plain(d.Label) == d.Label)
}
