package tui

import (
	"runtime"
	"runtime/debug"
)

const (
	// The collector runs when the heap has grown by a share of itself. In cells the heap is tiny, and it would
	// run every few frames; in pixels it is large, and would double. A small share of the heap and a ballast
	// suits both. The ballast is never touched, and so takes no memory.
	heapGrowth = 15 // per cent
	ballast    = 48 << 20
	// leastThreads lets the loop run at once while a result, a study and a map are all being computed.
	// With fewer, it would wait up to 10 ms for one of them to be interrupted.
	leastThreads = 4
)

// tuneRuntime suits Go's runtime to the app, until it is undone.
func tuneRuntime() (undo func()) {
	weight := make([]byte, ballast)
	growth := debug.SetGCPercent(heapGrowth)
	threads := runtime.GOMAXPROCS(max(runtime.GOMAXPROCS(0), leastThreads))
	return func() {
		runtime.GOMAXPROCS(threads)
		debug.SetGCPercent(growth)
		runtime.KeepAlive(weight)
	}
}
