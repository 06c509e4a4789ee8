// What reaches a window's own pixels.
#include "wgl.h"

WINDOW_TEST(a_swap_shows_the_back_buffer, DOUBLE_BUFFERED) {
	clear_to(GREEN);
	EXPECT(SwapBuffers(w.dc));
	draw_corner();
	glFinish();
	EXPECT_EQ(GetPixel(w.dc, 1, 1), GREEN);
	EXPECT(SwapBuffers(w.dc));
	EXPECT_EQ(count_strays(w.dc, WINDOW_SIZE, WINDOW_SIZE), 0);

	glReadBuffer(GL_FRONT);
	EXPECT_NEAR(pixel_at(0, WINDOW_SIZE - 1).r, 1, 0);
	EXPECT_NEAR(pixel_at(0, 0).b, 1, 0);
}

WINDOW_TEST(a_flush_shows_a_single_buffer, SINGLE_BUFFERED) {
	EXPECT_EQ(get_integer(GL_DOUBLEBUFFER), 0);
	draw_corner();
	glFlush();
	EXPECT_EQ(count_strays(w.dc, WINDOW_SIZE, WINDOW_SIZE), 0);
}

WINDOW_TEST(the_buffers_follow_a_resize, DOUBLE_BUFFERED) {
	const SIZE sizes[] = {{256, 10}, {102, 70}, {18, 22}};
	for (int i = 0; i < COUNT(sizes); i++) {
		describe_case("%ld by %ld", sizes[i].cx, sizes[i].cy);
		MoveWindow(w.handle, 0, 0, sizes[i].cx, sizes[i].cy, FALSE);
		handle_messages();
		glViewport(0, 0, sizes[i].cx, sizes[i].cy);
		draw_corner();
		SwapBuffers(w.dc);
		EXPECT_EQ(count_strays(w.dc, sizes[i].cx, sizes[i].cy), 0);
	}
	MoveWindow(w.handle, 0, 0, 90, 90, FALSE);
	handle_messages();
	clear_to(GREEN); // with no new viewport as a hint
	SwapBuffers(w.dc);
	EXPECT_EQ(GetPixel(w.dc, 89, 89), GREEN);
}

WINDOW_TEST(one_context_draws_to_two_windows, DOUBLE_BUFFERED) {
	Window other = create_window(100, 20, 20);
	EXPECT(SetPixelFormat(other.dc, GetPixelFormat(w.dc), NULL));
	clear_to(RED);
	EXPECT(wglMakeCurrent(other.dc, w.context));
	clear_to(GREEN);
	SwapBuffers(w.dc);
	SwapBuffers(other.dc);
	EXPECT_EQ(GetPixel(w.dc, 5, 5), RED);
	EXPECT_EQ(GetPixel(other.dc, 5, 5), GREEN);

	DestroyWindow(other.handle);
	clear_to(BLUE);
	EXPECT_COLOR(pixel_at(5, 5), 0, 0, 1, 1);
	EXPECT(!SwapBuffers(other.dc));
}

WINDOW_TEST(only_the_main_plane_exists, DOUBLE_BUFFERED) {
	LAYERPLANEDESCRIPTOR plane;
	COLORREF entry = 0;
	EXPECT(!wglDescribeLayerPlane(w.dc, GetPixelFormat(w.dc), 1, sizeof plane, &plane));
	EXPECT(!wglCreateLayerContext(w.dc, 1));
	EXPECT(!wglSetLayerPaletteEntries(w.dc, 1, 0, 1, &entry));
	EXPECT(!wglGetLayerPaletteEntries(w.dc, 1, 0, 1, &entry));
	EXPECT(!wglRealizeLayerPalette(w.dc, 1, TRUE));
	EXPECT(!wglSwapLayerBuffers(w.dc, WGL_SWAP_OVERLAY1));
	EXPECT(wglDeleteContext(wglCreateLayerContext(w.dc, 0)));

	clear_to(RED);
	EXPECT(wglSwapLayerBuffers(w.dc, WGL_SWAP_MAIN_PLANE));
	EXPECT_EQ(GetPixel(w.dc, 5, 5), RED);
	clear_to(GREEN);
	EXPECT(wglSwapMultipleBuffers(1, &(WGLSWAP){w.dc, 0}));
	EXPECT_EQ(GetPixel(w.dc, 5, 5), GREEN);
}

WINDOW_TEST(a_swap_interval_spaces_swaps, DOUBLE_BUFFERED) {
	EXPECT(wglSwapIntervalEXT(3));
	EXPECT_FAILURE(wglSwapIntervalEXT(-1), ERROR_INVALID_DATA);
	EXPECT_EQ(wglGetSwapIntervalEXT(), 3);
	DWORD start = GetTickCount();
	for (int i = 0; i < 5; i++)
		SwapBuffers(w.dc);
	EXPECT(GetTickCount() - start >= 4 * 50 - 32); // less two ticks of the clock
}

BARE_TEST(a_multisampled_window_shows_the_mean_of_its_samples) {
	Window w = create_window(0, 8, 8);
	int format;
	UINT count;
	const int wanted[] = {WGL_DOUBLE_BUFFER_ARB, 1, WGL_SAMPLE_BUFFERS_ARB, 1, WGL_SAMPLES_ARB, 2, 0};
	REQUIRE(wglChoosePixelFormatARB(w.dc, wanted, NULL, 1, &format, &count) && count == 1);
	REQUIRE(SetPixelFormat(w.dc, format, NULL) && wglMakeCurrent(w.dc, w.context = wglCreateContext(w.dc)));
	EXPECT(get_integer(GL_SAMPLES) >= 2);
	clear_to(BLACK);
	glRectf(-1, -1, 1 / 8.f, 1); // to the middle of column 4
	SwapBuffers(w.dc);
	EXPECT_NEAR(GetRValue(GetPixel(w.dc, 4, 4)), 127.5, 1);
	close_gl_window(w);
}
