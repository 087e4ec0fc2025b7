package reproduction

import (
	_ "embed"
	"math"

	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/manuscript"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/seq"
)

//go:embed manuscript.toml
var prose string

func init() { manuscript.Register("reproduction", prose) }

// Write adds the litters, the size at birth and the cycle to a manuscript.
func (r *result) Write(p *manuscript.Part) {
	var methods, sentences []i18n.Text
	if r.Litter != nil {
		methods, sentences = r.Litter.write(p, r.LengthUnit, r.raised)
	}
	if ratio := r.EmbryoSexRatio; ratio != nil && !math.IsNaN(ratio.P) {
		method := i18n.M("reproduction_prose.method_chi2")
		test := manuscript.Test("χ²", ratio.Chi2, i18n.Int(1), ratio.P)
		if ratio.Exact {
			method, test = i18n.M("reproduction_prose.method_exact"), i18n.PEquals(ratio.P)
		}
		methods = append(methods, method)
		females, males := samplesize.Animals(ratio.Females), samplesize.Animals(ratio.Males)
		sentences = append(sentences, manuscript.Found(ratio.P, "reproduction_prose.ratio", females, males, test))
	}
	p.Result(sentences...)
	sentences = nil
	if b := r.BirthLength; b != nil && b.Usable {
		amount := func(length float64) i18n.Text { return manuscript.Amount(i18n.Num(length), i18n.Unit(r.LengthUnit)) }
		methods = append(methods, i18n.M("reproduction_prose.method_birth"))
		sentences = append(sentences, i18n.M("reproduction_prose.birth", amount(b.LargestEmbryo),
			amount(b.SmallestFree), amount(b.Length.Value)))
	}
	if r.Cycle != nil && !bool(r.raised) {
		cycleMethods, cycle := r.Cycle.write(p)
		methods = append(methods, cycleMethods...)
		sentences = append(sentences, cycle...)
	}
	p.Result(sentences...)
	methods = append(methods, r.writeOrgans(p), r.writeOocytes(p))
	p.Method(append(methods, manuscript.Weighted(r.raised))...)
}

// writeOrgans gives the method; nil if no organ was fitted.
func (r *result) writeOrgans(p *manuscript.Part) i18n.Text {
	var names, sentences []i18n.Text
	for _, member := range r.Organs {
		curve, fitted := member.Value.Leading()
		if !fitted {
			continue
		}
		name := i18n.M("reproduction_prose.of_" + member.Name)
		names = append(names, name)
		sentence := i18n.M("reproduction_prose.organ", name, i18n.M("reproduction_prose.model_"+string(curve.Model)),
			i18n.Fixed(curve.R2, 2))
		sentences = append(sentences, r.raised.Words(sentence))
	}
	if names == nil {
		return nil
	}
	rank := manuscript.RankIf(r.Litter == nil, manuscript.Useful, manuscript.Annexed)
	sentences[0] = report.See(sentences[0], p.Figure("organs", rank, nil))
	p.Result(sentences...)
	return r.raised.Words(i18n.M("reproduction_prose.method_organs", i18n.And(names...)))
}

// writeOocytes gives the method; nil if they were not measured.
func (r *result) writeOocytes(p *manuscript.Part) i18n.Text {
	o := r.Oocyte
	if o == nil {
		return nil
	}
	unit := i18n.Unit(o.Unit)
	sentence := i18n.M("reproduction_prose.oocytes", manuscript.Amount(i18n.Num(o.Mean.Value), unit),
		manuscript.Amount(i18n.Num(o.Maximum), unit))
	p.Result(report.See(sentence, p.Figure("oocyte", manuscript.Optional, nil)))
	return manuscript.If(len(o.Months) > 1, i18n.M("reproduction_prose.method_oocytes"))
}

func (l *litter) write(p *manuscript.Part, unit string, raised samplesize.Raised) (methods, sentences []i18n.Text) {
	mean := i18n.Fixed(l.Mean.Value, 1)
	span := manuscript.Span(i18n.Exact(l.Minimum), i18n.Exact(l.Maximum))
	caption := raised.Words(i18n.M("reproduction_prose.figure_litters", i18n.Int(l.N)))
	methods = []i18n.Text{i18n.M("reproduction_prose.method_litter")}
	var slope i18n.Text
	rank := manuscript.Optional
	if l.Linear != nil {
		best, _ := l.Leading()
		caption = manuscript.Panels(caption,
			raised.Words(i18n.M("reproduction_prose.figure_curve",
				i18n.M("reproduction_prose.model_"+string(best.Model)))))
		methods = append(methods, raised.Words(i18n.M("reproduction_prose.method_slope")))
		key := "reproduction_prose.rises"
		if l.Linear.Slope.Value < 0 {
			key = "reproduction_prose.falls"
		}
		per := manuscript.If(unit != "", i18n.M("reproduction_prose.per", i18n.Raw(unit)))
		fit := i18n.Join("; ", i18n.Formula("r² = #", i18n.Fixed(l.Linear.R2, 2)), i18n.PEquals(l.Linear.P))
		slope = manuscript.Found(l.Linear.P, key, manuscript.Confidence.Value(l.Linear.Slope, per), fit)
		if raised {
			slope = i18n.M("reproduction_prose.slope_untested", manuscript.Confidence.Value(l.Linear.Slope, per))
		}
		rank = manuscript.RankIf(l.Linear.P < manuscript.Alpha, manuscript.Useful, manuscript.Optional)
	}
	p.Number(manuscript.OfGrowth-1, i18n.M("reproduction_prose.number"), i18n.M("reproduction_prose.embryos", mean),
		i18n.Join("", i18n.Raw("("), span, i18n.Raw(")")))
	charts := p.Charts("litter")
	for i := range charts {
		charts[i].Title = nil // the caption says it
	}
	headline := p.Headline(raised.Words(i18n.M("reproduction_prose.fecundity", mean, span, i18n.Int(l.N))),
		p.Figure("litter", rank, caption))
	return methods, []i18n.Text{headline, slope}
}

func (c *cycle) write(p *manuscript.Part) (methods, sentences []i18n.Text) {
	if len(c.BirthMonths) == 0 && c.Gestation == nil {
		return nil, []i18n.Text{i18n.M("reproduction_prose.no_cycle", c.Limit.words())}
	}
	chart := p.Figure("embryo-length", manuscript.Optional, i18n.M("reproduction_prose.figure_embryos"))
	if len(c.BirthMonths) > 0 {
		methods = append(methods, i18n.M("reproduction_prose.method_season"))
		months := i18n.And(seq.Map(c.BirthMonths, i18n.Month)...)
		sentences = append(sentences, report.See(i18n.M("reproduction_prose.season", months), chart))
		chart = ""
	}
	if g := c.Gestation; g != nil {
		methods = append(methods, i18n.M("reproduction_prose.method_gestation"))
		span := manuscript.Confidence.Value(g.Months, i18n.M("reproduction.months"))
		sentences = append(sentences, report.See(i18n.M("reproduction_prose.gestation", i18n.Int(c.Litters), span),
			chart))
	}
	return methods, sentences
}
