//go:build !amd64

package lotka

func addUpKernel(s *series, into *moments, j int) { s.addUp(into, j) }
