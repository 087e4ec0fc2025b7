package typeset

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func TestTextThatIsPassedOverHasNoSymbol(t *testing.T) {
	pieces := strings.Split("F|Z|k|a|G|λ|ρ|χ|ñ|word| |, |;|)| (|\u00a0|=|<|∞|₀|²|⁻|3", "|")
	g := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		var text strings.Builder
		for range 1 + g.IntN(5) {
			text.WriteString(pieces[g.IntN(len(pieces))])
		}
		if findSymbols(text.String()) == nil && symbol().MatchString(text.String()) {
			t.Fatalf("%q has one", &text)
		}
	}
}
