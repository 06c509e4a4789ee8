package main

import (
	"fmt"
	goconstant "go/constant"
	"go/token"
	"go/types"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
)

// constants finds the values of the constants in Glint's source. It ignores whatever else fails to
// compile, as the tree's generated files may be out of date.
type constants struct {
	root      string
	positions *token.FileSet
	packages  map[string]*types.Package
}

func newConstants(root string) *constants {
	return &constants{root, token.NewFileSet(), map[string]*types.Package{}}
}

// Import makes constants a types.Importer of Glint's own packages.
func (c *constants) Import(path string) (*types.Package, error) {
	dir, own := strings.CutPrefix(path, "glint/")
	if !own {
		return nil, fmt.Errorf("%s is not part of Glint", path)
	}
	if c.packages[path] == nil {
		files, err := parsePackage(c.positions, filepath.Join(c.root, dir))
		if err != nil {
			return nil, err
		}
		config := types.Config{Importer: c, IgnoreFuncBodies: true, Error: func(error) {}}
		c.packages[path], _ = config.Check(path, c.positions, files, nil)
	}
	return c.packages[path], nil
}

// literal returns a package's integer or string constant as C spells it.
func (c *constants) literal(dir, name string) (string, error) {
	pkg, err := c.Import("glint/" + dir)
	if err != nil {
		return "", err
	}
	if found, ok := pkg.Scope().Lookup(name).(*types.Const); ok {
		switch value := found.Val(); value.Kind() {
		case goconstant.String:
			return strconv.Quote(goconstant.StringVal(value)), nil
		case goconstant.Int:
			return fmt.Sprintf("%#x", goconstant.Val(value)), nil
		}
	}
	return "", fmt.Errorf("%s has no integer or string constant %s, which scripts/generate/early.go names", dir, name)
}

var placeholder = regexp.MustCompile(`\$(?:(\w+)\.)?(\w+)`)

// substitute replaces each $name in C code with one of the given expressions, or else with a constant of
// the package in dir. $package.Name is a constant of a package under core.
func (c *constants) substitute(dir, code string, given map[string]string) (string, error) {
	var failure error
	code = placeholder.ReplaceAllStringFunc(code, func(match string) string {
		parts, from := placeholder.FindStringSubmatch(match), dir
		if parts[1] != "" {
			from = "core/" + parts[1]
		} else if expression, ok := given[parts[2]]; ok {
			return expression
		}
		text, err := c.literal(from, parts[2])
		if err != nil {
			failure = err
		}
		return text
	})
	return code, failure
}
