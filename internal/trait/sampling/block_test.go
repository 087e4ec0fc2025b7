package sampling

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/demography"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/science/lotka"
	"github.com/cazon-fish/cazon/internal/testkit"
	"github.com/cazon-fish/cazon/internal/trait"
)

// waysOfLife are the ways to give each part of a life. Some of their draws are impossible.
var waysOfLife = [][]string{
	{"linf=normal(120, 10); k=lognormal(0.2, 0.2); t0=-1.5; weight_a=0.004; weight_b=3"},
	{
		"m=lognormal(0.2, 0.5)", "m=any(hoenig_fish, hamel_cope, jensen_k)", "m=lorenzen", "m=chen_watanabe",
		"m=0.9, 0.4, 0.2", "m=charnov; m_scale_to=hamel_cope", "m=uniform(0, 20)",
	},
	{"", "", "first_year_m_factor=uniform(1, 3)", "adult_m_factor=1.5", "walker_phi=0.5; walker_gamma=0.1"},
	{
		"maturity_age=triangular(0.2, 5, 14); max_age=uniform(8, 40)",
		"maturity_length=normal(95, 15); max_age=14; birth_lag=uniform(0, 2)",
		"maturity_age=normal(6, 2); max_age=normal(15, 4); correlations=maturity_age:max_age=0.7",
	},
	{"", "", "maturity_spread=uniform(0.2, 2)", "maturity_rounding=down"},
	{
		"litter=gamma(6, 3); female_fraction=beta(0.5, 0.1)", "litter=4; breeding_interval=uniform(1, 3)",
		"litter_intercept=normal(-8, 4); litter_slope=0.1",
	},
	{
		"", "", "f=uniform(0, 1); capture_age=2.5",
		"f=0.3; capture_length=normal(80, 20); selectivity_spread=5; release_mortality=0.2",
	},
}

func someWayOfLife(generator *rand.Rand) string {
	var typed []string
	for _, ways := range waysOfLife {
		if way := ways[generator.IntN(len(ways))]; way != "" {
			typed = append(typed, way)
		}
	}
	return strings.Join(typed, "; ")
}

// The workspaces go from one way of life to the next, so that anything left in them would show.
func TestABlockOfDrawsAgreesWithItsLivesOneByOne(t *testing.T) {
	generator := random.New(1).Rand(0)
	var draws Block
	var solved lotka.Block
	var scratch demography.Schedule
	var possible, impossible int
	for range 150 {
		typed := someWayOfLife(generator)
		sampler, err := New(t.Context(), mustSettle(t, typed, nil), random.New(2), 1000)
		testkit.Must(t, err)
		from, n := generator.IntN(800), 1+generator.IntN(BlockSize)
		sampler.Fill(&draws, from, n)
		solved.Reset(n)
		for j := range n {
			draws.Life(j).Enter(&solved, j, &scratch)
		}
		solved.Solve()
		for j := range n {
			var alone trait.Draw
			sampler.All(from+j, &alone)
			want, err := alone.Rates(new(demography.Schedule))
			switch {
			case (err == nil) != (solved.Faults[j] == nil):
				t.Fatalf("%s: draw %d gives %v alone, and %v in a block", typed, from+j, err, solved.Faults[j])
			case err != nil:
				impossible++
			default:
				possible++
				checkRates(t, typed, &solved, j, want)
			}
		}
	}
	if possible < 5000 || impossible < 100 {
		t.Errorf("only %d possible lives and %d impossible ones were tried", possible, impossible)
	}
}

func checkRates(t *testing.T, typed string, b *lotka.Block, j int, want demography.Rates) {
	t.Helper()
	const rounding = 1e-9
	testkit.Near(t, typed+": R0", b.R0[j]/want.R0, 1, rounding)
	testkit.Near(t, typed+": r", b.R[j], want.R, rounding)
	testkit.Near(t, typed+": G", b.GenerationTime[j], want.GenerationTime, rounding)
	testkit.Near(t, typed+": Ā", b.MeanParentAge[j], want.MeanParentAge, rounding)
	testkit.Near(t, typed+": juvenile", b.Juvenile[j], want.Elasticity.Juvenile, rounding)
	testkit.Near(t, typed+": adult", b.Adult[j], want.Elasticity.Adult, rounding)
}
