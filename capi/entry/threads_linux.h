#ifndef GLINT_THREADS_LINUX_H
#define GLINT_THREADS_LINUX_H

#include <signal.h>

#include "crossing.h"

// glint_set_action is sigaction for use while the runtime may be starting a thread, which borrows a signal.
HIDDEN void glint_set_action(int signal, const struct sigaction *action);

#endif
