// Package memo keeps costly work across changes of settings that do not affect it. It imports
// nothing of ours.
package memo

import "sync"

// A Memo keeps the last thing made, for as long as its key stays the same. A
// scene's settings hold it by pointer, so that all their copies share it.
type Memo[K, V comparable] struct {
	mu    sync.Mutex
	key   K
	value V
	made  bool
}

// Get is what build made for this key, now or the last time.
func (m *Memo[K, V]) Get(key K, build func() V) V {
	m.mu.Lock()
	defer m.mu.Unlock()
	if !m.made || m.key != key {
		m.key = key
		m.value = build()
		m.made = true
	}
	return m.value
}

// Forget makes the next Get build afresh.
func (m *Memo[K, V]) Forget() {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.made = false
}
