"""Axial strength by superposition and by the concrete code, and under the amplified earthquake."""

import numpy as np

from calcbook.checks.columns.context import Columns
from calcbook.checks.model import Check
from calcbook.codes.src import axial
from calcbook.codes.symbols import P_u
from calcbook.formula import Array, Calc


def superposition(calc: Calc, columns: Columns) -> None:
    factors = np.array([axial.FACTORS.get(s.type, (np.nan,) * 4) for s in columns.sections.items]).reshape(-1, 4)
    alpha_x, alpha_y, tied, spiral = factors[columns.sections.index].T
    for axis, alpha in (("x", alpha_x), ("y", alpha_y)):
        with calc.tagged(axis):
            calc.put(axial.alpha, alpha)
            calc.step(axial.r_eff, axial.lambda_c)
            calc.branch(axial.P_ns_inelastic, axial.P_ns_elastic)
    calc.step(axial.P_ns)
    for rows, lookup in ((columns.has_bars, axial.phi_e), (~columns.has_bars, axial.phi_e_tube)):
        with calc.where(rows):
            calc.put(lookup, np.where(columns.is_spiral, axial.SPIRAL, axial.TIED))
    calc.step(axial.P_short)
    for axis in "xy":
        with calc.tagged(axis):
            calc.step(axial.P_euler)
    calc.step(axial.P_nrc)
    calc.put(axial.phi_crc, np.where(columns.is_spiral, spiral, tied))
    calc.step(axial.phi_P_n)


def rate_compression(check: Check, columns: Columns) -> None:
    columns.give_heaviest(check)
    columns.need_forces(check.calc)
    check.report(Pu=P_u, phiPn=axial.phi_P_n)


def check_axial(columns: Columns, informs: bool) -> Check:
    check = columns.open(
        "src.axial",
        axial.CITE,
        "受壓強度：強度疊加法",
        "Axial strength by superposition",
        columns.is_src,
        informs=informs,
    )
    superposition(check.calc, columns)
    check.report(Pns=axial.P_ns, Pnrc=axial.P_nrc)
    rate_compression(check, columns)
    check.calc.rate(axial.compression)
    return check


def check_concrete_code(columns: Columns, informs: bool) -> Check:
    title = ("受壓強度：混凝土規範", "Axial strength by the concrete code")
    check = columns.open("concrete.axial", axial.compression.cite, *title, columns.is_src, informs=informs)
    calc = check.calc
    for axis in "xy":
        with calc.tagged(axis):
            calc.step(axial.slenderness)
    short = calc.test(axial.IS_SHORT)
    for rows, strength in ((~columns.is_spiral, axial.phi_P_n_tied), (columns.is_spiral, axial.phi_P_n_spiral)):
        with calc.where(short & rows):
            calc.step(strength)
    with calc.where(~short):
        calc.note(axial.TOO_SLENDER)
        calc.give({axial.phi_P_n: columns.calc[axial.phi_P_n]})
    rate_compression(check, columns)
    calc.rate(axial.compression)
    return check


def check_seismic_axial(columns: Columns, strength: Array) -> None:
    settings = columns.settings
    check = columns.open(
        "src.seismic_axial",
        axial.SEISMIC_CITE,
        "耐震軸向強度",
        "Seismic axial strength",
        columns.is_src & columns.seismic,
    )
    calc = check.calc
    calc.give({axial.phi_P_n: strength, P_u: columns.at(columns.actions["Pu"], columns.heaviest)})
    exempt = calc.test(axial.exemption.rule) & settings.moment_frame
    with calc.where(exempt):
        calc.require(axial.exemption)
    calc.restrict(~exempt)
    for name in ("PD", "PL", "PE"):
        columns.need(calc, name)
    calc.restrict(columns.given("PD") & columns.given("PL") & columns.given("PE"))
    calc.give({axial.P_D: columns["PD"], axial.P_L: columns["PL"], axial.P_E: np.abs(columns["PE"])})
    calc.give({axial.F_u: settings.seismic_Fu, axial.f_1: settings.live_factor})
    calc.step(axial.P_uE)
    calc.rate(axial.seismic_compression)
    calc.step(axial.T_uE, axial.phi_T_n)
    calc.rate(axial.seismic_tension)
    check.report(Pu=axial.P_uE, phiPn=axial.phi_P_n, Tu=axial.T_uE, phiTn=axial.phi_T_n)
