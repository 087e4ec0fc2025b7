package selectivity

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/manuscript"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/science/retention"
)

func modelName(m retention.Model) i18n.Text { return i18n.M("selectivity.model_" + string(m)) }

var equations = map[retention.Model]string{
	retention.NormalLocation: "r = exp(−(L − k m)^{2}/(2σ^{2}))",
	retention.NormalScale:    "r = exp(−(L − k_{1} m)^{2}/(2k_{2}m^{2}))",
	retention.Lognormal:      "r = (ρ/L) exp(μ − σ^{2}/2 − (ln(L/ρ) − μ)^{2}/(2σ^{2}))",
	retention.Gamma:          "r = (L/((α − 1)km))^{α − 1} exp(α − 1 − L/(km))",
	retention.KirkwoodWalker: "r = (L/(αβ))^{α} exp(α − L/β),  αβ = θ_{1} m",
	retention.Binormal: "r = p exp(−(L/ρ − μ_{1})^{2}/(2σ_{1}^{2})) + " +
		"(1 − p) exp(−(L/ρ − μ_{2})^{2}/(2σ_{2}^{2}))",
	retention.Logistic: "r = 1/(1 + e^{−a − bL})",
}

var symbols = map[string]string{
	"sigma": "σ", "mu": "μ", "alpha": "α", "k1": "k₁", "k2": "k₂", "theta1": "θ₁", "theta2": "θ₂",
	"mu1": "μ₁", "mu2": "μ₂", "sigma1": "σ₁", "sigma2": "σ₂",
}

func (r *result) unit() i18n.Text { return i18n.Unit(r.trial.unit.Name) }

// Present gives the best curve, the comparison of the models, and their fit to the catches.
func (r *result) Present(s *report.Section) {
	cites := []string{"millar1992", "millar1997"}
	if r.Best == retention.KirkwoodWalker {
		cites = append(cites, "kirkwood1986")
	}
	s.Method(i18n.M("selectivity.method_"+string(r.Design)), []string{equations[r.Best]}, cites...)
	if r.Design == retention.Meshes {
		r.presentMeshes(s)
	} else {
		s.Answer(i18n.M("selectivity.answer_codend", report.Interval(*r.best.L50, r.unit()),
			report.Interval(*r.best.Range, r.unit())))
		s.Figure("selectivity", i18n.M("selectivity.figure_"+string(r.Design)), r.sharesChart())
	}
	table := s.Table("selectivity-parameters", i18n.M("selectivity.parameters_caption"),
		report.EstimateHeader(i18n.M("common.model"), i18n.M("common.parameter"))...)
	table.Detail = len(r.fitted) > 1
	for _, m := range r.fitted {
		for _, p := range m.Parameters {
			table.EstimateRow(p.Value, modelName(m.fit.Model), i18n.Raw(cmp.Or(symbols[p.Name], p.Name)))
		}
	}
	if r.best.Split != nil {
		table.EstimateRow(*r.best.Split, modelName(r.Best), i18n.M("selectivity.split"))
	}
}

func (r *result) presentMeshes(s *report.Section) {
	first, last := r.Gears[0], r.Gears[len(r.Gears)-1]
	s.Answer(i18n.M("selectivity.answer", i18n.Exact(first.Mesh), report.Interval(*r.best.Mode, r.unit()),
		i18n.Exact(last.Mesh), manuscript.Amount(i18n.Num(last.Mode), r.unit()), modelName(r.Best)))
	s.Assume(i18n.M("selectivity.assume_" + r.Power))
	unit := r.trial.unit.Name
	mode := i18n.WithUnit(i18n.M("selectivity.mode"), unit)
	models := s.Table("selectivity", i18n.M("selectivity.models_caption", i18n.Exact(first.Mesh)),
		i18n.M("common.model"),
		mode, i18n.M("common.sd"), i18n.M("selectivity.deviance"), i18n.M("common.df"), i18n.M("common.akaike_weight"))
	for _, m := range r.fitted {
		models.Row(modelName(m.fit.Model), manuscript.Cell(*m.Mode), report.Value(*m.SD), i18n.Fixed(m.Deviance, 1),
			i18n.Int(m.DF), i18n.Fixed(m.Weight, 2))
	}
	meshes := s.Table("selectivity-meshes", i18n.M("selectivity.meshes_caption"), i18n.M("selectivity.mesh"),
		i18n.M("selectivity.caught"), i18n.WithUnit(i18n.M("selectivity.mean_length"), unit), mode)
	for _, g := range r.Gears {
		meshes.Row(i18n.Exact(g.Mesh), samplesize.Animals(g.Animals), i18n.Num(g.MeanLength), i18n.Num(g.Mode))
	}
	s.Figure("selectivity", i18n.M("selectivity.figure"), r.curvesChart(), r.catchesChart())
}

func (r *result) curvesChart() figure.Chart {
	t := r.trial
	chart := figure.Chart{X: figure.Lengths(t.unit.Name), Y: figure.Amounts(i18n.M("selectivity.relative"))}
	curves := r.best.fit.Curves()
	for i, size := range t.Sizes {
		line := figure.Line{Name: i18n.M("selectivity.mesh_named", i18n.Exact(size)), Series: figure.Series(i)}
		line.X, line.Y = figure.Curve(slices.Min(t.Lengths), slices.Max(t.Lengths), curves(size/t.Sizes[0]))
		chart.Layers = append(chart.Layers, line)
	}
	return chart
}

// byLength sums a gear's catch, and its fit, over the lines of each length.
func (r *result) byLength(gear int) (lengths, observed, fitted []float64) {
	t := r.trial
	lengths = option.Rising(t.Lengths)
	observed, fitted = make([]float64, len(lengths)), make([]float64, len(lengths))
	for line, row := range t.Catch {
		if at, _ := slices.BinarySearch(lengths, t.Lengths[line]); !math.IsNaN(row[gear]) {
			observed[at] += row[gear]
			fitted[at] += r.best.fit.Expected[line][gear]
		}
	}
	return lengths, observed, fitted
}

func (r *result) catchesChart() figure.Chart {
	chart := figure.Chart{X: figure.Lengths(r.trial.unit.Name), Y: figure.Amounts(i18n.M("selectivity.caught"))}
	for gear := range r.Gears {
		x, observed, fitted := r.byLength(gear)
		series := figure.Series(gear)
		chart.Layers = append(chart.Layers,
			figure.Points{X: x, Y: observed, Series: series, Faint: true}, figure.Line{X: x, Y: fitted, Series: series})
	}
	return chart
}

// sharesChart is the share of each length that the codend took.
func (r *result) sharesChart() figure.Chart {
	x, others, _ := r.byLength(0)
	_, kept, fitted := r.byLength(1)
	floats.Add(others, kept)
	floats.Div(kept, others)
	floats.Div(fitted, others)
	return figure.Chart{
		X: figure.Lengths(r.trial.unit.Name), Y: figure.Amounts(i18n.M("selectivity.in_codend")),
		Layers: []figure.Layer{
			figure.Points{Name: i18n.M("common.observed"), X: x, Y: kept, Series: figure.Black},
			figure.Line{Name: i18n.M("common.fitted"), X: x, Y: fitted},
			figure.Rule{Name: i18n.Raw("L₅₀"), At: r.best.L50.Value, Vertical: true},
		},
	}
}
