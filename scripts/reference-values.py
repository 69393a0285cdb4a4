#!/usr/bin/python3
"""Writes the tests' independent expected values, from SymPy and SciPy (Debian: python3-sympy, python3-scipy).

    scripts/reference-values.py src/test/resources/cases
"""
import json
import sys
from pathlib import Path

import numpy as np
import scipy
import sympy
from scipy.optimize import minimize

X, Y = sympy.symbols("x y", real=True)

FUNCTIONS = [
    ("Freudenstein-Roth", "(-13+x+((5-y)*y-2)*y)^2+(-29+x+((y+1)*y-14)*y)^2", (0.5, -2)),
    ("Brown badly scaled", "(x-1000000)^2+(y-0.000002)^2+(x*y-2)^2", (1, 1)),
    ("Jennrich-Sampson", "+".join(f"({2 + 2 * i}-exp({i}*x)-exp({i}*y))^2" for i in range(1, 11)), (0.3, 0.4)),
    ("Himmelblau", "(x^2+y-11)^2+(x+y^2-7)^2", (2, 2)),
    ("Fletcher's cube", "100*(y-x^3)^2+(1-x)^2", (-1.2, 1)),
    ("Leon", "100*(y-x^2)^2+(1-x)^2", (1.6, 0.6)),
    (
        "Goldstein-Price",
        "(1+(x+y+1)^2*(19-14*x+3*x^2-14*y+6*x*y+3*y^2))*(30+(2*x-3*y)^2*(18-32*x+12*x^2+48*y-36*x*y+27*y^2))",
        (0.6, -1.4),
    ),
    ("Six-hump camel", "(4-2.1*x^2+x^4/3)*x^2+x*y+(4*y^2-4)*y^2", (0.7, -1.1)),
    ("Three-hump camel", "2*x^2-1.05*x^4+x^6/6+x*y+y^2", (0.6, -0.4)),
    ("McCormick", "sin(x+y)+(x-y)^2-1.5*x+2.5*y+1", (0.1, -1.9)),
    ("Easom", "-cos(x)*cos(y)*exp(-(x-pi)^2-(y-pi)^2)", (3.7, 2.7)),
    ("Bohachevsky", "x^2+2*y^2-0.3*cos(3*pi*x)-0.4*cos(4*pi*y)+0.7", (0.6, -0.4)),
    ("Brent", "(x+10)^2+(y+10)^2+exp(-x^2-y^2)", (-9.4, -10.4)),
    ("Egg crate", "x^2+y^2+25*(sin(x)^2+sin(y)^2)", (0.6, -0.4)),
    ("Zirilli", "0.25*x^4-0.5*x^2+0.1*x+0.5*y^2", (-0.4, -0.4)),
    ("Zakharov", "x^2+y^2+(0.5*x+y)^2+(0.5*x+y)^4", (0.6, -0.4)),
    ("Wayburn-Seader 1", "(x^6+y^4-17)^2+(2*x+y-4)^2", (1.6, 1.6)),
    ("Wayburn-Seader 2", "(1.613-4*(x-0.3125)^2-4*(y-1.625)^2)^2+(y-1)^2", (0.8, 0.6)),
    ("Price 4", "(2*x^3*y-y^3)^2+(6*x-y^2+y)^2", (2.6, 3.6)),
    ("Bird", "(x-y)^2+exp((1-sin(x))^2)*cos(y)+exp((1-cos(y))^2)*sin(x)", (5.3, 2.8)),
    ("Schaffer 1", "0.5+(sin(x^2+y^2)^2-0.5)/(1+0.001*(x^2+y^2))^2", (0.6, -0.4)),
    ("Griewank", "(x^2+y^2)/4000-cos(x)*cos(y/sqrt(2))+1", (0.6, -0.4)),
    ("Qing", "(x^2-1)^2+(y^2-2)^2", (1.6, 1.0)),
    ("Parsopoulos", "cos(x)^2+sin(y)^2", (2.2, 2.7)),
]

DERIVATIVES = [
    *(f"{name}(x*y/2)" for name in "sin cos tan sec csc cot asin acos atan sinh cosh tanh asinh atanh".split()),
    *(f"{name}(x+y^2)" for name in "acosh exp log sqrt cbrt".split()),
    "x^y",
    "(x*y)^(x-y)",
    "atan2(y,x^2)",
    "x/(1+x*y)/y",
    "exp(-x^2)*sin(x*y)^3",
]


def scipy_runs(name: str, formula: str, start: tuple[float, float]) -> dict[str, object]:
    expr = sympy.sympify(formula, {"x": X, "y": Y})
    f = sympy.lambdify([(X, Y)], expr)
    gradient = sympy.lambdify([(X, Y)], [expr.diff(X), expr.diff(Y)])
    entry: dict[str, object] = {"name": name, "formula": formula, "start": start}
    for method in ("CG", "BFGS"):
        options = {"gtol": 1e-6, "norm": 2, "maxiter": 2000}
        run = minimize(f, np.array(start, float), jac=lambda p: np.array(gradient(p)), method=method, options=options)
        entry[f"scipy_{method.lower()}"] = {"converged": bool(run.success), "evaluations": run.nfev}
    return entry


def derivatives(formula: str) -> str:
    f = sympy.sympify(formula, {"x": X, "y": Y})
    parts = [f, f.diff(X), f.diff(Y), f.diff(X, X), f.diff(X, Y), f.diff(Y, Y)]
    at = {X: sympy.Rational(7, 10), Y: sympy.Rational(13, 10)}
    return "\t".join([formula, *(repr(float(part.subs(at).evalf(30))) for part in parts)])


folder = Path(sys.argv[1])
about = f"Functions of the same suites as functions.json, with the results of SciPy {scipy.__version__}."
rows = ",\n  ".join(json.dumps(scipy_runs(*function)) for function in FUNCTIONS)
(folder / "more-functions.json").write_text(f'{{"about": "{about}",\n "functions": [\n  {rows}\n]}}\n')
(folder / "derivatives.tsv").write_text("\n".join(["formula\tf\tfx\tfy\tfxx\tfxy\tfyy", *map(derivatives, DERIVATIVES), ""]))
