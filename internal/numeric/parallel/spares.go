package parallel

import "sync"

// Spares lends workspaces to pieces of work, so that no more are made than are in use at once.
type Spares[T any] struct {
	make func() *T
	lock sync.Mutex
	idle []*T
}

// NewSpares takes the function that makes a workspace.
func NewSpares[T any](newWorkspace func() *T) *Spares[T] { return &Spares[T]{make: newWorkspace} }

// Take gives a workspace, as its last user left it.
func (s *Spares[T]) Take() *T {
	s.lock.Lock()
	defer s.lock.Unlock()
	last := len(s.idle) - 1
	if last < 0 {
		return s.make()
	}
	workspace := s.idle[last]
	s.idle = s.idle[:last]
	return workspace
}

// Return gives one back.
func (s *Spares[T]) Return(workspace *T) {
	s.lock.Lock()
	defer s.lock.Unlock()
	s.idle = append(s.idle, workspace)
}
