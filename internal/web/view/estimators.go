package view

import (
	"cmp"
	"encoding/json"
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/internal/web/form"
)

// estimator is a bar of the chart on which M is chosen.
type estimator struct {
	choice
	M   i18n.Text
	Bar int // in percent of the highest

	rate float64
}

type estimatorChart struct {
	Bars []estimator
	// Typed is what the study gives for M, if that is not one of the bars.
	Typed   string
	Default bool
}

// Estimators is nil unless natural mortality is in view. It reads that result by its released JSON keys.
func (p *page) Estimators() *estimatorChart {
	section := p.Now.Sections["mortality"]
	if p.Screen() != "mortality" || section == nil || section.Result == nil {
		return nil
	}
	var result struct {
		Estimators map[string]struct {
			M      float64
			Inputs []string
		}
	}
	source, err := analysis.Marshal(section.Result, p.locale)
	if err != nil || json.Unmarshal(source, &result) != nil {
		return nil
	}
	typed := p.Draft.Value(study.Traits, trait.M.Key())
	chart := &estimatorChart{Typed: typed, Default: typed == ""}
	highest := 0.0
	for name, e := range result.Estimators {
		if e.M <= 0 {
			continue
		}
		inputs := make([]i18n.Text, len(e.Inputs))
		for i, input := range e.Inputs {
			inputs[i] = form.Label(input)
		}
		bar := estimator{M: i18n.Fixed(e.M, 3), rate: e.M}
		bar.choice = choice{Value: name, Label: i18n.Estimator(name), Chosen: name == typed}
		bar.Detail = i18n.Join(", ", inputs...)
		if bar.Chosen {
			chart.Typed = ""
		}
		chart.Bars = append(chart.Bars, bar)
		highest = max(highest, e.M)
	}
	for i, bar := range chart.Bars {
		chart.Bars[i].Bar = int(math.Round(100 * bar.rate / highest))
	}
	slices.SortFunc(chart.Bars, func(a, b estimator) int {
		return cmp.Or(cmp.Compare(a.rate, b.rate), cmp.Compare(a.Value, b.Value))
	})
	return chart
}
