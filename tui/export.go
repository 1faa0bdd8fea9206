package tui

import (
	"context"
	"errors"
	"fmt"
	"os"

	"example.com/zigzag/internal/export"
	"example.com/zigzag/internal/textfile"
)

// export asks for a file's name, and writes the picture off the UI loop.
func (m *model) export() {
	m.work()
	request := export.Request{State: m.state, Outlook: m.outlook(), Look: m.Look}
	const help = "the picture to write: .png, .svg, .pdf or .gif"
	m.prompt = newPrompt("export", help, freeName(m.state.Scene.Name, ".png"), func(path string) error {
		request.Path = path
		if err := request.Check(); errors.Is(err, textfile.ErrExists) {
			return errors.New("that file already exists; choose another name")
		} else if err != nil {
			return errors.Unwrap(err) // here there is no flag to name
		}
		if request.IsAnimation() {
			request.Outlook.Paused = false
		} else {
			request.Outlook.At, request.Outlook.Paused = m.step, true
		}
		var err error
		m.send(&m.printing, "exporting", func(ctx context.Context) { err = request.Write(ctx) }, func() {
			m.say("Wrote " + path + ".")
			if err != nil {
				m.complain(err)
			}
		})
		return nil
	})
}

// freeName is the first of name.ending, name-2.ending, … that no file has.
func freeName(name, ending string) string {
	path := name + ending
	for n := 2; ; n++ {
		if _, err := os.Lstat(path); err != nil {
			return path
		}
		path = fmt.Sprintf("%s-%d%s", name, n, ending)
	}
}
