package live

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/cazon-fish/cazon/internal/analyses"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/simulate"
	"github.com/cazon-fish/cazon/internal/testkit"
	"github.com/cazon-fish/cazon/internal/web/draft"
)

func settled(t *testing.T, r *Runner, d *draft.Draft) Snapshot {
	t.Helper()
	testkit.Must(t, r.Update(t.Context(), d))
	for r.Snapshot().Running {
		time.Sleep(2 * time.Millisecond)
	}
	return r.Snapshot()
}

func set(t *testing.T, d *draft.Draft, setting string) {
	t.Helper()
	name, value, _ := strings.Cut(setting, "=")
	field := draft.FieldNamed(name)
	testkit.Must(t, d.Set(field, option.Entry{Text: value}))
	testkit.Must(t, d.Problem(field))
}

func TestOnlyWhatAChangeAffectsIsRunAndAllIsAsInAFreshRun(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	sheet := simulate.NewFished(random, simulate.NoFlaw).Sheet(random, 300)
	d, err := draft.FromSheet(t.Context(), &draft.Reader{}, "a.csv", draft.NewFile([]byte(sheet)))
	testkit.Must(t, err)
	for _, key := range []string{"advice.draws", "demography.draws", "rmax.draws", "fishing.draws"} {
		set(t, d, key+"=30")
	}
	set(t, d, "maturity.bootstrap=30")
	set(t, d, "catch_curve.from_age=2")
	r := &Runner{Changed: func() {}}
	before := settled(t, r, d)
	for _, change := range []struct {
		setting string
		spared  []string
	}{
		{".title=Other", []string{"growth", "advice"}},
		{"traits.m=0.2", []string{"growth", "maturity", "catch_curve"}},
		{"traits.max_age=30", []string{"growth", "reproduction"}},
		{"traits.maturity_age=6", []string{"growth", "maturity"}},
		{"advice.risk=0.2", []string{"demography", "mortality"}},
		{"growth.models=gompertz", []string{"reproduction"}},
		{"data.where=month<11", nil},
	} {
		set(t, d, change.setting)
		after := settled(t, r, d)
		for _, name := range change.spared {
			if after.Sections[name] == nil || after.Sections[name] != before.Sections[name] {
				t.Errorf("%s ran %s again", change.setting, name)
			}
		}
		if differing := unlikeAFreshRun(t, d, after); differing != nil {
			t.Errorf("after %s, %v are not as in a fresh run", change.setting, differing)
		}
		before = after
	}
}

func unlikeAFreshRun(t *testing.T, d *draft.Draft, now Snapshot) (differing []string) {
	t.Helper()
	plan, err := analysis.NewPlan(d.Clone().Study, analyses.Definitions())
	testkit.Must(t, err)
	fresh, err := plan.Run(t.Context())
	testkit.Must(t, err)
	for _, outcome := range fresh.Outcomes {
		want, err := analysis.Marshal(outcome.Result, i18n.Locale{})
		testkit.Must(t, err)
		got, err := analysis.Marshal(now.Sections[outcome.Name].Result, i18n.Locale{})
		testkit.Must(t, err)
		if !slices.Equal(got, want) {
			differing = append(differing, outcome.Name)
		}
	}
	return differing
}

func TestTheAdviceTakesTheStockModelThatAChangeLeftAsItWas(t *testing.T) {
	stock := simulate.Surplus{R: 0.2, K: 10_000, Shape: 2, Start: 1}
	random := rand.New(rand.NewPCG(1, 2))
	biomass, catches := stock.Fish(12, simulate.Boom(2.5, 1.5), random)
	sheet := simulate.YearlySheet("catch,index", catches, simulate.Survey(biomass, 0, 0.1, random))
	d, err := draft.FromSheet(t.Context(), &draft.Reader{}, "a.csv", draft.NewFile([]byte(sheet)))
	testkit.Must(t, err)
	for _, setting := range []string{
		"traits.maturity_age=6", "traits.max_age=25", "traits.litter=8", "traits.m=0.15", "advice.draws=30",
		"state_space.retrospective=0", "state_space.chains=2", "state_space.draws=100", "trend.draws=200",
	} {
		set(t, d, setting)
	}
	r := &Runner{Changed: func() {}}
	before := settled(t, r, d)
	set(t, d, "traits.capture_age=2")
	after := settled(t, r, d)
	model := before.Sections["state_space"]
	if after.Sections["state_space"] != model || r.job.whole.stepwise.Outcome("state_space").Result != model.Result {
		t.Error("the stock model was fitted again")
	}
	if differing := unlikeAFreshRun(t, d, after); differing != nil {
		t.Errorf("%v are not as in a fresh run", differing)
	}
}
