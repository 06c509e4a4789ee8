/* Loading the library must start no thread and install no signal handler. So the Go runtime's
   constructor is kept out of .init_array, for capi/entry/start_linux.c to call at first use. */
SECTIONS {
	.glint_constructors : {
		glint_constructors = .;
		KEEP(*go.o(.init_array))
		glint_constructors_end = .;
	}
} INSERT BEFORE .init_array;
