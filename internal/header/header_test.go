package header

import (
	"cmp"
	"slices"
	"strings"
	"testing"
)

func TestHeadersSplitIntoWords(t *testing.T) {
	for text, want := range map[string]string{
		"TotalLength_cm": "total length cm", "tl.cm": "tl cm", "readerA": "reader a", "pesototal": "peso total",
		"AÃ±o": "ano", "A.o": "ano", "% maduros": "percent maduros", "Biometria > Peso (g)": "peso g",
	} {
		if got := strings.Join(Read(text).Words(), " "); got != want {
			t.Errorf("%q gave %q, want %q", text, got, want)
		}
	}
}

func TestTheBestClaim(t *testing.T) {
	for text, want := range map[string]string{
		"Long. T": "length", "Lenght": "length", "age.mon": "age", "Peso gónada": "", "Sample size": "",
		"Largo de red": "", "Registro biológico de cada lance del viaje longitud total": "length",
		"Litter size": "litter", "Max length": UpperBound, "Talla media": MeanLength, "Latitud": Latitude,
		"TLcm": "length", "L. horq": "length", "Fcia. absoluta": "count", "Frecuen": "count", "Dias ao mar": "effort",
		"Horas de arrastre": "effort", "cant_trampas": "effort", "Tasa de captura": "index", "cpue_s.e": "",
		"Desarrollo gonadal": "mature", "Pares de bandas": "age", "Original length units": "", "Canada": "",
	} {
		got := ""
		if claims := Read(text).Claims(); claims != nil {
			got = slices.MaxFunc(claims, func(a, b Claim) int { return cmp.Compare(a.Score, b.Score) }).Role
		}
		if got != want {
			t.Errorf("%q claims %q, want %q", text, got, want)
		}
	}
}

func TestEveryConceptOfARuleHasWords(t *testing.T) {
	known := map[string]bool{"#": true}
	for _, senses := range vocabulary() {
		for _, s := range senses {
			for _, concept := range s.concepts {
				known[concept] = true
			}
		}
	}
	for _, r := range rules {
		for _, concept := range strings.FieldsFunc(r.needs+" "+r.allows, isRuleSeparator) {
			if !known[concept] {
				t.Errorf("%s: no word means %q", r.role, concept)
			}
		}
	}
}

func TestTwoHeadersCompared(t *testing.T) {
	if length := Read("LT (cm)"); !length.Agrees(Read("Total length")) || length.Contradicts(Read("Talla")) {
		t.Error("two names of a length disagree")
	}
	for _, other := range []string{"LT (mm)", "Fork length", "Peso", "Talla media"} {
		if !Read(other).Contradicts(Read("LT (cm)")) {
			t.Errorf("%q passes for LT (cm)", other)
		}
	}
}
