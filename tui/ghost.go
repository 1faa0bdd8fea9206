package tui

import "example.com/zigzag/internal/scene"

// toggleGhost pins the present paths. If they are the ones pinned, it drops them.
func (m *model) toggleGhost() {
	if m.ghost != nil && m.ghost.State.Same(m.shown) {
		m.ghost = nil
		m.say("Dropped the ghost.")
		return
	}
	m.ghost = scene.NewGhost(m.shown, m.result, m.shown)
	m.say("Pinned this run as a ghost: change something to compare. Press g again to drop it.")
}

// keepGhost puts the ghost beside the state that is now shown. One of another scene is dropped.
func (m *model) keepGhost() {
	switch g := m.ghost; {
	case g == nil:
	case g.State.Scene != m.shown.Scene:
		m.ghost = nil
	default:
		m.ghost = scene.NewGhost(g.State, g.Result, m.shown)
	}
}
