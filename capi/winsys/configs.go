package winsys

import (
	"cmp"
	"slices"

	"glint/core/gl"
	"glint/core/pixel"
)

// Configs returns the configs that Glint offers with the given colour buffers. The first is the one
// that serves most programs: double-buffered, with depth, stencil and accumulation.
func Configs(layouts ...pixel.Layout) (configs []gl.Config) {
	ancillaries := []gl.Config{
		{Depth: true, Stencil: true, Accum: true},
		{Depth: true, Stencil: true},
		{Depth: true},
		{},
	}
	for _, samples := range []int{0, gl.MaxSamples} {
		for _, config := range ancillaries {
			for _, config.Color = range layouts {
				for _, config.DoubleBuffered = range []bool{true, false} {
					config.Samples = samples
					configs = append(configs, config)
				}
			}
		}
	}
	return configs
}

// SRGB returns the config with sRGB colour, and reports whether that is possible.
func SRGB(config gl.Config) (gl.Config, bool) {
	possible := config.Color.IsBytes()
	for i := range pixel.Alpha {
		config.Color.Fields[i].Encoding = pixel.SRGB
	}
	return config, possible
}

// WithSRGB adds to configs an sRGB form of those that have every buffer.
func WithSRGB(configs []gl.Config) []gl.Config {
	for _, linear := range configs {
		if srgb, possible := SRGB(linear); possible && linear.Accum {
			configs = append(configs, srgb)
		}
	}
	return configs
}

// Compatible reports whether a context made for one config may draw to a surface of the other.
// A buffer that only one of them has does not count (GLX 1.4, 2.1).
func Compatible(a, b gl.Config) bool {
	colorA, colorB := a.Format().Color, b.Format().Color
	return slices.Equal(colorA[:pixel.Alpha], colorB[:pixel.Alpha])
}

// DontCare is the wanted value that every config matches.
const DontCare = -1

// A Rule is a row of a binding's table for choosing configs: an attribute, the value that is wanted by
// default, and how a config's value must compare with the wanted one.
type Rule struct {
	name, initial int32
	matches       func(have, want int32) bool
}

// AtLeast matches the wanted value and larger ones.
func AtLeast(name, initial int32) Rule {
	return Rule{name, initial, func(have, want int32) bool { return have >= want }}
}

// Exact matches the wanted value alone.
func Exact(name, initial int32) Rule {
	return Rule{name, initial, func(have, want int32) bool { return have == want }}
}

// Mask matches values that have all of the wanted bits.
func Mask(name, initial int32) Rule {
	return Rule{name, initial, func(have, want int32) bool { return have&want == want }}
}

// Ignored accepts an attribute, and matches every value.
func Ignored(name int32) Rule {
	return Rule{name, DontCare, func(_, _ int32) bool { return true }}
}

// Rules are all the attributes by which a binding chooses configs.
type Rules []Rule

// Complete adds the defaults to what a program asked for, and reports whether the rules know all of that.
func (rules Rules) Complete(asked Attributes) (Attributes, bool) {
	defaults := Attributes{}
	for _, rule := range rules {
		defaults[rule.name] = rule.initial
	}
	return asked.Over(defaults)
}

// A Config is a binding's record of a config.
type Config struct {
	Buffers    gl.Config
	Handle     uintptr
	Attributes Attributes
	// LastResort puts the config behind all others. Were a translucent visual ranked by its bits alone,
	// programs that never write alpha would get windows that can be seen through.
	LastResort bool
}

// Choose returns the handles of the configs that meet the wanted values, in ascending order of rank.
// Ranks compare element by element, and equal ones keep their order.
func (rules Rules) Choose(configs []*Config, wanted Attributes, rank func(have, wanted Attributes) []int32) []uintptr {
	configs = slices.DeleteFunc(slices.Clone(configs), func(c *Config) bool {
		return slices.ContainsFunc(rules, func(r Rule) bool {
			want, asked := wanted[r.name]
			return asked && want != DontCare && !r.matches(c.Attributes[r.name], want)
		})
	})
	slices.SortStableFunc(configs, func(a, b *Config) int {
		return cmp.Or(cmp.Compare(Flag(a.LastResort), Flag(b.LastResort)),
			slices.Compare(rank(a.Attributes, wanted), rank(b.Attributes, wanted)))
	})
	return HandlesOf(configs)
}

// HandlesOf returns the handle of each config.
func HandlesOf(configs []*Config) (handles []uintptr) {
	for _, c := range configs {
		handles = append(handles, c.Handle)
	}
	return handles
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
