package catchcurve

import (
	"cmp"
	"errors"
	"slices"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/frame"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/classes"
	"github.com/cazon-fish/cazon/internal/numeric/freq"
	"github.com/cazon-fish/cazon/internal/science/catchshape"
	"github.com/cazon-fish/cazon/stock"
)

type totalMortality struct {
	Z        estimate.Estimate  `json:"z"`
	Survival *estimate.Estimate `json:"survival,omitzero"`
	From     float64            `json:"from"` // the first age or length used
	// Exposure is the mean selection behind a corrected Z, which is M + Exposure × the F at the gear's peak.
	Exposure float64 `json:"exposure,omitzero"`

	line    *stock.CatchCurve
	animals *frame.Animals
	refit   func(*frame.Resample) (totalMortality, error) // nil if resampling does not suit the method
	// draw is nil unless the Z has draws of its own, which carry those of growth or of the gear.
	draw func(*frame.Resample) float64
	// underGrowth is as in trait.Fit.
	underGrowth func(linf, k float64) float64
}

// method estimates Z from a sample of ages.
type method func(freq.Sample) (totalMortality, error)

// curves is every Z of some animals.
type curves struct {
	label i18n.Text // nil for the whole sample
	// methods has every method by name, nil where it gave nothing.
	methods analysis.Named[*totalMortality]
	passed  string
	key     *keyUsed // nil if the ages were simply counted
	raised  samplesize.Raised
	// Old ages were left out by to_age, or are missing from the sheet.
	cutByOption, cutOff bool
	// beyondKey says that many animals are longer than any that was aged.
	beyondKey, steepens bool

	// doubts bear on the Z that is passed on; notes, on the other methods.
	doubts, notes []i18n.Warning

	byAge, byLength, corrected catchPoints
	lengthLimb                 catchshape.Limb
	lengthBins                 classes.Classes
	unit                       string
}

func newCurves(unit string) *curves {
	c := &curves{unit: unit}
	for _, name := range zMethods {
		c.methods.Add(name, nil)
	}
	return c
}

func (c *curves) method(name string) *totalMortality {
	m, _ := c.methods.Get(name)
	return m
}

// usesLengths reports a method that starts from a length, and not from an age.
func (c *curves) usesLengths(method string) bool {
	return zSources[method].byLength || (method == gearCorrected && c.byAge.ages == nil)
}

func (c *curves) doubt(code string, message i18n.Text) {
	c.doubts = append(c.doubts, i18n.Warning{Code: code, Message: i18n.Join(": ", c.label, message)})
}

func (c *curves) note(code string, message i18n.Text) {
	c.notes = append(c.notes, i18n.Warning{Code: code, Message: message})
}

// result is the curves of the whole sample, and of its groups if `by` asks for them.
type result struct {
	*curves
	groups analysis.Named[*curves] // nil for a group that has no Z
	fromLengthsAlone
}

// catchPoints is a catch curve; the points from first to before end are used.
type catchPoints struct {
	ages, catches []float64
	first, end    int
}

func (p catchPoints) fit(weighted bool) (stock.CatchCurve, error) {
	first := min(p.first, p.end)
	return stock.FitCatchCurve(p.ages[first:p.end], p.catches[first:p.end], weighted)
}

// object writes a JSON object, and keeps the first error.
type object struct {
	encoder *jsontext.Encoder
	err     error
}

func (o *object) token(token jsontext.Token) { o.err = cmp.Or(o.err, o.encoder.WriteToken(token)) }

func addMember[T any](o *object, name string, value T) {
	o.token(jsontext.String(name))
	o.err = cmp.Or(o.err, json.MarshalEncode(o.encoder, value))
}

// MarshalJSONTo puts each method at the top level.
func (c *curves) MarshalJSONTo(encoder *jsontext.Encoder) error {
	return (&result{curves: c}).MarshalJSONTo(encoder)
}

// MarshalJSONTo puts the whole sample at the top level, and again at the head of any groups.
func (r *result) MarshalJSONTo(encoder *jsontext.Encoder) error {
	o := &object{encoder: encoder}
	o.token(jsontext.BeginObject)
	for _, m := range r.methods {
		if m.Value != nil || m.Name != gearCorrected {
			addMember(o, m.Name, m.Value)
		}
	}
	addMember(o, "used", r.method(r.passed))
	addMember(o, "used_method", r.passed)
	if r.key != nil {
		addMember(o, "age_length_key", r.key)
	}
	if r.growth.Linf > 0 {
		addMember(o, "selection", r.selection)
		addMember(o, "years", r.years)
		addMember(o, "recruitment", r.recruitment)
	}
	if r.groups != nil {
		addMember(o, "groups", append(analysis.Named[*curves]{{Name: dataset.All, Value: r.curves}}, r.groups...))
	}
	o.token(jsontext.EndObject)
	return o.err
}

// set records a method's Z, with limits that are possible, or notes why it has none.
func (c *curves) set(name string, m totalMortality, err error) {
	switch {
	case errors.Is(err, stock.ErrTooFew):
		c.note("too_few", i18n.M("catch_curve.too_few", methodName(name)))
	case err != nil || m.Z.Value <= 0:
		c.note("no_decline", i18n.M("catch_curve.no_decline", methodName(name)))
	default:
		m.Z.Lower = max(m.Z.Lower, 0)
		if m.Survival != nil {
			m.Survival.Lower = max(m.Survival.Lower, 0)
			m.Survival.Upper = min(m.Survival.Upper, 1)
		}
		c.methods[slices.Index(zMethods, name)].Value = &m
	}
}
