// Succeeds if Glint draws a green triangle with OpenGL ES through EGL. It takes functions of extensions as
// programs do, so under libglvnd it goes through the vendor library's stubs.
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GLES3/gl3.h>
#include <GLES2/gl2ext.h>
#include <string.h>

static void attach(GLuint program, GLenum type, const char *source) {
	GLuint shader = glCreateShader(type);
	glShaderSource(shader, 1, &source, NULL);
	glCompileShader(shader);
	glAttachShader(program, shader);
}

static int draws(void) {
	GLuint program = glCreateProgram();
	attach(program, GL_VERTEX_SHADER, "attribute vec4 position; void main() { gl_Position = position; }");
	attach(program, GL_FRAGMENT_SHADER, "void main() { gl_FragColor = vec4(0, 1, 0, 1); }");
	glBindAttribLocation(program, 0, "position");
	glLinkProgram(program);
	glUseProgram(program);
	const GLfloat corners[] = {-1, -1, 1, -1, -1, 1};
	glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, corners);
	glEnableVertexAttribArray(0);
	glClear(GL_COLOR_BUFFER_BIT);
	glDrawArrays(GL_TRIANGLES, 0, 3);
	GLubyte pixels[8][8][4];
	glReadPixels(0, 0, 8, 8, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
	return memcmp(pixels[1][1], "\0\xFF\0\xFF", 4) == 0 && memcmp(pixels[6][6], "\0\0\0\0", 4) == 0;
}

static int has_fences(EGLDisplay display) {
	PFNEGLCREATESYNCKHRPROC create = (PFNEGLCREATESYNCKHRPROC)eglGetProcAddress("eglCreateSyncKHR");
	PFNEGLCLIENTWAITSYNCKHRPROC wait = (PFNEGLCLIENTWAITSYNCKHRPROC)eglGetProcAddress("eglClientWaitSyncKHR");
	return wait(display, create(display, EGL_SYNC_FENCE_KHR, NULL), 0, EGL_FOREVER_KHR) == EGL_CONDITION_SATISFIED_KHR &&
	       !create(display, 0, NULL) && eglGetError() == EGL_BAD_ATTRIBUTE;
}

int main(void) {
	const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES3_BIT, EGL_ALPHA_SIZE, 8, EGL_NONE};
	const EGLint size[] = {EGL_WIDTH, 8, EGL_HEIGHT, 8, EGL_NONE}, version[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE};
	EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
	EGLConfig config;
	EGLint count;
	if (!eglInitialize(display, NULL, NULL) || !eglChooseConfig(display, wanted, &config, 1, &count))
		return 1;
	EGLSurface surface = eglCreatePbufferSurface(display, config, size);
	if (!eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, NULL, version)))
		return 1;
	return !(strncmp((const char *)glGetString(GL_RENDERER), "Glint", 5) == 0 && draws() && has_fences(display));
}
