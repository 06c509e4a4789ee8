package gl

// Uniform1f sets a uniform of type float or bool.
func (c *Context) Uniform1f(location int32, x float32) error { return uniformValues(c, location, x) }

// Uniform1fv sets count elements of type float or bool.
func (c *Context) Uniform1fv(location, count int32, values Pointer) error {
	return c.uniformArray(location, count, values, floatVector(1))
}

// Uniform2f sets a uniform of type vec2 or bvec2.
func (c *Context) Uniform2f(location int32, x, y float32) error {
	return uniformValues(c, location, x, y)
}

// Uniform2fv sets count elements of type vec2 or bvec2.
func (c *Context) Uniform2fv(location, count int32, values Pointer) error {
	return c.uniformArray(location, count, values, floatVector(2))
}

// Uniform3f sets a uniform of type vec3 or bvec3.
func (c *Context) Uniform3f(location int32, x, y, z float32) error {
	return uniformValues(c, location, x, y, z)
}

// Uniform3fv sets count elements of type vec3 or bvec3.
func (c *Context) Uniform3fv(location, count int32, values Pointer) error {
	return c.uniformArray(location, count, values, floatVector(3))
}

// Uniform4f sets a uniform of type vec4 or bvec4.
func (c *Context) Uniform4f(location int32, x, y, z, w float32) error {
	return uniformValues(c, location, x, y, z, w)
}

// Uniform4fv sets count elements of type vec4 or bvec4.
func (c *Context) Uniform4fv(location, count int32, values Pointer) error {
	return c.uniformArray(location, count, values, floatVector(4))
}

// Uniform1i sets a uniform of type int, bool or sampler.
func (c *Context) Uniform1i(location int32, x int32) error { return uniformValues(c, location, x) }

// Uniform1iv sets count elements of type int, bool or sampler.
func (c *Context) Uniform1iv(location, count int32, values Pointer) error {
	return c.uniformArray(location, count, values, intVector(1))
}

// Uniform2i sets a uniform of type ivec2 or bvec2.
func (c *Context) Uniform2i(location int32, x, y int32) error {
	return uniformValues(c, location, x, y)
}

// Uniform2iv sets count elements of type ivec2 or bvec2.
func (c *Context) Uniform2iv(location, count int32, values Pointer) error {
	return c.uniformArray(location, count, values, intVector(2))
}

// Uniform3i sets a uniform of type ivec3 or bvec3.
func (c *Context) Uniform3i(location int32, x, y, z int32) error {
	return uniformValues(c, location, x, y, z)
}

// Uniform3iv sets count elements of type ivec3 or bvec3.
func (c *Context) Uniform3iv(location, count int32, values Pointer) error {
	return c.uniformArray(location, count, values, intVector(3))
}

// Uniform4i sets a uniform of type ivec4 or bvec4.
func (c *Context) Uniform4i(location int32, x, y, z, w int32) error {
	return uniformValues(c, location, x, y, z, w)
}

// Uniform4iv sets count elements of type ivec4 or bvec4.
func (c *Context) Uniform4iv(location, count int32, values Pointer) error {
	return c.uniformArray(location, count, values, intVector(4))
}

// Uniform1ui sets a uniform of type uint or bool.
func (c *Context) Uniform1ui(location int32, x uint32) error {
	return uniformValues(c, location, x)
}

// Uniform1uiv sets count elements of type uint or bool.
func (c *Context) Uniform1uiv(location, count int32, values Pointer) error {
	return c.uniformArray(location, count, values, uintVector(1))
}

// Uniform2ui sets a uniform of type uvec2 or bvec2.
func (c *Context) Uniform2ui(location int32, x, y uint32) error {
	return uniformValues(c, location, x, y)
}

// Uniform2uiv sets count elements of type uvec2 or bvec2.
func (c *Context) Uniform2uiv(location, count int32, values Pointer) error {
	return c.uniformArray(location, count, values, uintVector(2))
}

// Uniform3ui sets a uniform of type uvec3 or bvec3.
func (c *Context) Uniform3ui(location int32, x, y, z uint32) error {
	return uniformValues(c, location, x, y, z)
}

// Uniform3uiv sets count elements of type uvec3 or bvec3.
func (c *Context) Uniform3uiv(location, count int32, values Pointer) error {
	return c.uniformArray(location, count, values, uintVector(3))
}

// Uniform4ui sets a uniform of type uvec4 or bvec4.
func (c *Context) Uniform4ui(location int32, x, y, z, w uint32) error {
	return uniformValues(c, location, x, y, z, w)
}

// Uniform4uiv sets count elements of type uvec4 or bvec4.
func (c *Context) Uniform4uiv(location, count int32, values Pointer) error {
	return c.uniformArray(location, count, values, uintVector(4))
}

// UniformMatrix2fv sets count elements of type mat2.
func (c *Context) UniformMatrix2fv(location, count int32, transpose bool, values Pointer) error {
	return c.uniformArray(location, count, values, floatMatrix(2, 2, transpose))
}

// UniformMatrix2x3fv sets count elements of type mat2x3.
func (c *Context) UniformMatrix2x3fv(location, count int32, transpose bool, values Pointer) error {
	return c.uniformArray(location, count, values, floatMatrix(2, 3, transpose))
}

// UniformMatrix2x4fv sets count elements of type mat2x4.
func (c *Context) UniformMatrix2x4fv(location, count int32, transpose bool, values Pointer) error {
	return c.uniformArray(location, count, values, floatMatrix(2, 4, transpose))
}

// UniformMatrix3x2fv sets count elements of type mat3x2.
func (c *Context) UniformMatrix3x2fv(location, count int32, transpose bool, values Pointer) error {
	return c.uniformArray(location, count, values, floatMatrix(3, 2, transpose))
}

// UniformMatrix3fv sets count elements of type mat3.
func (c *Context) UniformMatrix3fv(location, count int32, transpose bool, values Pointer) error {
	return c.uniformArray(location, count, values, floatMatrix(3, 3, transpose))
}

// UniformMatrix3x4fv sets count elements of type mat3x4.
func (c *Context) UniformMatrix3x4fv(location, count int32, transpose bool, values Pointer) error {
	return c.uniformArray(location, count, values, floatMatrix(3, 4, transpose))
}

// UniformMatrix4x2fv sets count elements of type mat4x2.
func (c *Context) UniformMatrix4x2fv(location, count int32, transpose bool, values Pointer) error {
	return c.uniformArray(location, count, values, floatMatrix(4, 2, transpose))
}

// UniformMatrix4x3fv sets count elements of type mat4x3.
func (c *Context) UniformMatrix4x3fv(location, count int32, transpose bool, values Pointer) error {
	return c.uniformArray(location, count, values, floatMatrix(4, 3, transpose))
}

// UniformMatrix4fv sets count elements of type mat4.
func (c *Context) UniformMatrix4fv(location, count int32, transpose bool, values Pointer) error {
	return c.uniformArray(location, count, values, floatMatrix(4, 4, transpose))
}
