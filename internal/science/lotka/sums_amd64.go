package lotka

//go:noescape
func addUpKernel(s *series, into *moments, j int)
