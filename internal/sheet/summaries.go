package sheet

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/stat"

	"github.com/cazon-fish/cazon/internal/lazy"
)

// Summaries are looked for in the last few rows, under at least a few animals, of a sheet short enough to have
// been kept by hand.
const (
	mostSummaries  = 12
	fewestSummed   = 5
	mostSummarised = 50_000
)

func readLoosely(cell string) float64 {
	n, ok := parseNumber(cell)
	if !ok {
		return math.NaN()
	}
	return n.value(cmp.Or(n.decimal, n.unsure))
}

const statisticWords = `means?|averages?|avg|median|promedios?|m[eé]dias?|mediana|mode|moda|count|conteo|` +
	`sd|s\.d|std|stdev|std\.? ?dev\pL*|standard \pL+|desv\S*( \S+)?|error (est|t[ií]p)\S*|` +
	`variance|varianza|variância|range|rango|m[ií]n(imo|ima|imum)?|m[aá]x(imo|ima|imum)?`

var (
	statisticName = lazy.Pattern(`^(?i)(` + statisticWords + `)[.:]?$`)
	// These may as well be places or codes: "Media Luna", "SE".
	statisticPhrase  = lazy.Pattern(`^(?i)((` + statisticWords + `)[ .:(]\D*|\D+[ .](mean|average|promedio))$`)
	statisticLetters = lazy.Pattern(`^(?i)(n|s\.?e|d\.?e|e\.?e|c\.?v|var)[.:]?$`)
)

// namesAStatistic reports a row near the foot whose first cell is a statistic's name, and no animal's.
func (l *layout) namesAStatistic(at int) bool {
	r := l.rows[at]
	_, first := firstFilled(r)
	switch {
	case at == 0:
		return false
	case statisticName().MatchString(first):
	case statisticPhrase().MatchString(first) && !l.hasOtherWords(r):
	case !statisticLetters().MatchString(first):
		return false
	case l.standsApart(at):
	case at >= fewestSummed && l.leaveTextBlank(l.rows[at:at+1], l.rows[:at]):
	case at+1 < len(l.rows) && l.namesAStatistic(at+1):
	default:
		return false
	}
	return l.isRare(r)
}

// isRare reports a first cell that is seen only at the foot, and no more than once for each sex and for both.
func (l *layout) isRare(r row) bool {
	const mostRepeats = 3
	column, first := firstFilled(r)
	repeats := 0
	for at := max(0, len(l.rows)-mostSummarised); at < len(l.rows); at++ {
		if l.rows[at].Cell(column) != first {
			continue
		}
		repeats++
		if repeats > mostRepeats || at < len(l.rows)-2*mostSummaries {
			return false
		}
	}
	return true
}

func (l *layout) standsApart(at int) bool { return l.rows[at].Number > l.rows[at-1].Number+1 }

// hasOtherWords reports a row that, like an animal's, has text in a column of text beyond its first cell.
func (l *layout) hasOtherWords(r row) bool {
	first, _ := firstFilled(r)
	for column, cell := range r.Cells {
		if column > first && !l.isNumeric(column) && !isMissing(cell) && !isValue(cell) {
			return true
		}
	}
	return false
}

// startOfSummaries is where a block of statistics begins among the last of the rows, or len(rows). Its first row
// is known by its label, or as the mean or SD of the rows above; those under it need only not look like animals.
func (l *layout) startOfSummaries(rows []row) int {
	likeAnAnimal := func(r row) bool {
		_, first := firstFilled(r)
		return strings.ContainsAny(first, "0123456789") || l.hasOtherWords(r) || !l.isRare(r)
	}
	start := len(rows)
	for at := len(rows) - 1; at >= max(fewestSummed, len(rows)-mostSummaries); at-- {
		r := rows[at]
		under := rows[at+1 : start]
		apart := l.standsApart(at)
		labelled := l.namesAStatistic(at) || isTotal(r)
		if !labelled && (l.hasOtherWords(r) || !l.summarises(r, rows[:at], apart)) {
			continue
		}
		bare := apart && !labelled && len(under) <= 4 && !slices.ContainsFunc(under, l.hasOtherWords)
		if bare || !slices.ContainsFunc(under, likeAnAnimal) || l.leaveTextBlank(under, rows[:at]) {
			start = at
		}
	}
	return start
}

// leaveTextBlank reports whether some rows all lack a column of text that the animals above them have.
func (l *layout) leaveTextBlank(rows, above []row) bool {
	for column, numeric := range l.numeric {
		filled := func(r row) bool { return r.Cell(column) != "" }
		blank := func(r row) bool { return !filled(r) }
		if !numeric && !slices.ContainsFunc(rows, filled) && !slices.ContainsFunc(above[:fewestSummed], blank) {
			return true
		}
	}
	return false
}

// summarises reports a row whose numbers are all the mean, the SD or an extreme of their columns, to the digits shown.
// An animal could be so by chance, so the row must also stand apart, lack the animals' text, or have many digits.
func (l *layout) summarises(r row, above []row, apart bool) bool {
	const manyDigits = 6
	if len(above) > mostSummarised {
		return false
	}
	numbers, means, sds, extremes := 0, 0, 0, 0
	precise := false
	for column, cell := range r.Cells {
		x := readLoosely(cell)
		if math.IsNaN(x) {
			continue
		}
		var values []float64
		for _, other := range above {
			if value := readLoosely(other.Cell(column)); !math.IsNaN(value) {
				values = append(values, value)
			}
		}
		decimals := 0
		if mark := strings.LastIndexAny(cell, ".,"); mark >= 0 {
			decimals = len(cell) - mark - 1
		}
		slack := max(math.Pow10(-decimals)/2, 1e-9*math.Abs(x))
		mean, sd := stat.MeanStdDev(values, nil)
		numbers++
		precise = precise || decimals >= manyDigits
		if math.Abs(mean-x) <= slack {
			means++
		}
		if math.Abs(sd-x) <= slack {
			sds++
		}
		if len(values) > 0 && (x == slices.Min(values) || x == slices.Max(values)) {
			extremes++
		}
		if max(means, sds, extremes) < numbers {
			return false
		}
	}
	if max(means, sds) < numbers {
		return numbers > 1 && l.leaveTextBlank([]row{r}, above) && !l.hasOtherWords(r) && r.Cell(0) == ""
	}
	return numbers > 0 && (precise || (numbers > 1 && (apart || l.leaveTextBlank([]row{r}, above))))
}

// endsInSums reports whether the last row, though it has no label, is the sums of those above it.
func (l *layout) endsInSums(rows []row) bool {
	const fewest = 6
	if len(rows) < fewest {
		return false
	}
	last := rows[len(rows)-1]
	for column, cell := range last.Cells {
		sum := 0.0
		terms := 0
		for i := 0; i < len(rows)-1 && cell != "" && sum <= 1.01*readLoosely(cell); i++ {
			if x := readLoosely(rows[i].Cell(column)); x > 0 {
				sum += x
				terms++
			}
		}
		if cell != "" && (terms < fewest-1 || !(math.Abs(sum-readLoosely(cell)) < 1e-6*sum)) {
			return false
		}
	}
	return true
}
