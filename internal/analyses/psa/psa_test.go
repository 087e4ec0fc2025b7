package psa_test

import (
	"testing"

	"github.com/cazon-fish/cazon/internal/clitest"
)

// The traits of Calle-Morán (2024).
const crocodile = " --m 0.24 --maturity-age 9 --max-age 16 --litter 4 --linf 116.6 --k 0.16 --t0 -1"

func TestWalker(t *testing.T) {
	result := clitest.Run(t, "psa --strategy live_bearer --trophic-level 4"+
		" --gears net,line --availability 1,0.5 --selectivity 0.8"+crocodile)
	result.Near("walker.productivity", (5*0.33+2*0.66)/7, 1e-12) // size and k are middling
	result.Near("walker.gears[name=line].susceptibility", 0.4, 1e-12)
	result.Near("walker.by_productivity.oldest_age.productivity", 7.0/16, 1e-12)
	result.Warns("missing_scores")
}

func TestMSC(t *testing.T) {
	result := clitest.Run(t, "psa --scheme msc"+
		" --availability 2 --encounterability 3 --selectivity 3 --post-capture-mortality 1"+crocodile)
	result.Near("msc.productivity", 17.0/7, 1e-12)
	result.Near("msc.susceptibility", 1.425, 1e-12)
}

// Eleven attributes are missing, and score 3 with a weight of 2.
func TestPatrickWeighsAttributes(t *testing.T) {
	result := clitest.Run(t, "psa --scheme patrick --productivity 2"+
		" --scores management=1 --weights management=4 --quality management=1")
	result.Near("patrick.susceptibility", 70.0/26, 1e-12)
}

func TestBadInputGetsOneClearMessage(t *testing.T) {
	clitest.Refuses(t, "psa --availability 3", "from 0 to 1")
	clitest.Refuses(t, "psa --availability 1,0.5", "gears")
	clitest.Refuses(t, "psa --productivity-from m", "productivity")
}

func TestWhatASchemeDoesNotScoreIsSaid(t *testing.T) {
	clitest.Run(t, "psa --scheme msc --max-age 20 --recruitment 0.8").Warns("option_unused")
}

// Prey of level 2.2 make a predator of 3.2, which is middling.
func TestTheTrophicLevelComesFromTheDietUnlessItIsTyped(t *testing.T) {
	stomachs := clitest.File(t, "a.csv", "stomach,prey,count\n1,zooplankton,30\n2,zooplankton,12\n")
	study := "format = 1\n[traits]\nm = 0.2\n[diet]\nfile = " + stomachs + "\n[psa]\n"
	for typed, want := range map[string]float64{"": 3.2, "trophic_level = 4": 4} {
		result := clitest.JSON(t, "run --formats json "+clitest.File(t, "study.toml", study+typed))
		result.Near("psa.walker.attributes[name=trophic_level].value", want, 1e-12)
	}
}
