package analyses_test

import (
	"context"
	"io/fs"
	"strings"
	"testing"
	"time"

	"github.com/cazon-fish/cazon/internal/analyses"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/sheettest"
	"github.com/cazon-fish/cazon/internal/study"
)

const fuzzedTraits = `format = 1
[traits]
linf = "normal(120, 5)"
k = "0.2 ± 10%"
t0 = -1
maturity_age = "4-6"
max_age = "triangular(15, 18, 22)"
litter = 6
m = "any(hoenig_fish, jensen_k)"
f = 0.1
capture_length = 60
`

// FuzzStudy runs whatever can be read as a study, beside a simulated sheet. None may meet a fault of the program's own.
func FuzzStudy(f *testing.F) {
	for _, seed := range []string{
		fuzzedTraits + "[demography]\ndraws = 20\n[[scenario]]\nname = \"slow\"\nk = 0.1\n",
		fuzzedTraits + "[fishing]\nf = \"0:0.4:0.2\"\ncapture_age = [0, 2]\ndraws = 0\n[rmax]\ndraws = 0\n",
		"format = 1\n[data]\nfile = “C:\\datos\\a.csv”\nwhere = [\"LT>40\"]\neach = \"sex\"\n" +
			"[columns]\nage = \"edad\"\n" +
			"[[edit]]\ncell = \"B3\"\nold = 5\nnew = 50\nreason = \"slip\"\n[growth]\n[sample]\n",
	} {
		f.Add(seed)
	}
	sheet := []byte(sheettest.Animals(30, "sex=sex", "LT=cm", "edad=age", "peso=g"))
	f.Fuzz(func(t *testing.T, text string) {
		s, err := study.Parse("study.toml", []byte(text))
		if err != nil {
			isNoFault(t, err)
			return
		}
		s.Open = func(name string) ([]byte, error) {
			if !strings.HasSuffix(name, ".csv") {
				return nil, fs.ErrNotExist
			}
			return sheet, nil
		}
		plan, err := analysis.NewPlan(s, analyses.Definitions())
		if err != nil {
			isNoFault(t, err)
			return
		}
		ctx, stop := context.WithTimeout(t.Context(), time.Second) // it may ask for millions of draws
		defer stop()
		results, err := plan.Run(ctx)
		if err == nil {
			err = results.Err()
		}
		isNoFault(t, err)
	})
}

func isNoFault(t *testing.T, err error) {
	t.Helper()
	if err == nil {
		return
	}
	words := i18n.Explain(err).In(i18n.Locale{})
	if words == "" || strings.Contains(words, "fault in cazon") || strings.Contains(words, "internal fault") {
		t.Errorf("the error is %q", words)
	}
}
