package examples_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/internal/analyses"
	"github.com/cazon-fish/cazon/internal/clitest"
	"github.com/cazon-fish/cazon/internal/manuscript"
	"github.com/cazon-fish/cazon/internal/simulate"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/testkit"
)

// everyAnalysis is the example whose sheets all come from simulate.Netted.
const everyAnalysis = "simulated-fishery"

func TestOneExampleHasEveryAnalysis(t *testing.T) {
	s, err := study.Load(everyAnalysis + "/study.toml")
	testkit.Must(t, err)
	for _, analysis := range analyses.Definitions() {
		if !s.Has(analysis.Name) {
			t.Errorf("%s needs a section [%s], and a sheet for it", everyAnalysis, analysis.Name)
		}
	}
}

func TestEachOfItsTablesIsKnownWithNoStudy(t *testing.T) {
	testkit.Slow(t)
	tables := []struct{ en, es, kind string }{
		{"specimens", "ejemplares", "animals"},
		{"stomachs", "estómagos", "stomachs"},
		{"tags", "marcas", "tags"},
		{"monthly lengths", "tallas mensuales", "length_frequency"},
		{"trial", "prueba de mallas", "gear_trial"},
		{"logbook", "bitácora", "fishing_records"},
		{"fishery", "pesquería", "catch_series"},
		{"catch at age", "captura por edad", "catch_at_age"},
		{"recruitment", "reclutamiento", "stock_recruit"},
		{"stages", "estadios", "matrix"},
		{"species", "especies", "species_table"},
	}
	for _, language := range []string{"en", "es"} {
		dir := t.TempDir()
		command := fmt.Sprintf("example %s --language %s --out '%s'", everyAnalysis, language, dir)
		if status, _, stderr := clitest.Exec(command); status != 0 {
			t.Fatal(stderr)
		}
		result := clitest.JSON(t, "check '"+filepath.Join(dir, everyAnalysis+".xlsx")+"'")
		result.Is("reading.animals", "900")
		for _, table := range tables {
			sheet := map[string]string{"en": table.en, "es": table.es}[language]
			result.Is("reading.tables[sheet="+sheet+"].kind", table.kind)
		}
	}
}

// The text alone is over the limit of pages, so that no figure should be given up for its sake.
func checkLongManuscript(t *testing.T, page string) {
	t.Helper()
	testkit.Near(t, "figures", float64(strings.Count(page, `id="figure_`)), manuscript.MostFigures, 0)
}

// checkLifeHistory sets the 95% intervals beside the truth. The length at birth and the gestation have none that
// holds it: the nets take the larger newborns, and the largest embryo is above the mean at term.
func checkLifeHistory(r clitest.Result) {
	p := simulate.NewNetted()
	for _, curve := range []string{
		"growth.groups.female.models.von_bertalanffy.profile", "tagging.fabens", "length_growth.likelihood",
	} {
		r.Holds(curve+".linf", simulate.NettedLinf)
		r.Holds(curve+".k", simulate.NettedK)
	}
	r.Holds("length_weight.groups.female.b", simulate.NettedWeightB)
	r.Holds("weight_growth.least_squares.w_inf", simulate.NettedWeight(simulate.NettedLinf))
	r.Holds("maturity.groups.female.by_age.p50", simulate.NettedMaturityAge)
	r.Holds("maturity.groups.female.by_length.p50", simulate.NettedLength(simulate.NettedMaturityAge))
	r.Holds("reproduction.litter.mean", simulate.NettedLitter)
	r.Near("reproduction.cycle.gestation.months.estimate", 12*simulate.NettedGestation, 0.5)
	r.Near("traits.birth_length.value", simulate.NettedBirthLength, simulate.NettedLengthCV*simulate.NettedBirthLength)
	r.Holds("modes.modes[1].mean", simulate.NettedLength(1+5.5/12)) // in the middle of June
	r.Holds("selectivity.models.normal_scale.mode", 16*3)
	r.Holds("demography.uncertainty.lambda", p.Lambda())
	r.Holds("demography.uncertainty.r0", p.R0(0))
	r.Near("matrix.lambda", p.Lambda(), 0.01) // its entries have two decimals
	r.Holds("stock_recruit.models.beverton_holt.a", simulate.NettedLitter)
	r.Holds("stock_recruit.models.beverton_holt.b", p.Crowding())
	r.Is("audit.claims.r0.verdict", "reproduced")
	r.Is("audit.claims.r.explanation[0]", "r_approx")
}

// checkFishery does the same for the state of the stock. The delay-difference form with mean weights gives no
// answer: it has no place for the young of the year, which are in the catch.
func checkFishery(r clitest.Result) {
	p := simulate.NewNetted()
	history, best := p.History(), p.Best()
	last := len(history) - 1
	now := history[last]
	r.Is("advice.verdict", "too_high")
	r.Is("advice.evidence_disagrees", "false")
	r.Holds("advice.current_f", simulate.NettedF)
	r.Holds("advice.f_critical", p.CriticalF())
	r.Holds("spr.years[0].spr", p.R0(simulate.NettedF)/p.R0(0))
	for _, model := range []string{
		"state_space", "catch_only", "production.models.fox", "delay_difference.models.deriso_schnute.estimates",
	} {
		r.Holds(model+".msy", best.Yield)
		r.Holds(model+".depletion", now.Biomass/p.Steady(0).Biomass)
	}
	r.Is("delay_difference.models.weight_structured.determined", "false")
	r.Is("delay_difference.warnings[0].code", "poor_fit")
	r.Holds("state_space.b_over_bmsy", now.Biomass/best.Biomass)
	r.Holds("state_space.f_over_fmsy", now.F/best.F)
	r.Holds("trend.change", 100*(now.Biomass/history[last-20].Biomass-1)) // three generations

	observed := 0.0
	for _, year := range history[last-24:] {
		observed += year.Biomass / 25
	}
	r.Holds("cpue.years[year=2025].index", now.Biomass/observed)
	first := 1000 * floats.Sum(history[last-14].Numbers[:9])
	r.Near("vpa.methods.gulland.years[year=2011].numbers", first, 0.1*first) // each catch has an error of 5%
}
