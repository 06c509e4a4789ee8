package gl

// extensions lists what Glint implements in full, by name. An extension's version is that of its
// time: a program that asks for an older version has no use for it, and may overflow on a long list.
var extensions = []extension{
	{"ARB_debug_output", gl21},
	{"ARB_sync", gl21},
	{"EXT_vertex_array", gl11},
	{"KHR_debug", gl21},
}
