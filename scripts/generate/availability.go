package main

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// These values of a first version are those of api.ByExtension and api.Never.
const byExtension, never = 254, 255

// maxExtensions is the length of api.AnyOf.
const maxExtensions = 6

// An availability is an api.Availability in the making.
type availability struct {
	gl, core, es int      // the first version of each API that has it, times ten, or byExtension
	removed      bool     // The core profile dropped it, or never took it from the compatibility profile.
	extensions   []string // those of Glint's that have it, without GL_
}

// availabilities holds that of each command and constant, by its name in the registry.
type availabilities map[string]*availability

// extensionRow matches the start of a row of core/api's table of extensions.
var extensionRow = regexp.MustCompile(`(?m)^\t\{"(\w+)",`)

// readExtensions returns the names in core/api's table of extensions, in its order.
func readExtensions(path string) (names []string, err error) {
	text, err := os.ReadFile(path)
	for _, match := range extensionRow.FindAllSubmatch(text, -1) {
		names = append(names, string(match[1]))
	}
	return names, err
}

// findAvailabilities follows the registry's require and remove elements through the versions of OpenGL and
// OpenGL ES, and through the given extensions.
func findAvailabilities(gl, es *registry, extensions []string) availabilities {
	all := availabilities{}
	for _, b := range gl.features {
		for _, require := range b.Requires {
			for _, name := range require.names() {
				a := all.of(name)
				if require.Profile != "core" {
					a.gl = min(a.gl, b.version())
				}
				if require.Profile == "compatibility" {
					a.removed = true
				} else {
					a.core = min(a.core, b.version())
				}
			}
		}
		for _, remove := range b.Removes {
			for _, name := range remove.names() {
				all.of(name).core, all.of(name).removed = byExtension, true
			}
		}
	}
	for _, b := range es.features {
		for _, name := range slices.Concat(b.constants, b.commands) {
			all.of(name).es = min(all.of(name).es, b.version())
		}
	}
	for _, b := range slices.Concat(gl.extensions, es.extensions) {
		if extension := strings.TrimPrefix(b.Name, "GL_"); slices.Contains(extensions, extension) {
			for _, name := range slices.Concat(b.constants, b.commands) {
				all.of(name).extensions = append(all.of(name).extensions, extension)
			}
		}
	}
	return all
}

func unavailable() *availability {
	return &availability{gl: byExtension, core: byExtension, es: byExtension}
}

func (all availabilities) of(name string) *availability {
	if all[name] == nil {
		all[name] = unavailable()
	}
	return all[name]
}

// union returns where any of several names for one thing is available.
func (all availabilities) union(names ...string) *availability {
	u := unavailable()
	for _, name := range names {
		if a := all[name]; a != nil {
			u.gl, u.core, u.es = min(u.gl, a.gl), min(u.core, a.core), min(u.es, a.es)
			u.removed = u.removed || a.removed
			u.extensions = append(u.extensions, a.extensions...)
		}
	}
	if u.removed && u.core == byExtension { // No later version brought it back.
		u.core = never
	}
	slices.Sort(u.extensions)
	u.extensions = slices.Compact(u.extensions)
	return u
}

// literal returns the availability as Go. The qualifier is "api.", or "" inside that package.
func (a *availability) literal(qualifier string) (string, error) {
	version := func(v int) string {
		if name, special := map[int]string{byExtension: "ByExtension", never: "Never"}[v]; special {
			return qualifier + name
		}
		return strconv.Itoa(v)
	}
	fields := fmt.Sprintf("GL: %s, Core: %s, ES: %s", version(a.gl), version(a.core), version(a.es))
	if len(a.extensions) > maxExtensions {
		return "", fmt.Errorf("api.AnyOf has no room for all of %v", a.extensions)
	}
	if len(a.extensions) > 0 {
		fields += fmt.Sprintf(", Extensions: %sAnyOf{%[1]s%s}", qualifier, strings.Join(a.extensions, ", "+qualifier))
	}
	return qualifier + "Availability{" + fields + "}", nil
}

// setAvailabilities gives each op that of its command. Aliases share an entry point, so they count too.
func setAvailabilities(ops []*op, all availabilities) (failures error) {
	for _, o := range ops {
		var err error
		if o.internal {
			o.availability = "api.Availability{}"
		} else if o.availability, err = all.union(append([]string{o.name}, o.aliases...)...).literal("api."); err != nil {
			failures = errors.Join(failures, fmt.Errorf("%s: %w", o.name, err))
		}
	}
	return failures
}

// registryFacts writes core/api's constant for each extension, and the availability of each value that is
// not a bit of a mask.
func registryFacts(gl, es *registry, extensions []string, all availabilities) ([]byte, error) {
	out := newOutput()
	out.line("package api\n\n// The extensions, in the order of extensionTable.\nconst (\n_ Extension = iota")
	out.line("%s\n)\n", strings.Join(extensions, "\n"))

	constants := maps.Clone(es.constants)
	maps.Copy(constants, gl.constants)
	names := map[uint64][]string{}
	for _, name := range slices.Sorted(maps.Keys(all)) {
		if value, ok := constants[name].namedValue(); ok {
			names[value] = append(names[value], name)
		}
	}
	out.line("var registeredConstants = [...]registeredConstant{")
	for _, value := range slices.Sorted(maps.Keys(names)) {
		literal, err := all.union(names[value]...).literal("")
		if err != nil {
			return nil, fmt.Errorf("%s: %w", names[value][0], err)
		}
		out.line("{0x%04X, %s}, // %s", value, literal, names[value][0])
	}
	out.line("}")
	return out.Bytes(), nil
}
