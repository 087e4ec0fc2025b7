package catchcurve

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/science/agekey"
	"github.com/cazon-fish/cazon/internal/science/catchshape"
	"github.com/cazon-fish/cazon/internal/science/histogram"
)

// keyUsed is an age–length key, as the JSON shows it.
type keyUsed struct {
	Width    float64 `json:"width"`
	Aged     float64 `json:"aged"`
	Measured float64 `json:"measured"`
	// Numbers is the catch at each age from 0.
	Numbers []float64 `json:"numbers"`

	key *agekey.Key
}

// needsKey reports whether the aged animals were picked by their length. If so, it readies the sheet for a key,
// and gives the least length that one can serve.
func (s *ageSheet) needsKey(data *dataset.Data, width float64) (shortest float64, needed bool) {
	lengths, err := data.Numbers(dataset.Length)
	if err != nil || s.ages == nil {
		return 0, false
	}
	// The account of rows is for the selection that follows, so this one is taken back.
	uses := len(data.Uses)
	selection, err := data.Select(nil, dataset.Length)
	if err != nil {
		return 0, false
	}
	measured, err := selection.AnimalsCountedBy(countedRole(data))
	data.Uses = data.Uses[:uses]
	if err != nil || len(measured.Rows) == 0 {
		return 0, false
	}
	if math.IsNaN(width) {
		width = histogram.KeyWidth(dataset.Pick(lengths, measured.Rows))
	}
	keyed := ageSheet{ages: s.ages, lengths: lengths, width: width}
	catch := keyed.catchOf(measured)
	if !catch.Stratified() {
		return 0, false
	}
	*s = keyed
	return catch.Shortest(), true
}

func (s *ageSheet) catchOf(animals dataset.Tally) agekey.Catch {
	return agekey.Catch{Lengths: animals.Sample(s.lengths), Ages: dataset.Pick(s.ages, animals.Rows), Width: s.width}
}

func (c *curves) setKey(key *agekey.Key, width float64) {
	if key != nil {
		c.key = &keyUsed{Width: width, Aged: key.Aged, Measured: key.Measured, Numbers: c.byAge.catches, key: key}
	}
}

// addKeyNoise gives each age the variance that the key leaves it. An empty one is like the age before it.
func (c *curves) addKeyNoise(limb catchshape.Limb) {
	noise := 1.0
	for i, class := range limb {
		isOfClass := func(age float64) float64 {
			if math.Floor(age) == class.Age {
				return 1
			}
			return 0
		}
		if class.Count > 0 {
			noise = c.key.key.Variance(isOfClass) / class.Count
		}
		limb[i].Noise = noise
	}
}

// addKeyError replaces the error of a Z that rests on the mean age x̄ of n animals. One more animal of age x moves Z
// by (x̄ − x)/(nV), where V is the variance of the ages under that Z. The key and the year classes both vary those.
func (c *curves) addKeyError(m *totalMortality, truncated bool) {
	limb := c.ageLimb(int(m.From))
	if len(limb) == 0 {
		return
	}
	var ages, counts, alive []float64
	for i, class := range limb {
		ages = append(ages, class.Age)
		counts = append(counts, class.Count)
		alive = append(alive, math.Exp(-m.Z.Value*float64(i)))
	}
	n := floats.Sum(counts)
	mean := stat.Mean(ages, counts)
	survival := math.Exp(-m.Z.Value)
	spread := survival / ((1 - survival) * (1 - survival))
	if truncated {
		spread = stat.PopVariance(ages, alive)
	}
	pull := func(age float64) float64 {
		if age = math.Floor(age); age < ages[0] || age > ages[len(ages)-1] {
			return 0
		}
		return (mean - age) / (n * spread)
	}
	floats.Scale(n/floats.Sum(alive), alive)
	ofYearClasses := 0.0
	for i, age := range ages {
		ofYearClasses += math.Pow(pull(age)*alive[i], 2)
	}
	variance, df := limb.YearClassVariance()
	ofYearClasses *= variance
	se := math.Sqrt(c.key.key.Variance(pull) + ofYearClasses)
	share := ofYearClasses / (se * se)
	m.Z = estimate.Student(m.Z.Value, se, min(df/(share*share), c.key.Aged)) // Satterthwaite's degrees of freedom
	if m.Survival != nil {
		*m.Survival = estimate.Normal(m.Survival.Value, m.Survival.Value*se)
	}
}

// doubtKey warns of animals that had to borrow their ages from other lengths.
func (c *curves) doubtKey(from int) {
	const mostBeyond, mostInGaps = 0.02, 0.05
	key := c.key.key
	recruited := floats.Sum(c.byAge.catches[min(from, len(c.byAge.catches)):])
	if key.Beyond > max(mostBeyond*recruited, 2) {
		c.beyondKey = true
		c.doubt("extrapolated", i18n.M("catch_curve.beyond_key", samplesize.Animals(key.Beyond)))
	}
	if key.InGaps > mostInGaps*key.Measured {
		c.doubt("key_gaps", i18n.M("catch_curve.key_gaps", i18n.Percent(key.InGaps/key.Measured)))
	}
}
