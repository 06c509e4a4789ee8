// Runs a shell command, and catches what it prints.
#ifndef COMMAND_H
#define COMMAND_H

#include "harness.h"

typedef struct {
	int status;
	char output[4096];
} Outcome;

static inline Outcome run(const char *environment, const char *program) {
	Outcome outcome = {0};
	char command[8192];
	describe_case("%s", program);
	snprintf(command, sizeof command, "exec timeout 60 env %s %s 2>&1", environment, program);
	FILE *pipe = popen(command, "r");
	REQUIRE(pipe);
	outcome.output[fread(outcome.output, 1, sizeof outcome.output - 1, pipe)] = 0;
	outcome.status = pclose(pipe);
	return outcome;
}

#endif
