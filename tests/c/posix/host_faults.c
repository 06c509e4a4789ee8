// A system that refuses executable memory, and pointers that lead nowhere.
#include "messages.h"
#include "process.h"

#include <errno.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <stddef.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/syscall.h>

#ifdef __x86_64__
static void refuse_executable_memory(void) {
	struct sock_filter rules[] = {
		BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, nr)),
		BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_mprotect, 0, 3),
		BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, args[2])),
		BPF_JUMP(BPF_JMP | BPF_JSET | BPF_K, PROT_EXEC, 0, 1),
		BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | EACCES),
		BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
	};
	REQUIRE(prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0);
	REQUIRE(prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &(struct sock_fprog){COUNT(rules), rules}) == 0);
}

PROCESS_TEST(without_executable_memory_it_draws_and_says_so_once) {
	unsetenv("GLINT_BACKEND");
	refuse_executable_memory();
	catch_messages();
	Canvas *canvas = open_canvas(NULL);
	EXPECT(draws_red(canvas, 10));
	glEnable(GL_BLEND);
	glBlendFunc(GL_SRC_ALPHA, GL_ZERO);
	EXPECT(draws_red(canvas, 20));
	const char *text = release_messages();
	EXPECT_EQ(count_occurrences(text, "glint: the system refuses executable memory"), !!__builtin_cpu_supports("avx2"));
	EXPECT(count_occurrences(text, "\n") <= 1);
}
#endif

// The images are large enough to be converted by kernels on all threads.
PROCESS_TEST(a_fault_on_any_thread_becomes_an_error_and_is_reported_once) {
	enum { SIZE = 1024, BYTES = SIZE * SIZE * 16 };
	char *memory = mmap(NULL, BYTES, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0), *hole = memory + BYTES / 2;
	REQUIRE(memory != MAP_FAILED && mprotect(hole, BYTES / 2, PROT_NONE) == 0);
	setenv("GLINT_THREADS", "4", 1);
	Canvas *canvas = open_canvas(NULL);
	catch_messages();
	for (int i = 0; i < 10; i++) {
		EXPECT_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIZE, SIZE, 0, GL_RGBA, GL_FLOAT, memory), GL_INVALID_OPERATION);
		EXPECT_ERROR(glDrawPixels(SIZE, SIZE, GL_RGBA, GL_FLOAT, hole), GL_INVALID_OPERATION);
		EXPECT_ERROR(glReadPixels(0, 0, CANVAS_SIZE, CANVAS_SIZE, GL_RGB, GL_FLOAT, memory), GL_INVALID_OPERATION);
		EXPECT_ERROR(glGetIntegerv(GL_VIEWPORT, (GLint *)hole), GL_INVALID_OPERATION);
		glEnableClientState(GL_VERTEX_ARRAY);
		glVertexPointer(2, GL_FLOAT, 0, hole);
		EXPECT_ERROR(glDrawArrays(GL_TRIANGLES, 0, 3), GL_INVALID_OPERATION);
		EXPECT(draws_red(canvas, i));
	}
	EXPECT_EQ(count_occurrences(release_messages(), "glint: "), 1);
}

// Only the elements that are named exist.
TEST(sparse_indices_read_nothing_between_their_elements) {
	enum { GAP = 1 << 20 };
	static const GLuint indices[] = {3 * GAP, 0, GAP, 2 * GAP};
	static const GLfloat corners[][2] = {{-1, -1}, {0, -1}, {0, 1}, {-1, 1}};
	GLfloat(*vertices)[2] = mmap(NULL, 4 * GAP * sizeof *vertices, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	for (int i = 0; i < 4; i++) {
		REQUIRE(mprotect(vertices[i * GAP], sizeof *vertices, PROT_READ | PROT_WRITE) == 0);
		memcpy(vertices[i * GAP], corners[i], sizeof *vertices);
	}
	glEnableClientState(GL_VERTEX_ARRAY);
	glVertexPointer(2, GL_FLOAT, 0, vertices);
	glDrawElements(GL_QUADS, 4, GL_UNSIGNED_INT, indices);
	EXPECT_EQ(count_pixels((Color){1, 1, 1, 1}), WINDOW_SIZE * WINDOW_SIZE / 2);
}
