// Package fingerprint says whether a change to a study can change a section, so that the page runs only those that may.
package fingerprint

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/trait"
)

// alsoReads names the sections whose keys an analysis takes through Run.Entries.
var alsoReads = map[string][]string{"batch": {"psa"}}

// notices names the sections whose mere presence an analysis asks about, through Run.HasAny.
var notices = map[string][]string{
	"state_space": {"advice", "demography"},
	"catch_only":  {"advice", "demography", "state_space"},
	"trend":       {"advice", "demography", "state_space"},
	"selectivity": {"catch_curve", "spr", "length_growth", "length_cohort", "advice"},
}

// ofFishing are the traits that no unfished life table reads.
var ofFishing = []trait.ID{trait.F, trait.CaptureAge, trait.CaptureLength, trait.ReleaseMortality}

// ofLifeTables are the traits that change no fit. Only an analysis that needs the whole life history reads them.
var ofLifeTables = append([]trait.ID{
	trait.M, trait.BirthLag, trait.BreedingInterval, trait.Litter, trait.MaxAge, trait.MaturityAge,
}, ofFishing...)

// Of is the same for two plans on the same files only if a section gives the same outcome in both.
// For study.Traits it stands for the settled traits.
func Of(p *analysis.Plan, section string) string {
	f := fingerprinter{Plan: p, seen: map[string]bool{}}
	f.text.WriteString(readingKey(p))
	fmt.Fprintln(&f.text, p.Settings.Taxon, p.Settings.Seed, section)
	if section == study.Traits {
		f.addTraits(nil)
		f.addSuppliers(analysis.EveryFact())
	} else {
		f.addSection(section)
	}
	sum := sha256.Sum256([]byte(f.text.String()))
	return hex.EncodeToString(sum[:12])
}

// readingKey stands for all that decides how the main sheet is read.
func readingKey(p *analysis.Plan) string {
	spec := p.Spec
	spec.Columns = nil // entries also hold the lines that they were typed on
	return fmt.Sprintf("%#v\n%s", spec, linesOf(p.Spec.Columns))
}

func linesOf(entries []option.Entry) string {
	var lines strings.Builder
	for _, entry := range entries {
		lines.WriteString(study.Line(entry) + "\n")
	}
	return lines.String()
}

type fingerprinter struct {
	*analysis.Plan
	text strings.Builder
	seen map[string]bool
}

func (f *fingerprinter) addSection(name string) {
	at := slices.IndexFunc(f.Definitions(), func(d *analysis.Definition) bool { return d.Name == name })
	if at < 0 || f.seen[name] {
		return
	}
	f.seen[name] = true
	d := f.Definitions()[at]
	fmt.Fprintln(&f.text, name, f.Study.Has(name), linesOf(f.Study.Entries(name)))
	fmt.Fprintln(&f.text, seq.Filter(notices[name], f.Study.Has))
	switch {
	case !d.UsesTraits && d.Needs == nil:
	case d.Input == analysis.FromSpecimens && !slices.Contains(d.Needs, trait.LitterFact):
		f.addTraits(ofLifeTables)
	case d.Unfished:
		f.addTraits(ofFishing)
	default:
		f.addTraits(nil)
	}
	f.addSuppliers(d.Needs)
	for _, other := range slices.Concat(d.Requires, alsoReads[name]) {
		if slices.Contains(f.Sections(), other) {
			f.addSection(other)
		}
	}
}

func (f *fingerprinter) addSuppliers(facts []*trait.Fact) {
	for _, d := range f.Definitions() {
		if slices.ContainsFunc(facts, func(fact *trait.Fact) bool { return slices.Contains(d.Supplies, fact) }) {
			f.addSection(d.Name)
		}
	}
}

// addTraits adds them all with the scenarios, or else those that are read.
func (f *fingerprinter) addTraits(unread []trait.ID) {
	entries := slices.Clone(f.Study.Entries(study.Traits))
	if unread == nil {
		for _, scenario := range f.Study.All(study.Scenario) {
			entries = append(entries, scenario.Entries...)
		}
	} else {
		entries = slices.DeleteFunc(entries, func(e option.Entry) bool {
			isIt := func(id trait.ID) bool { return id.Key() == e.Key }
			return e.Key == "sources" || slices.ContainsFunc(unread, isIt)
		})
	}
	f.text.WriteString(linesOf(entries))
}
