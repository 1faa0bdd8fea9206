package scene

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// A Result is what a scene computed, and how to show it.
type Result struct {
	Runs []Run
	// Unit is what an iteration is called here, if not "iteration".
	Unit string
	// Pace is the steps to play each second, or 0 to play all in some seconds.
	Pace float64
	// Views are the main pictures, of which one shows at a time. Charts go
	// beside it, the most important first.
	Views, Charts []Panel
	// Caption says what a step of a run did, and why.
	Caption func(run, step int) string
	// Subject, if any, is one line on what was read, such as the formula, or on
	// the answer that the scene was asked for.
	Subject string
	// SubjectIsAnswer says that it is the answer, which a lesson holds back while it asks.
	SubjectIsAnswer bool
	// Function, if any, is what is minimized, where the subject does not say.
	// Only a lesson shows it, in the subject's place.
	Function string
	// Warning, if any, is what a command says aloud, whatever its format.
	Warning string
	// Problem changes when the pictures are of something else, and need new frames.
	Problem string
	// Tasks is work too slow to wait for.
	Tasks []*Task
	// Actions are the scene's own keys.
	Actions []Action
}

// A Run is one method or order, carried out.
type Run struct {
	Name string
	*sim.Trace
	// Readouts may change as tasks finish.
	Readouts func() []Readout
	// Note stands under the readouts: the formula, or a remark.
	Note string
	// Remark, if set, replaces Note with one that may change as tasks finish.
	Remark func() string
	// Seen, if set, is a sentence on what the whole run showed, from its trace.
	Seen func() string
}

// Ending is the last word on a run. One that merely went on for as long as it was
// asked to ends with what was seen; any other, with the reason for its verdict.
func (r Run) Ending() string {
	if r.Status == sim.Budget && r.Seen != nil {
		return cmp.Or(r.Seen(), r.Reason)
	}
	return r.Reason
}

// Headline is the run's verdict in a word or three, with its colour.
func (r Run) Headline() figure.Span {
	switch {
	case r.Amiss:
		return figure.Span{Text: "converged to a " + string(r.EndsAt), Ink: theme.Bad, Bold: true}
	case r.Status == sim.Converged:
		return figure.Span{Text: string(r.Status), Ink: theme.Good, Bold: true}
	case r.Status == sim.Budget:
		return figure.Span{Text: string(r.Status), Ink: theme.Text, Bold: true}
	}
	return figure.Span{Text: string(r.Status), Ink: theme.Bad, Bold: true}
}

// Footnote is why a readout differs from theory, or else the run's remark or note.
func (r Run) Footnote() string {
	if why := excuse(r.Readouts()); why != "" {
		return why
	}
	if r.Remark != nil {
		return r.Remark()
	}
	return r.Note
}

// A Panel is a named figure that depends on the cursor.
type Panel struct {
	// Name is for --view and --panel.
	Name, Title string
	// Narrow says that it is about square, and needs less width than a chart. Wide asks for
	// more, and as the main picture of a small screen it takes the whole width.
	Narrow, Wide bool
	// Partner, on the first chart, makes it share the main picture's room.
	Partner bool
	// Costly keeps a view out of the spare room beside the main picture.
	Costly bool
	// Mapped says that it draws a plot over the map of a function. The first such
	// panel is also offered as a surface.
	Mapped bool
	// Twin names a view that shows the same. The panel gives way while that is the main picture.
	Twin string
	// Draw is called on one goroutine at a time.
	Draw func(Cursor) figure.Figure
	// Pick, if set, turns a click in the plot into settings.
	Pick func(figure.Point) []param.Setting
}

// Figure is what the panel shows at a cursor, with a ghost's paths if there is a ghost.
func (p Panel) Figure(c Cursor, ghost *Ghost) figure.Figure {
	f := p.Draw(c)
	if c.Asking {
		f = figure.Unspoiled(f)
	}
	if plot, ok := f.(*figure.Plot); ok && ghost != nil {
		haunted := *plot
		ghost.addTo(&haunted, p.Name, c)
		return &haunted
	}
	return f
}

// Heading is the title. While a class predicts, it stops at a colon, after which a finding may stand.
func (p Panel) Heading(c Cursor) string {
	if name, _, found := strings.Cut(p.Title, ":"); found && c.Asking {
		return name
	}
	return p.Title
}

// A Cursor is the moment and the angle from which a result is seen.
type Cursor struct {
	// Step is the playhead.
	Step int
	// Front is the run that is drawn over the others, and talked about.
	Front int
	Turn  Turn
	// Lag is the share of the last step that a gliding mark has still to go.
	Lag float64
	// Asking says that a class is predicting the run. The app then takes away what
	// figure.Unspoiled does, and a panel should leave out whatever else would tell.
	Asking bool
}

// A Turn is how far a solid figure has been turned.
type Turn = figure.Turn

// An Action is a key that changes settings.
type Action struct {
	Key, Label string
	// Outcome, if any, is said afterwards, before the new values.
	Outcome string
	// Settings works out the change. It may be slow.
	Settings func(ctx context.Context) ([]param.Setting, error)
}

// Shortcut is the action that gives one parameter a value.
func Shortcut(key, label, name, text string) Action {
	return Action{key, label, "", func(context.Context) ([]param.Setting, error) { return []param.Setting{{Name: name, Text: text}}, nil }}
}

// Fixed is readouts that do not change.
func Fixed(readouts ...Readout) func() []Readout { return func() []Readout { return readouts } }

// PerIteration is how many steps of the playhead make an iteration: as many as
// the busiest run has moves, so that racing runs keep level.
func (r *Result) PerIteration() int {
	most := 1
	for _, run := range r.Runs {
		for iter := range 4 { // an extrapolating run first leaps in its fourth
			most = max(most, run.End(iter+1)-run.End(iter))
		}
	}
	return most
}

// Steps is the playhead's last position.
func (r *Result) Steps() int {
	last := 0
	for _, run := range r.Runs {
		last = max(last, run.Iters)
	}
	return last * r.PerIteration()
}

// Index is the step of a run's trace that the playhead has reached.
func (r *Result) Index(run, step int) int {
	t, per := r.Runs[run].Trace, r.PerIteration()
	whole := t.End(step / per)
	return whole + (t.End(step/per+1)-whole)*(step%per)/per
}

// Lag is the share of a run's last move that its marks have still to glide. It is
// 0 if the run did not move at the cursor's step.
func (r *Result) Lag(run int, c Cursor) float64 {
	if c.Lag == 0 || c.Step == 0 || r.Index(run, c.Step) == r.Index(run, c.Step-1) {
		return 0
	}
	return c.Lag
}

// Position is where a run stands when the playhead is at a step.
func (r *Result) Position(run, step int) []float64 { return r.Runs[run].X(r.Index(run, step)) }

// Ended reports whether the playhead has reached a run's verdict.
func (r *Result) Ended(run, step int) bool { return r.Index(run, step) == r.Runs[run].Len()-1 }

// BackToFront lists the runs in the order to draw them.
func (r *Result) BackToFront(c Cursor) []int {
	var order []int
	for run := len(r.Runs) - 1; run >= 0; run-- {
		if run != c.Front {
			order = append(order, run)
		}
	}
	return append(order, c.Front)
}

// Iteration is what an iteration is called.
func (r *Result) Iteration() string {
	if r.Unit == "" {
		return "iteration"
	}
	return r.Unit
}

// ReadoutNames are the names of the readouts that any run has.
func (r *Result) ReadoutNames() (names []string) {
	for _, run := range r.Runs {
		for _, readout := range run.Readouts() {
			if !slices.Contains(names, readout.Name) {
				names = append(names, readout.Name)
			}
		}
	}
	return names
}

// Panels are the views, then the charts.
func (r *Result) Panels() []Panel { return slices.Concat(r.Views, r.Charts) }

// Beside are the panels that may go beside a main picture, the most important first.
// A preset may choose a partner for its own view.
func (r *Result) Beside(main Panel, preset Preset) []Panel {
	panels := slices.Concat(r.Charts, r.Views)
	if opening, _ := Place(r.Views, preset.View); preset.Beside != "" && r.Views[opening].Name == main.Name {
		for i := range panels {
			panels[i].Partner = false
		}
		if i, found := Place(panels, preset.Beside); found {
			partner := panels[i]
			partner.Partner, partner.Costly = true, false
			panels = slices.Insert(panels, 0, partner)
		}
	}
	var beside []Panel
	for _, p := range panels {
		if _, listed := Place(beside, p.Name); !listed && p.Name != main.Name && p.Twin != main.Name && !p.Costly {
			beside = append(beside, p)
		}
	}
	return beside
}

// Find returns the place of a named panel in a list, or an error against a flag.
func Find(panels []Panel, flag, name string) (int, error) {
	if i, found := Place(panels, name); found {
		return i, nil
	}
	names := make([]string, len(panels))
	for i, panel := range panels {
		names[i] = panel.Name
	}
	return 0, param.Refuse(flag, "there is no "+words.Quote(name)+" here; "+words.Suggest(name, names))
}

// Place is the place of a named panel in a list, or else the first.
func Place(panels []Panel, name string) (i int, found bool) {
	i = slices.IndexFunc(panels, func(p Panel) bool { return p.Name == name })
	return max(i, 0), i >= 0
}
