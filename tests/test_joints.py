from itertools import product
from math import pi, sqrt

import pytest
from pytest import approx

from projects import (
    BOX,
    CROSS,
    ENCASED,
    RC,
    RC_BEAM,
    ROUND_RC,
    SEISMIC,
    SRC_BEAM,
    STEEL_BEAM,
    joint,
    joint_tables,
    member,
)

# H700x300x13x24, in tf·m
NOMINAL = 3300 * (30 * 2.4 * 67.6 + 1.3 * 65.2**2 / 4) / 1e5
PROBABLE = 1.1 * 1.1 * NOMINAL
WIDE = RC_BEAM | {"b": 61}
EXTERIOR = {"left": None}


def test_demand_interior_exterior_roof_and_overridden():
    force = PROBABLE / 0.676
    assert joint()["src.joint_shear"].Vu == approx(2 * force * (1 - 67.6 / 400))
    assert joint(joint=EXTERIOR)["src.joint_shear"].Vu == approx(force * (1 - 67.6 / 400))
    for roof in (joint(above=False), joint(joint={"above": "none"}), joint(joint={"position": "roof"})):
        assert roof["src.joint_shear"].Vu == approx(2 * force)
    assert joint(joint={"Mpr": 100})["src.joint_shear"].Vu == approx(100 / 0.676 * (1 - 67.6 / 400))
    assert joint(joint={"Vu": 123})["src.joint_shear"].Vu == approx(123)


def test_the_column_above_follows_the_stories_or_a_cell():
    tables = joint_tables(joint={"above": "C9"}, stories=["1F", "2F"])
    tables["columns"][1] |= {"mark": "C9", "length": 600}
    assert member(tables)["src.joint_shear"].Vu == approx(2 * PROBABLE / 0.676 * (1 - 67.6 / 500))
    assert member(tables)["src.strong_column"].missing == ["table forces, row 2F/C9, column Pu"]
    assert joint(stories=["2F", "1F"])["src.joint_shear"].Vu == approx(2 * PROBABLE / 0.676)


def singly_reinforced(area, stress=4200):
    """Of a 50 × 70 beam with d = 63, in tf·m. Compression bars change it by a percent or two."""
    return area * stress * (63 - area * stress / (1.7 * 280 * 50)) / 1e5


def test_both_sway_senses():
    """The worse sense has the right beam hogging on its 6 bars, and the left one sagging on its 3."""
    heavy = RC_BEAM | {"top_bars": "6-#8"}
    expected = singly_reinforced(6 * 5.067) + singly_reinforced(3 * 5.067)
    for sides in ({"right": "G2"}, {"left": "G2"}):
        assert joint(RC, RC_BEAM, sides, other=heavy)["rc.strong_column"].sumMb == approx(expected, rel=0.03)
    assert joint(RC, heavy, EXTERIOR, above=False)["rc.joint_shear"].Vu == approx(
        singly_reinforced(6 * 5.067, 5250) / 0.56, rel=0.03
    )


def test_a_filled_tube_takes_the_least_moment_over_its_loads():
    """The steel at Z(Fy − P/A), and the plain core with its block at one face."""
    area, modulus, core = 60**2 - 55.6**2, (60**3 - 55.6**3) / 4, 55.6
    share = 2.04e6 * area / (2.04e6 * area + 0.55 * 15000 * sqrt(420) * core**2)

    def moment(load):
        rest = (1 - share) * load * 1000
        return (modulus * (3300 - share * load * 1000 / area) + rest * (core - rest / (0.85 * 420 * core)) / 2) / 1e5

    loads = (100, 600, 1400)
    check = joint(BOX, forces=[{"Pu": load} for load in loads])["src.strong_column"]
    assert check.sumMc == approx(2 * min(map(moment, loads)))
    assert check.ratio == approx(1.2 * 2 * NOMINAL / check.sumMc)


@pytest.mark.parametrize(("columns", "status"), [(120, "OK"), (119.9, "NG")])
def test_strong_column_and_its_overrides(columns, status):
    assert joint(joint={"Mnb": 200, "Mnc_below": columns, "Mnc_above": columns})["src.strong_column"].status == status


def test_beams_along_x_bend_an_h_about_its_weak_axis():
    strong, weak = (joint(ENCASED, joint={"direction": way}, forces={"Pu": 0}) for way in "yx")
    assert strong["src.force_transfer"].ratio_steel == approx(
        (30 * 2.4 * 47.6 + 1.5 * 45.2**2 / 4) * 3300 / 1e5 / NOMINAL
    )
    assert weak["src.force_transfer"].ratio_steel == approx(
        (2.4 * 30**2 / 2 + 45.2 * 1.5**2 / 4) * 3300 / 1e5 / NOMINAL
    )


def test_the_2011_code_compares_at_the_centre():
    cells = {"Mnb": 100, "Mnc_below": 100, "Mnc_above": 100}
    assert joint(RC, RC_BEAM, cells | {"span": 800}, concrete_code="2011")["rc.strong_column"].ratio == approx(
        0.6 * (800 / 720) / (400 / 330)
    )
    assert joint(RC, RC_BEAM, cells | {"span": 800})["rc.strong_column"].ratio == approx(0.6)


def test_beams_limit_the_columns_seismic_shear():
    """Half of the beams' moments to each column, all of them at a roof, and none from beams across."""
    row, light = SEISMIC | {"Mcb_x": 50, "Mct_y": 10, "Mcb_y": 10}, {"Mpr": 120}
    assert member(joint_tables(joint=light, column=row), "column")["src.shear_y"].Vu == approx((60 + 50) / 3)
    assert member(joint_tables(joint=light, column=row, above=False), "column")["src.shear_y"].Vu == approx(
        (120 + 50) / 3
    )
    own = member(joint_tables(joint=light | {"direction": "x"}, column=row), "column")["src.shear_y"].Vu
    assert member(joint_tables(joint={"Mpr": 5000}, column=row), "column")["src.shear_y"].Vu == own > 100
    upper = joint_tables(joint=light, column=SEISMIC | {"Mct_x": 30})
    upper["columns"].reverse()
    assert member(upper, "column")["src.shear_y"].Vu == approx((30 + 60) / 3)


def test_src_joint_strength():
    steel, bars = 369.51, 12 * 5.067
    reduction = 1 - steel * 3500 / (2 * (steel * 3500 + 0.85 * 280 * (6400 - steel - bars) + 4200 * bars))
    check = joint(joint={"doubler": 2})["src.joint_shear"]
    assert check.phiVn == approx(
        (0.9 * 0.6 * 3500 * (1.3 + 2) * 49.4 + 0.75 * 3.2 * sqrt(280) * 30 * 80 * reduction) / 1000
    )


def test_the_suggested_doubler_passes_and_a_thinner_one_does_not():
    needed = joint()["src.joint_shear"].remedies[0]["value"]
    assert [joint(joint={"doubler": t})["src.joint_shear"].status for t in (needed, needed - 0.1)] == ["OK", "NG"]


@pytest.mark.parametrize(
    ("beam", "offset", "width"),
    [(SRC_BEAM, 0, 80), (SRC_BEAM, -10, 60), (STEEL_BEAM, 10, 30), (STEEL_BEAM | {"steel": "H700x450x13x24"}, 0, 40)],
)
def test_src_joint_area(beam, offset, width):
    assert joint(beam=beam, joint={"offset": offset})["src.joint_shear"].Aj == approx(width * 80)


FACES = [({}, {}, 0), ({}, EXTERIOR, 1), ({}, None, 1), (EXTERIOR, {}, 1), (EXTERIOR, EXTERIOR, 2), (EXTERIOR, None, 2)]


@pytest.mark.parametrize(("along", "across", "rank"), FACES)
def test_gamma_by_faces_confined(along, across, rank):
    assert joint(CROSS, SRC_BEAM | {"b": 61}, along, across=across)["src.joint_shear"].gamma == (5.3, 4.0, 3.2)[rank]
    checks = joint(RC, WIDE, along, across=across, concrete_code="2011", compare=["methods"])
    assert checks["rc.joint_shear"].gamma == (5.3, 3.9, 3.2)[rank]
    assert checks["compare.aci_318_14"].Vn == approx(
        0.75 * (1.7, 1.2, 1.0)[rank] * sqrt(420 * 0.0980665) * 640_000 / 9806.65
    )


@pytest.mark.parametrize(("column", "beam", "across"), list(product((True, False), repeat=3)))
def test_gamma_by_continuity(column, beam, across):
    table = {
        (True, True, True): 5.3, (True, True, False): 3.9, (True, False, True): 3.9, (True, False, False): 3.2,
        (False, True, True): 3.9, (False, True, False): 3.2, (False, False, True): 3.2, (False, False, False): 2.1,
    }  # fmt: skip
    checks = joint(
        RC, WIDE, {} if beam else EXTERIOR, above=column, across={} if across else EXTERIOR, compare=["methods"]
    )
    gamma = table[column, beam, across]
    assert checks["rc.joint_shear"].phiVn == approx(0.85 * gamma * sqrt(420) * 80 * 80 / 1000)
    assert checks["compare.aci_318_19"].Vn == approx(
        0.75 * {5.3: 1.7, 3.9: 1.2, 3.2: 1.0, 2.1: 0.7}[gamma] * sqrt(420 * 0.0980665) * 640_000 / 9806.65
    )


def test_a_face_is_confined_by_over_three_quarters_or_by_a_cell():
    def gamma(width, **cells):
        return joint(RC, RC_BEAM | {"b": width}, cells, across={}, concrete_code="2011")["rc.joint_shear"].gamma

    assert (gamma(60), gamma(60.1), gamma(50, confined="four"), gamma(70, confined="other")) == (3.2, 5.3, 5.3, 3.2)


@pytest.mark.parametrize(
    ("code", "width", "offset", "effective"),
    [("2011", 30, 0, 80), ("2011", 30, 20, 40), ("2023", 30, 0, 70), ("2023", 30, 20, 55), ("2023", 50, 0, 80)],
)
def test_rc_joint_width(code, width, offset, effective):
    assert joint(RC, RC_BEAM | {"b": width}, {"offset": offset}, concrete_code=code)["rc.joint_shear"].bj == approx(
        effective
    )


def test_a_round_column_is_a_square_of_equal_area():
    assert joint(ROUND_RC, RC_BEAM)["rc.joint_shear"].Aj == approx(pi * 40**2)


@pytest.mark.parametrize(
    ("anchorage", "code", "cells", "status"),
    [
        ("hooked", "2023", {}, "OK"), ("hooked-out", "2023", {}, "NG"), ("hooked-out", "2011", {}, "OK"), ("headed", "2011", {}, "WARN"),
        ("headed", "2023", {"above": "none"}, "NG"), ("headed", "2023", {"above": "none", "vertical_bars": "4-#5"}, "OK"),
    ],
)  # fmt: skip
def test_anchorage(anchorage, code, cells, status):
    assert (
        joint(RC, RC_BEAM | {"anchorage": anchorage}, EXTERIOR | cells, concrete_code=code)["rc.joint_detailing"].status
        == status
    )


def test_beams_that_a_column_cannot_take():
    assert joint(BOX, SRC_BEAM)["src.beam_type"].status == "NG"
    assert "src.beam_type" not in joint(BOX)
    assert joint(beam=SRC_BEAM | {"anchorage": "coupler"})["src.couplers"].status == "WARN"
    assert joint(RC, SRC_BEAM)["rc.joint_shear"].status == "INCOMPLETE"
    assert (
        joint(RC, STEEL_BEAM, {"right": "G2", "Vu": 50}, other=STEEL_BEAM | {"steel": "H600x200x11x17"})[
            "rcs.joint_shear"
        ].status
        == "INCOMPLETE"
    )


def test_rcs_beam_shear_comes_from_the_span_or_is_asked_for():
    assert joint(RC, joint={"span": 880})["rcs.bearing"].Vb == approx(2 * PROBABLE / 8)
    assert joint(RC)["rcs.bearing"].missing == ["table joints, row 1F/C1/y, column span"]
    assert joint(RC)["rcs.detailing"].missing == ["table joints, row 1F/C1/y, column plate_t"]


def test_rcs_panels():
    def panels(beam=STEEL_BEAM, load=300, **cells):
        return joint(RC | {"fc": 350}, beam, {"Vb": 40} | cells, forces={"Pu": load})["rcs.bearing"]

    outside = panels(**EXTERIOR)
    assert (outside.Vspn, outside.Vicn, outside.Von) == approx((185.3 * 0.8 / 0.9, 238.0 * 0.6, 42.8 * 0.6), rel=0.002)
    assert outside.phiVn == approx(0.9 * outside.Vspn + 0.75 * outside.Vicn + 0.75 * outside.Von)
    assert (panels(load=-223).Von, panels(load=-224).Von) == (approx(42.8, rel=0.002), 0)
    assert panels(STEEL_BEAM | {"steel": "H400x300x13x24"}).Vicn == approx(0.5 * 0.35 * 30 * 37.6)
    assert panels(STEEL_BEAM | {"steel": "H700x400x13x24"}).bo == 0
    assert panels(offset=25).bo == approx(7.333 / 2, rel=1e-3)
    assert panels(vertical_bars="2-#8", vertical_arm=60).Mvb == approx(322.56 + 0.6 * 4 * 5.067 * 4.2)
    assert panels(vertical_bars="8-#11", vertical_arm=60).Mvb == approx(322.56 + 0.6 * 672 / 2)


@pytest.mark.parametrize(
    ("key", "cells", "width"),
    [
        ("none", {}, 2 * 56 / 3 - 30),
        ("band", {}, 80 / 3),
        ("extended-plate", {}, 50),
        ("stub-column", {"key_depth": 20, "key_width": 20}, 20 + 100 / 3 - 30),
    ],
)
def test_kathuria_by_shear_key(key, cells, width):
    checks = joint(RC | {"fc": 350}, joint={"Vb": 40, "shear_key": key} | cells, compare=["methods"])
    outer = 1.25 * sqrt(350 * 0.0980665) * width * 10 * 800 / 9806.65
    assert checks["compare.kathuria_2015"].phiVn == approx(0.75 * (322.56 - 32) / 0.676 + 0.85 * outer)


def test_aij_chou_and_aisc_on_an_encased_h():
    checks = joint(ENCASED | {"bar_edge": 7}, joint={"Vb": 30, "doubler": 1}, compare=["methods"])
    web, hoops, aij = 2.5 * 47.6, 2 * 1.986 / 700 * 4200, checks["compare.aij"]
    assert aij.Q_long == approx(3 * 7.8 * (70 * 66 + 15 * web) / 1000)
    assert aij.Q_short == approx((35 * 66 * (2 * 3 * 1.5 * 7.8 + hoops) + web * 3300 / sqrt(3)) / 1000)
    assert aij.Q_ultimate == approx((35 * 66 * (3 * 28.08 + hoops) + 1.2 * web * 3300 / sqrt(3)) / 1000)
    steel = 0.6 * 3.3 * (50 * 1.5 + 3 * 30 * 2.4**2 / 70 + 45.2) + 2 * 1.986 * 4.2 * 7
    concrete = 0.3 * sqrt(280 * 0.0980665) * (50 * 80 - 211.8) * 100 / 9806.65
    assert checks["compare.chou_uang_2002"].phiVn == approx(0.75 * (steel + concrete))
    assert joint(ENCASED, joint={"doubler": 1} | EXTERIOR, compare=["methods"])[
        "compare.chou_uang_2002"
    ].phiVn == approx(0.75 * steel)
    assert checks["compare.aisc_341"].sumMp == approx(2 * (PROBABLE + 30 * 0.4))


@pytest.mark.parametrize(("section", "beam"), [(RC, STEEL_BEAM), (RC, RC_BEAM), (ENCASED, SRC_BEAM), (BOX, STEEL_BEAM)])
def test_comparisons_never_change_a_verdict(section, beam):
    alone, compared = (joint(section, beam, {"plate_t": 2, "Vb": 30}, compare=names) for names in ([], ["methods"]))
    assert (compared.status, compared.ratio) == (alone.status, alone.ratio)
    assert {compared[name].status for name in compared.keys() - alone.keys()} == {"INFO"}
    assert ("compare.asce_1994" in compared) == ("rcs.joint_shear" in compared)
