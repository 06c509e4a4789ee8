// Pointers that lead nowhere, met by Go's code and by kernels, on the calling thread and on workers.
#include "wgl.h"

enum { SIDE = 1024, BYTES = SIDE * SIDE * 16 };

// The first half of the memory can be read, and the second is not there.
static char *half_readable_memory(void) {
	char *memory = VirtualAlloc(NULL, BYTES, MEM_RESERVE, PAGE_NOACCESS);
	REQUIRE(memory && VirtualAlloc(memory, BYTES / 2, MEM_COMMIT, PAGE_READONLY));
	return memory;
}

static void expect_faults_to_be_errors(const char *threads) {
	char *memory = half_readable_memory(), *hole = memory + BYTES / 2;
	SetEnvironmentVariableA("GLINT_THREADS", threads);
	SetStdHandle(STD_ERROR_HANDLE, CreateFileA("NUL", GENERIC_WRITE, 0, NULL, OPEN_EXISTING, 0, NULL));
	REQUIRE(open_window());
	for (int i = 0; i < 10; i++) {
		EXPECT_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIDE, SIDE, 0, GL_RGBA, GL_FLOAT, memory), GL_INVALID_OPERATION);
		EXPECT_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 16, 16, 0, GL_RGBA, GL_FLOAT, hole), GL_INVALID_OPERATION);
		EXPECT_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 16, 16, 0, GL_RGBA, GL_FLOAT, (void *)16), GL_INVALID_OPERATION);
		EXPECT_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 16, 16, 0, GL_RGBA, GL_FLOAT, (void *)(INTPTR_MAX / 2)), GL_INVALID_OPERATION);
		EXPECT_ERROR(glDrawPixels(SIDE, SIDE, GL_RGBA, GL_FLOAT, hole), GL_INVALID_OPERATION);
		EXPECT_ERROR(glReadPixels(0, 0, WINDOW_SIZE, WINDOW_SIZE, GL_RGB, GL_FLOAT, memory), GL_INVALID_OPERATION);
		glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
		EXPECT_ERROR(glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, memory), GL_INVALID_OPERATION);
		glEnableClientState(GL_VERTEX_ARRAY);
		glVertexPointer(2, GL_FLOAT, 0, hole);
		EXPECT_ERROR(glDrawArrays(GL_TRIANGLES, 0, 3), GL_INVALID_OPERATION);
		glColor3f(i % 2, 1, 0);
		fill_window(0);
		EXPECT_COLOR(pixel_at(1, 1), i % 2, 1, 0, 1);
	}
}

PROCESS_TEST(a_fault_on_the_calling_thread_becomes_an_error) { expect_faults_to_be_errors("1"); }

PROCESS_TEST(a_fault_on_a_worker_becomes_an_error) { expect_faults_to_be_errors("4"); }

static int host_faults;

static LONG WINAPI commit_page(EXCEPTION_POINTERS *exception) {
	host_faults++;
	VirtualAlloc((void *)exception->ExceptionRecord->ExceptionInformation[1], 1, MEM_COMMIT, PAGE_READWRITE);
	return EXCEPTION_CONTINUE_EXECUTION;
}

PROCESS_TEST(the_hosts_own_fault_reaches_its_handler) {
	volatile char *hole = half_readable_memory() + BYTES / 2;
	AddVectoredExceptionHandler(0, commit_page);
	REQUIRE(open_window());
	fill_window(0);
	glFinish();
	*hole = 7;
	EXPECT_EQ(*hole, 7);
	EXPECT_EQ(*(volatile int *)&host_faults, 1);
}
