"""Published and independently computed numbers, each beside the way to get ours. docs/validation.md is made from this."""

from functools import cache
from typing import NamedTuple

import numpy as np

from calcbook.codes import symbols as sym
from calcbook.codes.research import joints as foreign
from calcbook.codes.research import rcs as methods
from calcbook.codes.src import axial, confinement, interaction, joint, rcs, section, shear
from calcbook.codes.src import width_thickness as wt
from calcbook.formula import Calc
from calcbook.formula.units import DEFAULT_STYLE, KGF_CM, KN_M, N_MM, Style
from calcbook.sections.surface import bending_depth, surface_of
from projects import (
    BOX,
    CROSS,
    ENCASED,
    ENCASED_BOX,
    EXAMPLE_8,
    EXAMPLE_8_COLUMN,
    FLOOR,
    RC,
    SEISMIC,
    SRC_BEAM,
    STEEL_BEAM,
    column,
    column_tables,
    floor,
    joint_tables,
    member,
    results_of,
)

SI = Style(N_MM, KN_M)


class Figure(NamedTuple):
    """`within` is an absolute tolerance, for a figure printed too coarsely for 0.5%."""

    name: str
    theirs: float
    ours: float
    within: float = 0


class Example(NamedTuple):
    title: str
    source: str
    figures: list
    slips: tuple = ()


def worksheet(given, *steps, given_in=DEFAULT_STYLE, read_in=DEFAULT_STYLE):
    """Run equations on an example's own inputs, where it gives too little for a whole project."""
    calc = Calc(1)
    calc.give({symbol: value / given_in.factor(symbol.kind) for symbol, value in given.items()})
    calc.step(*steps)
    return lambda symbol: float(calc[symbol][0]) * read_in.factor(symbol.kind)


def reader(results, check_id):
    calc = next(check.calc for group in results.groups for check in group.checks if check.id == check_id)
    return lambda symbol: float(calc[symbol][0]) * DEFAULT_STYLE.factor(symbol.kind)


def example_8():
    results = results_of(column_tables(EXAMPLE_8, EXAMPLE_8_COLUMN, {"Pu": 734, "Mux": 128.9}))
    strength, split = reader(results, "src.axial"), reader(results, "src.interaction")
    first = (interaction.p, interaction.m, interaction.k_P, interaction.k_M["x"], sym.P_u, sym.M_u["x"])
    again = Calc(1)
    again.give({symbol: split(symbol) for symbol in first})
    with again.tagged("x"):
        again.step(
            interaction.beta, interaction.P_us_again, interaction.P_urc, interaction.M_us_again, interaction.M_urc
        )
    part = results.project.sections["S"].rc_part(2.04e6)
    state = part.state(*surface_of(part).at_load(np.array([[416.4e3], [1.0], [0.0]]), 0.65))
    figures = [
        Figure("steel's share of Pu", 0.379, split(interaction.k_P)),
        Figure("steel's share of Mux", 0.443, split(interaction.k_M["x"])),
        *(Figure(f"reff about {a}, cm", v, strength(axial.r_eff[a])) for a, v in (("x", 25.64), ("y", 14.76))),
        *(Figure(f"λc about {a}", v, strength(axial.lambda_c[a])) for a, v in (("x", 0.275), ("y", 0.572))),
        *(Figure(f"Pns about {a}, tf", v, strength(axial.P_ns_elastic[a])) for a, v in (("x", 729.0), ("y", 656.1))),
        Figure("Mns, tf·m", 149.5, split(interaction.M_ns["x"])),
        Figure("steel ratio", 0.876, split(interaction.R_s_low)),
        Figure("Purc after redistribution, tf", 416.4, again[interaction.P_urc][0]),
        Figure("Murc after redistribution, corrected, tf·m", 63.8, again[interaction.M_urc["x"]][0]),
        Figure(
            "φMn at that load, by strain compatibility, tf·m",
            121.4,
            (part.phi(state, 0.65) * part.resultants(state)[1])[0] / 1e5,
        ),
    ]
    slips = (
        "The guide prints Murc = 64.2, having substituted 56.7 for its own 57.1.",
        "Its chart gives φMn = 126.5; 121.4 is what independent strain-compatibility programs give.",
    )
    return Example("Encased H column", "Published: 鋼骨鋼筋混凝土(SRC)構造設計教材, example 8", figures, slips)


def example_14():
    given = {
        shear.M_end["t"]: 191.9, shear.M_end["b"]: 191.9, sym.h_n: 225, sym.V_a: 0, shear.M_ns: 163.7, shear.M_prc: 104.7,
        sym.t_w: 1.3, sym.d_s: 49.4, sym.F_ys: 3500, sym.F_yr: 4200, sym.F_yh: 4200, sym.f_c: 280, sym.d: 69.7, shear.b_w: 80,
        shear.b_s: 30.2, interaction.P_urc: 355.5, section.A_g: 6400, section.A_s: 374, section.A_r: 60.84, sym.s: 10,
        confinement.CORE.A_ch: 5184, confinement.b_c: 70.7, confinement.A_hcc: 0, sym.b_max: 80, sym.b_min: 80, sym.d_b: 2.54,
    }  # fmt: skip
    steps = (
        shear.V_e,
        shear.V_u,
        shear.k_V,
        shear.V_us,
        shear.V_urc,
        shear.A_w,
        shear.phi_V_ns,
        shear.V_nc,
        shear.V_nf,
        shear.V_needed,
    )
    more = (
        shear.Av_needed,
        section.A_c,
        confinement.P_nu,
        confinement.xi,
        confinement.A_sh1,
        confinement.A_sh2,
        confinement.CORE.zone,
    )
    read = worksheet(given, *steps, *more)
    rows = (
        ("Vu, tf", 170.6, shear.V_u), ("shear on the steel, tf", 104.0, shear.V_us), ("φVns, tf", 121.4, shear.phi_V_ns),
        ("shear on the RC part, tf", 66.5, shear.V_urc), ("concrete term, tf", 69.07, shear.V_nc),
        ("concrete term of shear friction, tf", 97.19, shear.V_nf), ("(Pn)u, tf", 2984.2, confinement.P_nu),
        ("ξ", 0.5614, confinement.xi), ("Ash at 10 cm by (9.6-6), cm²", 1.862, confinement.A_sh1),
        ("Ash at 10 cm by (9.6-7), cm²", 2.381, confinement.A_sh2), ("confined length, cm", 80, confinement.CORE.zone),
    )  # fmt: skip
    figures = [Figure(name, value, read(symbol)) for name, value, symbol in rows]
    figures.append(Figure("Av needed at 35 cm, cm²", 2.35, 35 * read(shear.Av_needed)))
    return Example(
        "Shear and confinement", "The same guide, example 14: its inputs, with results recomputed unrounded", figures
    )


def src_beam():
    beam = SRC_BEAM | {"fys": 3500, "Zx": 2870, "top_bars": "4-#10", "bottom_bars": "4-#10", "bar_edge": 12}
    calc = results_of(joint_tables(beam=beam)).sheets[1].preamble.calc
    rows = (
        ("Mns, tf·m", 100.5, joint.M_ns),
        ("Mnrc, tf·m", 85.1, joint.NOMINAL_RC.M_n["+"]),
        ("Mn, tf·m", 185.6, joint.M_n["+"]),
    )
    slips = ("The guide's bars are 32.68 cm² a face; 4-D32 to CNS 560, used here, are 32.57.",)
    return Example(
        "SRC beam",
        "Published: the same guide, examples 1 and 2",
        [Figure(n, v, calc[s][0] / 1e5) for n, v, s in rows],
        slips,
    )


def width_thickness():
    tables = {
        "box": ((30, 35, 38), (49, 56, 61)),
        "pipe": ((36, 48, 56), (72, 96, 111)),
        "flange": ((9, 11, 12), (15.2, 18, 19)),
        "web": ((35, 46, 50), (57, 74, 80)),
    }
    figures = []
    for element, pair in tables.items():
        for limits, printed in zip((wt.HIGH, wt.MODERATE), pair, strict=True):
            for (group, fy, ry), value in zip(
                ((570, 4200, 1.15), (490, 3300, 1.1), (400, 2400, 1.3)), printed, strict=True
            ):
                equation = limits.get(f"{element} {group}", limits[element])
                ours = worksheet({sym.E_s: 2.04e6, sym.F_ys: fy, sym.R_y: ry}, equation)(equation)
                figures.append(Figure(f"{element} {equation.text.replace('_', '')}, group {group}", value, ours, 0.6))
    slips = (
        "Table 5.12 prints 14 for the flange's λmd in group 570, where its own formula gives 15.2.",
        "Its block for webs is labelled D/t.",
    )
    return Example(
        "Width-thickness under the 2021 draft",
        "Published, as whole numbers: the 2021 ABRI study, tables 5.11 and 5.12",
        figures,
        slips,
    )


def asce_example():
    sizes = Style(N_MM, N_MM)
    base = {
        joint.b: 750, joint.h: 750, sym.f_c: 40, sym.b_f: 266, sym.t_w: 13.8, rcs.F_yw: 250, rcs.d_w: 719, rcs.d_j: 737.7,
        methods.A_sh: 450, sym.s: 150, sym.F_yh: 410,
    }  # fmt: skip

    def run(given, *steps):
        return worksheet(base | given, *steps, given_in=sizes, read_in=SI)

    asce = run({methods.jh: 566, methods.b_p: 266, methods.b_o: 102}, *methods.ASCE_STEPS)
    parra = run(
        {methods.k_w: 0.8, methods.k_1: 1, methods.k_2: 1, methods.k_3: 1.1, methods.b_o: 269}, *methods.PARRA_STEPS
    )
    given = {rcs.alpha_sp: 0.9, rcs.alpha_c: 1.0, methods.b_i: 280, methods.b_o: 265, methods.V_vb: 3344e3}
    kathuria = run(given, methods.V_spn, methods.V_icn, methods.V_on, methods.V_kathuria)
    rows = [
        *(("ASCE 1994", asce, *row) for row in zip(methods.ASCE_STEPS, (1172, 2145, 823, 4140), strict=True)),
        *(("Parra 2001", parra, *row) for row in zip(methods.PARRA_STEPS[2:], (1195, 1708, 1002, 3905), strict=True)),
        *(
            ("Kathuria 2015", kathuria, *row)
            for row in zip(
                (methods.V_spn, methods.V_icn, methods.V_on, methods.V_kathuria), (1397, 2257, 1571, 3843), strict=True
            )
        ),
    ]
    figures = [
        Figure(f"{name} {symbol.text.replace('_', '')}, kN", value, read(symbol)) for name, read, symbol, value in rows
    ]
    for gamma, value in zip(reversed(foreign.GAMMA_19), (4536, 3202, 2669, 1868), strict=True):
        aci = run(
            {foreign.gamma_19: gamma, foreign.lightweight: 1, joint.b_w: 266, joint.e: 0}, foreign.A_j, foreign.V_19
        )
        figures.append(Figure(f"ACI 318 × 0.75 at γ = {gamma}, kN", value, aci(foreign.V_19)))
    given = {
        joint.b: 75,
        foreign.d_m: 61.1,
        foreign.delta: 3,
        sym.f_c: 400,
        foreign.p_w: 0.00225,
        sym.F_yh: 4000,
        foreign.A_web: 45.55,
        foreign.f_steel: 2400,
    }
    aij = worksheet(
        given,
        foreign.A_e_steel,
        foreign.f_s,
        foreign.f_short,
        foreign.Q_short,
        given_in=Style(KGF_CM, KGF_CM),
        read_in=SI,
    )
    figures.append(Figure("AIJ-SRC short term, kN", 3096, aij(foreign.Q_short)))
    slips = (
        "Kathuria's 1571 needs αc = 1.0, though the study writes 0.6, and its bi of 280 is not its bf. A project uses bi = bf.",
        "The AIJ example puts the yield stress where the allowable shear stress belongs. A project uses σy/√3.",
        "The study's conclusion calls ASCE more conservative than Parra, against its own numbers.",
    )
    return Example("RCS joint", "Published: the ASCE 1994 example, as the 2021 ABRI study reworks it", figures, slips)


def computed_columns():
    figures = []
    eight = column(EXAMPLE_8, EXAMPLE_8_COLUMN, compare=["methods"])
    figures += [
        Figure("example 8: Pnrc", 1141.9, eight["src.axial"].Pnrc),
        Figure("example 8: φcPn", 1299.8, eight["src.axial"].phiPn),
    ]
    figures.append(Figure("example 8: φPn by the steel code", 1329.1, eight["lrfd.axial"].phiPn))
    for (p, mx, my), steel, concrete in (
        ((734, 128.9, 0), 0.877, 0.741),
        ((734, 128.9, 30), 0.970, 0.809),
        ((850, 150, 0), 1.017, 0.861),
        ((-150, 40, 10), 0.209, 0.680),
    ):
        check = column(EXAMPLE_8, EXAMPLE_8_COLUMN, {"Pu": p, "Mux": mx, "Muy": my})["src.interaction"]
        figures += [
            Figure(f"({p}, {mx}, {my}): steel ratio", steel, check.ratio_steel),
            Figure(f"({p}, {mx}, {my}): RC ratio", concrete, check.ratio_rc),
        ]
        if steel > 1:
            figures += [
                Figure("redistributed: steel ratio", 1.0, check.ratio_steel_redistributed),
                Figure("redistributed: RC ratio", 0.871, check.ratio_rc_redistributed),
            ]
    part = results_of(column_tables(EXAMPLE_8)).project.sections["S"].rc_part(2.04e6)
    for load, moments in ((0, (87.7, 69.8)), (300, (165.2, 129.9)), (640, (186.8, 145.5)), (1000, (139.0, 110.3))):
        theta = np.array([np.pi / 2, 0])
        _, mx, my = part.nominal(theta, bending_depth(part, theta, np.full(2, load * 1e3))) / 1e5
        figures += [
            Figure(f"RC part at P = {load}: Mnx", moments[0], mx[0]),
            Figure(f"RC part at P = {load}: Mny", moments[1], my[1]),
        ]
    slender = ENCASED | {
        "b": 45,
        "h": 45,
        "steel": "H200x200x8x12",
        "grade": "SN400B",
        "bars": "12-#6",
        "aux_bars": None,
    }
    for name, row, length, values in (
        ("cross", CROSS, 350, (1270.9, 1340.9, 1951.8, 2059.6)),
        ("filled box", BOX, 420, (1647.2, 882.9, 2062.3, 2303.3)),
        ("encased filled box", ENCASED_BOX, 420, (1869.8, 2449.6, 3304.0, 3360.9)),
        ("slender H", slender, 1600, (45.2, 52.9, 72.8, 117.0)),
    ):
        checks = column(row, {"length": length}, compare=["methods"])
        ours = (
            checks["src.axial"].Pns,
            checks["src.axial"].Pnrc,
            checks["src.axial"].phiPn,
            checks["lrfd.axial"].phiPn,
        )
        figures += [
            Figure(f"{name}: {label}", *pair)
            for label, *pair in zip(("Pns", "Pnrc", "φcPn", "φPn by the steel code"), values, ours, strict=True)
        ]
    hoops = column(RC, SEISMIC, {"Pu": 1100})["rc.confinement"]
    figures += [
        Figure(f"RC column: Ash/(s bc), formula {n}", v, getattr(hoops, f"rho_{n}"))
        for n, v in zip("abc", (0.00704, 0.009, 0.01213), strict=True)
    ]
    return Example(
        "Columns",
        "Computed, not published: a separate calculator, and concreteproperties 0.7 for the RC part's moments; tf and tf·m",
        figures,
    )


def computed_others():
    checks = member(joint_tables(RC | {"fc": 350}, STEEL_BEAM, {"Vb": 40}))
    figures = [Figure("RCS joint: φVn by (8.6-1)", 266.1, checks["rcs.joint_shear"].phiVn)]
    commentary = {
        "bo": 7.33,
        "Vspn": 185.3,
        "Vicn": 238.0,
        "Von": 42.8,
        "Ccn": 672.0,
        "Mvb": 322.6,
        "bearing_limit": 262.8,
        "phiVn": 294.9,
    }
    figures += [
        Figure(f"RCS commentary: {name}", value, getattr(checks["rcs.bearing"], name))
        for name, value in commentary.items()
    ]
    specimen = RC | {"b": 50.8, "h": 50.8, "fc": "29.65 MPa"}
    beam = STEEL_BEAM | {"steel": "H444.5x203.2x6.35x22.2", "fys": "248 MPa"}
    strut = member(joint_tables(specimen, beam, forces={"Pu": 0}, compare=["methods"]))["compare.strut"]
    figures.append(Figure("diagonal compression model, kN", 1105, strut.Vn * 9.80665))
    base = {"story": "1F", "mark": "C1", "plate_b": 60, "plate_h": 60, "support_b": 100, "support_h": 100, "fc": 280}
    figures.append(Figure("base: φPp", 856.8, member(column_tables() | {"bases": [base]})["base.bearing"].phiPp))
    figures.append(Figure("19 mm stud: Qn", 11.88, floor()["beam.flexure"].Qn))
    figures += [
        Figure(f"composite beam, {n} studs: Mn", v, floor(FLOOR | {"studs": n})["beam.flexure"].Mn)
        for n, v in ((20, 121.2), (40, 133.8))
    ]
    return Example(
        "Joints, bases and beams", "Computed, not published: a separate calculator; tf, tf·m and cm", figures
    )


EXAMPLES = [
    cache(make)
    for make in (example_8, example_14, src_beam, width_thickness, asce_example, computed_columns, computed_others)
]
