package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"strings"
)

// A function is the signature of a Go function or method. Types are as the source spells them, so that
// the generator works on a tree whose generated files are out of date.
type function struct {
	name     string
	params   []variable
	results  []string
	position token.Position
	imports  map[string]string // the paths that its file imports, by package name
}

type variable struct{ name, typ string }

// parsePackage returns a folder's files for every system, but for tests and those that are generated.
func parsePackage(positions *token.FileSet, dir string) (files []*ast.File, err error) {
	paths, err := filepath.Glob(filepath.Join(dir, "*.go"))
	if err != nil {
		return nil, err
	}
	for _, path := range paths {
		if strings.HasSuffix(path, "_gen.go") || strings.HasSuffix(path, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(positions, path, nil, parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		files = append(files, file)
	}
	return files, nil
}

// readFunctions returns a package's methods on a receiver type, or its plain functions if that is "".
func readFunctions(dir, receiver string) (map[string]*function, error) {
	positions, functions := token.NewFileSet(), map[string]*function{}
	files, err := parsePackage(positions, dir)
	if err != nil {
		return nil, err
	}
	for _, file := range files {
		for _, decl := range file.Decls {
			if d, ok := decl.(*ast.FuncDecl); ok && receiverOf(d) == receiver {
				f := &function{name: d.Name.Name, params: variables(d.Type.Params), position: positions.Position(d.Pos()), imports: importsOf(file)}
				for _, result := range variables(d.Type.Results) {
					f.results = append(f.results, result.typ)
				}
				functions[f.name] = f
			}
		}
	}
	return functions, nil
}

func receiverOf(d *ast.FuncDecl) string {
	if d.Recv == nil {
		return ""
	}
	return strings.TrimPrefix(types.ExprString(d.Recv.List[0].Type), "*")
}

func variables(fields *ast.FieldList) (list []variable) {
	if fields == nil {
		return nil
	}
	for _, field := range fields.List {
		typ := types.ExprString(field.Type)
		if len(field.Names) == 0 {
			list = append(list, variable{"", typ})
		}
		for _, name := range field.Names {
			list = append(list, variable{name.Name, typ})
		}
	}
	return list
}

func importsOf(file *ast.File) map[string]string {
	imports := map[string]string{}
	for _, spec := range file.Imports {
		path := strings.Trim(spec.Path.Value, `"`)
		imports[path[strings.LastIndex(path, "/")+1:]] = path
	}
	return imports
}

// errorf returns an error that points to the function.
func (f *function) errorf(format string, args ...any) error {
	return fmt.Errorf("%s:%d: %s %s", f.position.Filename, f.position.Line, f.name, fmt.Sprintf(format, args...))
}
