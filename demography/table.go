package demography

import (
	"math"
	"slices"
)

// Row is one age of a life table.
type Row struct {
	Age               int     `json:"age"`
	Survival          float64 `json:"sx"`                 // from this age to the next
	Survivorship      float64 `json:"lx"`                 // from birth to this age
	Fecundity         float64 `json:"mx"`                 // daughters born at this age
	StableAge         float64 `json:"stable_age"`         // c_x ∝ l_x e^(−rx)
	ReproductiveValue float64 `json:"reproductive_value"` // v_x = e^(rx)/l_x × Σ_(y≥x) l_y m_y e^(−ry)
	LifeExpectancy    float64 `json:"life_expectancy"`    // e_x = Σ_(y≥x) (l_y + l_(y+1))/2 / l_x
}

// LifeTable is the schedule with what follows from it at each age.
func (s Schedule) LifeTable() ([]Row, error) { return s.LifeTableIn(nil) }

// LifeTableIn is LifeTable in the memory of an earlier one, for a loop over many schedules.
func (s Schedule) LifeTableIn(rows []Row) ([]Row, error) {
	rates, err := s.Rates()
	if err != nil {
		return nil, err
	}
	rows = slices.Grow(rows[:0], len(s.Survival))[:len(s.Survival)]
	alive := 1.0
	stable := 1.0
	total := 0.0
	for x, survival := range s.Survival {
		if x == s.maxAge() {
			survival = 0
		}
		rows[x] = Row{Age: x, Survival: survival, Survivorship: alive, Fecundity: s.Fecundity[x], StableAge: stable}
		total += stable
		alive *= survival
		stable = stable * survival / rates.Lambda
	}
	// Backwards, so that nothing is divided by an l_x that may be zero.
	var value, expectancy float64
	for x := s.maxAge(); x >= 0; x-- {
		row := &rows[x]
		value = row.Fecundity + row.Survival*value/rates.Lambda
		expectancy = (1+row.Survival)/2 + row.Survival*expectancy
		row.ReproductiveValue = value
		row.LifeExpectancy = expectancy
		row.StableAge /= total
	}
	if math.IsInf(total, 0) {
		return nil, ErrNoBirths
	}
	return rows, nil
}
