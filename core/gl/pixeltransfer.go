package gl

import (
	"glint/core/api"
	"glint/core/enum"
	"glint/core/pixel"
)

// transfer returns the pixel transfer state, with the current colour matrix.
func (c *Context) transfer() *pixel.Transfer {
	c.pixels.transfer.Matrix = c.state.Matrices.Color.Top
	return &c.pixels.transfer
}

// convolvedSize returns the size of an image after the transfer operations (GL 2.1, 3.6.5).
// A negative size stays, for the command to refuse.
func (c *Context) convolvedSize(group pixel.Group, dims int, size extent) extent {
	reduction := c.pixels.transfer.Reduction(group, dims)
	for i, n := range [...]int{reduction.X, reduction.Y} {
		if size[i] > 0 {
			size[i] = max(0, size[i]-int32(n))
		}
	}
	return size
}

// arithmeticNames holds the names of the scales and then the biases, for each point in the pipeline.
var arithmeticNames = [...][2][4]Enum{
	pixel.Initial: {
		{enum.RED_SCALE, enum.GREEN_SCALE, enum.BLUE_SCALE, enum.ALPHA_SCALE},
		{enum.RED_BIAS, enum.GREEN_BIAS, enum.BLUE_BIAS, enum.ALPHA_BIAS},
	},
	pixel.PostConvolution: {
		{enum.POST_CONVOLUTION_RED_SCALE, enum.POST_CONVOLUTION_GREEN_SCALE, enum.POST_CONVOLUTION_BLUE_SCALE, enum.POST_CONVOLUTION_ALPHA_SCALE},
		{enum.POST_CONVOLUTION_RED_BIAS, enum.POST_CONVOLUTION_GREEN_BIAS, enum.POST_CONVOLUTION_BLUE_BIAS, enum.POST_CONVOLUTION_ALPHA_BIAS},
	},
	pixel.PostColorMatrix: {
		{enum.POST_COLOR_MATRIX_RED_SCALE, enum.POST_COLOR_MATRIX_GREEN_SCALE, enum.POST_COLOR_MATRIX_BLUE_SCALE, enum.POST_COLOR_MATRIX_ALPHA_SCALE},
		{enum.POST_COLOR_MATRIX_RED_BIAS, enum.POST_COLOR_MATRIX_GREEN_BIAS, enum.POST_COLOR_MATRIX_BLUE_BIAS, enum.POST_COLOR_MATRIX_ALPHA_BIAS},
	},
}

// transferParameters is GL 2.1, table 3.2. Each row gives a *bool, an *int32 or a *float32.
var transferParameters = map[Enum]func(*pixel.Modes) any{
	enum.MAP_COLOR:    func(m *pixel.Modes) any { return &m.MapColor },
	enum.MAP_STENCIL:  func(m *pixel.Modes) any { return &m.MapStencil },
	enum.INDEX_SHIFT:  func(m *pixel.Modes) any { return &m.IndexShift },
	enum.INDEX_OFFSET: func(m *pixel.Modes) any { return &m.IndexOffset },
	enum.DEPTH_SCALE:  func(m *pixel.Modes) any { return &m.DepthScale },
	enum.DEPTH_BIAS:   func(m *pixel.Modes) any { return &m.DepthBias },
}

// availableTransferParameters holds the rows of transferParameters that each profile has.
var availableTransferParameters = api.Table[func(*pixel.Modes) any]{Rows: func(add api.AddRow[func(*pixel.Modes) any]) {
	for name, row := range transferParameters {
		add(name, api.AsRegistered, row)
	}
}}

// PixelTransfer sets a pixel transfer mode (GL 2.1, 3.6.3).
func (c *Context) PixelTransfer(pname Enum, p Params) error {
	parameter := availableTransferParameters.Lookup(c.profile, pname)
	if parameter == nil {
		return badEnum("pname", pname)
	}
	switch variable := (*parameter)(&c.pixels.transfer.Modes).(type) {
	case *bool:
		*variable = p.Bool()
	case *int32:
		*variable = p.Int()
	case *float32:
		*variable = p.Float()
	}
	return nil
}

func getTransferParameter(variable any, out Output) {
	switch variable := variable.(type) {
	case *bool:
		out.Bools(*variable)
	case *int32:
		out.Ints(int(*variable))
	case *float32:
		out.Floats(*variable)
	}
}

func init() {
	for point, names := range arithmeticNames {
		for i := range 4 {
			transferParameters[names[0][i]] = func(m *pixel.Modes) any { return &m.Arithmetic[point].Scale[i] }
			transferParameters[names[1][i]] = func(m *pixel.Modes) any { return &m.Arithmetic[point].Bias[i] }
		}
	}
	var rows []stateVariable
	for name, parameter := range transferParameters {
		rows = append(rows, stateVariable{name, func(c *Context, out Output) { getTransferParameter(parameter(&c.pixels.transfer.Modes), out) }})
	}
	addVariables(rows)
	addPlainAttribs(&serverAttribs, enum.PIXEL_MODE_BIT, 0, func(c *Context) *pixel.Modes { return &c.pixels.transfer.Modes })
}
