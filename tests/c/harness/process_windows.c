// Running one test in a process of its own.
#include <windows.h>

#include "runner.h"

enum { TIME_LIMIT_SECONDS = 60 };

void run_in_process(Place place, const char *name) {
	char program[MAX_PATH], command[256];
	GetModuleFileNameA(NULL, program, sizeof program);
	snprintf(command, sizeof command, "test " ALONE_OPTION " %s", name);
	STARTUPINFOA startup = {.cb = sizeof startup};
	PROCESS_INFORMATION child;
	if (!check(place, CreateProcessA(program, command, NULL, NULL, TRUE, 0, NULL, NULL, &startup, &child), "did not start"))
		return;
	DWORD status = STILL_ACTIVE;
	if (check(place, WaitForSingleObject(child.hProcess, TIME_LIMIT_SECONDS * 1000) == WAIT_OBJECT_0, "hung"))
		GetExitCodeProcess(child.hProcess, &status);
	else
		TerminateProcess(child.hProcess, status);
	check(place, status == 0, "ended with status %#lx", status);
	CloseHandle(child.hThread);
	CloseHandle(child.hProcess);
}
