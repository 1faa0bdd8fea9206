package cli

import (
	"fmt"
	"os"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/report"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/tui"
)

func (c *cli) appVerb() verb {
	return verb{pictorial: true, prepare: func(*cobra.Command) func(request) error {
		return func(r request) error {
			if err := c.needTerminal(r.scene.Name); err != nil {
				return err
			}
			return tui.Run(c.options(r))
		}
	}}
}

func (c *cli) needTerminal(name string) error {
	mend := fmt.Sprintf("use zigzag run %s for the numbers, or zigzag frame %s for one screen", name, name)
	switch {
	case !isTerminal(c.stdout):
		return param.Refuse("", "the app needs a terminal, and the output is not one; "+mend)
	case os.Getenv("TERM") == "dumb":
		return param.Refuse("", "the app needs a terminal that can move its cursor, and TERM is dumb; "+mend)
	}
	return nil
}

func formatFlag(cmd *cobra.Command) *report.Format {
	format := report.Table
	addFlag(cmd, param.Param{Name: "format", Help: "how to print", Value: param.Choice(&format, report.Table, report.CSV, report.JSON)})
	return &format
}

func (c *cli) runVerb() verb {
	return verb{
		name: "run", summary: "Compute a scene and print its steps, readouts and verdicts",
		example: "  zigzag run roots --method newton,bisection\n  zigzag run valley --blocks 3 --format csv",
		prepare: func(cmd *cobra.Command) func(request) error {
			format := formatFlag(cmd)
			return func(r request) error {
				bar := c.progressBar("computing")
				result, err := r.state.Compute(scene.WithProgress(cmd.Context(), bar.show))
				if err == nil {
					err = result.Finish(cmd.Context(), false)
				}
				if bar.clear(); err != nil {
					return err
				}
				if result.Warning != "" {
					_, _ = fmt.Fprintln(c.stderr, "zigzag: "+result.Warning)
				}
				return report.Run(c.textOutput(r, *format), *format, r.state, result)
			}
		},
	}
}

func (c *cli) frameVerb() verb {
	return verb{
		name: "frame", summary: "Print one screen of the app", pictorial: true,
		example: "  zigzag frame simplex --screen 80x24 --at 3",
		prepare: func(cmd *cobra.Command) func(request) error {
			screen := size{120, 36}
			addFlag(cmd, param.Param{
				Name: "screen", Help: "the screen's size, as COLUMNSxROWS",
				Value: screen.within(size{scene.MinColumns, scene.MinRows}, size{scene.MaxColumns, scene.MaxRows}),
			})
			return func(r request) error {
				frame, err := tui.Frame(c.options(r), screen.width, screen.height)
				if err == nil {
					_, err = fmt.Fprintln(c.stdout, frame)
				}
				return err
			}
		},
	}
}

type size struct{ width, height int }

func (s size) String() string { return fmt.Sprintf("%dx%d", s.width, s.height) }

// within is the flag's value for a size.
func (s *size) within(least, most size) param.Value {
	example := s.String()
	return param.Custom{Of: "size", Text: example, Read: func(text string) error {
		across, down, _ := strings.Cut(strings.NewReplacer("X", "x", "×", "x").Replace(text), "x")
		width, errWidth := strconv.Atoi(across)
		height, errHeight := strconv.Atoi(down)
		if errWidth != nil || errHeight != nil || width < least.width || height < least.height || width > most.width || height > most.height {
			return fmt.Errorf("%s is not allowed; give a size from %s to %s, such as %s", words.Quote(text), least, most, example)
		}
		*s = size{width, height}
		return nil
	}}
}
