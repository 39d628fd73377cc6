"""Bending and shear of a bare H, for which the steel code's chapter 7 was not at hand."""

from calcbook.codes.documents import AISC, LRFD
from calcbook.codes.steel.beam import SHEAR_CITE, A_s, S_s, V_u, lambda_pw, lambda_w
from calcbook.codes.symbols import E_s, F_ys, b_f, d_s, stress, t_f, t_w
from calcbook.formula import Constant, Equation, Strength, Symbol, greatest, least, pi, sqrt
from calcbook.formula.units import FORCE, INERTIA, LENGTH, MOMENT, NUMBER, TF_CM

_WHY = (
    "純鋼梁之撓曲依 AISC 360 之 F2、F3、F5 節，剪力依 G2 節（kv = 5）；未給定無側撐長度時取全跨。",
    "A bare steel beam's bending follows AISC 360 F2, F3 and F5, and its shear G2 with kv = 5. An unbraced length that is not given is the whole span.",
)
_F2, _F3, _F5, _G2 = (AISC.assumed(section, *_WHY) for section in ("F2", "F3", "F5", "G2"))

L_b = Symbol("L_b", LENGTH, "無側撐長度", "Unbraced length")
C_b = Symbol("C_b", NUMBER, "彎矩修正係數", "Moment gradient factor")
_PLASTIC, _INELASTIC = (
    ("可達全強度之無側撐長度", "Unbraced length for full strength"),
    ("非彈性挫屈之無側撐長度上限", "Limit of inelastic buckling"),
)
_RADIUS, _FULL = ("有效迴轉半徑", "Effective radius of gyration"), ("充分側撐時之彎矩強度", "Moment when fully braced")
_ONSET = ("開始降伏之彎矩（含殘餘應力）", "Moment at first yield, with residual stress")

I_y = Equation(
    "I_y", INERTIA, (2 * t_f * b_f**3 + (d_s - 2 * t_f) * t_w**3) / 12, _F2, "弱軸慣性矩", "Weak-axis moment of inertia"
)
J = Equation("J", INERTIA, (2 * b_f * t_f**3 + (d_s - 2 * t_f) * t_w**3) / 3, _F2, "扭轉常數", "Torsion constant")
r_t = Equation("r_t", LENGTH, sqrt(I_y * (d_s - t_f) / (2 * S_s)), _F2, *_RADIUS)
j = Equation("j", NUMBER, J / (S_s * (d_s - t_f)), _F2, "扭轉參數", "Torsion parameter")
M_full = Equation(
    "M_0",
    MOMENT,
    F_ys * (b_f * t_f * (d_s - t_f) + t_w * (d_s - 2 * t_f) ** 2 / 4),
    _F2,
    *_FULL,
    when=lambda_w <= lambda_pw,
)
M_r = Equation("M_r", MOMENT, 0.7 * F_ys * S_s, _F2, *_ONSET)
L_p = Equation("L_p", LENGTH, 1.76 * sqrt(I_y / A_s) * sqrt(E_s / F_ys), _F2, *_PLASTIC)
L_r = Equation(
    "L_r",
    LENGTH,
    1.95 * r_t * (E_s / (0.7 * F_ys)) * sqrt(j + sqrt(j**2 + 6.76 * (0.7 * F_ys / E_s) ** 2)),
    _F2,
    *_INELASTIC,
)
COMPACT_WEB = (I_y, J, r_t, j, M_full, L_p, L_r)

# Rpg is 1 up to the slenderness at which a beam is refused as a plate girder.
SLENDER_WEB = (
    Equation("r_t", LENGTH, b_f / sqrt(12 * (1 + (d_s - 2 * t_f) * t_w / (6 * b_f * t_f))), _F5, *_RADIUS),
    Equation("j", NUMBER, 0, _F5, "扭轉參數（不計）", "Torsion parameter, not counted"),
    Equation("M_0", MOMENT, F_ys * S_s, _F5, *_FULL, when=lambda_w > lambda_pw),
    Equation("L_p", LENGTH, 1.1 * r_t * sqrt(E_s / F_ys), _F5, *_PLASTIC),
    Equation("L_r", LENGTH, pi * r_t * sqrt(E_s / (0.7 * F_ys)), _F5, *_INELASTIC),
)

_LATERAL = ("側向扭轉挫屈強度", "Lateral-torsional buckling strength")
M_lateral = Equation("M_ltb", MOMENT, M_full, _F2, *_LATERAL, when=L_b <= L_p)
LATERAL = (
    M_lateral,
    Equation(
        "M_ltb", MOMENT, C_b * (M_full - (M_full - M_r) * ((L_b - L_p) / (L_r - L_p))), _F2, *_LATERAL, when=L_b <= L_r
    ),
    Equation(
        "M_ltb",
        MOMENT,
        C_b * pi**2 * E_s * S_s / (L_b / r_t) ** 2 * sqrt(1 + 0.078 * j * (L_b / r_t) ** 2),
        _F2,
        *_LATERAL,
        when=L_b > L_r,
    ),
)
lambda_f = Equation("λ_f", NUMBER, b_f / (2 * t_f), _F3, "翼板寬厚比", "Flange slenderness")
lambda_pf = Equation("λ_pf", NUMBER, 0.38 * sqrt(E_s / F_ys), _F3, "結實翼板之上限", "Limit of a compact flange")
k_c = Equation(
    "k_c", NUMBER, least(greatest(4 / sqrt(lambda_w), 0.35), 0.76), _F3, "翼板挫屈係數", "Flange buckling coefficient"
)
lambda_rf = Equation(
    "λ_rf", NUMBER, 0.95 * sqrt(k_c * E_s / (0.7 * F_ys)), _F3, "半結實翼板之上限", "Limit of a noncompact flange"
)
_LOCAL = ("翼板局部挫屈強度", "Flange local buckling strength")
LOCAL = (
    Equation(
        "M_flb",
        MOMENT,
        M_full - (M_full - M_r) * ((lambda_f - lambda_pf) / (lambda_rf - lambda_pf)),
        _F3,
        *_LOCAL,
        when=lambda_f <= lambda_rf,
    ),
    Equation("M_flb", MOMENT, 0.9 * E_s * k_c * S_s / lambda_f**2, _F3, *_LOCAL, when=lambda_f > lambda_rf),
)
_BARE = ("鋼骨單獨之標稱彎矩", "Nominal moment of the bare steel")
M_ns = Equation("M_ns", MOMENT, least(M_full, M_lateral), _F2, *_BARE, when=lambda_f <= lambda_pf)
M_ns_noncompact = Equation("M_ns", MOMENT, least(M_lateral, LOCAL[0]), _F3, *_BARE, when=lambda_f > lambda_pf)
FULLY_EFFECTIVE = (lambda_w <= lambda_pw) & (lambda_f <= lambda_pf) & (L_b <= L_p)

_YIELDING = LRFD.assumed(
    "9.4.6",
    "腹板 h/tw 不大於 50√(5/Fy) 時，剪力強度取 0.9 × 0.6Fy d tw。",
    "A web up to h/tw = 50√(5/Fy) has a shear strength of 0.9 × 0.6Fy d tw.",
)
lambda_v = Equation(
    "λ_v",
    NUMBER,
    50 * sqrt(stress(5) / F_ys),
    _YIELDING,
    "腹板剪力降伏之上限",
    "Limit for shear yielding of the web",
    units=TF_CM,
)
_WEB = ("腹板剪力係數", "Web shear coefficient")
_ROOT = sqrt(5 * E_s / F_ys)
C_v = Equation("C_v", NUMBER, 1, _YIELDING, *_WEB, when=lambda_w <= lambda_v)
WEB_SHEAR = (
    C_v,
    Equation("C_v", NUMBER, least(1.1 * _ROOT / lambda_w, 1), _G2, *_WEB, when=lambda_w <= 1.37 * _ROOT),
    Equation("C_v", NUMBER, Constant(1.51) * 5 * E_s / (lambda_w**2 * F_ys), _G2, *_WEB, when=lambda_w > 1.37 * _ROOT),
)
phi_V_n = Equation(
    "φ_v V_n",
    FORCE,
    Constant(0.9) * 0.6 * F_ys * d_s * t_w * C_v,
    _YIELDING,
    "鋼骨腹板之設計剪力強度",
    "Design shear strength of the web",
)
shear = Strength(V_u, phi_V_n, SHEAR_CITE, "剪力", "Shear")
