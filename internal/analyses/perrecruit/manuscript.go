package perrecruit

import (
	"cmp"
	_ "embed"
	"math"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/manuscript"
	"github.com/cazon-fish/cazon/internal/numeric/summary"
	"github.com/cazon-fish/cazon/internal/report"
)

//go:embed manuscript.toml
var prose string

func init() { manuscript.Register("per_recruit", prose) }

// Write adds the reference points of the fullest model to a manuscript.
func (r *result) Write(p *manuscript.Part) {
	m := cmp.Or(r.AgeBased, r.BevertonHolt)
	r.writeMethods(p, m)
	u := cmp.Or(m.Uncertainty, new(uncertainty))
	rate := func(f float64, drawn summary.Summary) i18n.Text {
		if drawn.Lower == drawn.Upper {
			return manuscript.Amount(i18n.Num(f), manuscript.PerYear)
		}
		e := estimate.Point(f)
		e.Lower, e.Upper = drawn.Lower, drawn.Upper
		return manuscript.Simulated.Value(e, manuscript.PerYear)
	}
	points := i18n.M("per_recruit_prose.points", rate(m.FMax, u.FMax), rate(m.F01, u.F01))
	switch {
	case math.IsNaN(m.F01):
		points = i18n.M("per_recruit_prose.no_points")
	case math.IsNaN(m.FMax):
		points = i18n.M("per_recruit_prose.no_maximum", rate(m.F01, u.F01))
	}
	var present i18n.Text
	if now := m.Current; now != nil && now.F > 0 && !math.IsNaN(now.SPR) {
		present = i18n.M("per_recruit_prose.present", i18n.Num(now.F), i18n.Percent(now.SPR))
	}
	p.Result(p.Headline(points, p.Figure("per-recruit", manuscript.Useful, r.caption(m))),
		manuscript.If(!math.IsNaN(m.FSPR),
			i18n.M("per_recruit_prose.spawning", i18n.Percent(r.SPR), rate(m.FSPR, u.FSPR))),
		present,
		manuscript.If(len(r.solved()) > 1,
			report.See(i18n.M("per_recruit_prose.both"), p.Table("per-recruit", manuscript.Annexed))))
	p.Limit(i18n.M("per_recruit_prose.limit"))
	p.Limit(lifetable.WithoutMeshes(r.traits)...)
}

func (r *result) writeMethods(p *manuscript.Part, m *model) {
	symbols := i18n.M("per_recruit_prose.symbols_beverton_holt")
	if m == r.AgeBased {
		p.Method(i18n.M("per_recruit_prose.method_age_based"))
		p.Equation("Y/R = ∫ F(t) l(t) w(t) dt")
		symbols = i18n.M("per_recruit_prose.symbols_age_based")
	} else {
		p.Method(i18n.M("per_recruit_prose.method_beverton_holt"))
		p.Equation("Y/R = F e^{−M(t_{c} − t_{r})} W∞ (1/Z − 3S/(Z + k) + 3S²/(Z + 2k) − S³/(Z + 3k))")
	}
	p.Method(symbols, i18n.M("per_recruit_prose.method_points"),
		manuscript.If(!math.IsNaN(m.Curve[0].SPR), i18n.M("per_recruit_prose.method_spawning")),
		manuscript.If(len(r.solved()) > 1, i18n.M("per_recruit_prose.method_both")), p.Simulations(r.Uncertainty))
}

func (r *result) caption(m *model) i18n.Text {
	panels := i18n.M("per_recruit_prose.figure")
	if !math.IsNaN(m.Curve[0].SPR) {
		panels = i18n.M("per_recruit_prose.figure_spawning")
	}
	return i18n.Join(" ", panels, manuscript.If(r.BevertonHolt != nil, i18n.M("per_recruit_prose.figure_fished_ages")))
}
