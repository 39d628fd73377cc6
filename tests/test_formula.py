import numpy as np
import pint
import pytest

from calcbook.codes.catalogue import catalogue
from calcbook.formula import Calc, Document, Equation, Limit, Status, Strength, Symbol, root, sqrt
from calcbook.formula.expression import Comparison, Constant, Function, Junction
from calcbook.formula.numbers import number, ratio_text
from calcbook.formula.plain import equation_lines, limit_lines, quantities
from calcbook.formula.typeset import Typesetter
from calcbook.formula.units import AREA, FORCE, KGF_CM, LENGTH, NUMBER, STRESS, STYLES
from calcbook.text import Text
from calculator import agrees, sums_in

UNITS = pint.UnitRegistry()
PROVISIONS = catalogue()
EQUATIONS = [p for p in PROVISIONS if isinstance(p, Equation)]

CITE = Document(Text("試", "Test"), Text("試", "Test")).printed("1")
f, A, P, Q = (
    Symbol(name, kind, "甲", "A") for name, kind in (("f'_c", STRESS), ("A_g", AREA), ("P", FORCE), ("Q", FORCE))
)


def unit_of(kind):
    return UNITS.kgf**kind.force * UNITS.cm**kind.length


def dimension(node):
    """The unit of an expression. pint raises where unlike things are added or compared."""
    if isinstance(node, Symbol | Constant):
        return unit_of(node.kind)
    units = [dimension(child) for child in node.children]
    if isinstance(node, Junction):
        return UNITS.dimensionless
    name = node.name if isinstance(node, Function) else node.operator
    if isinstance(node, Comparison) or name in ("+", "-", "min", "max", "−", "root"):
        return sum((1 * unit for unit in units[1:]), 1 * units[0]).units
    if name == "exp":
        return np.exp(1 * units[0]).units
    return {
        "*": lambda a, b: a * b,
        "/": lambda a, b: a / b,
        "sqrt": lambda a: a**0.5,
        "^": lambda a, _: a ** node.children[1].value,
    }[name](*units)


def prove(provision):
    if isinstance(provision, Equation):
        (1 * dimension(provision.formula)).to(unit_of(provision.kind))
        if provision.when is not None:
            dimension(provision.when)
    elif isinstance(provision, Limit):
        (1 * dimension(provision.rule)).to(unit_of(provision.kind))
    elif isinstance(provision, Strength):
        (1 * dimension(provision.demand)).to(
            dimension(provision.capacity) if provision.capacity else UNITS.dimensionless
        )


def test_pint_proves_every_provision():
    wrong = []
    for provision in PROVISIONS:
        try:
            prove(provision)
        except pint.DimensionalityError as error:
            wrong.append(f"{provision.label.en}: {error}")
    assert len(EQUATIONS) > 300
    assert not wrong


@pytest.mark.parametrize("formula", [f * A + f, sqrt(f) * A, f / A])
def test_the_proof_can_fail(formula):
    with pytest.raises(pint.DimensionalityError):
        prove(Equation("V", FORCE, formula, CITE, "甲", "A"))


@pytest.mark.parametrize("style", STYLES)
def test_every_equation_prints_a_line_that_gives_its_result(style):
    random, wrong, count = np.random.default_rng(1), [], 0
    for equation in EQUATIONS:
        inputs = {
            s.text: random.uniform(0.3, 3, 12) * 2000.0**s.kind.force * 30.0 ** max(s.kind.length, 0)
            for s in equation.inputs
        }
        with np.errstate(all="ignore"):
            result = np.broadcast_to(equation.compute(lambda s, inputs=inputs: inputs[s.text]), 12)
        rows = np.isfinite(result)
        for line in equation_lines(equation, tuple(v[rows] for v in inputs.values()), result[rows], STYLES[style]):
            count += 1
            wrong += [line for pair in sums_in(line) if not agrees(*pair)]
    assert count > 3000
    assert not wrong


def test_every_provision_has_both_labels_and_an_honest_citation():
    for provision in PROVISIONS:
        cite = provision.cite
        assert any("\u3400" <= c <= "\u9fff" for c in provision.label.zh), provision.label
        assert not any("\u3000" <= c <= "\u9fff" for c in provision.label.en), provision.label
        assert cite.mark in "PSA"
        assert (cite.mark == "A") == bool(cite.assumption) == cite.say().endswith("†")
        assert not (cite.assumption and cite.equation)


def test_an_empirical_formula_keeps_its_units_in_an_si_report():
    equation = Equation("V", FORCE, 5.3 * root(f) * A, CITE, "甲", "A", units=KGF_CM)
    (line,) = equation_lines(equation, (np.array([400.0]), np.array([100.0])), np.array([10600.0]), STYLES["si"])
    assert line == "= 5.3 × √(400) × 100 = 10600 kgf = 103.95 kN"
    with pytest.raises(ValueError, match="declare"):
        Equation("V", FORCE, 5.3 * root(f) * A, CITE, "甲", "A")


def test_digits_are_added_where_terms_nearly_cancel():
    equation = Equation("R", FORCE, P - Q, CITE, "甲", "A")
    (line,) = equation_lines(equation, (np.array([100001.0]), np.array([100000.0])), np.array([1.0]), STYLES["kgf"])
    assert line == "= 100.001 − 100 = 0.001 tf"


def test_a_broken_limit_never_prints_as_equal_sides():
    limit = Limit(Symbol("s", LENGTH, "甲", "A") <= Constant(15, LENGTH), CITE, "甲", "A")
    assert limit_lines(limit, (np.array([15.0, 15.00001]),), STYLES["kgf"]) == ["15 cm ≤ 15 cm", "15.00001 cm > 15 cm"]
    assert limit_lines(limit, (np.array([10.0]),), STYLES["si"]) == ["100 mm ≤ 150 mm"]


@pytest.mark.parametrize(
    ("ratio", "text"), [(1.0, "1.000"), (1 + 1e-10, "1.000"), (1.00001, "1.001"), (0.8766, "0.877"), (np.nan, "—")]
)
def test_a_ratio_above_one_never_prints_as_one(ratio, text):
    assert ratio_text(ratio) == text
    assert quantities(np.array([1.000001]), NUMBER, STYLES["kgf"]) == ["1.000001"]


@pytest.mark.parametrize(
    ("value", "text"), [(1141856.4, "1141856"), (0.00001234567, "0.000012346"), (-0.0, "0"), (-2.5, "−2.5")]
)
def test_numbers_are_positional(value, text):
    assert number(value) == text


def test_typesetting():
    html = Typesetter("", KGF_CM, "en").html(sqrt(P / (f * A)))
    assert html.startswith('<span class="radical"><span class="fraction">')
    assert "<i>A</i><sub>g</sub>" in html


def test_nan_never_passes():
    calc = Calc(6)
    calc.give({P: [1, 1 + 1e-10, 1 + 1e-8, np.nan, 1, 1], Q: [1, 1, 1, 1, np.inf, 0]})
    calc.rate(Strength(P, Q, CITE, "甲", "A"))
    assert [Status(s).name for s in calc.status()] == ["OK", "OK", "NG", "INCOMPLETE", "INCOMPLETE", "NG"]
    limits = calc.fork()
    limits.require(Limit(P <= Q, CITE, "甲", "A"))
    assert limits.status().tolist() == calc.status().tolist()


def test_a_row_that_no_branch_covers_is_incomplete():
    calc = Calc(2)
    calc.give({P: [1, 3], Q: 2})
    calc.branch(Equation("R", FORCE, P, CITE, "甲", "A", when=P <= Q))
    assert calc.status().tolist() == [Status.OK, Status.INCOMPLETE]
