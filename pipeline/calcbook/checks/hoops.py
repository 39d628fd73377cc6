"""Limits on hoops, and what would meet them."""

from calcbook.checks.model import round_down, round_up
from calcbook.codes.src.detailing import closest_hoops
from calcbook.codes.symbols import a_h, s
from calcbook.formula import Array, Calc, Limit, Remedy
from calcbook.formula.units import AREA, LENGTH
from calcbook.text import Text

CLOSER_HOOPS = Remedy(Text("箍筋間距不大於", "Hoop spacing, at most"), LENGTH, at_most=True)
LARGER_HOOPS = Remedy(Text("箍筋單肢面積至少（或增加肢數）", "Area of a hoop leg (or add legs), at least"), AREA)


def advise_amount(calc: Calc, spacing: Array, failing: Array) -> None:
    """`spacing` would be enough with the present bar. Where that is too close to build, ask for a larger bar."""
    buildable = spacing >= calc.value(closest_hoops.rule.children[1])
    calc.remedy(CLOSER_HOOPS, round_down(spacing, 0.5), failing & buildable)
    calc.remedy(LARGER_HOOPS, round_up(calc[a_h] * calc[s] / spacing, 0.01), failing & ~buildable)


def require_amount(calc: Calc, limit: Limit) -> None:
    """What is provided, over what is needed, is inversely proportional to the spacing."""
    provided, needed = limit.rule.children
    advise_amount(calc, calc.value(s * provided / needed), calc.require(limit))


def require_spacing(calc: Calc, limit: Limit) -> None:
    calc.remedy(CLOSER_HOOPS, round_down(calc.value(limit.rule.children[1]), 0.5), calc.require(limit))
