package trend

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/evidence"
	"github.com/cazon-fish/cazon/internal/analysis/yearly"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/science/randomwalk"
	"github.com/cazon-fish/cazon/internal/science/redlist"
	"github.com/cazon-fish/cazon/internal/science/series"
	"github.com/cazon-fish/cazon/internal/seq"
)

// result has its changes in percent. What needs a generation length is nil without one.
type result struct {
	Change   *series.Spread `json:"change"`
	PDecline float64        `json:"p_decline"`
	RedList  *redList       `json:"red_list"`
	Window   *window        `json:"window"`

	Generation       *series.Spread `json:"generation_length"`
	GenerationSource string         `json:"generation_source,omitzero"`
	Convention       string         `json:"convention"`

	// Observed is the change from the first year with data to the last, and Yearly its mean in one year.
	Observed     series.Spread `json:"observed_change"`
	Yearly       series.Spread `json:"yearly_change"`
	ProcessError series.Spread `json:"process_error"`
	Years        []year        `json:"years"`
	Fits         yearly.Fits   `json:"indices"`

	Asked []yearly.Question `json:"questions"`
	evidence.Comparison

	run     *analysis.Run
	indices []yearly.Index
	laid    []series.Index
	years   []float64
	draws   []randomwalk.Draw
	// scales are each draw's log of mean abundance, and changes its change over the window.
	scales, changes []float64
	// assumedOfLife is nil unless the generation length comes from a life table.
	assumedOfLife []i18n.Text
}

// year has abundance over its mean in the years with data.
type year struct {
	Year      float64       `json:"year"`
	Abundance series.Spread `json:"abundance"`
}

// window is that of the median generation length.
type window struct {
	First float64 `json:"first_year"`
	Last  float64 `json:"last_year"`
	// Observed is the share of it that lies between the first year with data and the last. WithData counts those in it.
	Observed float64 `json:"share_observed"`
	WithData int     `json:"years_with_data"`
}

type redList struct {
	A2 analysis.Named[float64] `json:"a2"`
	A1 analysis.Named[float64] `json:"a1"`
	// LikeliestA2 and LikeliestA1 are keys of those.
	LikeliestA2 string `json:"likeliest_a2"`
	LikeliestA1 string `json:"likeliest_a1"`
}

func (r *result) spread(of func(randomwalk.Draw) float64) series.Spread {
	return series.SpreadOf(seq.Map(r.draws, of))
}

func inPercent(log float64) float64 { return 100 * math.Expm1(log) }

func logChange(d randomwalk.Draw) float64 { return d.Logs[len(d.Logs)-1] - d.Logs[0] }

func (r *result) summarise() {
	whole := r.spread(logChange)
	r.Observed = whole.Through(inPercent)
	r.Yearly = whole.Times(1 / float64(len(r.years)-1)).Through(inPercent)
	r.ProcessError = r.spread(func(d randomwalk.Draw) float64 { return d.Sigma })
	r.scales = seq.Map(r.draws, func(d randomwalk.Draw) float64 {
		return floats.LogSumExp(d.Logs) - math.Log(float64(len(d.Logs)))
	})
	for t, each := range r.years {
		r.Years = append(r.Years, year{each, r.relative(func(i int) float64 { return r.draws[i].Logs[t] })})
	}
}

// relative is a log of abundance in each draw, as a multiple of that draw's mean.
func (r *result) relative(log func(i int) float64) series.Spread {
	logs := series.Draws(len(r.draws), func(i int) float64 { return log(i) - r.scales[i] })
	return series.SpreadOf(logs).Through(math.Exp)
}

// fitted is what an index is expected to be, in its own unit, over the years that it reaches.
func (r *result) fitted(index int) series.Path {
	path := slices.Repeat(series.Path{series.Unknown()}, len(r.years))
	centre := r.laid[index].Centre()
	from, to := yearly.Reach(r.laid[index])
	for t := from; t < to; t++ {
		logs := r.spread(func(d randomwalk.Draw) float64 { return centre + d.Levels[index] + d.Logs[t] })
		path[t] = logs.Through(math.Exp)
	}
	return path
}

// classify takes a generation length for each draw.
func (r *result) classify(generations []float64) {
	r.Generation = new(series.SpreadOf(generations))
	last := len(r.years) - 1
	change, first := redlist.Change, last-redlist.Window(r.Generation.Median)
	if r.Convention == asInJARA {
		change = redlist.JARAChange
		first, last = redlist.JARAWindow(len(r.years), r.Generation.Median)
	}
	random := r.run.Random().Named("window").Rand(0)
	r.changes = series.Draws(len(r.draws), func(i int) float64 { return change(r.draws[i], generations[i], random) })
	r.Change = new(series.SpreadOf(r.changes))
	r.PDecline = series.Share(len(r.changes), func(i int) bool { return r.changes[i] < 0 })
	r.RedList = &redList{}
	r.RedList.A2, r.RedList.LikeliestA2 = categories(redlist.A2, r.changes)
	r.RedList.A1, r.RedList.LikeliestA1 = categories(redlist.A1, r.changes)
	r.Window = &window{
		First: r.years[0] + float64(first), Last: r.years[0] + float64(last), WithData: yearly.Covered(r.laid, first),
		Observed: float64(min(last, len(r.years)-1)-max(first, 0)) / float64(last-first),
	}
	if r.Window.Observed < 1 {
		r.run.Warn("extrapolated", i18n.M("trend.extrapolated_"+r.Convention, i18n.Percent(r.Window.Observed),
			i18n.Exact(r.Window.First), i18n.Exact(r.Window.Last)))
	}
}

func categories(thresholds redlist.Thresholds, changes []float64) (named analysis.Named[float64], likeliest string) {
	shares := thresholds.Shares(changes)
	for i, share := range shares {
		named.Add(redlist.Categories[i], share)
	}
	return named, redlist.Categories[redlist.Likeliest(shares)]
}

// threatened is the chance of Vulnerable or worse under A2.
func (r *result) threatened() float64 {
	a2 := r.RedList.A2
	return a2[0].Value + a2[1].Value + a2[2].Value
}

// Sign is at risk if a threatened category is likely under A2, and safe if Least Concern is and the series does not end
// in zeros.
func (r *result) Sign() evidence.Sign {
	if r.RedList == nil {
		return evidence.Unclear
	}
	leastConcern, _ := r.RedList.A2.Get("lc")
	safe := leastConcern >= evidence.Likely && r.laterZeros() == nil
	return evidence.SignOf(safe, r.threatened() >= evidence.Likely)
}

// laterZeros are the years, after the last that was fitted, in which an index was 0.
func (r *result) laterZeros() (years []float64) {
	last := r.years[len(r.years)-1]
	for _, x := range r.indices {
		years = append(years, seq.Filter(x.Zeros, func(year float64) bool { return year > last })...)
	}
	slices.Sort(years)
	return slices.Compact(years)
}

// Indices are those that it followed.
func (r *result) Indices() []yearly.Index { return r.indices }

// UsesColumn reports the one that names the indices.
func (r *result) UsesColumn(header string) bool { return yearly.AnyBy(r.indices, header) }

// IndexRatios is the last year's abundance over the first's, in each draw.
func (r *result) IndexRatios() []float64 {
	return seq.Map(r.draws, func(d randomwalk.Draw) float64 { return math.Exp(logChange(d)) })
}

// Questions is that of the generation length, if it is open.
func (r *result) Questions() []yearly.Question { return r.Asked }

// Headlines compare several populations.
func (r *result) Headlines() []analysis.Headline {
	headlines := []analysis.Headline{{Key: "yearly_change", Label: i18n.M("trend.yearly"), Value: r.Yearly.Estimate()}}
	if r.Change != nil {
		headlines = append(headlines, analysis.Headline{Key: "change", Label: i18n.M("trend.change"),
			Value: r.Change.Estimate()})
	}
	return headlines
}
