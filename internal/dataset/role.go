package dataset

import (
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/option"
)

// Quantity is what the numbers of a role measure, which decides their unit and what is impossible.
type Quantity int

// The quantities.
const (
	Label    Quantity = iota // text, codes or dates
	Signed                   // any number
	Amount                   // a number that is not negative
	BodySize                 // a positive length, in length_unit
	Elapsed                  // an age, in years
	BodyMass                 // a positive weight, in weight_unit
)

// Role is the part that a column plays.
type Role struct {
	Name     string
	Quantity Quantity
	// Headers are those that have the role in any study file, besides Name: lower case, no accents, words
	// separated by spaces. A closing # stands for a number: "reader #". Stored studies rest on these lists,
	// so they never change; new words go to package header.
	Headers []string
	// Many says that the role takes all its columns, not the first filled in each row.
	Many bool
	// Coded says that its cells are a few codes, among which -99 or 999 can only mean that there is none.
	Coded bool
}

var trailingNumber = lazy.Pattern(` ?\d+$`)

// Fold is label.Fold.
func Fold(text string) string { return label.Fold(text) }

// Bare is label.Bare.
func Bare(header string) string { return label.Bare(header) }

// Lists reports whether a header, less its unit, is among the role's Headers.
func (r Role) Lists(header string) bool { return r.recognises(header) }

// recognises reports whether a header, less its unit, is one of the role's.
func (r Role) recognises(header string) bool {
	name := Bare(header)
	if last := strings.LastIndex(name, " "); last > 0 && UnitNamed(name[last+1:], r.Quantity).Known() {
		name = strings.TrimSuffix(strings.TrimSuffix(name[:last], " en"), " in")
	}
	numbered := trailingNumber().ReplaceAllString(name, " #")
	return name == Fold(r.Name) || slices.Contains(r.Headers, name) || slices.Contains(r.Headers, numbered)
}

func headerList(list string) []string { return option.Split(list) }

// Among reports whether the role is one of some.
func (r Role) Among(roles ...Role) bool {
	return slices.ContainsFunc(roles, func(other Role) bool { return other.Name == r.Name })
}
