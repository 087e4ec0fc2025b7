package sampling

import (
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/frame"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/numeric/summary"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/internal/testkit"
	"github.com/cazon-fish/cazon/internal/trait"
)

// mustSettle makes a set of traits typed as "key=value; key=value", and of some fits.
func mustSettle(t *testing.T, typed string, fits map[*trait.Fact]*trait.Fit) *trait.Set {
	t.Helper()
	entries := seq.Map(strings.Split(typed, "; "), func(pair string) option.Entry {
		key, value, _ := strings.Cut(pair, "=")
		return option.Entry{Key: key, Text: value}
	})
	given, err := trait.Parse(entries)
	testkit.Must(t, err)
	set, err := trait.New(given, trait.Basis{
		LengthUnit: dataset.Centimetre, WeightUnit: dataset.UnitNamed("g", dataset.BodyMass),
		Facts: trait.LifeHistory(trait.ZFact),
		Supplier: func(fact *trait.Fact, _ trait.Request) (*trait.Fit, error) {
			if fits[fact] != nil {
				fits[fact].Animals = &frame.Animals{Female: true}
			}
			return fits[fact], nil
		},
	})
	testkit.Must(t, err)
	return set
}

func draws(t *testing.T, set *trait.Set, of func(*trait.Life) float64) summary.Summary {
	t.Helper()
	values := make([]float64, 4000)
	sampler, err := New(t.Context(), set, random.New(1), len(values))
	testkit.Must(t, err)
	var draw trait.Draw
	for i := range values {
		sampler.All(i, &draw)
		values[i] = of(&draw.Life)
	}
	return summary.Of(values)
}

func TestEveryFitSeesTheSameResample(t *testing.T) {
	byIndex := func(r *frame.Resample) trait.Found { return trait.Single(1 + float64(r.Index%7)) }
	set := mustSettle(t, "m=0.2", map[*trait.Fact]*trait.Fit{
		trait.LitterFact:      {Found: trait.Single(4), Refit: byIndex},
		trait.MaturityAgeFact: {Found: trait.Single(4), Refit: byIndex},
	})
	testkit.Near(t, "spread", draws(t, set, func(l *trait.Life) float64 { return l.Get(trait.Litter) }).SD, 2, 0.01)
	apart := draws(t, set, func(l *trait.Life) float64 { return l.Get(trait.Litter) - l.Get(trait.MaturityAge) })
	testkit.Near(t, "difference", apart.SD, 0, 0)
}

func TestResamplesOfZAreWidenedToItsError(t *testing.T) {
	narrow := func(r *frame.Resample) trait.Found { return trait.Single(0.47 + 0.06*float64(r.Index%2)) }
	set := mustSettle(t, "m=0.2", map[*trait.Fact]*trait.Fit{
		trait.ZFact: {Found: trait.Single(0.5), SE: 0.05, Refit: narrow},
	})
	testkit.Close(t, "SD", draws(t, set, func(l *trait.Life) float64 { return l.Get(trait.Z) }).SD, 0.05, 0.04)
}
