package cli

import (
	"fmt"
	"os"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"example.com/zigzag/internal/export"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/report"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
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
	addFlag(cmd, param.Param{
		Name: "format", Help: "how to print", Value: param.Choice(&format, report.Table, report.CSV, report.JSON),
	})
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
				bar.clear()
				if err != nil {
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
	usual := ""
	if s.width > 0 {
		usual = s.String()
	}
	return param.Custom{Of: "size", Text: usual, Read: func(text string) error {
		across, down, _ := strings.Cut(strings.NewReplacer("X", "x", "×", "x").Replace(text), "x")
		width, errWidth := strconv.Atoi(across)
		height, errHeight := strconv.Atoi(down)
		tooSmall := width < least.width || height < least.height
		tooLarge := width > most.width || height > most.height
		if errWidth != nil || errHeight != nil || tooSmall || tooLarge {
			return fmt.Errorf("%s is not allowed; give a size from %s to %s", words.Quote(text), least, most)
		}
		*s = size{width, height}
		return nil
	}}
}

func (c *cli) exportVerb() verb {
	return verb{
		name: "export", summary: "Write a scene as a PNG, SVG, PDF or animated GIF", pictorial: true,
		example: "  zigzag export valley -o valley.pdf\n  zigzag export simplex -o tumble.gif --speed 4 --theme dark",
		prepare: func(cmd *cobra.Command) func(request) error {
			var job export.Request
			var pixels size
			cmd.Flags().StringVarP(&job.Path, "output", "o", "", "the `file` to write; its ending gives the format")
			cmd.Flags().BoolVar(&job.Replace, "force", false, "replace the file if it exists")
			addFlag(cmd, param.Param{
				Name: "size", Help: "the picture's size, as WIDTHxHEIGHT (default 1600x900, and 960x540 for a GIF)",
				Value: pixels.within(size{export.MinWidth, export.MinHeight}, size{export.MaxSide, export.MaxSide}),
			})
			addFlag(cmd, param.Param{
				Name: "speed", Help: "a GIF's steps a second",
				Value: param.Number(&job.Speed, param.Range{Allow: param.Above(0)}),
			})
			return func(r request) error {
				if job.Path == "" {
					return param.Refuse("output", "no file is named; add -o "+r.scene.Name+".png")
				}
				job.State, job.Outlook = r.state, r.outlook
				job.Look = r.look.over(theme.Look{Light: true})
				job.Width, job.Height = pixels.width, pixels.height
				bar := c.progressBar("drawing")
				defer bar.clear()
				return job.Write(scene.WithProgress(cmd.Context(), bar.show))
			}
		},
	}
}
