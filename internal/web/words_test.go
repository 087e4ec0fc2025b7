package web

import (
	"regexp"
	"strings"
	"testing"
)

// withLifeTable is a study that has the advice and the analyses of a life table.
func withLifeTable(t *testing.T) client {
	t.Helper()
	c := serve(t)
	c.upload("a.csv", twoSpecies)
	for _, setting := range []string{
		"traits.litter&value=12", "traits.maturity_age&value=6", "traits.max_age&value=30", "advice.draws&value=200",
		"demography.draws&value=0", "rmax.draws&value=0", "fishing.draws&value=0",
	} {
		c.must("set", "name="+setting)
	}
	c.finish()
	return c
}

func TestTheLifeTableSaysThatTheAdviceHasAnotherM(t *testing.T) {
	c := withLifeTable(t)
	c.shows("?step=results&section=demography", "The other analyses take the median of the estimators")
	c.must("set", "name=traits.m&value=0.15")
	c.finish()
	if strings.Contains(c.get("?step=results&section=demography"), `id="apart"`) {
		t.Error("a typed M is the same for both")
	}
}

func TestEstimatorsGoByTheirAuthors(t *testing.T) {
	c := withLifeTable(t)
	c.shows("?step=results&section=mortality", "Hoenig (1983), fishes")
	c.shows("?step=results&section=demography", "Hoenig (1983), fishes")
	unset := regexp.MustCompile(`@[a-z]+\d{4}`)
	for _, section := range []string{"mortality", "demography", "traits"} {
		if found := unset.FindString(c.get("?step=results&section=" + section)); found != "" {
			t.Errorf("%s shows %s", section, found)
		}
	}
}

func TestTheSpeciesCardPutsLabelsWithNoLengthsLast(t *testing.T) {
	c := serve(t)
	c.upload("a.csv", "species,length_cm\n"+strings.Repeat("Empty haul,\n", 5)+"Raja clavata,50\nRaja clavata,62\n"+
		"Raja clavata,71\nRaja montagui,44\n")
	page := c.get("?step=questions")
	if empty, last := strings.Index(page, "Empty haul"), strings.Index(page, "Raja montagui"); empty < last {
		t.Errorf("the empty hauls are at %d, before the last species at %d", empty, last)
	}
}

func TestLengthsWithNoLittersAreOfferedTheirOwnVerdict(t *testing.T) {
	c := serve(t)
	c.upload("a.csv", "length_cm\n50\n62\n71\n44\n")
	c.finish()
	c.shows("?step=advice", `id="type-growth"`)
	c.must("set", "name=traits.linf&value=90")
	c.finish()
	c.shows("?step=advice", `id="add-spr"`)
}

func TestALengthIsTypedInTheUnitOfTheSheet(t *testing.T) {
	c := serve(t)
	c.upload("a.csv", "TL (mm),weight (kg)\n500,1.1\n620,2.0\n710,3.2\n440,0.7\n")
	c.finish()
	c.shows("?step=results&section=traits", ">mm<")
	if saved := c.saved("a"); strings.Contains(saved, "_unit") {
		t.Error("a unit is set before anything is typed:", saved)
	}
	c.must("set", "name=traits.linf&value=900")
	c.must("set", "name=traits.w_inf&value=6")
	has(t, c.saved("a"), `length_unit = "mm"`, `weight_unit = "kg"`)
}
