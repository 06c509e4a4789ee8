// The start of the Go runtime, put off until first use and kept from disturbing the host.
// cmd/libgl/runtime.syms joins the names that start with glint_go to the runtime.

#include <windows.h>

#include "crossing.h"

// The runtime's constructor, which scripts/build-dll keeps the loader from calling.
void glint_go_start(int argc, char **argv);

NTSYSAPI BOOLEAN NTAPI RtlDllShutdownInProgress(void);

// Offsets in the process environment block, and a flag there.
enum { PROCESS_FLAGS = 3, PROCESS_LOADER_LOCK = sizeof(void *) == 8 ? 0x110 : 0xa0, LONG_PATHS_FLAG = 0x80 };

static void *process_field(int offset) { return (char *)thread_pointer(THREAD_PROCESS) + offset; }

// Go cannot be unloaded.
BOOL WINAPI DllMain(HINSTANCE module, DWORD reason, void *reserved) {
	return reason != DLL_PROCESS_ATTACH ||
	       GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, (LPCWSTR)module, &module);
}

// The runtime calls these in place of the system's functions. With them it changes none of the error
// mode, error reporting, the unhandled-exception filter, priority boosts and the console's handlers.
UINT WINAPI glint_go_set_error_mode(UINT mode) { return GetErrorMode(); }
HRESULT WINAPI glint_go_set_reporting(DWORD flags) { return S_OK; }
void *WINAPI glint_go_set_filter(void *filter) { return NULL; }
BOOL WINAPI glint_go_set_boost(HANDLE process, BOOL disable) { return TRUE; }
BOOL WINAPI glint_go_set_handler(void *handler, BOOL add) { return TRUE; }

// The host's GODEBUG, GOGC and GOMAXPROCS do not apply. Without asyncpreemptoff the runtime would
// suspend the host's threads. Package stack needs gcshrinkstackoff.
const WCHAR *WINAPI glint_go_environment(void) { return L"GODEBUG=asyncpreemptoff=1,gcshrinkstackoff=1\0"; }
BOOL WINAPI glint_go_free_environment(const WCHAR *environment) { return TRUE; }

// The runtime asks only where a thread's stack begins, and aborts if that is more than 64 MB away.
SIZE_T WINAPI glint_go_query_stack(char *address, MEMORY_BASIC_INFORMATION *info, SIZE_T size) {
	enum { MAX_DEPTH = 32 << 20 };
	SIZE_T written = VirtualQuery(address, info, size);
	if (written && address - (char *)info->AllocationBase > MAX_DEPTH)
		info->AllocationBase = address - MAX_DEPTH;
	return written;
}

// On Windows the runtime lends a goroutine to a host thread for one call, at the price of three system
// calls. It has the means to leave it with the thread, as on Linux: it skips taking it back while
// this flag is set, and does so when crosscall2 is given no function. The flag must be clear whenever a
// thread gets its goroutine, so it is set only for the end of a first crossing.
extern volatile uintptr_t x_cgo_pthread_key_created;
void crosscall2(void (*function)(void *), void *argument, int size, size_t context);

// Where in a thread's environment block the runtime keeps the address of its pointer to the goroutine.
extern uintptr_t glint_go_slot;

void glint_keep_thread(void) { x_cgo_pthread_key_created = 1; }

// Unlike DllMain, a fiber-local callback runs outside the loader's lock, so Go can start threads. It
// also runs for a fiber that another deletes, which is not the thread's end.
static DWORD exit_key = FLS_OUT_OF_INDEXES;

static void WINAPI note_thread_exit(void *crossing) {
	if (FlsGetValue(exit_key) == crossing && crossing == this_thread()->crossing && glint_detach())
		crosscall2(NULL, *(void **)thread_pointer(glint_go_slot), 0, 0);
}

static bool started;

// start returns when the runtime has answered the calling thread's first crossing.
static void start(Crossing *crossing) {
	exit_key = FlsAlloc(note_thread_exit);
	uint8_t *flags = process_field(PROCESS_FLAGS), host_flags = *flags;
	glint_go_start(0, NULL);
	glint_serve(crossing);
	if (!(host_flags & LONG_PATHS_FLAG)) // Go turns long paths on for the whole process.
		*flags &= ~LONG_PATHS_FLAG;
	__atomic_store_n(&started, true, __ATOMIC_RELEASE);
}

void glint_attach(Crossing *crossing) {
	static SRWLOCK lock = SRWLOCK_INIT;
	DWORD host_error = GetLastError();
	AcquireSRWLockExclusive(&lock);
	if (started)
		glint_serve(crossing);
	else
		start(crossing);
	x_cgo_pthread_key_created = 0;
	ReleaseSRWLockExclusive(&lock);
	FlsSetValue(exit_key, crossing);
	SetLastError(host_error);
}

void glint_enter(Crossing *crossing) {
	DWORD host_error = GetLastError();
	glint_serve(crossing);
	SetLastError(crossing->failure ? crossing->failure : host_error);
}

// A DLL's own exit handlers run when the other threads have ended, which is too late to call Go. Those of
// the host's C library run in time, so the callback joins them in each shared one that the host may use.
void glint_at_exit(uintptr_t callback) {
	static const char *const libraries[][2] = {{"msvcrt.dll", "_onexit"}, {"ucrtbase.dll", "_crt_atexit"}};
	for (unsigned i = 0; i < ARRAYSIZE(libraries); i++) {
		HMODULE library;
		if (!GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_PIN, libraries[i][0], &library))
			continue;
		void (*add)(uintptr_t) = (void *)GetProcAddress(library, libraries[i][1]);
		if (add)
			add(callback);
	}
}

bool glint_runtime_is_gone(void) { return RtlDllShutdownInProgress(); }

static bool holds_loader_lock(void) {
	const CRITICAL_SECTION *lock = *(CRITICAL_SECTION **)process_field(PROCESS_LOADER_LOCK);
	return (uintptr_t)lock->OwningThread == GetCurrentThreadId();
}

// No thread can begin while a DLL's initialiser runs, so waiting for the runtime there would never end.
bool glint_may_call(void) {
	static const char message[] = "glint: OpenGL cannot be used for the first time from a DLL's initialiser\n";
	static bool explained;
	if (glint_runtime_is_gone())
		return false;
	if (__atomic_load_n(&started, __ATOMIC_ACQUIRE) || !holds_loader_lock())
		return true;
	if (!__atomic_exchange_n(&explained, true, __ATOMIC_RELAXED))
		WriteFile(GetStdHandle(STD_ERROR_HANDLE), message, sizeof message - 1, &(DWORD){0}, NULL);
	SetLastError(ERROR_POSSIBLE_DEADLOCK);
	return false;
}
