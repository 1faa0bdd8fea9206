package scenes

import "sync"

// A memo keeps the last thing made, for as long as its key stays the same. A
// scene's settings hold it by pointer, so that all their copies share it.
type memo[K, V comparable] struct {
	mu    sync.Mutex
	key   K
	value V
	made  bool
}

func (m *memo[K, V]) get(key K, build func() V) V {
	m.mu.Lock()
	defer m.mu.Unlock()
	if !m.made || m.key != key {
		m.key, m.value, m.made = key, build(), true
	}
	return m.value
}

func (m *memo[K, V]) forget() {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.made = false
}
