// Package lazy puts off work that would slow the start of every command.
package lazy

import (
	"regexp"
	"sync"
)

// sources are those of all the patterns declared.
var sources []string

// Pattern is a regular expression that is compiled when it is first used. It is for variables of a package.
func Pattern(source string) func() *regexp.Regexp {
	sources = append(sources, source)
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(source) })
}

// Check compiles every pattern, so that a test finds a faulty one before a user does.
func Check() error {
	for _, source := range sources {
		if _, err := regexp.Compile(source); err != nil {
			return err
		}
	}
	return nil
}
