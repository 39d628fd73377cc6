"""Both sides of every limit that can set a verdict. Each case is a limit, a project, and values just within and beyond."""

import pytest

from calcbook.codes.catalogue import catalogue, statement
from calcbook.codes.concrete import column as rc
from calcbook.codes.concrete import joint as rc_joint
from calcbook.codes.src import confinement, detailing, general, joint, rcs
from calcbook.codes.src import width_thickness as wt
from calcbook.codes.src.axial import exemption
from calcbook.codes.steel import beam, encased_beam, studs
from calcbook.codes.steel import column as lrfd
from calcbook.formula import Limit, Status
from projects import (
    BOX,
    CROSS,
    DECK,
    ENCASED,
    ENCASED_BOX,
    ENCASED_FLOOR,
    FLOOR,
    PIPE,
    RC,
    RC_BEAM,
    ROUND_RC,
    SEISMIC,
    SPIRAL,
    SRC_BEAM,
    STEEL_BEAM,
    column_tables,
    floor_tables,
    joint_tables,
    results_of,
)

DRAFT, STEEL_CODE, OLD = {"src_code": "2021-draft"}, {"method": "steel-code"}, {"concrete_code": "2011"}
TRANSFER = {"transfer": "steel", "studs": 30, "stud_spacing": 30, "stud_faces": 2}
BIG_H = ENCASED | {"b": 100, "h": 120}
PLAIN_RC = RC | {"legs_x": 2, "legs_y": 2}
ROOMY_RC = RC | {"b": 100, "h": 100, "bars": "20-#10", "legs_x": 6, "legs_y": 6}
HEADED = RC_BEAM | {"anchorage": "headed"}
HEAVY = {"Pu": 2000}


def section(base, name, form="{}", row=None, forces=None, **settings):
    return lambda value: column_tables(base | {name: form.format(value)}, row, forces, **settings)


def seismic(base, name, form="{}", forces=None, **settings):
    return section(base, name, form, SEISMIC, forces, **settings)


def framed(base, beam, name, form="{}", row=None, **more):
    return lambda value: joint_tables(base, beam | {name: form.format(value)}, row, **more)


def at_joint(base, beam, name, form="{}", **more):
    return lambda value: joint_tables(base, beam, {name: form.format(value)}, **more)


def slab(name, base=FLOOR, form="{}", **settings):
    return lambda value: floor_tables(base | {name: form.format(value)}, **settings)


def steel_only_transfer(beam_row, smooth=None):
    """Two unloaded columns of Z = 1000 against two beams of the given Z."""
    return lambda z: joint_tables(
        CROSS | {"Zx": 1000, "fys": 3300}, beam_row | {"Zx": z}, {"smooth_transfer": smooth}, forces={"Pu": 0}
    )


CASES = [
    (general.steel_ratio, section(ENCASED, "As"), 112, 111.9),
    (general.steel_yield, section(ENCASED, "fys"), 3520, 3521),
    (general.steel_yield_draft, section(ENCASED, "fys", **DRAFT), 4200, 4201),
    (general.bar_yield, section(ENCASED, "fyr"), 5600, 5601),
    (general.weak_concrete, section(ENCASED, "fc"), 210, 209),
    (general.weak_concrete_draft, section(ENCASED, "fc", **DRAFT), 280, 279),
    (general.strong_encased, section(ENCASED, "fc"), 420, 421),
    (general.strong_encased_filled, section(ENCASED_BOX, "fc"), 420, 421),
    (general.strong_filled, section(BOX, "fc"), 560, 561),
    (general.seismic_concrete, seismic(ENCASED, "fc"), 210, 209),
    (general.seismic_concrete_draft, seismic(ENCASED, "fc", **DRAFT), 280, 279),
    *(
        (wt.compact, section(base | {"grade": grade}, "steel", form), size(limit), size(limit) + 1)
        for base, form, size, limits in (
            (BIG_H, "H500x{}x15x10", lambda ratio: 20 * ratio, (23, 20, 16)),
            (BIG_H, "H{}x300x10x20", lambda ratio: 10 * ratio + 40, (96, 81, 64)),
            (BOX, "BOX500x{}x10", lambda ratio: 10 * ratio + 20, (72, 61, 55)),
            (PIPE, "PIPE{}x10", lambda ratio: 10 * ratio, (150, 109, 86)),
        )
        for grade, limit in zip(("SN400B", "SN490B", "SM570"), limits, strict=True)
    ),
    # 21/√3.3 = 11.56, 123/√3.3 = 67.71, √(3 × 2040/3.3) = 43.06 and √(8 × 2040/3.3) = 70.32
    (wt.plastic, seismic(BIG_H, "steel", "H500x{}x15x10"), 231, 232),
    (wt.plastic, seismic(BIG_H, "steel", "H{}x300x10x20"), 717, 718),
    (wt.plastic, seismic(BOX, "steel", "BOX{}x400x10"), 450, 451),
    (wt.plastic, seismic(PIPE, "steel", "PIPE{}x10"), 703, 704),
    (wt.plastic, seismic(BIG_H | {"type": "encased-t"}, "steel", "H500x300x15x24+T{}x200x8x20"), 561, 562),
    (wt.plastic, seismic(BIG_H | {"type": "encased-cross"}, "steel", "H500x300x15x24+H600x{}x15x10"), 231, 232),
    # √(2040/3.63) = 23.706, and √(2040/4.83) = 20.551 for SM570
    (wt.highly_ductile, seismic(BOX, "steel", "BOX{}x300x10", **DRAFT), 370, 371),
    (wt.highly_ductile, seismic(BIG_H | {"grade": "SM570"}, "steel", "H{}x200x10x20", **DRAFT), 389, 390),
    (
        wt.moderately_ductile,
        section(BOX, "steel", "BOX{}x300x10", SEISMIC | {"ductility": "moderate"}, **DRAFT),
        581,
        582,
    ),
    # An SRC beam's web: 91 for the 490 group, and 138/√3.3 = 75.97
    (wt.compact, framed(CROSS, SRC_BEAM, "steel", "H{}x200x6x20"), 586, 587),
    (wt.plastic, framed(CROSS, SRC_BEAM, "steel", "H{}x200x6x20"), 495, 496),
    (detailing.bar_size, section(ENCASED, "bars", "12-#{}"), 5, 4),
    (detailing.auxiliary_size, section(ENCASED, "aux_bars", "4-#{}"), 4, 3),
    (detailing.bar_spacing, section(ENCASED | {"bar_edge": 7}, "h"), 94, 94.2),
    (detailing.clear_spacing, section(ENCASED, "bar_pitch"), 6.35, 6.3),
    (detailing.clear_spacing, lambda size: column_tables(ENCASED | {"bar_pitch": 7.54}, aggregate=size), 4, 4.1),
    (detailing.clear_spacing_draft, section(ENCASED, "bar_pitch", **DRAFT), 6.54, 6.5),
    (detailing.steel_gap, section(ENCASED | {"bar_edge": 7}, "h"), 70.27, 70.2),
    (
        detailing.most_bars,
        section(
            ENCASED | {"b": 60, "h": 70, "bar_pitch": 4.4, "aux_bars": None, "steel": "H300x200x12x20"},
            "bars",
            "{}-#14",
        ),
        20,
        24,
    ),
    (detailing.most_bars_seismic, seismic(ENCASED | {"bars": "12-#14"}, "h"), 83, 82.9),
    (detailing.fewest_bars, section(ENCASED, "h"), 86.8, 86.9),
    (detailing.closest_hoops, section(ENCASED, "hoop", "#4@{}"), 7.5, 7.4),
    (detailing.widest_d10, section(ENCASED, "hoop_mid", "#3@{}"), 15, 15.1),
    (detailing.widest_hoops, section(ENCASED, "hoop", "#4@{}"), 20, 20.1),
    (detailing.tight_bar_spacing, section(ENCASED | {"bar_edge": 7}, "h", forces=HEAVY, **DRAFT), 74, 74.2),
    (confinement.CORE.least_side, seismic(PIPE, "steel", "PIPE{}x12"), 300, 299),
    (confinement.CORE.aspect, seismic(BOX, "steel", "BOX1000x{}x25"), 400, 399),
    # Two legs of 1.267 against 0.09 × 70.73 × 280/4200 × 0.5646 = 0.2396 a centimetre
    (
        confinement.hoop_area,
        section(CROSS, "hoop", "#4@{}", SEISMIC | {"Mct_x": 9, "Mcb_x": 9, "Mct_y": 9, "Mcb_y": 9}),
        10.5,
        10.7,
    ),
    (confinement.hoop_area_alone, section(CROSS, "hoop", "#4@{}", {"seismic": "yes"}), 10.5, 10.7),
    # 4 × 1.986 × 80.41/82² = 0.0950/s against 0.12 × 350/4200 × 0.6835
    (confinement.spiral_ratio, seismic(SPIRAL, "hoop", "#5@{}"), 13.8, 14),
    (confinement.spacing, seismic(ENCASED, "hoop", "#6@{}"), 15, 15.1),
    (confinement.spacing, seismic(ENCASED | {"bars": "12-#7"}, "hoop", "#6@{}"), 13.3, 13.4),
    (confinement.spacing, seismic(ENCASED | {"b": 56}, "hoop", "#6@{}"), 14, 14.1),
    (confinement.CORE.mid_spacing, seismic(ENCASED, "hoop_mid", "#4@{}"), 15, 15.1),
    (lrfd.steel_ratio, section(ENCASED, "As", **STEEL_CODE), 224, 223.9),
    (lrfd.least_cover, section(ENCASED, "cover", **STEEL_CODE), 4, 3.9),
    (lrfd.bar_ratio, section(ENCASED | {"bars": "12-#5"}, "h", **STEEL_CODE), 85.1, 85.2),
    (lrfd.tie_area, section(ENCASED, "hoop", "#3@{}", **STEEL_CODE), 39.6, 39.7),
    (lrfd.tie_spacing, section(ENCASED, "hoop", "#5@{}", **STEEL_CODE), 46.6, 46.7),
    (lrfd.weakest, section(BOX, "fc", **STEEL_CODE), 210, 209),
    (lrfd.weakest_light, section(BOX | {"wc": 1.8}, "fc", **STEEL_CODE), 280, 279),
    (lrfd.strongest, section(BOX, "fc", **STEEL_CODE), 560, 561),
    (lrfd.steel_yield, section(BOX, "fys", **STEEL_CODE), 4200, 4201),
    (lrfd.bar_yield, section(ENCASED, "fyr", **STEEL_CODE), 4200, 4201),
    (lrfd.box_wall, section(BOX, "steel", "BOX{}x400x10", **STEEL_CODE), 430, 431),
    (lrfd.pipe_wall, section(PIPE, "steel", "PIPE{}x10", **STEEL_CODE), 703, 704),
    (lrfd.stud_spacing, lambda spacing: column_tables(column=TRANSFER | {"stud_spacing": spacing}), 40, 40.1),
    (lrfd.stud_faces, lambda faces: column_tables(column=TRANSFER | {"stud_faces": faces}), 2, 1),
    (rc.fewest_bars, section(PLAIN_RC, "h"), 122.1, 122.2),
    (rc.most_bars, section(PLAIN_RC | {"bars": "20-#14", "b": 60}, "h"), 60.5, 60.4),
    (rc.most_bars_seismic, seismic(PLAIN_RC | {"bars": "20-#14", "b": 60}, "h"), 80.7, 80.6),
    (rc.clear_spacing, section(PLAIN_RC | {"bar_layout": "corner"}, "bar_pitch"), 8.05, 8),
    (rc.tie_spacing, section(RC, "hoop", "#4@{}"), 51.5, 51.6),
    (rc.spiral_pitch, section(ROUND_RC, "hoop", "#5@{}"), 9.09, 9.1),
    (rc.CORE.least_side, seismic(PLAIN_RC | {"h": 60, "bars": "8-#8"}, "b"), 30, 29.9),
    (rc.CORE.aspect, seismic(PLAIN_RC | {"h": 100}, "b"), 40, 39.9),
    (rc.CORE.mid_spacing, seismic(RC, "hoop_mid", "#5@{}"), 15, 15.1),
    # hx = 21.87, so so = 10 + (35 − 21.87)/3 = 14.38
    (rc.spacing, seismic(RC, "hoop", "#5@{}"), 14.3, 14.4),
    (rc.spacing_round, seismic(ROUND_RC | {"spiral": "no"}, "hoop", "#5@{}"), 15, 15.1),
    *(
        case
        for rules, code, fc, fy, count in (
            (rc.CONFINEMENT_2011, OLD, 210, 4200, 4),
            (rc.CONFINEMENT_2023, {}, 280, 5000, 6),
        )
        for case in (
            # 4 × 1.986/72 against 0.009
            (rules.amount, seismic(RC, "hoop", "#5@{}", **code), 12.2, 12.3),
            (rules.support, seismic(PLAIN_RC | {"b": 45, "bar_edge": 7.5}, "h", **code), 50, 50.1),
            (rules.concrete, seismic(RC, "fc", **code), fc, fc - 1),
            (rules.bars, seismic(RC, "fyr", **code), fy, fy + 1),
            *([(rules.round_bars, seismic(ROUND_RC, "bars", "{}-#10"), count, count - 1)] if count > 4 else []),
        )
    ),
    (rc.amount_heavy, seismic(RC, "hoop", "#5@{}", {"Pu": 1100}), 9, 9.2),
    (rc.support_heavy, seismic(ROOMY_RC | {"bar_edge": 7.5, "bars_x": 6}, "h", forces=HEAVY), 115, 115.1),
    (rc.every_bar, seismic(ROOMY_RC, "legs_x", forces=HEAVY), 6, 5),
    (joint.steel_beam, steel_only_transfer(STEEL_BEAM), 1000, 1001),
    (joint.steel_beam_smooth, steel_only_transfer(STEEL_BEAM, "yes"), 1428, 1429),
    (joint.src_beam_steel, steel_only_transfer(SRC_BEAM), 1666, 1667),
    # The column's RC part gives about 90 tf·m unloaded, so a beam may have about 150: some 58 cm² at each face.
    (
        joint.src_beam_rc,
        lambda n: joint_tables(
            CROSS, SRC_BEAM | dict.fromkeys(("top_bars", "bottom_bars"), f"{n}-#10"), forces={"Pu": 0}
        ),
        6,
        8,
    ),
    (
        joint.rc_beam,
        lambda n: joint_tables(
            CROSS, RC_BEAM | {"h": 80} | dict.fromkeys(("top_bars", "bottom_bars"), f"{n}-#10"), forces={"Pu": 0}
        ),
        6,
        8,
    ),
    # 0.4 dj = 27.04 holds three layers, at a half, one and a half, and two and a half spacings
    (rcs.layers, at_joint(RC, STEEL_BEAM, "ties", "#5@{}"), 10.8, 10.9),
    (rcs.tie_size, at_joint(RC, STEEL_BEAM, "ties", "#{}@10"), 5, 4),
    (rcs.tie_size, lambda side: joint_tables(RC | {"b": side, "h": 70}, STEEL_BEAM, {"ties": "#4@10"}), 75, 75.1),
    (rcs.tie_size, lambda side: joint_tables(PLAIN_RC | {"b": side, "h": 45}, STEEL_BEAM, {"ties": "#3@10"}), 49.9, 50),
    # Von = 3.9 √420 × 7.333 × 80 = 46890 against 3 × 4 × 1.986 Fyh
    (rcs.tie_area, lambda fyh: joint_tables(RC | {"fyh": fyh}), 1968, 1967),
    # 0.3 √(30 × 1.3 × 70/80) = 1.7525
    (rcs.flange, framed(RC, STEEL_BEAM, "steel", "H700x300x13x{}"), 17.6, 17.5),
    # √3 × 260680/(2 × 30 × 5000) = 1.505
    (rcs.plate, at_joint(RC, STEEL_BEAM, "plate_t"), 1.51, 1.5),
    (rc_joint.depth, framed(RC, RC_BEAM, "h"), 160, 161),
    # 4 bars and 3 gaps of 2 db need 25.4, inside 10.54 of cover and hoops
    (rc_joint.headed_spacing, framed(RC, HEADED, "b"), 35.94, 35.9),
    (rc_joint.headed_concrete, lambda fc: joint_tables(RC | {"fc": fc}, HEADED), 700, 701),
    (rc_joint.headed_column, lambda above: joint_tables(RC, HEADED, above=above), True, False),
    (rc_joint.hinge_2023, framed(RC, RC_BEAM, "hoop", "#4@{}"), 15, 15.1),
    (rc_joint.hinge_2023, framed(RC, RC_BEAM | {"bottom_bars": "3-#6"}, "hoop", "#4@{}"), 11.4, 11.5),
    (rc_joint.hinge_2011, framed(RC, RC_BEAM, "hoop", "#4@{}", **OLD), 15.7, 15.8),
    (rc_joint.hinge_2011, framed(RC, RC_BEAM | {"h": 120}, "hoop", "#4@{}", **OLD), 20.3, 20.4),
    (rc_joint.supported_bars, framed(RC, RC_BEAM | {"legs": 2}, "b"), 48.08, 48.1),
    # 0.25 × 365.64/11.885 = 7.7 studs
    (beam.least_degree, slab("studs"), 8, 7),
    (studs.enough, slab("studs", FLOOR | {"Mu": 109}), 20, 19),
    (studs.stud_length, slab("stud_h"), 7.7, 7.6),
    (studs.within_slab, slab("stud_h"), 15, 15.1),
    (studs.unit_weight, slab("wc"), 1.45, 1.44),
    (studs.rows_fit, slab("stud_spacing"), 23, 23.1),
    (studs.closest, slab("stud_spacing"), 11.4, 11.3),
    (studs.closest_in_ribs, slab("stud_spacing", FLOOR | DECK), 7.6, 7.5),
    (studs.one_row_a_rib, slab("studs", FLOOR | DECK), 22, 23),
    (studs.widest, slab("stud_spacing"), 120, 121),
    (studs.widest_across, slab("stud_spacing", FLOOR | DECK), 90, 91),
    (studs.gauge, slab("stud_gauge", FLOOR | {"studs_per_row": 2}), 7.6, 7.5),
    (studs.on_flange, slab("stud_gauge", FLOOR | {"studs_per_row": 2}), 18.1, 18.2),
    (studs.diameter, slab("steel", FLOOR | {"studs_per_row": 2}, "H500x200x10x{}"), 7.6, 7.5),
    (studs.side_cover, slab("edge"), 3.45, 3.4),
    (studs.rib_height, slab("rib_height", FLOOR | DECK), 7.5, 7.6),
    (studs.rib_width, slab("rib_width", FLOOR | DECK), 5, 4.9),
    (studs.haunch_width, slab("rib_width", FLOOR | DECK | {"deck": "along", "studs_per_row": 2}), 12.6, 12.5),
    (studs.deck_stud, slab("stud_d", FLOOR | DECK), 1.9, 2.2),
    (studs.projection, slab("stud_h", FLOOR | DECK), 11.3, 11.2),
    (studs.topping, slab("slab", FLOOR | DECK), 12.5, 12.4),
    # The steel alone: 5 w 900⁴/(384 × 2040000 × 46037) = 0.9096 cm for each tf/m
    (beam.live_deflection, slab("w_live", FLOOR | {"studs": 0}), 2.74, 2.75),
    (beam.total_deflection, slab("w_dead", FLOOR | {"studs": 0, "camber": 1}, deflection_total=240), 4.22, 4.23),
    (encased_beam.CONDITIONS[0], slab("b", ENCASED_FLOOR), 30, 29.9),
    (encased_beam.CONDITIONS[1], slab("h", ENCASED_FLOOR), 63, 62.9),
    (encased_beam.CONDITIONS[2], slab("steel_top", ENCASED_FLOOR), 4, 3.9),
    (encased_beam.CONDITIONS[3], slab("steel_top", ENCASED_FLOOR), 10, 10.1),
    # A top bar level with the flange: b/2 − 4 − 2.22 − 10
    (encased_beam.CONDITIONS[4], slab("b", ENCASED_FLOOR | {"bar_edge": 9, "bottom_bars": "2-#7"}), 37.44, 37.3),
]
# No input can break these: D10 is the smallest bar, fewer than 4 bars are refused, and the exemption is printed only when it holds.
UNBREAKABLE = (detailing.hoop_size, rc.CONFINEMENT_2011.round_bars, exemption)


def outcome(limit, tables):
    entries = (
        entry
        for group in results_of(tables).groups
        for check in group.checks
        if not check.informs
        for entry in check.calc.entries
    )
    return max(int(entry.status[0]) for entry in entries if entry.item is limit and entry.mask[0])


@pytest.mark.parametrize(
    ("limit", "make", "within", "beyond"), CASES, ids=[f"{statement(case[0])} at {case[2]}" for case in CASES]
)
def test_both_sides(limit, make, within, beyond):
    assert (outcome(limit, make(within)), outcome(limit, make(beyond))) == (Status.OK, limit.broken)


def test_no_limit_goes_untested():
    def name(limit):
        return statement(limit), limit.cite, limit.label

    tested = {name(limit) for limit in (*(case[0] for case in CASES), *UNBREAKABLE)}
    assert [
        name(p) for p in catalogue() if isinstance(p, Limit) and p.broken != Status.INFO and name(p) not in tested
    ] == []
