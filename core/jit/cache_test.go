package jit

import (
	"runtime"
	"runtime/debug"
	"sync"
	"sync/atomic"
	"testing"
	"time"
	"weak"

	"glint/core/ir"
)

// A fakeKernel is a value that only claims to take memory.
type fakeKernel struct {
	size atomic.Int64
	_    *byte // keeps it out of the allocator's shared blocks for tiny values, which are freed together
}

func (k *fakeKernel) Size() int { return int(k.size.Load()) }

func (k *fakeKernel) compile(size int) {
	k.size.Store(int64(size))
	budget.charge(size)
}

// The budget has room for about capacity fake kernels.
const (
	capacity = 1000
	fakeSize = maxCached / capacity
)

// A countingCache counts how often each of its fake kernels is built.
type countingCache struct {
	Cache[int, *fakeKernel]
	builds map[int]int
}

func newCountingCache() *countingCache {
	runtime.GC() // frees the caches of earlier tests
	budget = memoryBudget{}
	return &countingCache{builds: map[int]int{}}
}

// use gets each key from first up to end, and returns how many had to be built.
func (c *countingCache) use(first, end int) (built int) {
	for key := first; key < end; key++ {
		c.Get(key, func(int) *fakeKernel {
			built++
			c.builds[key]++
			k := new(fakeKernel)
			k.compile(fakeSize)
			return k
		})
	}
	return built
}

func TestCachesShareOneBudgetAndKeepWhatIsInUse(t *testing.T) {
	hot, cold := newCountingCache(), newCountingCache()
	for frame := range 50 {
		if built := hot.use(0, capacity/2); frame > 0 && built > 0 {
			t.Fatalf("frame %d built %d values again", frame, built)
		}
		cold.use(capacity+100*frame, capacity+100*(frame+1))
		if held := hot.table.count + cold.table.count; held > capacity {
			t.Fatalf("the caches hold %d values", held)
		}
	}
}

func TestANewSceneReplacesAnOldOneAtOnce(t *testing.T) {
	c := newCountingCache()
	c.use(0, capacity)
	c.use(capacity, capacity+capacity*3/4)
	if built := c.use(capacity, capacity+capacity*3/4); built > 0 {
		t.Errorf("its second frame built %d values", built)
	}
}

func TestAFrameSlightlyOverTheBudgetIsMostlyKept(t *testing.T) {
	const frame, frames, constant = capacity * 11 / 10, 20, -1
	c, built := newCountingCache(), 0
	c.use(0, frame)
	for range frames {
		for key := range frame {
			built += c.use(key, key+1)
			c.use(constant, constant+1)
		}
	}
	// Evicting the least recently used would build every value in every frame.
	if built > frames*frame/2 || c.builds[constant] != 1 {
		t.Errorf("each frame of %d builds %d, and the value in constant use was built %d times", frame, built/frames, c.builds[constant])
	}
}

func TestATableGrowsPastItsFirstQuotaOnlyForKeysThatReturn(t *testing.T) {
	const keys = 5 * firstQuota
	cache, built := newCountingCache(), 0
	frame := func() {
		built = 0
		for key := range keys {
			cache.Get(key, func(int) *fakeKernel { built++; return new(fakeKernel) })
		}
	}
	frame()
	if cache.table.count > firstQuota {
		t.Errorf("it holds %d values that were used once", cache.table.count)
	}
	frame()
	frame()
	frame()
	if built > 0 {
		t.Errorf("the fourth frame builds %d values", built)
	}
}

func TestAValueIsChargedForWhatItCompilesLater(t *testing.T) {
	c := newCountingCache()
	for key := range 3 * capacity {
		c.Get(key, func(int) *fakeKernel { return new(fakeKernel) }).compile(fakeSize)
	}
	if c.table.count > capacity {
		t.Errorf("the cache holds %d values", c.table.count)
	}
}

func TestAValueIsBuiltOnceAndHoldsUpOnlyItsOwnKey(t *testing.T) {
	var cache Cache[string, int]
	var builds atomic.Int32
	started, proceed := make(chan bool, 8), make(chan bool)
	var waiters sync.WaitGroup
	for range cap(started) {
		waiters.Go(func() {
			got := cache.Get("slow", func(string) int {
				started <- true
				<-proceed
				return int(builds.Add(1))
			})
			if got != 1 {
				t.Errorf("got the value of build %d", got)
			}
		})
	}
	<-started
	if got := cache.Get("quick", func(string) int { return 7 }); got != 7 {
		t.Errorf("another key has the value %d", got)
	}
	close(proceed)
	waiters.Wait()
}

func TestAPanicInBuildLeavesTheKeyToAWaiter(t *testing.T) {
	var cache Cache[int, int]
	result := make(chan int)
	func() {
		defer func() {
			if cause := recover(); cause != "failed" {
				t.Errorf("the caller saw %v", cause)
			}
		}()
		cache.Get(1, func(int) int {
			go func() { result <- cache.Get(1, func(int) int { return 7 }) }()
			runtime.Gosched()
			panic("failed")
		})
	}()
	if got := <-result; got != 7 {
		t.Errorf("the waiter got %d", got)
	}
}

func TestManyGoroutinesGetTheRightValuesDuringEviction(t *testing.T) {
	type value struct {
		fakeKernel
		key int
	}
	var cache Cache[int, *value]
	var users sync.WaitGroup
	for user := range 4 {
		users.Go(func() {
			for i := range 3 * capacity {
				key := i * (user + 1) % (2 * capacity)
				v := cache.Get(key, func(key int) *value { return &value{key: key} })
				if v.key != key {
					t.Errorf("key %d has the value of %d", key, v.key)
				}
				if v.Size() == 0 {
					v.compile(fakeSize)
				}
			}
		})
	}
	users.Wait()
}

func TestFindingAValueDoesNotAllocate(t *testing.T) {
	type key struct {
		owner *Table
		state [40]int
	}
	owner := new(Table)
	if n := testing.AllocsPerRun(10, func() { Get(owner, key{owner, [40]int{1}}, func(key) int { return 1 }) }); n != 0 {
		t.Errorf("it makes %v allocations", n)
	}
}

func TestATableKeepsEqualKeysOfDifferentTypesApart(t *testing.T) {
	var table Table
	first, second := Get(&table, int32(1), func(int32) int { return 1 }), Get(&table, uint32(1), func(uint32) int { return 2 })
	if first != 1 || second != 2 {
		t.Errorf("got %d and %d", first, second)
	}
}

func emptyProgram() *ir.Program { return ir.NewBuilder("empty").Finish() }

func TestKernelsDieWithTheOwnerOfTheirTable(t *testing.T) {
	type shader struct{ kernels Table }
	s := new(shader)
	kernel := weak.Make(Get(&s.kernels, s, func(*shader) *Kernel { return Compile(emptyProgram()) }))
	runtime.GC()
	if kernel.Value() == nil {
		t.Error("the kernel died before its shader")
	}
	runtime.KeepAlive(s)
	runtime.GC()
	if kernel.Value() != nil {
		t.Error("the kernel outlives its shader")
	}
}

func TestEvictedKernelsAreFreedThoughTheGoHeapIsIdle(t *testing.T) {
	c, freed := newCountingCache(), make(chan bool)
	oldest := c.Get(-1, func(int) *fakeKernel { return new(fakeKernel) })
	runtime.AddCleanup(oldest, func(freed chan bool) { close(freed) }, freed)
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	c.use(0, 2*capacity)
	select {
	case <-freed:
	case <-time.After(time.Minute):
		t.Error("the oldest value was never collected")
	}
	runtime.KeepAlive(c)
}
