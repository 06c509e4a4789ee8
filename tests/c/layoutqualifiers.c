// ARB_explicit_attrib_location and ARB_fragment_coord_conventions.
#include "framebuffers.h"
#include "programs.h"

#define LOCATIONS "#extension GL_ARB_explicit_attrib_location : require\n"
#define CONVENTIONS "#extension GL_ARB_fragment_coord_conventions : require\n"

TEST(a_location_in_the_shader_overrides_the_bound_one) {
	GLuint program = linked(LOCATIONS "layout(location = 5) in vec4 tint; layout(location = 2) in mat2 more; out vec4 v;"
	                                  "void main() { gl_Position = gl_Vertex; v = tint + vec4(more[0], more[1]); }",
	                        LOCATIONS "in vec4 v; out vec4 color; void main() { color = v; }");
	glBindAttribLocation(program, 7, "tint");
	glLinkProgram(program);
	glUseProgram(program);
	EXPECT_EQ(glGetAttribLocation(program, "tint"), 5);
	EXPECT_EQ(glGetAttribLocation(program, "more"), 2);
	glVertexAttrib4f(5, 0.2, 0, 0, 1);
	glVertexAttrib2f(2, 0, 0.4);
	glVertexAttrib2f(3, 0.6, 0);
	EXPECT_COLOR(filled(), 0.2, 0.4, 0.6, 1);
}

TEST(outputs_go_to_the_draw_buffers_of_their_locations) {
	const GLenum buffers[] = {GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT2};
	new_framebuffer();
	for (int i = 0; i < COUNT(buffers); i++)
		attach_renderbuffer(buffers[i], GL_RGBA8, 0);
	glDrawBuffers(COUNT(buffers), buffers);
	use_glsl(NULL, LOCATIONS "layout(location = 1) out vec3 pair[2]; out vec4 other;"
	                         "void main() { pair[0] = vec3(0, 1, 0); pair[1] = vec3(0, 0, 1); other = vec4(1, 0, 0, 1); }");
	fill_window(0);
	for (int i = 0; i < COUNT(buffers); i++) {
		glReadBuffer(buffers[i]);
		EXPECT_COLOR(pixel_at(1, 1), i == 0, i == 1, i == 2, 1);
	}
}

// expect_coordinates checks pixel (3, 2) of a program that shows its position, in framebuffers of two heights.
static void expect_coordinates(int upper_left, int integer_center) {
	glClampColorARB(GL_CLAMP_FRAGMENT_COLOR_ARB, GL_FALSE);
	new_framebuffer();
	glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, new_renderbuffer(GL_RGBA32F, 0, 8, 8));
	for (int height = 7; height <= 20; height += 13) {
		glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA32F, 8, height);
		fill_window(0);
		GLfloat got[4], shift = integer_center ? 0.5 : 0;
		glReadPixels(3, 2, 1, 1, GL_RGBA, GL_FLOAT, got);
		EXPECT_FLOATS(got, 3.5 - shift, (upper_left ? height - 2.5 : 2.5) - shift, 0.5, 1);
	}
}

TEST(layout_qualifiers_move_the_fragment_coordinates) {
	const char *layouts[] = {"", "layout(origin_upper_left)", "layout(pixel_center_integer)", "layout(pixel_center_integer, origin_upper_left)"};
	for (int i = 0; i < COUNT(layouts); i++) {
		char text[256];
		snprintf(text, sizeof text, CONVENTIONS "%s in vec4 gl_FragCoord; void main() { gl_FragColor = gl_FragCoord; }", layouts[i]);
		use_glsl(NULL, text);
		expect_coordinates(i & 1, i & 2);
	}
}

TEST(options_move_the_position_in_an_arb_program) {
	for (int i = 0; i < 4; i++) {
		char text[256];
		snprintf(text, sizeof text, "%s %s MOV result.color, fragment.position;", i & 1 ? "OPTION ARB_fragment_coord_origin_upper_left;" : "",
		         i & 2 ? "OPTION ARB_fragment_coord_pixel_center_integer;" : "");
		use_arb_fragment(text);
		expect_coordinates(i & 1, i & 2);
	}
}
