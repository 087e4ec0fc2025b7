package stock

import (
	"cmp"
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/numeric/solve"
)

// Delay is a delay-difference model. Each year the catch is taken, what escapes spawns, and
// the survivors of M grow by w′ = W + ρw. It starts unfished.
type Delay struct {
	M, Rho, W     float64
	RecruitWeight float64 // w_k
	Lag           int     // k: years from spawning to recruitment
	// Joining is the share of the animals not yet vulnerable that joins the fished stock each year; 1 for a knife edge.
	Joining float64
	// Unfished is the fished stock's biomass at the start. Compensation is how many times more recruits
	// a spawner gives in a very small stock than in that one. Gamma shapes the Recruitment between them.
	Unfished, Compensation, Gamma float64
}

// pool is some animals, by number and weight.
type pool struct{ n, b float64 }

func (p pool) times(x float64) pool { return pool{p.n * x, p.b * x} }
func (p pool) plus(q pool) pool     { return pool{p.n + q.n, p.b + q.b} }

func (m Delay) aged(p pool, survival float64) pool {
	return pool{p.n, m.W*p.n + m.Rho*p.b}.times(survival)
}

// settled is the pool that an entry each year builds up.
func (m Delay) settled(entering pool, survival float64) pool {
	n := entering.n / (1 - survival)
	return pool{n, (entering.b + survival*m.W*n) / (1 - survival*m.Rho)}
}

// perRecruit is the animals that may join, and the fished stock, at a constant harvest rate.
func (m Delay) perRecruit(harvest float64) (arriving, fished pool) {
	natural := math.Exp(-m.M)
	arriving = m.settled(m.recruit(), natural*(1-m.Joining))
	fished = m.settled(arriving.times(m.Joining), natural*(1-harvest))
	return arriving, fished
}

func (m Delay) recruit() pool { return pool{n: 1, b: m.RecruitWeight} }

// Recruitment is the model's curve of recruits, in numbers, on the biomass that escapes.
func (m Delay) Recruitment() Recruitment {
	_, fished := m.perRecruit(0)
	return Recruitment{
		A:     m.Compensation / fished.b,
		B:     -boxCox(1/m.Compensation, m.Gamma) / m.Unfished,
		Gamma: m.Gamma,
	}
}

// Run gives the fished stock at the start of each year, and after the last. Numbers and biomass are
// Schnute's (1987) weight-structured form. secondOrder is Deriso and Schnute's equation,
// B′ = (1 + ρ) s B − ρ s s₋₁ B₋₁ − ρ s w_(k−1) R + w_k R′, which needs no numbers and must agree.
// All are 0 once a catch has exceeded the biomass.
func (m Delay) Run(catches []float64) (numbers, biomass, secondOrder []float64) {
	years := len(catches) + 1
	natural := math.Exp(-m.M)
	curve := m.Recruitment()
	numbers = make([]float64, years)
	biomass = make([]float64, years)
	secondOrder = make([]float64, years)
	arriving, fished := m.perRecruit(0)
	unfishedRecruits := m.Unfished / fished.b
	arriving = arriving.times(unfishedRecruits)
	fished = fished.times(unfishedRecruits)
	numbers[0] = fished.n
	biomass[0] = fished.b
	secondOrder[0] = fished.b
	survivedBefore := natural * fished.b
	for t := 0; t < len(catches) && catches[t] < fished.b; t++ {
		spawners := m.Unfished
		s := natural * (1 - catches[t]/fished.b)
		born := t + 1 - max(m.Lag, 1)
		if born >= 0 {
			spawners = biomass[born] - catches[born]
		}
		joined := arriving.times(m.Joining)
		recruits := m.recruit().times(curve.Recruits(spawners))
		arriving = m.aged(arriving, natural*(1-m.Joining)).plus(recruits)
		fished = m.aged(fished, s).plus(arriving.times(m.Joining))
		numbers[t+1] = fished.n
		biomass[t+1] = fished.b
		beforeJoining := joined.b - m.W*joined.n // ρ w_(k−1) R when all join at once
		grown := (1+m.Rho)*secondOrder[t] - m.Rho*survivedBefore - beforeJoining
		secondOrder[t+1] = s*grown + m.Joining*arriving.b
		survivedBefore = s * secondOrder[t]
	}
	return numbers, biomass, secondOrder
}

// MSY is the greatest equilibrium yield, with its harvest rate and biomass.
func (m Delay) MSY() (yield, harvest, biomass float64) {
	curve := m.Recruitment()
	biomassAt := func(harvest float64) float64 {
		_, fished := m.perRecruit(harvest)
		mostReplacement := curve.A * fished.b * (1 - harvest)
		spawners := -boxCox(1/mostReplacement, m.Gamma) / curve.B
		return spawners / (1 - harvest)
	}
	// Through its log, so that the small rates of slow stocks are found.
	lostYield := func(logHarvest float64) float64 { return -math.Exp(logHarvest) * biomassAt(math.Exp(logHarvest)) }
	logHarvest, _, _ := solve.Scan(lostYield, math.Log(1e-6), math.Log(0.99), 28)
	harvest = math.Exp(vertexNear(lostYield, logHarvest))
	biomass = biomassAt(harvest)
	return harvest * biomass, harvest, biomass
}

// vertexNear is that of the parabola through f about its minimum x. A search by values places x to only eight digits,
// and the derivatives that give it a standard error would be rounding noise. The vertex moves smoothly with f.
func vertexNear(f func(float64) float64, x float64) float64 {
	const h = 1e-4
	below, above := f(x-h), f(x+h)
	step := h / 2 * (below - above) / (below + above - 2*f(x))
	if math.Abs(step) < h {
		return x + step
	}
	return x
}

func (m Delay) possible() bool {
	settles := m.M > 0 && m.Rho >= 0 && m.Rho*math.Exp(-m.M) < 1
	return settles && m.W >= 0 && m.RecruitWeight > 0 && m.Joining > 0 && m.Joining <= 1
}

// DelayFit is a Delay fitted with observation error.
type DelayFit struct {
	Model Delay
	Quality

	model   func([]float64) Delay
	optimum optimum
}

// FitDelay fits Unfished and Compensation, and Gamma if that is NaN; known gives the rest. With meanWeights,
// which may have NaN, it is the weight-structured form, and their log residuals count as much as the indices'.
func FitDelay(known Delay, series Series, meanWeights []float64) (*DelayFit, error) {
	n, err := series.observations()
	if err != nil || !known.possible() || len(meanWeights) > len(series.Catch) {
		return nil, cmp.Or(err, ErrInvalid)
	}
	const barriers = 1
	weighed := len(meanWeights) - floats.Count(math.IsNaN, meanWeights)
	s := search{
		bounds:   []bounds{series.biomassBounds(), logBounds(0.02, 200)}, // Unfished, and Compensation − 1
		n:        n + weighed + barriers,
		barriers: barriers,
		nuisance: len(series.Indices),
	}
	if math.IsNaN(known.Gamma) {
		s.bounds = append(s.bounds, gammaBounds)
	}
	fit := &DelayFit{model: func(x []float64) Delay {
		m := known
		m.Unfished = math.Exp(x[0])
		m.Compensation = 1 + math.Exp(x[1])
		if math.IsNaN(known.Gamma) {
			m.Gamma = x[2]
		}
		return m
	}}
	s.residuals = func(dst, x []float64) {
		numbers, biomass, secondOrder := fit.model(x).Run(series.Catch)
		if meanWeights == nil {
			biomass = secondOrder
		}
		dst = series.logResiduals(dst, biomass)
		for t, w := range meanWeights {
			if !math.IsNaN(w) {
				dst[0] = math.Log(w * numbers[t] / biomass[t])
				dst = dst[1:]
			}
		}
		dst[0] = nearlyExhausted(biomass)
	}
	if fit.optimum, err = s.best(); err != nil {
		return nil, err
	}
	fit.Model = fit.model(fit.optimum.x)
	fit.Quality = fit.optimum.quality()
	return fit, nil
}

// Estimate gives a positive function of the model its error and profile limits; a limit is NaN if the data set none.
func (f *DelayFit) Estimate(quantity func(Delay) float64) estimate.Estimate {
	return f.optimum.profiled(func(x []float64) float64 { return quantity(f.model(x)) })
}

// Fitted is an index as a biomass predicts it.
func Fitted(index, biomass []float64) []float64 {
	n := min(len(index), len(biomass))
	return floats.ScaleTo(make([]float64, n), catchability(index[:n], biomass), biomass[:n])
}
