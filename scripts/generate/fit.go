package main

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A fitter hands out a command's C parameters to the parameters of its method.
type fitter struct {
	*op
	params     []declaration // not yet stored
	pending    []value       // stored, and not yet passed
	components int           // the number of float32 and int32 parameters so far
}

// A value is one number in the queue.
type value struct {
	scalar *scalar
	word   int
}

func (v value) read() string { return fmt.Sprintf("a.%s(%d)", v.scalar.reader, v.word) }

// fit lays the command out in the queue, and works out the arguments of the method.
func (o *op) fit(c *command) error {
	o.words = 1
	f := fitter{op: o, params: c.Params}
	for _, p := range o.method.params {
		arg, err := f.argument(p.typ)
		if err != nil {
			return fmt.Errorf("parameter %s %s: %w", p.name, p.typ, err)
		}
		o.args = append(o.args, arg)
	}
	if len(f.params) > 0 || len(f.pending) > 0 {
		return errors.New("it has too few parameters")
	}
	return o.fitResult(c)
}

func (o *op) fitResult(c *command) error {
	results := o.method.results
	if c.Proto.typeText() == "void" {
		if len(results) > 1 || len(results) == 1 && results[0] != "error" {
			return errors.New("it must return an error or nothing")
		}
		return nil
	}
	if len(results) != 2 || results[1] != "error" {
		return errors.New("it must return a value and an error")
	}
	result, pointer := scalarOf(c.Proto)
	o.result = result
	if pointer {
		o.result = addressScalar
	}
	if o.result == nil || (o.result == booleanScalar) != (results[0] == "bool") {
		return fmt.Errorf("it cannot return %s", results[0])
	}
	return nil
}

// argument returns the expression for the method's next parameter.
func (f *fitter) argument(typ string) (string, error) {
	if len(f.params) > 0 && f.params[0].Name == "count" && slices.Contains(counted, f.name) {
		f.store(field{scalar: intScalar, ignored: true})
	}
	if length, element, ok := strings.Cut(strings.TrimPrefix(typ, "["), "]"); ok {
		return f.array(length, element)
	}
	if len(f.params) == 0 || len(f.pending) > 0 {
		return f.number(typ)
	}
	element, pointer := scalarOf(f.params[0])
	switch {
	case typ == "Params" && element != nil:
		return f.paramsArgument(element, pointer), nil
	case typ == "Output" && pointer && element != nil:
		return fmt.Sprintf("Output{addr: uintptr(%s), typ: enum.%s}", f.address(), element.enum), nil
	case typ == "Enum" && pointer && element != nil:
		return "enum." + element.enum, nil
	case typ == "Pointer" && pointer:
		return f.address(), nil
	}
	return f.number(typ)
}

// store gives the next C parameter its words in the queue, and returns its first value.
func (f *fitter) store(stored field) value {
	stored.name, stored.word = f.params[0].Name, f.words
	f.params, f.fields = f.params[1:], append(f.fields, stored)
	if !stored.ignored {
		f.words += stored.scalar.words * max(stored.count, 1)
	}
	return value{stored.scalar, stored.word}
}

func (f *fitter) address() string {
	f.raw = true
	return f.store(field{scalar: addressScalar}).read()
}

func (f *fitter) paramsArgument(element *scalar, pointer bool) string {
	if !pointer {
		return fmt.Sprintf("scalarParams(%s)", f.store(field{scalar: element}).read())
	}
	first := f.store(field{scalar: element, count: 4, byPname: true})
	return fmt.Sprintf("vectorParams[%s](a, %d)", element.goType, first.word)
}

func (f *fitter) array(length, element string) (string, error) {
	n, err := strconv.Atoi(length)
	if err != nil {
		return "", errors.New("its length must be a number")
	}
	elements := make([]string, n)
	for i := range elements {
		if elements[i], err = f.number(element); err != nil {
			return "", err
		}
	}
	return fmt.Sprintf("[%d]%s{%s}", n, element, strings.Join(elements, ", ")), nil
}

// number returns the next value, converted to a type.
func (f *fitter) number(typ string) (string, error) {
	if typ == "float32" || typ == "int32" {
		f.components++
	}
	if len(f.pending) == 0 && len(f.params) == 0 && f.in(vectors) {
		return strconv.Itoa(f.components / 4), nil
	}
	v, err := f.nextValue()
	switch {
	case err != nil:
		return "", err
	case normalized.MatchString(f.name) && typ == "float32" && v.scalar.fraction != "":
		return fmt.Sprintf(v.scalar.fraction, v.read()), nil
	case typ == v.scalar.goType:
		return v.read(), nil
	case v.scalar == booleanScalar || !slices.Contains(numberTypes, typ):
		return "", fmt.Errorf("the argument is a %s", v.scalar.goType)
	}
	return fmt.Sprintf("%s(%s)", typ, v.read()), nil
}

var numberTypes = words("Enum int int32 int64 uint8 uint16 uint32 uint64 uintptr float32 float64")

// nextValue returns the next scalar parameter, or the next element of an array of fixed length.
func (f *fitter) nextValue() (value, error) {
	if len(f.pending) == 0 {
		if len(f.params) == 0 {
			return value{}, errors.New("the command has no argument left for it")
		}
		p := f.params[0]
		element, pointer := scalarOf(p)
		count, _ := strconv.Atoi(p.Len)
		if element == nil || pointer && (count == 0 || !strings.HasPrefix(p.text(), "const")) {
			return value{}, fmt.Errorf("the argument is %s, which needs a Pointer or an Output", p.text())
		}
		if !pointer {
			count = 0
		}
		first := f.store(field{scalar: element, count: count})
		for i := range max(count, 1) {
			f.pending = append(f.pending, value{element, first.word + i*element.words})
		}
	}
	v := f.pending[0]
	f.pending = f.pending[1:]
	return v, nil
}
