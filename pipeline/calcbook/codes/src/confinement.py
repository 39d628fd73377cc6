"""Proportions and confinement of seismic columns: SRC 9.6.3."""

from calcbook.codes.documents import SRC
from calcbook.codes.src.section import A_c, A_g, A_r, A_s
from calcbook.codes.src.shear import Av_needed
from calcbook.codes.symbols import (
    D,
    F_yh,
    F_yr,
    F_ys,
    a_h,
    b,
    b_max,
    b_min,
    cm,
    cover,
    d_b,
    d_h,
    f_c,
    h,
    h_n,
    n_h,
    s,
    s_mid,
)
from calcbook.formula import Citation, Constant, Equation, Limit, Lookup, Note, Symbol, greatest, least, pi
from calcbook.formula.units import AREA, FORCE, LENGTH, NUMBER

CITE = SRC.secondary("9.6.3")


class Core:
    """The rules on size, core and zone that SRC and RC columns share, under the citation of each."""

    def __init__(self, cite: Citation) -> None:
        self.least_side = Limit(b_min >= cm(30), cite, "斷面最小尺寸", "Least side")
        self.aspect = Limit(b_min / b_max >= 0.4, cite, "短邊與長邊之比", "Short side over long side")
        area = ("箍筋外緣以內之面積", "Core area, to the outside of the hoops")
        self.A_ch = Equation("A_ch", AREA, (b - 2 * cover) * (h - 2 * cover), cite, *area)
        self.A_ch_round = Equation("A_ch", AREA, pi * (D - 2 * cover) ** 2 / 4, cite, *area)
        self.rho_s = Equation(
            "ρ_s",
            NUMBER,
            pi * (D - 2 * cover - d_h) * a_h / (self.A_ch * s),
            cite,
            "箍筋體積比",
            "Volumetric ratio provided",
        )
        self.zone = Equation(
            "l_o", LENGTH, greatest(b_max, h_n / 6, cm(45)), cite, "兩端圍束區所需長度", "Length to confine at each end"
        )
        self.mid_spacing = Limit(
            s_mid <= least(cm(15), 6 * d_b), cite, "圍束區外之箍筋間距", "Hoop spacing outside the zone"
        )
        self.FIRST_HOOP = Note(
            cite, "第一個箍筋距接頭面不得大於 s/2。", "The first hoop shall be within s/2 of the joint."
        )


CORE = Core(CITE)
A_hcc = Symbol("A_hcc", AREA, "受鋼骨高度圍束之面積", "Area confined by the steel")
b_across = Symbol("b_w", LENGTH, "垂直於箍筋肢之斷面寬", "Side across the legs")
P_nu = Equation(
    "(P_n)_u",
    FORCE,
    A_s * F_ys + 0.85 * f_c * A_c + F_yr * A_r,
    SRC.secondary("9.6.3", "9.6-10"),
    "柱之軸壓強度",
    "Squash load",
)
xi = Equation(
    "ξ",
    NUMBER,
    1 - (A_s * F_ys + 0.2 * f_c * least(A_hcc, Constant(2500, AREA))) / P_nu,
    CITE,
    "圍束箍筋折減係數",
    "Confinement reduction factor",
)
b_c = Equation(
    "b_c", LENGTH, b_across - 2 * cover - d_h, CITE, "箍筋中心至中心之核心尺寸", "Core size, between hoop centres"
)
_NEEDED = ("圍束所需之箍筋面積", "Hoop area that confinement needs")
A_sh1 = Equation(
    "A_sh1", AREA, 0.3 * s * b_c * (f_c / F_yh) * (A_g / CORE.A_ch - 1) * xi, SRC.secondary("9.6.3", "9.6-6"), *_NEEDED
)
A_sh2 = Equation("A_sh2", AREA, 0.09 * s * b_c * (f_c / F_yh) * xi, SRC.secondary("9.6.3", "9.6-7"), *_NEEDED)
A_sh = Equation(
    "A_sh",
    AREA,
    n_h * a_h,
    SRC.assumed("9.6.3", "角隅繫筋不計入圍束箍筋面積。", "Corner ties are not counted in the area of confining hoops."),
    "配置之箍筋面積",
    "Hoop area provided",
)
hoop_area = Limit(A_sh >= greatest(A_sh1, A_sh2, Av_needed * s), CITE, "圍束箍筋量", "Confining hoops")
hoop_area_alone = Limit(
    A_sh >= greatest(A_sh1, A_sh2),
    CITE,
    "圍束箍筋量（剪力需求尚無法計算）",
    "Confining hoops; what shear needs is not yet known",
)
_SPIRAL = SRC.assumed(
    "9.6.3",
    "螺箍筋與圓形箍筋之體積比採 ACI 318 之公式乘以 ξ。",
    "Spirals and round hoops take ACI 318's volumetric ratio times ξ.",
)
rho_needed = Equation(
    "ρ_s,req",
    NUMBER,
    greatest(0.45 * (A_g / CORE.A_ch - 1), 0.12) * (f_c / F_yh) * xi,
    _SPIRAL,
    "所需體積比",
    "Volumetric ratio needed",
)
spiral_ratio = Limit(CORE.rho_s >= rho_needed, _SPIRAL, "圍束箍筋量", "Confining hoops")
spacing = Limit(s <= least(b_min / 4, cm(15), 6 * d_b), CITE, "圍束區之箍筋間距", "Hoop spacing in the zone")

_INFLECTION = SRC.assumed(
    "9.6.3",
    "反曲點依各軸端彎矩最大之載重組合，由最上與最下測站線性內插。",
    "The inflection point is interpolated between the end stations, in the combination with the largest end moment about each axis.",
)
inflection = Lookup(
    "z_0*",
    NUMBER,
    _INFLECTION,
    "反曲點高度與柱高之比（0 表單曲率）",
    "Inflection point over the height; 0 for single curvature",
)
FULL_HEIGHT = Note(
    CITE,
    "反曲點不在柱中央二分之一範圍內，全高均應圍束：以下採兩種箍筋中較不利之尺寸與間距。",
    "The inflection point is outside the middle half, so the full height is confined: the smaller bar and wider spacing of the two hoops are checked.",
)
FULL_HEIGHT_STATED = Note(
    CITE,
    "內力未能判定反曲點。若反曲點不在柱中央二分之一範圍內，全高均應圍束。",
    "The forces do not locate the inflection point. If it is outside the middle half, the full height shall be confined.",
)
