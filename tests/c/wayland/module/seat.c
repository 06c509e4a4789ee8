// A module that gives headless Weston a seat. Without one its kiosk shell shows no window, and SDL 2.26 crashes.
// It declares what it needs itself, since the package of libweston's headers has another name in each release.

void weston_seat_init(void *seat, void *compositor, const char *name);

int wet_module_init(void *compositor, int *argc, char **argv) {
	(void)argc, (void)argv;
	static void *seat[512]; // many times the size of a struct weston_seat
	weston_seat_init(seat, compositor, "default");
	return 0;
}
