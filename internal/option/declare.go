package option

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cazon-fish/cazon/internal/i18n"
)

func bind[T any](s *Set, variable *T, key string, kind Kind, read func(*Option, Entry) (T, error)) *Option {
	var o *Option
	o = s.Func(key, kind, func(e Entry) error {
		value, err := read(o, e)
		if err == nil {
			*variable = value
		}
		return err
	})
	return o
}

// Switch declares an option that is true or false.
func (s *Set) Switch(variable *bool, key string, byDefault bool) *Option {
	*variable = byDefault
	o := bind(s, variable, key, KindSwitch, func(_ *Option, e Entry) (bool, error) {
		word, err := Choose(e.Text, []string{"true", "false"})
		return word == "true", err
	})
	o.Default = strconv.FormatBool(byDefault)
	return o
}

// Integer declares a whole number. A negative default stands for "not given".
func (s *Set) Integer(variable *int, key string, byDefault int) *Option {
	*variable = byDefault
	o := bind(s, variable, key, KindInteger, func(o *Option, e Entry) (int, error) {
		x, err := o.limits.Parse(e.Text)
		if err == nil && (x != math.Trunc(x) || math.Abs(x) > 1<<53) {
			err = i18n.Err("study.not_whole", i18n.Raw(e.Text))
		}
		return int(x), err
	})
	if byDefault >= 0 {
		o.Default = strconv.Itoa(byDefault)
	}
	return o
}

// Number declares a number. A default of NaN stands for "not given".
func (s *Set) Number(variable *float64, key string, byDefault float64) *Option {
	*variable = byDefault
	o := bind(s, variable, key, KindNumber, func(o *Option, e Entry) (float64, error) {
		if typedPercent().MatchString(e.Text) {
			return o.limits.Parse(o.limits.SpellOut(e.Text))
		}
		return o.limits.Parse(e.Text)
	})
	if !math.IsNaN(byDefault) {
		o.Default = strconv.FormatFloat(byDefault, 'g', -1, 64)
	}
	return o
}

// Range declares numbers given as a list, as from:to:step, or as from:to in steps of 1.
func (s *Set) Range(variable *[]float64, key string) *Option {
	return bind(s, variable, key, KindRange, func(o *Option, e Entry) ([]float64, error) {
		return o.limits.parseRange(e.List())
	})
}

// Text declares free text.
func (s *Set) Text(variable *string, key, byDefault string) *Option {
	*variable = byDefault
	o := bind(s, variable, key, KindText, func(_ *Option, e Entry) (string, error) { return e.Text, nil })
	o.Default = byDefault
	return o
}

// List declares a list of free text.
func (s *Set) List(variable *[]string, key string) *Option {
	return bind(s, variable, key, KindList, func(_ *Option, e Entry) ([]string, error) { return e.List(), nil })
}

// Pairs declares name=value pairs. If names are given, no others are allowed.
func (s *Set) Pairs(variable *[]Entry, key string, names ...string) *Option {
	o := bind(s, variable, key, KindPairs, func(_ *Option, e Entry) ([]Entry, error) {
		pairs, err := e.Named()
		pairs = slices.Clone(pairs)
		for i := 0; i < len(pairs) && err == nil && len(names) > 0; i++ {
			if pairs[i].Key, err = Choose(pairs[i].Key, names); err != nil {
				err = pairs[i].Origin.Fault(i18n.Explain(err))
			}
		}
		return pairs, err
	})
	o.Choices = names
	return o
}

// Choice declares one word from a list. An empty default stands for "not given".
func Choice[S ~string](s *Set, variable *S, key string, byDefault S, choices ...S) *Option {
	*variable = byDefault
	o := bind(s, variable, key, KindChoice, func(_ *Option, e Entry) (S, error) { return Choose(e.Text, choices) })
	o.Default = string(byDefault)
	o.Choices = asStrings(choices)
	return o
}

// Choices declares one or more words from a list.
func Choices[S ~string](s *Set, variable *[]S, key string, byDefault []S, choices ...S) *Option {
	*variable = byDefault
	o := bind(s, variable, key, KindChoices, func(_ *Option, e Entry) ([]S, error) {
		var chosen []S
		for _, item := range e.List() {
			word, err := Choose(item, choices)
			if err != nil {
				return nil, err
			}
			if !slices.Contains(chosen, word) {
				chosen = append(chosen, word)
			}
		}
		if len(chosen) == 0 {
			return nil, i18n.Err("common.choose_from", i18n.Choices(choices))
		}
		return chosen, nil
	})
	o.Default = strings.Join(asStrings(byDefault), ",")
	o.Choices = asStrings(choices)
	return o
}

func asStrings[S ~string](words []S) []string {
	plain := make([]string, len(words))
	for i, word := range words {
		plain[i] = string(word)
	}
	return plain
}
