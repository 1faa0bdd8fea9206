package scene

import (
	"context"
	"math"
	"sync"
	"sync/atomic"
)

// A Task is slow work that fills in part of a result. It is reached only through
// that result, so what it finds can never be shown with other settings.
type Task struct {
	// Name says what is being done, such as "ranking".
	Name     string
	reported bool
	mu       sync.Mutex
	work     func(ctx context.Context)
	share    atomic.Uint64
	done     atomic.Bool
}

// Do carries out the task, or as much of it as ctx allows.
func (t *Task) Do(ctx context.Context) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if !t.Done() {
		t.work(ctx)
		t.done.Store(ctx.Err() == nil)
	}
}

// Done reports whether the task has finished.
func (t *Task) Done() bool { return t.done.Load() }

// Share is how much of the work is done, from 0 to 1.
func (t *Task) Share() float64 { return math.Float64frombits(t.share.Load()) }

// A Study is a task with its findings so far, which are a list. Results whose
// differences do not affect it may share one: a cancelled study resumes.
type Study[T comparable] struct {
	Task
	found atomic.Pointer[[]T]
}

// NewStudy is a task that makes count findings, one by one.
func NewStudy[T comparable](name string, count int, find func(ctx context.Context, i int) T) *Study[T] {
	s := &Study[T]{Task: Task{Name: name}}
	s.work = func(ctx context.Context) {
		for found := s.Found(); len(found) < count; {
			finding := find(ctx, len(found))
			if ctx.Err() != nil {
				return
			}
			found = append(found, finding)
			snapshot := found
			s.found.Store(&snapshot)
			s.share.Store(math.Float64bits(float64(len(found)) / float64(count)))
		}
	}
	return s
}

// For adds the study to a result's tasks.
func (s *Study[T]) For(r *Result) *Study[T] {
	r.Tasks = append(r.Tasks, &s.Task)
	return s
}

// Reporting marks a study whose findings are readouts, and not only pictures.
func (s *Study[T]) Reporting() *Study[T] {
	s.reported = true
	return s
}

// Found is the findings so far. The caller must not change them.
func (s *Study[T]) Found() []T {
	if found := s.found.Load(); found != nil {
		return *found
	}
	return nil
}

// Finish carries out the tasks: all of them, or only those behind readouts.
func (r *Result) Finish(ctx context.Context, pictures bool) error {
	for _, task := range r.Tasks {
		if pictures || task.reported {
			task.Do(ctx)
		}
	}
	return ctx.Err()
}

type progressKey struct{}

// WithProgress returns a context under which Compute reports the share that it
// has done of each run.
func WithProgress(ctx context.Context, report func(share float64)) context.Context {
	return context.WithValue(ctx, progressKey{}, report)
}

// Progress is the function to report to, or nil.
func Progress(ctx context.Context) func(share float64) {
	report, _ := ctx.Value(progressKey{}).(func(float64))
	return report
}
