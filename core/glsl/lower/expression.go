package lower

import (
	"glint/core/glsl/operation"
	"glint/core/glsl/tree"
)

// evaluate writes an expression, and returns its value, which is empty if its type is void.
func (l *lowerer) evaluate(x tree.Expr) operation.Value {
	l.spend(1 + x.Type().Components/wordsInStep)
	switch x := x.(type) {
	case *tree.Constant:
		return operation.Constant(l.b, x.Words)
	case *tree.Apply:
		return l.apply(x)
	case *tree.Lookup:
		return l.lookup(x)
	case *tree.Call:
		return l.call(x)
	case *tree.Emit:
		if some, known := l.active.Const(); some || !known {
			l.reserve(emitSteps)
			l.emit(x.EndsPrimitive)
		}
		return operation.Value{}
	case *tree.Assign:
		return l.assign(x)
	case *tree.Conditional:
		return l.conditional(x)
	case *tree.Sequence:
		l.effect(x.First)
		return l.evaluate(x.Second)
	}
	return l.load(l.locate(x))
}

// effect writes an expression whose value is not wanted.
func (l *lowerer) effect(x tree.Expr) { l.locate(x) }

func (l *lowerer) evaluateAll(list []tree.Expr) []operation.Value {
	values := make([]operation.Value, len(list))
	for i, x := range list {
		values[i] = l.evaluate(x)
	}
	return values
}

func (l *lowerer) apply(x *tree.Apply) operation.Value {
	value := x.Func(l.evaluateAll(x.Args)...)
	if x.Out == nil {
		return value
	}
	l.store(l.locate(x.Out), value[x.T.Components:])
	return value[:x.T.Components]
}

func (l *lowerer) assign(x *tree.Assign) operation.Value {
	target, args := l.locate(x.Target), l.evaluateAll(x.Args)
	if x.Func == nil {
		l.store(target, args[0])
		return args[0]
	}
	old := l.load(target)
	updated := x.Func(append([]operation.Value{old}, args...)...)
	l.store(target, updated)
	if x.YieldsOld {
		return old
	}
	return updated
}

func (l *lowerer) conditional(x *tree.Conditional) operation.Value {
	result := l.temporary(x.T.Components)
	defer l.release(result)
	side := func(x tree.Expr) func() {
		return func() {
			value := l.evaluate(x)
			l.set(result, value)
		}
	}
	l.branch(l.condition(x.Cond), side(x.Then), side(x.Else))
	return l.values[result]
}

// call inlines a call (GLSL 1.20, 6.1.1).
func (l *lowerer) call(x *tree.Call) operation.Value {
	defer l.release(len(l.values))
	f := l.Definitions[x.Function]
	if f == nil { // Code that constants rule out is never written, so such a call is no error there.
		l.reject(x.Function.Pos, "function `%s' is called but never defined", x.Function.Name)
		return operation.Zero(l.b, x.T.Components)
	}
	args, targets := make([]operation.Value, len(x.Args)), make([]lvalue, len(x.Args))
	for i, p := range f.Params {
		targets[i] = l.locate(x.Args[i])
		if p.Qualifier != tree.Out {
			args[i] = l.load(targets[i])
		}
	}
	for i, p := range f.Params {
		l.declare(p, args[i])
	}
	result := l.body(f)
	for i, p := range f.Params {
		if !p.Qualifier.CopiesOut() {
			continue
		}
		value := l.load(l.variable(p))
		l.store(targets[i], operation.Convert(p.Type.Kind, targets[i].t.Kind)(value))
	}
	return result
}

// body writes a function's body, and returns its result.
func (l *lowerer) body(f *tree.Function) operation.Value {
	caller := l.result
	l.result = l.temporary(f.Result.Components)
	l.block(f.Body.List)
	l.setJump(none)
	result := l.values[l.result]
	l.release(l.result)
	l.result = caller
	return result
}
