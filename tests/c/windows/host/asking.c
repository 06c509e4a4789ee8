// A call that only asks starts no thread, and gets the answer that Go would give.
#include "plugin.h"

#include <string.h>

typedef struct {
	uintptr_t result;
	DWORD error;
} Answer;

// Each of these takes null arguments, if any. On x86-64, a function ignores those that it lacks.
static const char *const questions[] = {
	"wglGetCurrentContext", "wglGetCurrentDC", "wglMakeCurrent", "wglGetSwapIntervalEXT", "wglGetExtensionsStringARB",
	"wglGetProcAddress", "OSMesaGetCurrentContext", "OSMesaMakeCurrent", "glGetString", "wglGetExtensionsStringEXT",
};
enum { QUESTIONS = ARRAYSIZE(questions), EXTENSIONS = QUESTIONS - 1 };

static Answer ask(HMODULE library, const char *name) {
	uintptr_t(WINAPI * function)(void *, void *, void *, void *, void *) = (void *)GetProcAddress(library, name);
	SetLastError(12345);
	uintptr_t result = function(NULL, NULL, NULL, NULL, NULL);
	return (Answer){result, GetLastError()};
}

int main(void) {
	HMODULE library = LoadLibraryA("opengl32.dll");
	int threads = count_threads();
	Answer before[QUESTIONS];
	for (int i = 0; i < QUESTIONS; i++)
		before[i] = ask(library, questions[i]);
	CHECK(count_threads() == threads);
	CHECK(count_formats(library) > 0 && count_threads() > threads);
	for (int i = 0; i < QUESTIONS; i++) {
		Answer after = ask(library, questions[i]);
		CHECK(after.error == before[i].error);
		CHECK(i == EXTENSIONS ? strcmp((char *)after.result, (char *)before[i].result) == 0 : after.result == before[i].result);
	}
	return 0;
}
