package tui

import (
	"fmt"
	"slices"
	"strings"

	"example.com/zigzag/internal/lesson"
	"example.com/zigzag/internal/scene"
)

// saveStop asks for a title and a text, and adds the present state to a lesson's file.
func (m *model) saveStop() {
	m.work()
	stop := m.presentStop()
	point := m.state.Point()
	if m.asking() {
		point = ""
	}
	m.prompt = newPrompt("title", "the stop's title", m.state.Scene.Title, func(title string) error {
		stop.Title = strings.TrimSpace(title)
		m.prompt = newPrompt("text", "what to say at this stop", point, func(text string) error {
			stop.Text = strings.TrimSpace(text)
			m.fileStop(stop)
			return nil
		})
		return nil
	})
}

// presentStop is what is on the screen, without words.
func (m *model) presentStop() lesson.Stop {
	stop := lesson.Stop{State: m.state, Outlook: m.outlook()}
	stop.Outlook.View = m.view
	preset := &stop.State.Preset
	preset.Control = m.control().Name
	opening, _ := scene.Place(m.result.Views, preset.View)
	if _, found := scene.Place(m.result.Panels(), preset.Beside); !found && preset.Beside != scene.Alone {
		preset.Beside = ""
	}
	if m.result.Views[opening].Name != m.view {
		preset.Beside = ""
	}
	if !slices.Contains(m.result.ReadoutNames(), preset.Readout) {
		preset.Readout = ""
	}
	return stop
}

// fileStop asks which file only once.
func (m *model) fileStop(stop lesson.Stop) {
	if m.lessonFile == "" {
		const help = "the lesson file to add this stop to; s adds to it from then on"
		m.prompt = newPrompt("lesson", help, "lesson.toml", func(path string) error { return m.appendStop(path, stop) })
	} else if err := m.appendStop(m.lessonFile, stop); err != nil {
		path := m.lessonFile
		m.lessonFile = ""
		m.fileStop(stop) // so that the words are not lost
		m.prompt.input.SetValue(path)
		m.prompt.fault = err
	}
}

func (m *model) appendStop(path string, stop lesson.Stop) error {
	l, raised, err := lesson.Append(path, stop, m.Catalogue)
	if err != nil {
		return err
	}
	m.lessonFile = path
	if m.presentation != nil && m.presentation.Path == path && len(l.Stops) > m.presentation.stop {
		m.presentation.Stops = l.Stops
	}
	news := fmt.Sprintf("Added stop %d to %s.", len(l.Stops), path)
	if raised {
		news += fmt.Sprintf(" It needs format %d, so the file now says so.", l.Format)
	}
	m.say(news)
	return nil
}
