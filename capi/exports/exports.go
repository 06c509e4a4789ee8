// Package exports gives the library every function name that the system's GL libraries have, and looks
// functions up by name. It is C alone, and a package of its own so that its long list is seldom compiled.
package exports

// #cgo CFLAGS: -O1 -g0 -Wall -Wextra -Werror -Wno-unused-parameter
import "C"
