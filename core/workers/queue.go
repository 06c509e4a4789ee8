package workers

import (
	"slices"
	"sync"
	"sync/atomic"

	"glint/core/mem"
)

// A queue is jobs that have pieces left, oldest first. Threads join the first without taking the lock.
type queue struct {
	first atomic.Pointer[Job]
	mutex sync.Mutex
	jobs  []*Job
	_     [mem.CacheLine]byte // keeps neighbours in different cache lines
}

// Hosts come and go, so they take the first queues in turn. Each thread of the pool has one of the rest.
const hostQueues = 8

var (
	queues    [hostQueues + MaxThreads - 1]queue
	lastQueue atomic.Uint32 // that a host took
)

func queuesInUse() []queue { return queues[:hostQueues+pool.started.Load()] }

func (w *Worker) ownQueue() *queue {
	if w.queue == nil {
		w.queue = &queues[lastQueue.Add(1)%hostQueues]
	}
	return w.queue
}

func (q *queue) push(j *Job) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	j.queue = q
	j.holders.Store(1)
	q.jobs = append(q.jobs, j)
	if len(q.jobs) == 1 {
		q.first.Store(j)
	}
}

// withdraw removes a job whose pieces are all taken, unless another thread has. The caller has joined it.
func (q *queue) withdraw(j *Job) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	i := slices.Index(q.jobs, j)
	if i < 0 {
		return
	}
	q.jobs = slices.Delete(q.jobs, i, i+1)
	if len(q.jobs) == 0 {
		q.first.Store(nil)
	} else if i == 0 {
		q.first.Store(q.jobs[0])
	}
	j.holders.Add(-1)
}

// joinFirst returns the queue's first job, which the caller has then joined, or nil.
func (q *queue) joinFirst() *Job {
	for j := q.first.Load(); j != nil; j = q.first.Load() {
		if j.join() {
			return j
		}
	}
	return nil
}

// find joins a job from the worker's own queue, or else from another. It returns nil if all are empty.
func (w *Worker) find() *Job {
	if j := w.ownQueue().joinFirst(); j != nil {
		return j
	}
	all := queuesInUse()
	for i := range all {
		if j := all[(hostQueues+w.number+i)%len(all)].joinFirst(); j != nil {
			return j
		}
	}
	return nil
}

func anyQueued() bool {
	all := queuesInUse()
	for i := range all {
		if all[i].first.Load() != nil {
			return true
		}
	}
	return false
}
