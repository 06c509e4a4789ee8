// The host's state is as it was after Glint has started and drawn.
#include "wgl.h"

#include <xmmintrin.h>

static void draw(void) {
	glLoadIdentity();
	glScaled(0, 1e300, 1e-300);
	fill_window(0);
	glLoadIdentity();
	glColor3f(0, 1, 0);
	sample_2d(0, 0);
	glFinish();
}

static LONG WINAPI decline(EXCEPTION_POINTERS *exception) {
	(void)exception;
	return EXCEPTION_CONTINUE_SEARCH;
}

PROCESS_TEST(error_handling_is_the_hosts) {
	SetErrorMode(SEM_NOALIGNMENTFAULTEXCEPT);
	SetUnhandledExceptionFilter(decline);
	SetEnvironmentVariableA("GOMEMLIMIT", "not for Glint");
	SetLastError(12345);
	REQUIRE(open_window());
	draw();
	EXPECT_EQ(GetLastError(), 12345);
	EXPECT_EQ(GetErrorMode(), SEM_NOALIGNMENTFAULTEXCEPT);
	EXPECT(SetUnhandledExceptionFilter(NULL) == decline);
}

PROCESS_TEST(floating_point_modes_and_flags_are_kept) {
	const unsigned sse = _MM_ROUND_TOWARD_ZERO | _MM_FLUSH_ZERO_ON | _MM_MASK_INEXACT | _MM_EXCEPT_INEXACT; // the other traps are on
	const uint16_t x87 = 0xc72;
	uint16_t x87_after;
	unsigned before = _mm_getcsr();
	__asm__ volatile("fldcw %0" : : "m"(x87));
	_mm_setcsr(sse);
	bool opened = open_window();
	draw();
	unsigned sse_after = _mm_getcsr();
	__asm__ volatile("fnstcw %0\n\tfninit" : "=m"(x87_after));
	_mm_setcsr(before);
	REQUIRE(opened);
	EXPECT_EQ(sse_after, sse);
	EXPECT_EQ(x87_after, x87);
	EXPECT_COLOR(pixel_at(1, 1), 0, 1, 0, 1);
}

// changed_registers calls a function with a pattern in each register that it must preserve, and returns
// the bits that have changed in any.
uint64_t changed_registers(void (*function)(void));
__asm__(".text\nchanged_registers:\n"
        ".irp r, rbx, rbp, rsi, rdi, r12, r13, r14, r15\n push %\\r\n mov $0x5eed, %\\r\n.endr\n"
        " sub $200, %rsp\n"
        ".irp n, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15\n movups %xmm\\n, 16*\\n-64(%rsp)\n movq %rbx, %xmm\\n\n.endr\n"
        " call *%rcx\n xor %eax, %eax\n"
        ".irp n, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15\n movq %xmm\\n, %rdx\n xor $0x5eed, %rdx\n or %rdx, %rax\n movups 16*\\n-64(%rsp), %xmm\\n\n.endr\n"
        " add $200, %rsp\n"
        ".irp r, r15, r14, r13, r12, rdi, rsi, rbp, rbx\n xor $0x5eed, %\\r\n or %\\r, %rax\n pop %\\r\n.endr\n"
        " ret");

TEST(kernels_leave_the_preserved_registers_alone) {
	glEnable(GL_LIGHTING);
	glEnable(GL_FOG);
	fill_window(0);
	EXPECT_EQ(changed_registers(glFinish), 0);
}

enum { OWN_EXCEPTION = 0x20001234 };
static int exceptions;

static LONG WINAPI resume(EXCEPTION_POINTERS *exception) {
	exceptions += exception->ExceptionRecord->ExceptionCode == OWN_EXCEPTION;
	return EXCEPTION_CONTINUE_EXECUTION;
}

PROCESS_TEST(each_side_gets_its_own_exceptions) {
	SetUnhandledExceptionFilter(resume);
	REQUIRE(open_window());
	RaiseException(OWN_EXCEPTION, 0, 0, NULL);
	EXPECT_EQ(exceptions, 1);
	EXPECT_ERROR(glGetIntegerv(GL_VIEWPORT, VirtualAlloc(NULL, 1, MEM_RESERVE, PAGE_NOACCESS)), GL_INVALID_OPERATION);
}

static DWORD WINAPI draw_in_own_window(void *unused) {
	(void)unused;
	if (EXPECT(open_window()))
		draw();
	EXPECT_COLOR(pixel_at(1, 1), 0, 1, 0, 1);
	close_window();
	return 0;
}

PROCESS_TEST(a_thread_may_have_a_huge_stack) {
	WaitForSingleObject(CreateThread(NULL, 256 << 20, draw_in_own_window, NULL, STACK_SIZE_PARAM_IS_A_RESERVATION, NULL), INFINITE);
}

static void WINAPI draw_in_fiber(void *caller) {
	draw();
	SwitchToFiber(caller);
}

PROCESS_TEST(fibers_share_their_threads_context) {
	REQUIRE(open_window());
	void *fiber = CreateFiber(0, draw_in_fiber, ConvertThreadToFiber(NULL));
	SwitchToFiber(fiber);
	DeleteFiber(fiber);
	EXPECT_COLOR(pixel_at(1, 1), 0, 1, 0, 1);
}
