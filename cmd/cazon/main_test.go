package main

import (
	"testing"

	"github.com/cazon-fish/cazon/internal/lazy"
)

func TestEveryPatternOfTheProgramCompiles(t *testing.T) {
	if err := lazy.Check(); err != nil {
		t.Fatal(err)
	}
}
