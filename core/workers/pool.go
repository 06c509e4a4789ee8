package workers

import (
	"runtime"
	"runtime/debug"
	"slices"
	"sync"
	"sync/atomic"
	"time"
)

// MaxThreads is the most threads that one job runs on.
const MaxThreads = 256

const (
	// spinTime is how long a thread polls before it sleeps. Waking one takes about as long, and the next
	// stage of a frame usually follows sooner. An idle pool uses no CPU.
	spinTime = 150 * time.Microsecond

	// maxPolls take about spinTime on Windows, whose clock is quick to read but may stand still for 16 ms.
	maxPolls = 20_000

	// fanOut is the most threads that one wakes. Each wakes more if it finds that there is still work for them,
	// so no thread makes many system calls, and a short job wakes few.
	fanOut = 2

	// Threads beyond the number of cores can only take turns, and each turn costs some microseconds. So they
	// never poll, and only one of them is woken in each such interval of work, which is about a turn.
	recruitInterval = 3 * time.Millisecond
)

var pool struct {
	cores   int
	threads atomic.Int32

	searching atomic.Int32 // threads that poll, or have been woken, and will take the next job that is queued
	awake     atomic.Int32 // of the pool's threads
	started   atomic.Int32
	asleep    atomic.Int32 // len(sleepers)
	recruited atomic.Int64 // when the last thread beyond the cores was woken

	mutex    sync.Mutex
	sleepers []*Worker // by falling number, so the last are hosts, and then the threads whose caches are warmest
}

var origin = time.Now()

func init() {
	pool.cores = runtime.GOMAXPROCS(0)
	SetThreads(pool.cores)
}

// SetThreads sets how many threads work on a job, a host included.
func SetThreads(n int) { pool.threads.Store(int32(max(1, min(n, MaxThreads)))) }

// HoldThreads makes sure of the system's threads for a number of goroutines that run or sleep on an alarm at
// once, and returns how many it is sure of, which is at least two. PrepareThread is the first thing that each of the
// pool's threads does. The library sets both.
var (
	HoldThreads   = func(n int) int { return n }
	PrepareThread = func() {}
)

// Provide gets what the pool's threads will need of the system and of Go's scheduler. If the system has too
// few threads, it makes the pool smaller, and returns false.
func Provide() bool {
	// With a processor to spare, a host thread that enters Go never waits for one.
	processors := max(pool.cores, Threads()) + 1
	wanted := processors + Threads() - 1
	held := HoldThreads(wanted)
	before := Threads()
	if held < wanted {
		SetThreads(min(before, held/2))
		processors = Threads() + 1
	}
	runtime.GOMAXPROCS(processors)
	return Threads() == before
}

// Threads returns how many threads work on a job.
func Threads() int { return int(pool.threads.Load()) }

// Oversubscribed reports whether there are more threads than cores.
func Oversubscribed() bool { return Threads() > pool.cores }

// serve is the life of a pool thread, which begins as one that has been woken.
func serve(number int) {
	PrepareThread()
	debug.SetPanicOnFault(true) // a piece may read through a bad pointer from the host
	w := &Worker{number: number, queue: &queues[hostQueues+number-1], working: true}
	w.search(Ticket{}, time.Time{})
	for {
		for w.doKept() {
		}
		if j := w.find(); j != nil {
			w.help(j, Ticket{})
		} else {
			w.idle(Ticket{}, time.Time{})
		}
	}
}

// idle returns when a job may be queued, or, for a host, when its ticket is done or its deadline has passed.
func (w *Worker) idle(t Ticket, deadline time.Time) {
	pool.searching.Add(1)
	w.search(t, deadline)
}

// search is idle for a thread that is already counted as searching.
func (w *Worker) search(t Ticket, deadline time.Time) {
	over := func() bool { return anyQueued() || t.job != nil && t.Done() || isPast(deadline) }
	for !spinUntil(over) {
		w.sleep(t, deadline, over)
	}
	pool.searching.Add(-1)
	w.passOn = true
}

// spinUntil polls for a while, if there is a core to do so on, and reports whether a condition came to hold.
func spinUntil(condition func() bool) bool {
	if condition() {
		return true
	}
	start := time.Since(origin)
	for polls := 0; polls < maxPolls && int(pool.awake.Load()) < pool.cores && time.Since(origin)-start < spinTime; polls++ {
		if condition() {
			return true
		}
	}
	return false
}

// sleep takes a searching thread off the CPU until it is woken, unless it need not wait after all.
func (w *Worker) sleep(t Ticket, deadline time.Time, over func() bool) {
	pool.mutex.Lock()
	i, _ := slices.BinarySearchFunc(pool.sleepers, w.number, func(s *Worker, number int) int { return number - s.number })
	pool.sleepers = slices.Insert(pool.sleepers, i, w)
	w.count(-1)
	pool.mutex.Unlock()

	// Whoever queues a job from here on finds this thread in the list, and over sees any that was queued before.
	if t.job != nil {
		t.wakes(w)
	}
	if !over() {
		limit := Forever
		if !deadline.IsZero() {
			limit = max(0, time.Until(deadline))
		}
		w.alarm.wait(limit)
	}

	pool.mutex.Lock()
	defer pool.mutex.Unlock()
	if i := slices.Index(pool.sleepers, w); i >= 0 {
		pool.sleepers = slices.Delete(pool.sleepers, i, i+1)
		w.count(1)
	}
}

// count notes that a thread has left the list of sleepers, or with -1 that it has joined it.
func (w *Worker) count(change int32) {
	pool.asleep.Add(-change)
	if w.number != 0 {
		pool.awake.Add(change)
	}
	pool.searching.Add(change)
}

// wake sees to it that some threads are looking for the work that has been queued.
func wake(wanted int) {
	for n := min(fanOut, wanted-int(pool.searching.Load())); n > 0 && wakeOne(false); n-- {
	}
}

// recruit wakes one of the threads for which there is no core, if one is due.
func recruit() {
	if !Oversubscribed() {
		return
	}
	now, last := int64(time.Since(origin)), pool.recruited.Load()
	if now-last >= int64(recruitInterval) && pool.recruited.CompareAndSwap(last, now) && now-last < int64(2*recruitInterval) {
		wakeOne(true)
	}
}

// wakeOne wakes or starts a thread, and reports whether it did.
func wakeOne(beyondCores bool) bool {
	if pool.asleep.Load() == 0 && int(pool.started.Load()) >= Threads()-1 {
		return false
	}
	pool.mutex.Lock()
	awake := int(pool.awake.Load())
	hasCore := beyondCores || awake == 0 || awake+1 < pool.cores // one core is the host's
	var w *Worker
	if last := len(pool.sleepers) - 1; last >= 0 && pool.sleepers[last].mayWake(hasCore) {
		w = pool.sleepers[last]
		pool.sleepers = slices.Delete(pool.sleepers, last, last+1)
		w.count(1)
	}
	starts := w == nil && hasCore && int(pool.started.Load()) < Threads()-1
	if starts {
		pool.awake.Add(1)
		pool.searching.Add(1)
		go serve(int(pool.started.Add(1)))
	}
	pool.mutex.Unlock()
	if w != nil {
		w.alarm.ring()
	}
	return w != nil || starts
}

func (w *Worker) mayWake(hasCore bool) bool { return w.number == 0 || hasCore && w.number < Threads() }
