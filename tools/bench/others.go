//go:build linux

package main

import (
	"fmt"
	"os/exec"
	"strings"
	"time"
)

// theirFrames is how many times each of the others draws the valley.
const theirFrames = 20

func gnuplotFrame() (time.Duration, error) {
	gnuplot := exec.Command("gnuplot", "-e", fmt.Sprintf(
		"set terminal dumb size %[1]d,%[2]d; set view map; set contour; unset surface; unset key; "+
			"set cntrparam levels 12; "+
			"set samples %[1]d,%[2]d; set isosamples %[1]d,%[2]d; c = cos(0.61); s = sin(0.61); "+
			"do for [i=1:%[3]d] { splot [-2.5:3][-1.7:1.2] (0.08 + i/1000.)*(c*x + s*y) + (c*y - s*x)**2/2 }",
		cells.columns, cells.rows, theirFrames))
	if err := gnuplot.Run(); err != nil {
		return 0, fmt.Errorf("gnuplot, from Debian's gnuplot-nox: %w", err)
	}
	return (gnuplot.ProcessState.UserTime() + gnuplot.ProcessState.SystemTime()) / theirFrames, nil
}

// contourf prints the CPU time of a frame, leaving out Python's start and the first frame.
// The figure and its axes are kept, and only the bands are replaced, which is matplotlib's quickest way.
const contourf = `
import sys, time
import matplotlib
matplotlib.use("Agg")
import matplotlib.pyplot as plt
import numpy as np

frames = int(sys.argv[1])
figure, axes = plt.subplots(figsize=(9, 5), dpi=100)
x, y = np.meshgrid(np.linspace(-2.5, 3, 160), np.linspace(-1.7, 1.2, 90))
c, s = np.cos(0.61), np.sin(0.61)
for i in range(frames + 1):
    if i == 1:
        began = time.process_time()
    for bands in list(axes.collections):
        bands.remove()
    axes.contourf(x, y, (0.08 + i/1000)*(c*x + s*y) + (c*y - s*x)**2/2, levels=12)
    figure.canvas.draw()
print(f"{(time.process_time() - began) / frames:f}s")
`

func matplotlibFrame() (time.Duration, error) {
	out, err := exec.Command("/usr/bin/python3", "-c", contourf, fmt.Sprint(theirFrames)).Output()
	if err != nil {
		return 0, fmt.Errorf("matplotlib, from Debian's python3-matplotlib: %w", err)
	}
	return time.ParseDuration(strings.TrimSpace(string(out)))
}

func (b bench) againstOthers() error {
	for _, match := range []struct {
		screen
		other string
		frame func() (time.Duration, error)
	}{{cells, "gnuplot", gnuplotFrame}, {sixel, "matplotlib", matplotlibFrame}, {kitty, "matplotlib", matplotlibFrame}} {
		theirs, err := match.frame()
		if err != nil {
			return err
		}
		ours, err := b.adjust(match.screen, "valley")
		if err != nil {
			return err
		}
		fmt.Printf("CPU to redraw valley in %s: %.2f ms, %.0f kB; %s: %.1f ms; ratio 1/%.1f\n",
			match.graphics, ms(ours.cpu), ours.bytes/1000, match.other, ms(theirs), ms(theirs)/ms(ours.cpu))
	}
	return nil
}
