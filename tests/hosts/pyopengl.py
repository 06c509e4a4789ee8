"""Draws with PyOpenGL in children that multiprocessing forks before first use, and then in the parent."""

import logging
import multiprocessing
import os

logging.disable(logging.WARNING)  # PyOpenGL warns if NumPy is absent
os.environ["PYOPENGL_PLATFORM"] = "osmesa"
from OpenGL import GL, arrays, osmesa


def draw(red: int) -> int:
    """Returns the red that a rectangle of that red leaves."""
    pixels = arrays.GLubyteArray.zeros((8, 8, 4))
    context = osmesa.OSMesaCreateContext(osmesa.OSMESA_RGBA, None)
    assert osmesa.OSMesaMakeCurrent(context, pixels, GL.GL_UNSIGNED_BYTE, 8, 8)
    assert GL.glGetString(GL.GL_RENDERER).startswith(b"Glint")
    GL.glColor3ub(red, 0, 0)
    GL.glRectf(-1, -1, 1, 1)
    GL.glFinish()
    osmesa.OSMesaDestroyContext(context)
    return int(pixels[3][3][0])


with multiprocessing.get_context("fork").Pool(2) as pool:
    assert pool.map(draw, [10, 20, 30]) == [10, 20, 30]
assert draw(40) == 40
