package advice

import (
	"cmp"
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lengths"
	"github.com/cazon-fish/cazon/internal/analysis/sizelimit"
	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/parallel"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/science/lifetime"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/internal/trait"
)

// mesh is what one size of mesh would do, at today's effort.
type mesh struct {
	Mesh      float64 `json:"mesh"`
	FCritical spread  `json:"f_critical"`
	FSafe     float64 `json:"f_safe"`
	PDecline  float64 `json:"p_decline"`
	SPR       spread  `json:"spr"`
	// Catch is the animals landed in the first year, over today's or, if today's mesh is unknown, over the most of any.
	Catch     float64 `json:"catch"`
	MeetsRisk bool    `json:"meets_risk"`
}

func (p *premises) readNets() error {
	p.nets = lengths.NetsOf(p.run)
	if p.nets == nil && p.meshes != nil {
		return p.run.Fault("mesh", i18n.M("advice.mesh_needs_trial"))
	}
	if p.nets == nil {
		return nil
	}
	err := p.traits.NeedCurve()
	if err != nil && !p.nets.InUse() && p.meshes == nil { // nothing was asked of them
		p.nets = nil
		return nil
	}
	return err
}

// exposure is the share of the F at the gear's peak that the animals behind Z meet.
func (p *premises) exposure() float64 {
	if fit := p.traits.FitOf(trait.CredibleZFact); fit != nil && fit.Exposure > 0 {
		return fit.Exposure
	}
	return 1
}

// netsIn is the gear's curves in a draw.
func (p *premises) netsIn(w *world) lengths.Gear {
	if p.sampler == nil {
		return p.nets.Gear(lengths.Best, p.traits.LengthUnit)
	}
	return p.nets.Gear(w.index, p.traits.LengthUnit)
}

// patternOf lays a selection by length over the ages.
func (w *world) patternOf(selection func(length float64) float64) lifetime.Pattern {
	curve, _ := w.life.Curve()
	pattern := make(lifetime.Pattern, len(w.natural.Births))
	for age := range pattern {
		pattern[age] = lengths.OverAge(selection, curve.Length, float64(age))
	}
	return pattern
}

// meshesToTry are those asked for, or else those of the trial and of the fishery. A codend has a few around its own.
func (p *premises) meshesToTry() []float64 {
	switch {
	case len(p.meshes) > 0:
		return option.Rising(p.meshes)
	case len(p.nets.Tried) == 1:
		return option.Steps(0.8*p.nets.Tried[0], 0.2*p.nets.Tried[0], 6)
	}
	return option.Rising(slices.Concat(p.nets.Tried, p.nets.Fished))
}

func (r *Result) addMeshes(viable worlds) {
	if r.nets == nil {
		return
	}
	sizes := r.meshesToTry()
	gears := seq.Map(viable, r.netsIn)
	r.Meshes = make([]mesh, len(sizes))
	_ = parallel.Each(r.run.Context(), len(sizes), func(i int) { // as in addLimits
		r.Meshes[i] = r.meshAt(viable, gears, sizes[i])
	})
	byCatch := func(a, b mesh) int { return cmp.Compare(a.Catch, b.Catch) }
	if most := slices.MaxFunc(r.Meshes, byCatch).Catch; !r.nets.InUse() {
		for i := range r.Meshes {
			r.Meshes[i].Catch /= most
		}
	}
	if safe := seq.Filter(r.Meshes, func(m mesh) bool { return m.MeetsRisk }); safe != nil {
		r.BestMesh = new(slices.MaxFunc(safe, byCatch).Mesh)
	}
}

// meshAt sets one mesh in place of today's gear, under any size limit that the study gives.
func (p *premises) meshAt(viable worlds, gears []lengths.Gear, size float64) mesh {
	criticals := make([]float64, len(viable))
	births := make([]float64, len(viable))
	catches := make([]float64, len(viable))
	declining := 0
	for i, w := range viable {
		kept := w.patternOf(gears[i].Of(size))
		killed := slices.Clone(kept)
		if p.gear.Source == sizelimit.Typed {
			limits := w.life.Limits()
			if !p.gear.OwnLimit {
				limits = p.gear.Bounds(&w.life, p.gear.Present, math.NaN())
			}
			limit, _ := w.life.Gear(limits) // today's has been laid out
			for age := range kept {
				kept[age] *= limit.Kept(age)
				killed[age] *= limit.Killed(age)
			}
		}
		criticals[i] = w.criticalUnder(killed)
		births[i] = w.natural.R0(w.f, killed) / w.r0
		catches[i] = w.natural.Landed(kept, w.f, w.killed) / w.natural.Landed(w.kept, w.f, w.killed)
		if w.f > criticals[i] {
			declining++
		}
	}
	m := mesh{
		Mesh: size, FCritical: spreadOf(criticals), FSafe: p.safeF(criticals), SPR: spreadOf(births),
		PDecline: float64(declining) / float64(len(viable)), Catch: spreadOf(catches).Median,
	}
	m.MeetsRisk = m.PDecline <= p.risk
	return m
}

// meshInWords is nil if no meshes were compared.
func (r *Result) meshInWords() i18n.Text {
	if r.Meshes == nil {
		return nil
	}
	if r.BestMesh == nil {
		safest := slices.MinFunc(r.Meshes, func(a, b mesh) int { return cmp.Compare(a.PDecline, b.PDecline) })
		return i18n.M("advice.mesh_none", r.effortInWords(), i18n.Exact(safest.Mesh),
			analysis.ChanceInWords(safest.PDecline))
	}
	best := r.Meshes[slices.IndexFunc(r.Meshes, func(m mesh) bool { return m.Mesh == *r.BestMesh })]
	if !r.nets.InUse() {
		return i18n.M("advice.mesh_best", r.effortInWords(), i18n.Exact(best.Mesh))
	}
	return i18n.M("advice.mesh_best_catch", r.effortInWords(), i18n.Exact(best.Mesh), i18n.Percent(best.Catch))
}

func (r *Result) presentMeshes(s *report.Section) {
	if r.Meshes == nil {
		return
	}
	s.Heading(i18n.M("advice.meshes_heading"))
	caption := i18n.M("advice.meshes_caption")
	if !r.nets.InUse() {
		caption = i18n.M("advice.meshes_caption_unknown")
	}
	table := s.Table("advice-meshes", caption, i18n.M("advice.mesh"), i18n.M("advice.safe_f"),
		i18n.M("advice.critical_f"),
		inPercent("advice.chance"), inPercent("advice.births_kept"), inPercent("advice.mesh_catch"))
	chance := figure.Line{Name: i18n.M("advice.chance"), Series: figure.Harm}
	births := figure.Line{Name: i18n.M("advice.births_kept"), Series: figure.Safe}
	catch := figure.Line{Name: i18n.M("advice.mesh_catch"), Series: figure.Black}
	for _, m := range r.Meshes {
		table.Row(i18n.Exact(m.Mesh), rateWithin(m.FSafe), rateCell(m.FCritical.Median),
			percentCell(m.PDecline), percentCell(m.SPR.Median), percentCell(m.Catch))
		for line, share := range map[*figure.Line]float64{&chance: m.PDecline, &births: m.SPR.Median, &catch: m.Catch} {
			line.X, line.Y = append(line.X, m.Mesh), append(line.Y, 100*share)
		}
	}
	if len(r.Meshes) > 1 {
		risk := figure.Rule{Name: i18n.M("advice.mesh_risk"), At: 100 * r.risk}
		s.Figure("advice-meshes", i18n.M("advice.meshes_figure"), figure.Chart{
			X: figure.Axis{Label: i18n.M("advice.mesh")}, Y: figure.Amounts(i18n.Raw("%")),
			Layers: []figure.Layer{risk, chance, births, catch},
		})
	}
}
