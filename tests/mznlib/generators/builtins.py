"""The builtins that the redefinitions declare, called by name and through expressions."""
from itertools import product

from draw import Indices, all_of, any_of, count_of, listed, set_of, total
from generator import Call, generator


@generator("redefinitions", "array_bool_xor", "xorall")
@generator("redefinitions", "array_bool_xor", "iffall")
@generator("redefinitions", "array_bool_xor", "array_bool_xor")
def parity(draw, name):
    xs = draw.items("bool", draw.size(4))
    return Call(None, f"{name}({draw.array(xs, kind='var bool')})",
                f"{count_of(xs)} mod 2 = {int(name != 'iffall')}", must_compile=True)


@generator("redefinitions-2.0.2", "array_var_bool_element_nonshifted", "bool", 1)
@generator("redefinitions-2.0.2", "array_var_int_element_nonshifted", "int", 1)
@generator("redefinitions-2.0.2", "array_var_float_element_nonshifted", "float", 1)
@generator("redefinitions-2.0.2", "array_var_set_element_nonshifted", "set of int", 1)
@generator("redefinitions-2.5.2", "array_var_bool_element2d_nonshifted", "bool", 2)
@generator("redefinitions-2.5.2", "array_var_int_element2d_nonshifted", "int", 2)
@generator("redefinitions-2.5.2", "array_var_float_element2d_nonshifted", "float", 2)
@generator("redefinitions-2.5.2", "array_var_set_element2d_nonshifted", "set of int", 2)
def element(draw, kind, dimensions):
    axes = [draw.indices(size, enum=False) for size in (2, draw.randint(1, 2))[:dimensions]]
    name = f"array_var_{kind.split()[0]}_element" + ("2d" if dimensions == 2 else "")
    form = draw.choice(["access", "access", "nonshifted", "shifted"])
    if form == "shifted" and dimensions == 1:
        axes = [Indices(1, 2)]
    else:
        name += "_nonshifted"
    places = list(product(*axes))
    xs, y = draw.items(kind, len(places)), draw.item(kind)
    at = [draw.index(axis) for axis in axes]
    array = f"array{dimensions}d({', '.join(map(str, axes))}, {listed(xs)})"
    meaning = any_of(all_of([*(f"{i} = {k}" for i, k in zip(at, place)), f"{x} = {y}"])
                     for place, x in zip(places, xs))
    if form != "access":
        return Call(None, f"{name}({', '.join(at)}, {array}, {y})", meaning, must_compile=True)
    # An undefined Boolean is itself false, which would not make the equation so.
    guards = [axis.holds(i) for axis, i in zip(axes, at) if kind == "bool"]
    return Call(None, all_of([*guards, f"{array}[{', '.join(at)}] = {y}"]), meaning)


@generator("redefinitions", None)
def constant_element(draw):
    kind, values = draw.choice([("bool", ["true", "false"]), ("int", [2, 0, 2]),
                                ("float", [0.5, -0.5]), ("set of int", ["{2}", "{-1, 2}"])])
    i, y = draw.index(Indices(1, len(values))), draw.item(kind)
    return Call(None, f"array_{kind.split()[0]}_element({i}, {listed(values)}, {y})",
                any_of(f"{i} = {k} /\\ {y} = {value}" for k, value in enumerate(values, 1)),
                must_compile=True)


@generator("redefinitions-2.0", "array_int_minimum", "min", "int")
@generator("redefinitions-2.0", "array_int_maximum", "max", "int")
@generator("redefinitions-2.0", "array_float_minimum", "min", "float")
@generator("redefinitions-2.0", "array_float_maximum", "max", "float")
def extreme(draw, end, kind):
    xs, m = draw.items(kind, draw.choice([1, 3, 3])), draw.item(kind)
    array = draw.array(xs)
    text = draw.choice([f"array_{kind}_{end}imum({m}, {array})", f"{m} = {end}({array})"])
    return Call(None, text,
                all_of([any_of(f"{m} = {x}" for x in xs),
                        *(f"{m} {'<=' if end == 'min' else '>='} {x}" for x in xs)]),
                must_compile=True)


@generator("redefinitions-2.2.1", "int_pow_fixed")
def power(draw):
    x, z, n = draw.integer(-2, 2), draw.integer(-1, 4), draw.randint(0, 3)
    y = draw.integer(0, 3)
    text, exponent = draw.choice([(f"int_pow_fixed({x}, {n}, {z})", n), (f"pow({x}, {n}) = {z}", n),
                                  (f"int_pow({x}, {y}, {z})", y)])
    return Call(None, text, any_of(f"{exponent} = {k} /\\ {z} = " + " * ".join(["1", *[x] * k])
                                   for k in range(4)), must_compile=True)


@generator("redefinitions", None)
def integer_function(draw):
    x, y, z = draw.integers_within(3, -2, 2)
    name, meaning = draw.choice([
        ("plus", f"{x} + {y}"), ("times", f"{x} * {y}"), ("div", f"{x} div {y}"),
        ("mod", f"{x} mod {y}"), ("min", f"min({x}, {y})"), ("max", f"max({x}, {y})"),
        ("abs", f"abs({x})")])
    arguments = [x, z] if name == "abs" else [x, y, z]
    return Call(None, f"int_{name}({', '.join(arguments)})", f"{z} = {meaning}", must_compile=True)


@generator("redefinitions redefinitions-2.0", None)
def boolean_builtin(draw):
    p, q, r = draw.items("bool", 3)
    n = draw.integer(-1, 2)
    weighted = total([f"2 * bool2int({p})", f"-1 * bool2int({q})"])
    return Call(None, *draw.choice([
        (f"bool_not({p}, {q})", f"{p} != {q}"),
        (f"bool_lin_eq([2, -1], [{p}, {q}], {n})", f"{weighted} = {n}"),
        (f"bool_lin_le([2, -1], [{p}, {q}], 0)", f"{weighted} <= 0"),
        (f"bool_clause_reif([{p}], [{q}], {r})", f"{r} <-> ({q} -> {p})")]), must_compile=True)


@generator("redefinitions", None)
def set_function(draw):
    s, t, u = draw.items("set of int", 3)
    name = draw.choice(["union", "intersect", "diff", "symdiff", "card"])
    if name == "card":
        n = draw.integer(0, 3)
        return Call(None, f"set_card({s}, {n})", f"card({s}) = {n}", must_compile=True)
    return Call(None, f"set_{name}({s}, {t}, {u})", f"{u} = ({s} {name} {t})", must_compile=True)


@generator("redefinitions", None, "bool")
@generator("redefinitions", None, "int")
@generator("redefinitions", None, "float")
@generator("redefinitions", None, "set of int")
def comparison(draw, kind):
    """In a disjunction these take the half-reified forms, which the standard library lacks."""
    def condition():
        x, y = draw.items(kind, 2)
        relations = ["=", "!=", "<", "<="]
        relations += {"bool": ["/\\", "\\/", "xor"], "set of int": ["subset", "superset"]}.get(
            kind, [])
        if kind in ("int", "float") and draw.chance(0.4):
            x += f" + {draw.item(kind)}"
        return f"{x} {draw.choice(relations)} {y}"
    text = draw.choice([all_of, any_of])([condition(), condition()])
    return Call(None, text, text)


@generator("redefinitions-2.1 redefinitions-2.3.3", None)
def float_membership(draw):
    n = draw.integer(-2, 3)
    x = f"(0.5 * int2float({n}))"
    text, doubled = draw.choice([
        (f"float_in({x}, -0.5, 0.75)", [-1, 0, 1]),
        (f"float_dom({x}, [-1.0, -0.5, 1.0, 1.25])", [-2, -1, 2]),
        (f"{x} in (-1.0..-0.5 union 0.25..1.0)", [-2, -1, 1, 2])])
    return Call(None, text, f"{n} in {set_of(doubled)}", must_compile=True)


@generator("redefinitions-2.7.1", "float_ceil", "ceil", (-1, -1, 0, 0, 1, 1, 2), since=(2, 8))
@generator("redefinitions-2.7.1", "float_floor", "floor", (-2, -1, -1, 0, 0, 1, 1), since=(2, 8))
@generator("redefinitions-2.7.1", "float_round", "round", (-2, -1, -1, 0, 1, 1, 2), since=(2, 8))
def rounding(draw, name, results):
    n, y = draw.integer(-3, 3), draw.integer(-2, 2)
    x = f"0.5 * int2float({n})"
    return Call(None, draw.choice([f"float_{name}({x}, {y})", f"{name}({x}) = {y}"]),
                any_of(f"{n} = {k} /\\ {y} = {result}" for k, result in enumerate(results, -3)),
                must_compile=True)
