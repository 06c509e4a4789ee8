// Pixel formats, through gdi32 and through ARB_pixel_format.
#include "wgl.h"

static int attribute(HDC dc, int format, int name) {
	int value = -1;
	EXPECT(wglGetPixelFormatAttribivARB(dc, format, 0, 1, &name, &value));
	return value;
}

BARE_TEST(each_format_is_what_both_interfaces_say) {
	Window probe = create_window(0, 8, 8);
	int count = DescribePixelFormat(probe.dc, 1, 0, NULL);
	EXPECT_EQ(attribute(probe.dc, 0, WGL_NUMBER_PIXEL_FORMATS_ARB), count);
	for (int format = 1; format <= count; format++) {
		describe_case("format %d", format);
		Window w = create_window(0, 8, 8);
		PIXELFORMATDESCRIPTOR d;
		EXPECT_EQ(DescribePixelFormat(w.dc, format, sizeof d, &d), count);
		EXPECT_EQ(d.nSize, sizeof d);
		EXPECT_EQ(d.dwFlags & (PFD_GENERIC_FORMAT | PFD_SUPPORT_OPENGL), PFD_SUPPORT_OPENGL);
		EXPECT_EQ(d.cRedShift, 16);
		REQUIRE(SetPixelFormat(w.dc, format, &d) && wglMakeCurrent(w.dc, w.context = wglCreateContext(w.dc)));
		const int facts[][3] = {
			{GL_RED_BITS, WGL_RED_BITS_ARB, d.cRedBits},
			{GL_BLUE_BITS, WGL_BLUE_BITS_ARB, d.cBlueBits},
			{GL_ALPHA_BITS, WGL_ALPHA_BITS_ARB, d.cAlphaBits},
			{GL_ACCUM_ALPHA_BITS, WGL_ACCUM_ALPHA_BITS_ARB, d.cAccumAlphaBits},
			{GL_DEPTH_BITS, WGL_DEPTH_BITS_ARB, d.cDepthBits},
			{GL_STENCIL_BITS, WGL_STENCIL_BITS_ARB, d.cStencilBits},
			{GL_AUX_BUFFERS, WGL_AUX_BUFFERS_ARB, d.cAuxBuffers},
			{GL_DOUBLEBUFFER, WGL_DOUBLE_BUFFER_ARB, !!(d.dwFlags & PFD_DOUBLEBUFFER)},
		};
		for (int i = 0; i < COUNT(facts); i++) {
			EXPECT_EQ(get_integer(facts[i][0]), facts[i][2]);
			EXPECT_EQ(attribute(w.dc, format, facts[i][1]), facts[i][2]);
		}
		EXPECT_EQ(attribute(w.dc, format, WGL_SAMPLES_ARB), get_integer(GL_SAMPLES));
		close_gl_window(w);
	}
	EXPECT(!DescribePixelFormat(probe.dc, count + 1, sizeof(PIXELFORMATDESCRIPTOR), &(PIXELFORMATDESCRIPTOR){0}));
	DestroyWindow(probe.handle);
}

WINDOW_TEST(a_short_descriptor_is_filled_as_far_as_it_goes, DOUBLE_BUFFERED) {
	PIXELFORMATDESCRIPTOR whole, part, want;
	int count = DescribePixelFormat(w.dc, 1, sizeof whole, &whole);
	for (UINT size = 1; size < sizeof whole; size++) {
		describe_case("%u bytes", size);
		memset(&part, 0x5a, sizeof part);
		memset(&want, 0x5a, sizeof want);
		memcpy(&want, &whole, size);
		EXPECT_EQ(DescribePixelFormat(w.dc, 1, size, &part), count);
		EXPECT_BYTES(&part, &want, sizeof part);
	}
}

WINDOW_TEST(the_usual_depth_buffer_comes_first_unless_it_is_too_small, DOUBLE_BUFFERED) {
	enum { DRAW_TO_PBUFFER = 0x202D }; // of an extension that Glint lacks
	for (int asked = 8; asked <= 32; asked += 8) {
		describe_case("%d bits", asked);
		PIXELFORMATDESCRIPTOR d = describe(DOUBLE_BUFFERED);
		d.cDepthBits = asked;
		EXPECT_EQ(attribute(w.dc, ChoosePixelFormat(w.dc, &d), WGL_DEPTH_BITS_ARB), asked == 32 ? 32 : 24);
		int format;
		UINT count;
		REQUIRE(wglChoosePixelFormatARB(w.dc, (int[]){WGL_DEPTH_BITS_ARB, asked, DRAW_TO_PBUFFER, 0, 0}, NULL, 1, &format, &count) && count);
		EXPECT_EQ(attribute(w.dc, format, WGL_DEPTH_BITS_ARB), asked == 32 ? 32 : 24);
	}
}

BARE_TEST(a_window_gets_its_format_once) {
	Window w = create_window(0, 8, 8);
	EXPECT_EQ(GetPixelFormat(w.dc), 0);
	EXPECT_FAILURE(wglCreateContext(w.dc), ERROR_INVALID_PIXEL_FORMAT);
	EXPECT(!SetPixelFormat(w.dc, 0, NULL));
	EXPECT(SetPixelFormat(w.dc, 2, NULL));
	EXPECT(SetPixelFormat(w.dc, 2, NULL));
	EXPECT(!SetPixelFormat(w.dc, 1, NULL));
	EXPECT_EQ(GetPixelFormat(GetDCEx(w.handle, NULL, DCX_CACHE)), 2);
	DestroyWindow(w.handle);
}

WINDOW_TEST(the_closest_format_has_the_buffers_asked_for, DOUBLE_BUFFERED) {
	PIXELFORMATDESCRIPTOR d = describe(DOUBLE_BUFFERED | PFD_STEREO);
	d.cDepthBits = 32, d.cStencilBits = 1, d.cAccumBits = 128;
	int format = ChoosePixelFormat(w.dc, &d);
	REQUIRE(DescribePixelFormat(w.dc, format, sizeof d, &d));
	EXPECT(d.dwFlags & PFD_DOUBLEBUFFER && d.cAlphaBits && d.cDepthBits && d.cStencilBits && d.cAccumBits);
	EXPECT_EQ(attribute(w.dc, format, WGL_SAMPLES_ARB), 0);

	d = (PIXELFORMATDESCRIPTOR){.nSize = sizeof d, .nVersion = 1, .dwFlags = SINGLE_BUFFERED};
	REQUIRE(DescribePixelFormat(w.dc, ChoosePixelFormat(w.dc, &d), sizeof d, &d));
	EXPECT(!(d.dwFlags & PFD_DOUBLEBUFFER) && d.cDepthBits && !d.cStencilBits);
}

WINDOW_TEST(attribute_lists_choose_formats, DOUBLE_BUFFERED) {
	int formats[256];
	UINT count;
	const int integers[] = {WGL_DOUBLE_BUFFER_ARB, 0, WGL_COLOR_BITS_ARB, 32, WGL_RED_SHIFT_ARB, 99, 0};
	const float floats[] = {WGL_STENCIL_BITS_ARB, 1, 0};
	REQUIRE(wglChoosePixelFormatARB(w.dc, integers, floats, COUNT(formats), formats, &count) && count > 1);
	for (UINT i = 0; i < count; i++) {
		float stencil;
		EXPECT(wglGetPixelFormatAttribfvARB(w.dc, formats[i], 0, 1, &(int){WGL_STENCIL_BITS_ARB}, &stencil) && stencil >= 1);
		EXPECT_EQ(attribute(w.dc, formats[i], WGL_DOUBLE_BUFFER_ARB), 0);
	}
	EXPECT(wglChoosePixelFormatARB(w.dc, NULL, NULL, COUNT(formats), formats, &count));
	EXPECT_EQ(count, DescribePixelFormat(w.dc, 1, 0, NULL));
	EXPECT(wglChoosePixelFormatARB(w.dc, (int[]){WGL_STEREO_ARB, 1, 0}, NULL, 1, formats, &count) && count == 0);
	EXPECT(!wglChoosePixelFormatARB(w.dc, (int[]){1, 1, 0}, NULL, 1, formats, &count));
	EXPECT(!wglChoosePixelFormatARB(NULL, NULL, NULL, 1, formats, &count));
	EXPECT(!wglGetPixelFormatAttribivARB(w.dc, 1, 0, 1, &(int){1}, formats));
	EXPECT(!wglGetPixelFormatAttribivARB(w.dc, 1, 1, 1, &(int){WGL_RED_BITS_ARB}, formats));
}

// GLFW makes a context in a hidden window to find the extensions, reads every format, and starts again.
PROCESS_TEST(the_sequence_of_glfw) {
	Window dummy = create_window(0, 1, 1);
	ShowWindow(dummy.handle, SW_HIDE);
	dummy.context = use_context(dummy.dc, DOUBLE_BUFFERED);
	const char *needed[] = {"WGL_ARB_pixel_format", "WGL_ARB_multisample", "WGL_ARB_create_context", "WGL_EXT_swap_control"};
	for (int i = 0; i < COUNT(needed); i++)
		EXPECT(has_word(wglGetExtensionsStringARB(wglGetCurrentDC()), needed[i]) && has_word(wglGetExtensionsStringEXT(), needed[i]));
	EXPECT(wglMakeCurrent(NULL, NULL) && wglDeleteContext(dummy.context));

	enum { ACCELERATION = 3, STENCIL = 13, DOUBLE_BUFFER = 21 };
	const int names[] = {
		WGL_SUPPORT_OPENGL_ARB, WGL_DRAW_TO_WINDOW_ARB, WGL_PIXEL_TYPE_ARB, [ACCELERATION] = WGL_ACCELERATION_ARB,
		WGL_RED_BITS_ARB, WGL_RED_SHIFT_ARB, WGL_GREEN_BITS_ARB, WGL_GREEN_SHIFT_ARB, WGL_BLUE_BITS_ARB, WGL_BLUE_SHIFT_ARB,
		WGL_ALPHA_BITS_ARB, WGL_ALPHA_SHIFT_ARB, WGL_DEPTH_BITS_ARB, [STENCIL] = WGL_STENCIL_BITS_ARB, WGL_ACCUM_BITS_ARB,
		WGL_ACCUM_RED_BITS_ARB, WGL_ACCUM_GREEN_BITS_ARB, WGL_ACCUM_BLUE_BITS_ARB, WGL_ACCUM_ALPHA_BITS_ARB,
		WGL_AUX_BUFFERS_ARB, WGL_STEREO_ARB, [DOUBLE_BUFFER] = WGL_DOUBLE_BUFFER_ARB, WGL_SAMPLES_ARB, WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB,
	};
	Window w = create_window(0, WINDOW_SIZE, WINDOW_SIZE);
	int chosen = 0, values[COUNT(names)];
	for (int format = attribute(w.dc, 1, WGL_NUMBER_PIXEL_FORMATS_ARB); format > 0; format--) {
		REQUIRE(wglGetPixelFormatAttribivARB(w.dc, format, 0, COUNT(names), names, values));
		if (values[ACCELERATION] != WGL_NO_ACCELERATION_ARB && values[STENCIL] && values[DOUBLE_BUFFER])
			chosen = format;
	}
	PIXELFORMATDESCRIPTOR d;
	REQUIRE(DescribePixelFormat(w.dc, chosen, sizeof d, &d) && SetPixelFormat(w.dc, chosen, &d));
	w.context = wglCreateContextAttribsARB(w.dc, NULL, (int[]){WGL_CONTEXT_MAJOR_VERSION_ARB, 2, WGL_CONTEXT_MINOR_VERSION_ARB, 1, 0});
	REQUIRE(wglMakeCurrent(w.dc, w.context) && wglSwapIntervalEXT(1));
	draw_corner();
	SwapBuffers(w.dc);
	EXPECT_EQ(count_strays(w.dc, WINDOW_SIZE, WINDOW_SIZE), 0);
	close_gl_window(w);
}
