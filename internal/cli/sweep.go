package cli

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/spf13/cobra"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/report"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
)

const (
	maxSweep = 100_000
	varyForm = "NAME=FROM:TO:COUNT, with :log after it for even ratios"
)

func (c *cli) sweepVerb() verb {
	return verb{
		name: "sweep", summary: "Run a scene once for each value of a parameter", opensItself: true,
		example: "  zigzag sweep gain --vary gain=0.05:0.35:7\n  zigzag sweep valley --vary eps=0.001:1:4:log --format csv",
		prepare: func(cmd *cobra.Command) func(request) error {
			format := formatFlag(cmd)
			vary := ""
			addFlag(cmd, param.Param{Name: "vary", Help: "the parameter and its values, as " + varyForm, Value: param.Custom{
				Of: param.KindText, Read: func(text string) error {
					if vary != "" {
						return param.Refuse("", "a sweep varies one parameter; give it once")
					}
					vary = text
					return nil
				},
			}})
			return func(r request) error {
				base, err := r.scene.Open(r.preset)
				if err != nil {
					return err
				}
				s := sweep{base: base, settings: r.settings}
				if err := s.plan(vary); err != nil {
					return err
				}
				bar := c.progressBar("sweeping")
				points, err := s.run(cmd.Context(), runtime.GOMAXPROCS(0), bar.show)
				bar.clear()
				if err != nil {
					return err
				}
				if warning := s.warning(points); warning != "" {
					_, _ = fmt.Fprintln(c.stderr, "zigzag: "+warning)
				}
				return report.Sweep(c.textOutput(r, *format), *format, s.name, points)
			}
		},
	}
}

type sweep struct {
	base     scene.State
	settings []param.Setting
	name     string
	values   []float64
	// derived says that the parameter edits others, and so is set after they are.
	derived bool
}

// plan reads --vary, and checks both ends before any work starts.
func (s *sweep) plan(vary string) error {
	refuse := func(message string) error { return param.Refuse("vary", message) }
	name, spec, _ := strings.Cut(vary, "=")
	fields := strings.Split(spec, ":")
	logarithmic := len(fields) == 4 && fields[3] == "log"
	if len(fields) != 3 && !logarithmic {
		return refuse(words.Quote(vary) + " is no range; write " + varyForm)
	}
	p, err := s.find(strings.TrimLeft(name, "- "))
	if err != nil {
		return err
	}
	ends, err := param.ParseNumbers(fields[0] + "," + fields[1])
	if err != nil || len(ends) != 2 {
		return refuse("the ends " + words.Quote(fields[0]+":"+fields[1]) + " are not two finite numbers; write " + varyForm)
	}
	count, err := strconv.Atoi(fields[2])
	if err != nil || count < 1 || count > maxSweep || count == 1 && ends[0] != ends[1] {
		return refuse("the count " + words.Quote(fields[2]) + " is not allowed; give a whole number from 2 to 100,000")
	}
	if logarithmic && !(ends[0] > 0 && ends[1] > 0 || ends[0] < 0 && ends[1] < 0) {
		return refuse("even ratios cannot reach or cross 0; give two ends of one sign, or leave out :log")
	}
	s.name = p.Name
	s.derived = p.Derived
	s.values = spaced(ends[0], ends[1], count, logarithmic, p.Value.Kind() == param.KindInteger)
	if _, err := s.state(0); err != nil {
		return err
	}
	_, err = s.state(count - 1)
	return err
}

// find is the numeric flag or control of a name.
func (s *sweep) find(name string) (param.Param, error) {
	state, _ := s.base.With(s.settings...) // if they hold only with the varied flag, the base has that too
	var numeric []string
	for _, p := range state.Params() {
		if kind := p.Value.Kind(); kind == param.KindNumber || kind == param.KindInteger || kind == param.KindNumbers {
			if p.Name == name {
				return p, nil
			}
			numeric = append(numeric, p.Name)
		}
	}
	if state.Has(name) {
		return param.Param{}, param.Refuse("vary", name+" is no numeric flag; use "+words.Or(numeric))
	}
	mend := words.Suggest(name, numeric)
	return param.Param{}, param.Refuse("vary", state.Scene.Name+" has no parameter "+words.Quote(name)+"; "+mend)
}

// warning says so if the values made no difference.
func (s *sweep) warning(points []report.Point) string {
	differs := func(p report.Point) bool { return !p.Alike(points[0]) }
	if s.values[0] == s.values[len(s.values)-1] || slices.ContainsFunc(points, differs) {
		return ""
	}
	state, _ := s.state(0) // it has been run
	if p, err := state.Param(s.name); err == nil && p.Idle {
		return s.name + " has no effect with these settings, so every value gave the same runs"
	}
	return "every value of " + s.name + " gave the same runs, so it has no effect over this range"
}

// Interpolation spoils a number's last digits. These say what is left, and what is then as good as 0.
const (
	soundDigits   = 14
	roundingError = 1e-14
)

// spaced is count values with both ends exact. The rest are rounded, so that
// 0.1 + 0.2 is 0.3.
func spaced(from, to float64, count int, logarithmic, whole bool) []float64 {
	values := make([]float64, count)
	for i := range values {
		t := float64(i) / float64(max(count-1, 1))
		v := from*(1-t) + to*t
		if logarithmic {
			logSize := math.Log(math.Abs(from))*(1-t) + math.Log(math.Abs(to))*t
			v = math.Copysign(math.Exp(logSize), from)
		} else if math.Abs(v) < roundingError*math.Abs(from) {
			v = 0
		}
		values[i] = words.Round(v, soundDigits)
		if whole {
			values[i] = math.Round(v)
		}
	}
	values[0], values[count-1] = from, to
	return values
}

func (s *sweep) state(i int) (scene.State, error) {
	value := words.Exact(s.values[i])
	varied := []param.Setting{{Name: s.name, Text: value}}
	first, then := slices.Concat(s.settings, varied), []param.Setting(nil)
	if s.derived {
		first, then = s.settings, varied
	}
	state, err := s.base.With(first...)
	if err == nil {
		state, err = state.With(then...)
	}
	if err != nil {
		err = &param.Error{Flag: "vary", Err: fmt.Errorf("at %s=%s, %w", s.name, value, err)}
	}
	return state, err
}

// run shares the points among workers. Each point has its own slot, and the
// first fault in order is the one reported, so the workers' number never shows.
func (s *sweep) run(ctx context.Context, workers int, progress func(share float64)) ([]report.Point, error) {
	points, faults := make([]report.Point, len(s.values)), make([]error, len(s.values))
	var next, done atomic.Int64
	var failed atomic.Bool
	var group sync.WaitGroup
	for range workers {
		group.Go(func() {
			for !failed.Load() {
				i := int(next.Add(1) - 1)
				if i >= len(points) {
					return
				}
				points[i], faults[i] = s.point(ctx, i)
				if faults[i] != nil {
					failed.Store(true)
				}
				progress(float64(done.Add(1)) / float64(len(points)))
			}
		})
	}
	group.Wait()
	return points, cmp.Or(faults...)
}

func (s *sweep) point(ctx context.Context, i int) (report.Point, error) {
	point := report.Point{Value: s.values[i]}
	state, err := s.state(i)
	if err != nil {
		return point, err
	}
	result, err := state.Compute(ctx)
	if err != nil {
		return point, err
	}
	err = result.Finish(ctx, false)
	for _, run := range result.Runs {
		point.Runs = append(point.Runs, report.Summarize(run))
	}
	return point, err
}
