package winsys

import (
	"cmp"
	"slices"
)

// DontCare is the wanted value that every config matches.
const DontCare = -1

// A Rule is a row of a binding's table for choosing configs: some attributes, the value that is wanted of
// each by default, and how a config's value must compare with the wanted one.
type Rule struct {
	names   []int32
	initial int32
	matches func(have, want int32) bool
}

// AtLeast matches the wanted value and larger ones.
func AtLeast(initial int32, names ...int32) Rule {
	return Rule{names, initial, func(have, want int32) bool { return have >= want }}
}

// Exact matches the wanted value alone.
func Exact(initial int32, names ...int32) Rule {
	return Rule{names, initial, func(have, want int32) bool { return have == want }}
}

// Mask matches values that have all of the wanted bits.
func Mask(initial int32, names ...int32) Rule {
	return Rule{names, initial, func(have, want int32) bool { return have&want == want }}
}

// Ignored accepts attributes, and matches every value.
func Ignored(names ...int32) Rule {
	return Rule{names, DontCare, func(_, _ int32) bool { return true }}
}

func (r Rule) refuses(have, wanted Attributes) bool {
	return slices.ContainsFunc(r.names, func(name int32) bool {
		want, asked := wanted[name]
		return asked && want != DontCare && !r.matches(have[name], want)
	})
}

// Rules are all the attributes by which a binding chooses configs.
type Rules []Rule

// Complete adds the defaults to what a program asked for, and reports whether the rules know all of that.
func (rules Rules) Complete(asked Attributes) (Attributes, bool) {
	defaults := Attributes{}
	for _, rule := range rules {
		for _, name := range rule.names {
			defaults[name] = rule.initial
		}
	}
	return asked.Over(defaults)
}

// Choose returns the handles of the configs that meet the wanted values, in ascending order of rank.
// Ranks compare element by element, and equal ones keep their order.
func (rules Rules) Choose(configs []*Config, wanted Attributes, rank func(have, wanted Attributes) []int32) []uintptr {
	configs = slices.DeleteFunc(slices.Clone(configs), func(c *Config) bool {
		return slices.ContainsFunc(rules, func(r Rule) bool { return r.refuses(c.Attributes, wanted) })
	})
	slices.SortStableFunc(configs, func(a, b *Config) int {
		return cmp.Or(cmp.Compare(Flag(a.LastResort), Flag(b.LastResort)),
			slices.Compare(rank(a.Attributes, wanted), rank(b.Attributes, wanted)))
	})
	return HandlesOf(configs)
}

// WantedBits sums those of the named sizes for which the program wants more than 0.
func WantedBits(have, wanted Attributes, names ...int32) (sum int32) {
	for _, name := range names {
		if wanted[name] > 0 {
			sum += have[name]
		}
	}
	return sum
}
