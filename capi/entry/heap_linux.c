// The Go runtime's memory.
//
// The runtime ends the process when the system refuses it a mapping, and left alone it reserves over a
// gigabyte. So what it needs to start is mapped beforehand, while a refusal can still be answered, and some
// more is always held ready. All of that is writable from the first, so it has been counted against
// RLIMIT_AS and RLIMIT_DATA, and lowering those takes nothing away. Pages that nothing touches cost no memory.
#define _GNU_SOURCE

#include <errno.h>
#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>

#include "runtime_linux.h"

#define MIB ((uintptr_t)1 << 20)
#define GIB ((uintptr_t)1 << 30)

// The heap is made of arenas of this size and alignment. The runtime's index of them has a fixed size.
#define ARENA (64 * MIB)
#define ARENA_INDEX (32 * MIB)

// Most of the gigabyte is a few tables with an entry for each part of a 48-bit address space. The runtime
// touches only the entries of its arenas. Those are kept within one span of addresses, so only a window
// of each large table need exist.
#define ADDRESS_SPACE ((uintptr_t)1 << 48)
#define SPAN (1024 * GIB)
#define LARGEST_WHOLE_TABLE MIB
#define LARGEST_TABLE (512 * MIB)
#ifdef __x86_64__
#define FIRST_ADDRESS_ENTRY (ADDRESS_SPACE / 2) // negative addresses come first
#else
#define FIRST_ADDRESS_ENTRY 0
#endif

// The stock holds the index, 6 MiB of tables, and 10 MiB for the runtime's records once the system refuses.
#define STOCK (ARENA_INDEX + 16 * MIB)

// The search for free addresses takes steps of this size through the span.
#define STEP (4 * GIB)

typedef struct {
	uintptr_t start, end;
} Range;

static struct {
	pthread_mutex_t mutex;
	Range stock;
	uintptr_t stock_used;
	uintptr_t span_start;
	uintptr_t next; // where to look first for more arenas
	Range spare;    // arenas that the runtime has not asked for yet
	Range unused;   // what it has been given, and not yet made part of the heap
	size_t heap_size;
	bool has_tables;
} memory = {.mutex = PTHREAD_MUTEX_INITIALIZER};

static uintptr_t length(Range r) { return r.end - r.start; }

static uintptr_t round_up(uintptr_t n, uintptr_t unit) { return (n + unit - 1) / unit * unit; }

// map returns 0 on failure. The address is only a wish.
static uintptr_t map(uintptr_t address, uintptr_t size) {
	void *p = mmap((void *)address, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
	return p == MAP_FAILED ? 0 : (uintptr_t)p;
}

static void unmap(Range *r) {
	if (length(*r))
		munmap((void *)r->start, length(*r));
	*r = (Range){0};
}

// may_hold_arenas excludes the addresses where a table would begin if all of it existed. The collector
// would take the runtime's pointer to that table for one into the heap.
static bool may_hold_arenas(Range r) {
	bool meets_tables = r.start < memory.stock.end && r.end + LARGEST_TABLE > memory.stock.start;
	return r.end <= memory.span_start + SPAN && !meets_tables;
}

// map_arenas returns an empty range on failure.
static Range map_arenas(uintptr_t size) {
	for (uintptr_t step = 0; step < SPAN; step += STEP) {
		uintptr_t wish = memory.span_start + (memory.next - memory.span_start + step) % SPAN;
		if (!may_hold_arenas((Range){wish, wish + size}))
			continue;
		uintptr_t address = map(wish, size);
		if (!address)
			break;
		Range got = {address, address + size};
		if (address == wish) {
			memory.next = got.end;
			return got;
		}
		unmap(&got);
	}
	return (Range){0};
}

// grow_spare makes the spare arenas at least a size, or leaves them as they are.
static bool grow_spare(uintptr_t size) {
	if (length(memory.spare) >= size)
		return true;
	uintptr_t more = size - length(memory.spare);
	if (memory.spare.end && may_hold_arenas((Range){memory.spare.end, memory.spare.end + more})) {
		uintptr_t address = map(memory.spare.end, more);
		if (!address)
			return false;
		if (address == memory.spare.end) {
			memory.next = memory.spare.end += more;
			return true;
		}
		munmap((void *)address, more);
	}
	Range got = map_arenas(size);
	if (!length(got))
		return false;
	unmap(&memory.spare);
	memory.spare = got;
	return true;
}

void glint_release_memory(void) {
	unmap(&memory.stock);
	unmap(&memory.spare);
}

bool glint_reserve_memory(void) {
	uintptr_t stock = map(0, STOCK);
	if (!stock)
		return false;
	memory.stock = (Range){stock, stock + STOCK};
	madvise((void *)stock, STOCK, MADV_NOHUGEPAGE); // it is touched sparsely

	// The heap starts well away from where the system puts mappings, so that it can grow in one piece.
	// That is downwards from high addresses, or, under an emulator, upwards from low ones.
	uintptr_t near = round_up(stock, STEP);
	memory.span_start = near > SPAN / 2 ? near - SPAN / 2 : STEP;
	memory.next = near > SPAN / 4 ? near - SPAN / 8 : near + STEP;

	// The runtime begins with two arenas, and skips a random part of the first.
	if (grow_spare(2 * ARENA))
		return true;
	glint_release_memory();
	return false;
}

size_t glint_heap_size(void) { return __atomic_load_n(&memory.heap_size, __ATOMIC_RELAXED); }

size_t glint_heap_room(size_t size) {
	pthread_mutex_lock(&memory.mutex);
	if (size > length(memory.unused))
		grow_spare(round_up(size - length(memory.unused), ARENA));
	size_t room = length(memory.unused) + length(memory.spare);
	pthread_mutex_unlock(&memory.mutex);
	return room;
}

// take_stock returns 0 if too little is left.
static uintptr_t take_stock(uintptr_t size) {
	size = round_up(size, getpagesize());
	if (size > STOCK - memory.stock_used)
		return 0;
	memory.stock_used += size;
	return memory.stock.start + memory.stock_used - size;
}

// reserve_table returns where a table begins, given that its window is in the stock.
static uintptr_t reserve_table(uintptr_t size) {
	if (size <= LARGEST_WHOLE_TABLE)
		return take_stock(size);
	uintptr_t page = getpagesize(), addresses_per_byte = ADDRESS_SPACE / size;
	uintptr_t offset = (FIRST_ADDRESS_ENTRY + memory.span_start) / addresses_per_byte / page * page;
	uintptr_t window = take_stock(SPAN / addresses_per_byte + page);
	return window ? window - offset : 0;
}

// reserve_arenas answers a request for the heap. The runtime first names addresses that it would like, such as
// the end of what it has. When it has none left it asks for one arena more, anywhere, and keeps all if it is aligned.
static uintptr_t reserve_arenas(uintptr_t wish, uintptr_t size) {
	if (wish && wish != memory.spare.start)
		return 0;
	if (!grow_spare(size) || (wish && wish != memory.spare.start)) // the spare arenas may have moved
		return 0;
	uintptr_t start = memory.spare.start;
	memory.spare.start += size;
	memory.unused = (Range){start == memory.unused.end ? memory.unused.start : start, start + size};
	return start;
}

static uintptr_t answer(uintptr_t address, uintptr_t size, int protection, int flags) {
	if (flags & MAP_FIXED) { // makes part of a reservation usable, as it already is
		if (address >= memory.unused.start && address < memory.unused.end) {
			memory.unused.start = address + size;
			__atomic_fetch_add(&memory.heap_size, size, __ATOMIC_RELAXED);
		}
		return address;
	}
	if (protection == PROT_NONE) {
		memory.has_tables |= address != 0;
		return memory.has_tables ? reserve_arenas(address, size) : reserve_table(size);
	}
	uintptr_t got = 0;
	if (size != ARENA_INDEX)
		got = map(0, size);
	if (!got)
		got = take_stock(size);
	return got ? got : map(0, size);
}

// The linker's --wrap puts this in place of runtime/cgo's function. It returns an address or an error number.
uintptr_t __wrap_x_cgo_mmap(uintptr_t address, uintptr_t size, int protection, int flags, int file, uint32_t offset) {
	if ((flags & ~MAP_FIXED) != (MAP_PRIVATE | MAP_ANONYMOUS)) { // a special kind, which the runtime can do without
		void *p = mmap((void *)address, size, protection, flags, file, offset);
		return p == MAP_FAILED ? (uintptr_t)errno : (uintptr_t)p;
	}
	pthread_mutex_lock(&memory.mutex);
	uintptr_t got = answer(address, size, protection, flags);
	pthread_mutex_unlock(&memory.mutex);
	return got ? got : ENOMEM;
}
