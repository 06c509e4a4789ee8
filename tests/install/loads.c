// A program that succeeds if it can open the library that its argument names.
#include <dlfcn.h>

int main(__attribute__((unused)) int argc, char **argv) { return !dlopen(argv[1], RTLD_NOW); }
