"""Frame beams, as they meet the joints."""

from typing import Any

from calcbook.formula.units import MODULUS
from calcbook.schedule import schema
from calcbook.schedule.rows import Rows
from calcbook.schedule.schema import Field, Table, bars, choice, count, hoop, length
from calcbook.schedule.tables.references import beam_steel, refuse_duplicates
from calcbook.sections.beam import BeamConcrete, BeamSection
from calcbook.sections.errors import MisfitError
from calcbook.sections.materials import BAR_SIZES
from calcbook.sections.outline import Rectangle

CONCRETE_FIELDS = (
    length("b", "寬|梁寬|寬度", "width of the concrete", 15, 200),
    length("h", "深|梁深|深度", "depth of the concrete", 25, 300),
    bars("top_bars", "上層筋|上層主筋", "top bars"),
    bars("bottom_bars", "下層筋|下層主筋", "bottom bars"),
    schema.FYR,
    schema.COVER,
    length(
        "bar_edge",
        "主筋邊距",
        "top or bottom face to the bars' centroid; by default from the cover, hoop and layers",
        3,
        30,
    ),
    count("bar_layers", "主筋層數", "layers of bars at each face", 1, 4, default=1),
    hoop("hoop", "箍筋", "hoops; in a frame beam, those of the hinge zone"),
    count("legs", "箍筋肢數", "vertical hoop legs", 2, 12, default=2),
)

TABLE = Table(
    "beams",
    "梁|梁表|梁斷面|大梁|beam",
    "One row for each frame beam section that a joint names.",
    (
        Field("name", "名稱|梁編號|斷面|編號", "the name that `joints` uses", required=True),
        choice(
            "type",
            "型式|類型|形式",
            "beam type",
            {"steel": "鋼梁|鋼", "src": "鋼骨鋼筋混凝土", "rc": "鋼筋混凝土"},
            required=True,
        ),
        schema.steel(),
        schema.GRADE,
        schema.FYS,
        schema.ROOT_RADIUS,
        Field(
            "Zx", "塑性模數|x軸塑性模數", "plastic modulus from a catalogue; by default from the designation", MODULUS
        ),
        schema.concrete(required=False),
        *CONCRETE_FIELDS,
        choice(
            "anchorage",
            "錨定|錨定方式",
            "how the bars end at a joint; `hooked` turns into the joint and `hooked-out` away from it",
            {
                "through": "貫穿|直通|continuous",
                "hooked": "彎鉤|hook",
                "hooked-out": "彎鉤向外",
                "headed": "擴頭|head",
                "coupler": "續接器|couplers",
            },
        ),
    ),
)


def concrete_of(row: dict[str, Any]) -> BeamConcrete:
    top, bottom, layers = row["top_bars"], row["bottom_bars"], int(row["bar_layers"])
    tie = row["hoop"].size if row["hoop"] else BAR_SIZES[4]
    bar = max(top.size.diameter, bottom.size.diameter)
    edge = row["bar_edge"] or row["cover"] + tie.diameter + bar / 2 + (layers - 1) * (bar + max(bar, 2.5)) / 2
    outline = Rectangle(row["b"], row["h"])
    return BeamConcrete(
        outline, row["fc"], row["fyr"], row["cover"], top, bottom, edge, layers, row["hoop"], int(row["legs"])
    )


def resolve(rows: Rows) -> dict[str, BeamSection]:
    refuse_duplicates(rows, "name", "name")
    beams = {}
    for row in rows.records():
        kind = row["type"]
        named = (f"{kind} 梁", f"a beam of type {kind}")
        try:
            found = None if kind == "rc" else beam_steel(rows, row)
            sound = rows.forbid(row, "steel", *named) if kind == "rc" else bool(found)
            if kind == "steel":
                sound &= rows.forbid(row, "top_bars bottom_bars", *named)
            else:
                sound &= rows.need(row, "b h fc top_bars bottom_bars", *named)
            if sound:
                shape, steel = found or (None, None)
                modulus = row["Zx"] or (shape.properties().Zx if shape else 0.0)
                concrete = None if kind == "steel" else concrete_of(row)
                beams[row["name"]] = BeamSection(row["name"], kind, shape, steel, modulus, concrete, row["anchorage"])
        except MisfitError as error:
            rows.fault(row, error.part or "steel", *error.cause)
    return beams
