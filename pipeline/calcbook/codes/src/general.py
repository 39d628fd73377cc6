"""General requirements and seismic materials: SRC 6.3 and 9.2."""

from calcbook.codes.documents import DRAFT, SRC
from calcbook.codes.src.section import A_g, A_s
from calcbook.codes.symbols import F_yr, F_ys, f_c, stress
from calcbook.formula import Limit, Note, Status

CITE, SEISMIC_CITE = SRC.printed("6.3"), SRC.printed("9.2")
_STEEL, _CONCRETE = (
    ("鋼骨降伏應力不宜過高", "Highest advisable steel yield stress"),
    ("混凝土強度不宜過低", "Lowest advisable concrete strength"),
)
_SEISMIC = ("耐震構材之混凝土強度下限", "Least concrete strength of a seismic member")
_TESTS = ("超過者應以試驗證明其可行性與可靠度", "Stronger concrete needs test evidence")

steel_ratio = Limit(A_s / A_g >= 0.02, CITE, "鋼骨比下限", "Least steel ratio")
DESIGN_AS_RC = Note(
    CITE,
    "鋼骨比不足 2%，不屬本規範範圍，應依混凝土結構設計規範以 RC 柱設計。",
    "With under 2% of steel the member is outside this code, and must be designed as RC.",
    Status.NG,
)
steel_yield = Limit(F_ys <= stress(3520), CITE, *_STEEL, Status.WARN)
steel_yield_draft = Limit(F_ys <= stress(4200), DRAFT.printed("6.3"), *_STEEL, Status.WARN)
bar_yield = Limit(F_yr <= stress(5600), CITE, "鋼筋降伏應力不宜過高", "Highest advisable bar yield stress", Status.WARN)
weak_concrete = Limit(f_c >= stress(210), CITE, *_CONCRETE, Status.WARN)
weak_concrete_draft = Limit(f_c >= stress(280), DRAFT.printed("6.3"), *_CONCRETE, Status.WARN)
strong_encased = Limit(f_c <= stress(420), CITE, *_TESTS, Status.WARN)
strong_filled = Limit(f_c <= stress(560), CITE, *_TESTS, Status.WARN)
strong_encased_filled = Limit(
    f_c <= stress(420),
    SRC.assumed(
        "6.3",
        "包覆填充型柱之混凝土強度上限比照包覆型。",
        "An encased filled tube takes the concrete strength limit of an encased column.",
    ),
    *_TESTS,
    Status.WARN,
)
seismic_concrete = Limit(f_c >= stress(210), SEISMIC_CITE, *_SEISMIC)
seismic_concrete_draft = Limit(f_c >= stress(280), DRAFT.printed("9.2"), *_SEISMIC)
SEISMIC_STEEL = Note(
    SEISMIC_CITE,
    "抵抗地震力之鋼骨材料應符合 CNS 2947、CNS 4269、CNS 13812 或 CNS 4435。",
    "Steel that resists earthquakes shall conform to CNS 2947, CNS 4269, CNS 13812 or CNS 4435.",
)
