"""Steps and values that columns and beams have in common."""

from typing import Any

import numpy as np

from calcbook.checks.model import Shared
from calcbook.codes import symbols
from calcbook.codes.src import section
from calcbook.codes.src.editions import SrcEdition
from calcbook.formula import Array, Calc
from calcbook.sections.materials import OVERSTRENGTH, THICK_PLATE, Hoop, Steel
from calcbook.sections.shapes import Profile, Shape

_PRINTED_YIELDS = {"SN400", "SM400", "SS400", "SN490", "SM490", "SM570", "A572 Gr.60"}


def concrete_modulus(calc: Calc, edition: SrcEdition, unit_weight: Array) -> None:
    weighed = np.isfinite(unit_weight)
    with calc.where(~weighed):
        calc.step(edition.modulus)
    with calc.where(weighed):
        calc.give({symbols.w_c: unit_weight})
        calc.step(*edition.weighed_modulus)
        low, high = edition.weights
        calc.note(section.OUTSIDE_WEIGHT, (unit_weight < low * (1 - 1e-9)) | (unit_weight > high * (1 + 1e-9)))


def give_steel(calc: Calc, steels: Shared[Any]) -> None:
    """`steels` holds a (Shape, Steel) for each row, or a pair of None."""

    def assumed(pair: tuple[Shape | None, Steel | None]) -> bool:
        shape, steel = pair
        return bool(
            shape and steel and steel.tabled and (steel.name not in _PRINTED_YIELDS or shape.thickest > THICK_PLATE)
        )

    calc.give({symbols.F_ys: steels.number(lambda pair: pair[1] and pair[1].fy)})
    calc.give({symbols.R_y: steels.number(lambda pair: pair[1] and OVERSTRENGTH[pair[1].group])})
    calc.note(section.TABLED_YIELD, steels.where(assumed))


def give_profile(calc: Calc, profiles: Shared[Profile | None]) -> None:
    for symbol, name in ((symbols.d_s, "d"), (symbols.b_f, "bf"), (symbols.t_w, "tw"), (symbols.t_f, "tf")):
        calc.give({symbol: profiles.attribute(name)})


def give_hoop(calc: Calc, hoops: Shared[Hoop | None]) -> None:
    calc.give(
        {
            symbols.s: hoops.number(lambda hoop: hoop.spacing if hoop else None),
            symbols.a_h: hoops.number(lambda hoop: hoop.size.area if hoop else None),
            symbols.d_h: hoops.number(lambda hoop: hoop.size.diameter if hoop else None),
        }
    )
