"""Axial force with biaxial bending: SRC 7.3."""

from calcbook.codes.concrete.strain import Biaxial
from calcbook.codes.documents import SRC
from calcbook.codes.src.axial import P_nrc, P_ns, phi_crc
from calcbook.codes.src.section import A_c, A_g, A_s, E_c, I_g, I_s, Z
from calcbook.codes.symbols import NO_FORCE, E_s, F_ys, M_u, P_u
from calcbook.formula import Equation, Strength, greatest, least
from calcbook.formula.units import FORCE, INERTIA, MOMENT, NUMBER

CITE = SRC.secondary("7.3")
_SHARES, _REST = SRC.secondary("7.3", "7.3-3~6"), SRC.secondary("7.3", "7.3-9~10")
_CORE = SRC.assumed(
    "7.3",
    "無包覆之填充型鋼管，勁度分配採核心混凝土之面積與慣性矩。",
    "A bare filled tube shares its load by the area and inertia of its core.",
)
_AXIAL, _BENDING = (
    ("鋼骨分擔軸力之比例", "Steel's share of the axial force"),
    ("鋼骨分擔彎矩之比例", "Steel's share of the moment"),
)

k_P = Equation("k_P", NUMBER, E_s * A_s / (E_s * A_s + 0.55 * E_c * A_g), _SHARES, *_AXIAL)
k_M = Equation("k_M*", NUMBER, E_s * I_s / (E_s * I_s + 0.35 * E_c * I_g), _SHARES, *_BENDING)
k_P_tube = Equation("k_P", NUMBER, E_s * A_s / (E_s * A_s + 0.55 * E_c * A_c), _CORE, *_AXIAL)
I_c = Equation("I_c*", INERTIA, I_g - I_s, _CORE, "核心混凝土慣性矩", "Moment of inertia of the core")
k_M_tube = Equation("k_M*", NUMBER, E_s * I_s / (E_s * I_s + 0.35 * E_c * I_c), _CORE, *_BENDING)
M_ns = Equation("M_ns*", MOMENT, Z * F_ys, CITE, "鋼骨部分之標稱彎矩強度", "Nominal moment, steel part")

_STEEL_P, _STEEL_M = ("鋼骨分擔之軸力", "Axial force on the steel"), ("鋼骨分擔之彎矩", "Moment on the steel")
P_us = Equation("P_us", FORCE, k_P * P_u, _SHARES, *_STEEL_P)
M_us = Equation("M_us*", MOMENT, k_M * M_u, _SHARES, *_STEEL_M)
P_urc = Equation("P_urc", FORCE, P_u - P_us, _SHARES, "RC 分擔之軸力", "Axial force on the RC part")
M_urc = Equation("M_urc*", MOMENT, M_u - M_us, _SHARES, "RC 分擔之彎矩", "Moment on the RC part")

p = Equation("p", NUMBER, P_us / (0.85 * P_ns), CITE, "鋼骨軸力比", "Steel axial ratio", when=P_us >= NO_FORCE)
p_tension = Equation(
    "p",
    NUMBER,
    -P_us / (0.9 * F_ys * A_s),
    SRC.assumed(
        "7.3", "鋼骨受拉時，軸力比以 0.9FysAs 為分母。", "In tension the steel's axial ratio is taken against 0.9FysAs."
    ),
    "鋼骨軸力比（受拉）",
    "Steel axial ratio, in tension",
    when=P_us < NO_FORCE,
)
m = Equation(
    "m", NUMBER, M_us["x"] / (0.9 * M_ns["x"]) + M_us["y"] / (0.9 * M_ns["y"]), CITE, "鋼骨彎矩比", "Steel moment ratio"
)
_RATIO = ("鋼骨應力比", "Steel interaction ratio")
R_s_low = Equation("R_s", NUMBER, p / 2 + m, SRC.secondary("7.3", "7.3-7~8"), *_RATIO, when=p < 0.2)
R_s_high = Equation("R_s", NUMBER, p + 8 * m / 9, SRC.secondary("7.3", "7.3-7~8"), *_RATIO, when=p >= 0.2)

rc_cap = Equation("φP_n,max", FORCE, phi_crc * P_nrc, CITE, "RC 部分之設計軸壓上限", "Cap on the RC part's compression")
RC_PART = Biaxial(CITE, P_urc, M_urc, rc_cap)
R = Equation("R_*", NUMBER, greatest(R_s_low, RC_PART.ratio), CITE, "此分配之應力比", "Ratio of this split")

_REDISTRIBUTED = SRC.assumed(
    "7.3",
    "重新分配之 β 取兩互制式之較大值，鋼骨分擔量不超過全部需求，分配後兩部分均再檢核；仍不足時再以鋼骨單獨承受。",
    "In redistribution β is the larger of the two interaction formulas, the steel takes at most the whole demand, and both parts are checked again; last, the steel is tried alone.",
)
beta = Equation(
    "β", NUMBER, greatest(p / 2 + m, p + 8 * m / 9), _REDISTRIBUTED, "重新分配係數", "Redistribution factor"
)
P_us_again = Equation("P_us", FORCE, least(k_P / beta, 1) * P_u, _REST, *_STEEL_P)
M_us_again = Equation("M_us*", MOMENT, least(k_M / beta, 1) * M_u, _REST, *_STEEL_M)
P_us_alone = Equation("P_us", FORCE, P_u, _REDISTRIBUTED, *_STEEL_P)
M_us_alone = Equation("M_us*", MOMENT, M_u, _REDISTRIBUTED, *_STEEL_M)
R_lowest = Equation(
    "R", NUMBER, least(R["1"], R["2"], R_s_low), _REDISTRIBUTED, "取三種分配之最小值", "The lowest of the three splits"
)
first_split = Strength(R["1"], None, CITE, "軸力與彎矩，依勁度分配", "Axial force and bending, shared by stiffness")
second_split = Strength(R["2"], None, CITE, "軸力與彎矩，重新分配後", "Axial force and bending, redistributed")
last_split = Strength(R_lowest, None, CITE, "三種分配中最有利者", "The best of the three splits")
