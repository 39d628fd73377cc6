"""Axial force with biaxial bending: SRC columns by superposition, and RC columns."""

import numpy as np

from calcbook.checks.columns.context import Columns, Loads
from calcbook.checks.equilibrium import biaxial, surface_plot
from calcbook.checks.exhibits import Plot, Plots
from calcbook.codes.concrete import column as rc
from calcbook.codes.concrete import strain
from calcbook.codes.src import interaction as eq
from calcbook.codes.symbols import M_u, P_u
from calcbook.formula import Array, Calc, Equation
from calcbook.formula.units import NUMBER
from calcbook.sections.rc import RcSection
from calcbook.text import Text

TITLE = ("軸力與彎矩共同作用", "Axial force with bending")


def ratio_plot(title: Text, points: Array, governing: int) -> Plot:
    """The two-branch interaction. `points` has columns m, p (negative in tension) and ratio."""
    limit = ("", np.array([0, 0.9, 1, 0.9, 0]), np.array([-1, -0.2, 0, 0.2, 1]))
    return Plot(title, ("m", NUMBER), ("p", NUMBER), [limit], points, governing)


def src_plots(section: RcSection, phi: float, cap: float, points: Array, governing: int) -> Plots:
    concrete = surface_plot(Text("RC 部分", "RC part"), section, phi, cap, points[:, :4], governing)
    return Plots([concrete, ratio_plot(Text("鋼骨部分", "Steel part"), points[:, 4:], governing)])


def rc_plots(section: RcSection, phi: float, cap: float, points: Array, governing: int) -> Plots:
    return Plots([surface_plot(Text("RC 柱", "RC column"), section, phi, cap, points, governing)])


def _steel(calc: Calc, axial: Equation, bending: Equation) -> Array:
    """Rows of m, signed p and the steel's ratio."""
    calc.step(axial)
    for axis in "xy":
        with calc.tagged(axis):
            calc.step(bending)
    calc.branch(eq.p, eq.p_tension)
    calc.step(eq.m)
    calc.branch(eq.R_s_low, eq.R_s_high)
    return np.array([calc[eq.m], np.copysign(calc[eq.p], calc[eq.P_us]), calc[eq.R_s_low]])


def check_interaction(columns: Columns) -> None:
    check = columns.open("src.interaction", eq.CITE, *TITLE, columns.is_src)
    check.calc.step(eq.rc_cap)

    def split(calc: Calc, loads: Loads, number: str, axial: Equation, bending: Equation) -> Array:
        steel = _steel(calc, axial, bending)
        calc.step(eq.P_urc)
        for axis in "xy":
            with calc.tagged(axis):
                calc.step(eq.M_urc)
        demand = biaxial(
            calc, eq.RC_PART, columns.rc_parts.at(loads.members), loads.senses, columns.memo, loads.printed
        )
        with calc.tagged(number):
            calc.step(eq.R)
        return np.vstack([demand, calc[eq.RC_PART.ratio], steel])

    def apply(calc: Calc, loads: Loads) -> Array:
        loads.give(calc)
        points = split(calc, loads, "1", eq.P_us, eq.M_us)
        if loads.printed:
            check.report(Pu=P_u, Mux=M_u["x"], Muy=M_u["y"], ratio_steel=eq.R_s_low, ratio_rc=eq.RC_PART.ratio)
            check.report(
                Pus=eq.P_us,
                Muxs=eq.M_us["x"],
                Muys=eq.M_us["y"],
                Purc=eq.P_urc,
                Muxrc=eq.M_urc["x"],
                Muyrc=eq.M_urc["y"],
            )
            check.report(phiMn=eq.RC_PART.phi_M_n)
        first, second = eq.R["1"], eq.R["2"]
        with calc.where(~calc.test(first > 1)):
            calc.rate(eq.first_split)
        with calc.where(first > 1):
            calc.heading(Text("依勁度分配不足，重新分配", "The split by stiffness fails: redistribution"))
            calc.step(eq.beta)
            again = split(calc, loads, "2", eq.P_us_again, eq.M_us_again)
            points = np.where(calc.active & (calc[second] < calc[first]), again, points)
            if loads.printed:
                check.report(
                    beta=eq.beta, ratio_steel_redistributed=eq.R_s_low, ratio_rc_redistributed=eq.RC_PART.ratio
                )
            with calc.where(~calc.test(second > 1)):
                calc.rate(eq.second_split)
            with calc.where(second > 1):
                calc.heading(Text("鋼骨單獨承受全部需求", "The steel alone, on the whole demand"))
                alone = _steel(calc, eq.P_us_alone, eq.M_us_alone)
                calc.step(eq.R_lowest)
                calc.rate(eq.last_split)
                points = np.where(
                    calc.active & (calc[eq.R_lowest] == alone[2]), np.vstack([np.zeros((4, calc.size)), alone]), points
                )
        # Redistribution brings many rows to exactly 1; the first split tells which of them is the worst.
        ratio = calc.ratio()
        return np.vstack([np.where(np.abs(ratio - 1) < 1e-9, 1 - 1e-10 / calc[first], ratio), points])

    points, governing = columns.govern(check, apply)
    with check.calc.where(columns.loaded):
        check.calc.exhibit(
            src_plots, columns.rc_parts.each(), check.calc[strain.phi_c], check.calc[eq.rc_cap], points, governing
        )


def check_rc_interaction(columns: Columns) -> None:
    check = columns.open("rc.interaction", strain.RC_CITE, *TITLE, ~columns.is_src)
    phi, eccentricity = (
        np.where(columns.is_spiral, spiral, tied) for tied, spiral in zip(rc.TIED, rc.SPIRAL, strict=True)
    )
    check.calc.give({strain.phi_c: phi})
    check.calc.put(rc.phi_e, eccentricity)
    check.calc.step(rc.P_max, strain.phi_P_max)

    def apply(calc: Calc, loads: Loads) -> Array:
        loads.give(calc)
        demand = biaxial(
            calc, strain.RC_COLUMN, columns.rc_parts.at(loads.members), loads.senses, columns.memo, loads.printed
        )
        calc.rate(rc.interaction)
        return np.vstack([calc.ratio(), demand, calc.ratio()])

    points, governing = columns.govern(check, apply)
    check.report(Pu=P_u, Mux=M_u["x"], Muy=M_u["y"], phiPn=strain.phi_P_max, phiMn=strain.RC_COLUMN.phi_M_n)
    with check.calc.where(columns.loaded):
        check.calc.exhibit(rc_plots, columns.rc_parts.each(), phi, check.calc[strain.phi_P_max], points, governing)
