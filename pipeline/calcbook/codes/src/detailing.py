"""Bars and hoops: SRC 4.3."""

from calcbook.codes.documents import DRAFT, SRC
from calcbook.codes.src.interaction import P_urc
from calcbook.codes.src.section import A_c, A_g, A_r
from calcbook.codes.symbols import cm, d_agg, d_b, d_h, f_c, s, stress
from calcbook.formula import Limit, Note, Status, Symbol, greatest
from calcbook.formula.units import LENGTH

CITE, DRAFT_CITE, _BARS, _HOOPS = SRC.printed("4.3"), DRAFT.printed("4.3.3"), SRC.printed("4.3.3"), SRC.printed("4.3.5")

s_bar = Symbol("s_b", LENGTH, "相鄰縱向鋼筋最大中心距", "Widest bar centre spacing")
s_clear = Symbol("s_cl", LENGTH, "鋼筋最小淨間距", "Least clear bar spacing")
s_steel = Symbol("s_st", LENGTH, "鋼筋與鋼板最小淨距", "Least gap, bar to steel")
d_aux = Symbol("d_aux", LENGTH, "補助筋直徑", "Auxiliary bar diameter")

NO_CORNER_BAR = Note(_BARS, "斷面四個角落應各有一根主筋。", "Each corner shall have a bar.", Status.NG)
bar_size = Limit(d_b >= cm(1.59), SRC.printed("4.3.1"), "主筋至少 D16", "Bars at least D16")
auxiliary_size = Limit(d_aux >= cm(1.27), _BARS, "補助筋至少 D13", "Auxiliary bars at least D13")
bar_spacing = Limit(s_bar <= cm(30), _BARS, "主筋間距，超過者須加補助筋", "Bar spacing; wider gaps need auxiliary bars")
_CLEAR = ("鋼筋淨間距", "Clear spacing of the bars")
clear_spacing = Limit(
    s_clear >= greatest(cm(2.5), 1.5 * d_b, 1.25 * d_agg),
    SRC.assumed(
        "4.3.1",
        "鋼筋淨間距取三者之最大值（引文印為「最小者」）。",
        "Clear bar spacing takes the largest of its three terms, where the study prints 'smallest'.",
    ),
    *_CLEAR,
)
clear_spacing_draft = Limit(s_clear >= greatest(cm(4), 1.5 * d_b, 4 * d_agg / 3), DRAFT_CITE, *_CLEAR)
steel_gap = Limit(s_steel >= cm(2.5), SRC.secondary("4.3"), "鋼筋與鋼板之淨距", "Gap between bar and steel")
most_bars = Limit(A_r / A_g <= 0.08, SRC.secondary("4.3"), "主筋比上限", "Highest bar ratio")
most_bars_seismic = Limit(
    A_r / A_g <= 0.03, SRC.secondary("9.6.3"), "耐震柱之主筋比上限", "Highest bar ratio of a seismic column"
)
fewest_bars = Limit(
    A_r / A_g >= 0.01, SRC.secondary("4.3"), "主筋比不宜過低", "Lowest advisable bar ratio", Status.WARN
)
hoop_size = Limit(d_h >= cm(0.953), _HOOPS, "箍筋至少 D10", "Hoops at least D10")
closest_hoops = Limit(s >= cm(7.5), _HOOPS, "箍筋最小間距", "Least hoop spacing")
widest_d10 = Limit(s <= cm(15), _HOOPS, "D10 箍筋最大間距", "Widest spacing of D10 hoops")
widest_hoops = Limit(s <= cm(20), _HOOPS, "箍筋最大間距", "Widest hoop spacing")

CORNER_TIES = Note(
    DRAFT_CITE,
    "四個角落之主筋均應加設繫筋，兩端為 90° 彎鉤；其僅供圍束，不計入剪力強度。",
    "Each corner shall have a tie with two 90° hooks. It confines only, and adds no shear strength.",
)
NO_CORNER_TIES = Note(
    DRAFT_CITE,
    "四個角落均應有兩端 90° 彎鉤之繫筋，此斷面未配置。",
    "Each corner shall have a tie with two 90° hooks, and this section has none.",
    Status.NG,
)
HEAVILY_LOADED = (P_urc > 0.3 * A_c * f_c) | (f_c > stress(700))
heavy_load = Limit(
    P_urc <= 0.3 * A_c * f_c,
    DRAFT_CITE,
    "軸力未達高軸力之門檻",
    "The axial force is below the high-load threshold",
    Status.INFO,
)
tight_bar_spacing = Limit(
    s_bar <= cm(20),
    DRAFT_CITE,
    "高軸力或高強度混凝土之主筋間距",
    "Bar spacing under high axial force or with strong concrete",
)
