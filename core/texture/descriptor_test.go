package texture

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"glint/core/enum"
	"glint/core/pixel"
)

func descriptorOf(t *testing.T, o *Object, s *SamplerState) *Descriptor {
	t.Helper()
	d, err := o.Descriptor(s)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(d.Release)
	return d
}

// newBaseLevelOnly returns a texture with a level 0 of 4 by 4 texels, and no other.
func newBaseLevelOnly(t *testing.T) *Object {
	o := NewObject(1, Target2D)
	t.Cleanup(o.Release)
	l, err := NewLevel(Shape{Format: pixel.LookupFormat(enum.RGBA8), Size: Size{4, 4, 1}}, false)
	if err != nil {
		t.Fatal(err)
	}
	o.SetLevel(0, 0, l)
	return o
}

func withMinFilter(o *Object, filter enum.Enum) *SamplerState {
	s := *o.Sampler()
	s.MinFilter = filter
	return &s
}

// The subtests stand for contexts that share the texture, and run at once.
func TestOneTextureIsSampledThroughSeveralSamplerStates(t *testing.T) {
	for seed := range uint64(8) {
		rng := rand.New(rand.NewPCG(seed, 7))
		shared, tolerance := randomTexture(t, rng, Target2D)
		for user := range maxOtherSamplers + 3 {
			r, state := *shared, shared.Sampler()
			if user > 0 {
				donor, _ := randomTexture(t, rng, Target2D)
				r.SamplerState, state = donor.SamplerState, &r.SamplerState
			}
			lookups := randomLookups(rng)
			t.Run(fmt.Sprintf("seed %d, sampler %d", seed, user), func(t *testing.T) {
				t.Parallel()
				for range 2 { // The second time, the descriptor may come from the cache.
					sampleAll(t, r.Object, state, lookups)
					for _, l := range lookups {
						if want := r.sample(l.at); !(math.Abs(float64(l.color[0])-want) <= tolerance) {
							t.Fatalf("%v gives %v, want %v, with %+v", l.at, l.color[0], want, *state)
						}
					}
				}
			})
		}
	}
}

func TestCompletenessDependsOnTheSamplerState(t *testing.T) {
	o := newBaseLevelOnly(t)
	if o.Complete(o.Sampler()) || !strings.HasPrefix(o.WhyIncomplete(o.Sampler()), "level 1 is missing") {
		t.Errorf("the initial filter needs a mipmap, but the reason is %q", o.WhyIncomplete(o.Sampler()))
	}
	if !o.Complete(withMinFilter(o, enum.LINEAR)) {
		t.Error("GL_LINEAR needs only the base level")
	}
	p := o.Parameters()
	p.View.MaxLevel = 0
	o.SetParameters(&p)
	if !o.Complete(withMinFilter(o, enum.LINEAR_MIPMAP_LINEAR)) {
		t.Error("the texture's maximum level applies to any sampler state")
	}
}

func TestAlternatingSamplerStatesKeepTheirDescriptors(t *testing.T) {
	o := newBaseLevelOnly(t)
	p := o.Parameters()
	p.Sampler.MinFilter = enum.NEAREST
	o.SetParameters(&p)
	own, other := descriptorOf(t, o, o.Sampler()), descriptorOf(t, o, withMinFilter(o, enum.LINEAR))
	if own.Key == other.Key {
		t.Error("two filters have one key")
	}
	for i := range 3 * maxOtherSamplers {
		usedOnce := withMinFilter(o, enum.LINEAR)
		usedOnce.LODBias = float32(i + 1)
		descriptorOf(t, o, usedOnce)
		if descriptorOf(t, o, o.Sampler()) != own || descriptorOf(t, o, withMinFilter(o, enum.LINEAR)) != other {
			t.Fatalf("a descriptor that is in use was made again after %d others", i+1)
		}
	}
}

func TestAChangeReachesTheDescriptorsThatDependOnIt(t *testing.T) {
	o := newBaseLevelOnly(t)
	linear := withMinFilter(o, enum.LINEAR)
	before := descriptorOf(t, o, linear)
	p := o.Parameters()
	p.Sampler.Wrap[0] = enum.CLAMP
	o.SetParameters(&p)
	if descriptorOf(t, o, linear) != before {
		t.Error("the texture's own wrap mode affects another sampler state")
	}
	p.View.Swizzle[0] = enum.ONE
	o.SetParameters(&p)
	if descriptorOf(t, o, linear).Key == before.Key {
		t.Error("the swizzle does not reach another sampler state")
	}
}

func TestDroppingDescriptorsLeavesTheTexelsIdle(t *testing.T) {
	o := newBaseLevelOnly(t)
	for i := range 2 * maxOtherSamplers {
		s := withMinFilter(o, enum.LINEAR)
		s.LODBias = float32(i)
		d, err := o.Descriptor(s)
		if err != nil {
			t.Fatal(err)
		}
		d.Release()
	}
	o.DropDescriptors()
	if o.Level(0, 0).Busy() {
		t.Error("a descriptor still holds the texels")
	}
}
