from math import exp, pi, sqrt

import pytest
from pytest import approx

from projects import (
    BOX,
    CROSS,
    ENCASED,
    ENCASED_BOX,
    EXAMPLE_8,
    EXAMPLE_8_COLUMN,
    PIPE,
    RC,
    ROUND_RC,
    SEISMIC,
    SPIRAL,
    as_json,
    column,
    column_tables,
    member,
    results_of,
)

ES = 2.04e6
ENDS = {"Mct_x": 100, "Mcb_x": 80, "Mct_y": 60, "Mcb_y": 60}


def eight(*forces, **settings):
    return column(
        EXAMPLE_8, EXAMPLE_8_COLUMN, [dict(zip(("Pu", "Mux", "Muy"), row, strict=False)) for row in forces], **settings
    )


def test_example_8_has_the_documented_shape():
    results = as_json(results_of(column_tables(EXAMPLE_8, EXAMPLE_8_COLUMN, {"Pu": 734, "Mux": 128.9})))
    (only,) = results["members"]
    axial = next(check for check in only["checks"] if check["id"] == "src.axial")
    assert (results["schema"], results["status"], only["kind"], only["id"]) == (1, "OK", "column", "1F/C1")
    assert only["ratio"] == approx(0.8766, abs=1e-4)
    assert (axial["clause"], axial["combo"], axial["ratio"]) == ("6.4.1", "U1", approx(0.5647, abs=1e-4))
    assert axial["values"]["phiPn"] == {"value": approx(1299.81, abs=0.01), "unit": "tf"}


def test_each_check_takes_its_own_governing_row_and_rows_are_not_mixed():
    checks = eight((900, 0), (734, 128.9), (100, 100))
    assert (checks["src.axial"].combo, checks["src.interaction"].combo) == ("U1", "U2")
    assert checks.ratio == approx(0.8766, abs=1e-4)


def test_redistribution_passes_and_fails():
    assert (eight((850, 150)).status, eight((850, 150)).ratio) == ("OK", approx(1))
    failed = eight((1000, 190))["src.interaction"]
    assert failed.status == "NG"
    assert failed.ratio == approx(min(max(failed.ratio_steel, failed.ratio_rc), failed.ratio_rc_redistributed))


def test_of_several_redistributed_rows_the_worst_is_printed():
    assert eight((850, 150), (870, 155), (845, 150))["src.interaction"].combo == "U2"


@pytest.mark.parametrize(("share", "formula"), [(0.199, lambda p, m: p / 2 + m), (0.201, lambda p, m: p + 8 * m / 9)])
def test_steel_interaction_branches_at_a_fifth(share, formula):
    load = share * 0.85 * 656.0 / 0.37926
    assert eight((load, 50))["src.interaction"].ratio_steel == approx(
        formula(share, 0.44304 * 50 / (0.9 * 149.45)), rel=1e-3
    )


@pytest.mark.parametrize(("slenderness", "curve"), [(1.49, exp(-0.419 * 1.49**2)), (1.51, 0.877 / 1.51**2)])
def test_column_curve_branches_at_one_and_a_half(slenderness, curve):
    radius = sqrt(11300 / 215) + 0.4 * 65 / sqrt(12)
    length = slenderness * pi * radius / sqrt(3500 / ES)
    assert column(EXAMPLE_8, {"length": length})["src.axial"].Pns == approx(curve * 3500 * 215 / 1000)


def test_the_rc_part_is_capped_in_compression():
    assert eight((1000, 0))["src.interaction"].ratio_rc == approx(1000 * (1 - 0.37926) / (0.65 * 1141.87), rel=1e-4)


def test_a_filled_tube_in_tension_stands_on_its_steel_alone():
    area = 60**2 - 55.6**2
    check = column(BOX, forces={"Pu": -800})["src.interaction"]
    assert (check.status, check.ratio_rc) == ("OK", 999)
    assert check.ratio == approx(800 / (0.9 * 3.3 * area))
    assert column(BOX, forces={"Pu": -1.01 * 0.9 * 3.3 * area}).status == "NG"


def test_moment_signs_matter_for_a_lopsided_layout():
    """More bars at the top resist a moment that stretches the top, which is a negative Mux."""
    lopsided = RC | {
        "bars": "7-#10",
        "bar_xy": "-32 32; -16 32; 0 32; 16 32; 32 32; -32 -32; 32 -32",
        "legs_x": 2,
        "legs_y": 2,
    }
    sagging, hogging = (
        column(lopsided, forces={"Pu": 0, "Mux": sign * 40})["rc.interaction"].ratio for sign in (1, -1)
    )
    assert sagging > 2 * hogging


def test_a_spiral_earns_its_factors():
    steel, bars = pi * (60**2 - 56.8**2) / 4, 14 * 5.067
    squash = (0.85 * 350 * (pi * 45**2 - steel - bars) + bars * 4200) / 1000
    assert column(SPIRAL)["src.axial"].Pnrc == approx(0.85 * squash)
    assert column(SPIRAL | {"spiral": "no"})["src.axial"].Pnrc == approx(0.8 * squash)
    for spiral, phi in (("yes", 0.70), ("no", 0.65)):
        check = column(SPIRAL | {"type": "encased-h", "steel": "H450x300x11x18", "spiral": spiral})["src.axial"]
        assert check.phiPn == approx(0.85 * check.Pns + phi * check.Pnrc)


def test_too_little_steel_must_be_designed_as_rc():
    check = column(ENCASED | {"steel": "H300x150x6.5x9"})["src.general"]
    assert check.status == "NG"
    assert "designed as RC" in check.findings[-1]["text"]


def test_a_column_with_no_forces_is_incomplete():
    for section in (ENCASED, BOX, RC):
        checks = column(section, forces=[])
        assert (checks.status, checks.ratio) == ("INCOMPLETE", None)


def test_seismic_checks_name_the_cells_that_they_lack():
    checks = column(ENCASED | {"hoop": None}, {"seismic": "yes", "PD": 100})
    assert checks["src.seismic_axial"].missing == [
        "table columns, row 1F/C1, column PL",
        "table columns, row 1F/C1, column PE",
    ]
    assert set(checks["src.shear_x"].missing) == {
        "table sections, row S, column hoop",
        "table columns, row 1F/C1, column clear_height",
    }
    assert checks["src.confinement"].status == checks.status == "INCOMPLETE"


def test_checks_that_do_not_apply_are_left_out():
    assert set(column()) == {"src.general", "src.width_thickness", "src.detailing", "src.axial", "src.interaction"}
    assert not {"src.detailing", "src.confinement"} & set(column(BOX, SEISMIC))
    assert "src.shear_y" in column(forces={"Vuy": 10})


def test_seismic_axial_strength():
    loads = SEISMIC | {"PD": 300, "PL": 100, "PE": -120}
    check = column(EXAMPLE_8, loads)["src.seismic_axial"]
    assert (check.Pu, check.Tu) == approx((1.2 * 300 + 100 + 1.4 * 2.5 * 120, 1.4 * 2.5 * 120 - 0.9 * 300))
    assert check.phiTn == approx(0.9 * (3.5 * 215 + 4.2 * 12 * 5.067))
    assert column(EXAMPLE_8, loads, seismic_Fu=4, live_factor=0.5)["src.seismic_axial"].Pu == approx(360 + 50 + 420)
    assert column(EXAMPLE_8, loads, seismic_Fu=2)["src.seismic_axial"].Pu == approx(360 + 100 + 336)
    assert column(EXAMPLE_8, loads | {"PD": 0, "PL": 0, "PE": 265})["src.seismic_axial"].status == "NG"


@pytest.mark.parametrize(
    ("load", "frame", "status"), [(649, True, "OK"), (651, True, "INCOMPLETE"), (649, False, "INCOMPLETE")]
)
def test_a_lightly_loaded_frame_column_is_exempt(load, frame, status):
    checks = column(EXAMPLE_8, EXAMPLE_8_COLUMN | {"seismic": "yes"}, {"Pu": load}, moment_frame=frame)
    assert checks["src.seismic_axial"].status == status


def test_example_14_as_a_project():
    row = SEISMIC | {"clear_height": 225} | dict.fromkeys(ENDS, 191.9)
    checks = column(CROSS | {"As": 374}, row, {"Pu": 662.6})
    assert checks["src.confinement"].xi == approx(0.5614, rel=0.005)
    assert (checks["src.confinement"].Ash1_x, checks["src.confinement"].Ash2_x) == approx((1.862, 2.381), rel=0.005)
    for direction in "xy":
        check = checks[f"src.shear_{direction}"]
        assert (check.Vu, check.phiVns, check.Vnc, check.Vnc_friction) == approx(
            (170.6, 121.4, 69.07, 97.19), rel=0.005
        )
        assert check.Vus + check.Vurc == approx(check.Vu)


def test_shear_goes_with_the_moment_about_the_other_axis_and_is_not_below_the_analysis():
    checks = column(ENCASED, SEISMIC | ENDS, {"Vux": -45, "Vuy": 10})
    assert (checks["src.shear_y"].Vu, checks["src.shear_x"].Vu) == approx((180 / 3, 45))


@pytest.mark.parametrize(
    ("section", "direction", "area"),
    [
        (ENCASED, "y", 1.5 * 50), (ENCASED, "x", 2 * 30 * 2.4), (BOX | {"steel": "BOX600x400x20"}, "y", 2 * 2 * 56),
        (BOX | {"steel": "BOX600x400x20"}, "x", 2 * 2 * 36), (PIPE, "x", pi * (60**2 - 56.8**2) / 8),
        (ENCASED | {"type": "encased-cross", "steel": "H500x250x15x24+H440x200x11x18"}, "x", 1.1 * 44),
    ],
)  # fmt: skip
def test_steel_shear_areas(section, direction, area):
    assert column(section, forces={f"Vu{direction}": 10})[f"src.shear_{direction}"].phiVns == approx(
        0.9 * 0.6 * 3.3 * area
    )


@pytest.mark.parametrize(
    ("load", "hoop", "fyh"),
    [(0, "#4@10", 4200), (-100, "#4@10", 4200), (0, "#4@10", 5600), (0, "#6@7.5", 4200), (2500, "#4@20", 4200)],
)
def test_rc_part_in_shear(load, hoop, fyh):
    """In turn: the general term, tension, hoops over 4200, hoops at their cap, and shear friction."""
    check = column(CROSS | {"hoop": hoop, "fyh": fyh, "bar_edge": 7.5}, forces={"Pu": load, "Vuy": 10})["src.shear_y"]
    d, area, spacing = 80 - 7.5 - 10 / 3, {"#4": 1.267, "#6": 2.865}[hoop[:2]], float(hoop[3:])
    share = 1 - ES * 369.51 / (ES * 369.51 + 0.55 * 15000 * sqrt(280) * 6400)
    hoops = min(2 * area * 4200 * d / spacing, 2.12 * sqrt(280) * 80 * d)
    concrete = 0.53 * (1 + share * load * 1000 / (140 * 6400)) * sqrt(280) * 80 * d * (load >= 0)
    assert check.phiVnrc == approx(0.75 * min(hoops + concrete, 0.8 * hoops + 28 * (80 - 30.2) * d) / 1000)


def test_a_bare_tube_bends_at_its_own_probable_moment():
    """The plain core peaks with its block over half its depth: 0.85 fc b h²/8, at a load inside this range."""
    check = column(BOX, SEISMIC, [{"Pu": 100}, {"Pu": 2500}])["src.shear_y"]
    moment = (3300 * (60**3 - 55.6**3) / 4 + 0.85 * 420 * 55.6**3 / 8) / 1e5
    assert check.Vus == check.Vu == approx(2 * moment / 3, rel=1e-4)


def test_the_suggested_hoop_spacing_passes_and_a_wider_one_does_not():
    def confinement(spacing):
        return column(CROSS | {"hoop": f"#4@{spacing}"}, SEISMIC | ENDS)["src.confinement"]

    (remedy,) = confinement(14).remedies
    assert (confinement(remedy["value"]).status, confinement(remedy["value"] + 0.5).status) == ("OK", "NG")


def test_the_confined_area_counts_up_to_2500_and_not_about_a_weak_axis():
    plain, some, capped = (column(CROSS | {"Ahcc": area}, SEISMIC)["src.confinement"] for area in (0, 2500, 4000))
    assert some.xi == capped.xi == approx(plain.xi - 0.2 * 280 * 2.5 / plain.Pnu)
    weak, without = (column(ENCASED | {"Ahcc": area}, SEISMIC)["src.confinement"] for area in (1000, 0))
    assert (weak.Ash2_x, weak.xi) == (without.Ash2_x, without.xi)
    assert weak.Ash2_y < without.Ash2_y


@pytest.mark.parametrize(("top", "status"), [(-100, "OK"), (-34, "OK"), (-33, "NG"), (50, "NG")])
def test_an_inflection_point_outside_the_middle_half_confines_the_full_height(top, status):
    forces = [{"combo": "E", "station": "bottom", "Mux": 100}, {"combo": "E", "station": "top", "Mux": top}]
    assert column(CROSS | {"hoop_mid": "#4@15"}, SEISMIC | ENDS, forces)["src.confinement"].status == status


def test_the_steel_code_replaces_superposition():
    checks = column(EXAMPLE_8, EXAMPLE_8_COLUMN, {"Pu": 734, "Mux": 100}, method="steel-code")
    web = 45.2 * 1.5 * 3500
    plastic = (
        4270 * 3500 + (80 - 2 * (7 + 10 / 3)) * 12 * 5.067 * 4200 / 3 + (40 - web / (1.7 * 280 * 65)) * web
    ) / 1e5
    assert not {"src.axial", "src.interaction"} & set(checks)
    assert checks["lrfd.interaction"].ratio == approx(734 / 1329.1 + 8 / 9 * 100 / (0.85 * plastic), rel=1e-3)


@pytest.mark.parametrize(("share", "part"), [(-0.1, 0), (0, 0), (0.15, 0.5), (0.29, 0.29 / 0.3), (0.31, 1)])
def test_a_tube_interpolates_to_its_steel_alone(share, part):
    steel, bars = 3300 * (60**3 - 55**3) / 4, (90 - 2 * (4 + 1.59 + 1.61 + 10 / 3)) * 12 * 8.143 * 4200 / 3
    check = column(ENCASED_BOX, {"length": 420}, {"Pu": share * 3360.9, "Mux": 50}, method="steel-code")[
        "lrfd.interaction"
    ]
    p, m = (share if share >= 0 else -share * 3360.9 / (0.9 * 3.3 * 575)), 50 / (0.85 * check.Mnx)
    assert check.Mnx == approx((steel + part * bars) / 1e5, rel=1e-4)
    assert check.ratio == approx(p / 2 + m if p < 0.2 else p + 8 * m / 9, rel=1e-4)


def test_the_concrete_code_holds_for_short_columns_only():
    squash = (0.85 * 280 * (5200 - 215 - 60.804) + 60.804 * 4200 + 215 * 3500) / 1000
    short, slender = (
        column(EXAMPLE_8, {"length": ratio * 65 / sqrt(12)}, method="concrete-code") for ratio in (21.9, 22.1)
    )
    assert short["concrete.axial"].phiPn == approx(0.65 * 0.8 * squash)
    assert slender["concrete.axial"].phiPn == slender["src.axial"].phiPn


def test_comparisons_never_change_a_verdict():
    slender = ENCASED | {"steel": "H400x200x8x13", "b": 60, "h": 65}
    alone, compared = (column(slender, forces={"Pu": 500}, compare=names) for names in ([], ["methods", "2021-draft"]))
    assert (compared.status, compared.ratio) == (alone.status, alone.ratio)
    assert {compared[name].status for name in ("lrfd.axial", "concrete.axial", "compare.axial", "compare.limits")} == {
        "INFO"
    }


@pytest.mark.parametrize(
    ("onto", "force"),
    [("steel", lambda share: 200 * (1 - share)), ("concrete", lambda share: 200 * share), ("all", lambda _: 752.5)],
)
def test_load_transfer(onto, force):
    share = 215 * 3500 / (215 * 3500 + 0.7 * 4200 * 60.804 + 0.6 * 280 * (5200 - 215 - 60.804))
    needed = force(share) / 11.8846
    row = {"transfer": onto, "transfer_Pu": 200, "stud_spacing": 30, "stud_faces": 2}
    short, enough = (column(EXAMPLE_8, row | {"studs": int(needed) + more})["lrfd.load_transfer"] for more in (0, 1))
    assert (short.Vu, short.studs_needed) == approx((force(share), needed), rel=1e-4)
    assert (short.status, short.remedies[0]["value"], enough.status) == ("NG", int(needed) + 1, "OK")


def test_rc_column_at_its_poles():
    bars = 12 * 8.143
    assert column(RC, forces={"Pu": 1000}).ratio == approx(
        1e6 / (0.65 * 0.8 * (0.85 * 420 * (6400 - bars) + bars * 4200))
    )
    assert column(RC, forces={"Pu": -200}).ratio == approx(200 / (0.9 * bars * 4.2))


@pytest.mark.parametrize(
    ("load", "shear", "counted"), [(134, 0, False), (135, 0, True), (134, 119, False), (134, 121, True)]
)
def test_rc_hinge_zone_loses_its_concrete(load, shear, counted):
    """Ag fc/20 is 134.4, and the end moments give a shear of 60."""
    check = column(RC, SEISMIC | ENDS, {"Pu": load, "Vuy": shear})["rc.shear_y"]
    d = 80 - 4 - 1.59 - 1.61
    assert check.Vc == approx(counted * 0.53 * (1 + load / 896) * sqrt(420) * 80 * d / 1000)
    assert check.Vs == approx(min(4 * 1.986 * 4200 * d / 10, 2.12 * sqrt(420) * 80 * d) / 1000)


@pytest.mark.parametrize(
    ("load", "fc", "code", "heavy"),
    [
        (806, 420, "2023", False),
        (807, 420, "2023", True),
        (100, 710, "2023", True),
        (100, 700, "2023", False),
        (1100, 420, "2011", False),
    ],
)
def test_high_axial_load_rules(load, fc, code, heavy):
    assert (
        "rho_c" in column(RC | {"fc": fc}, SEISMIC, {"Pu": load}, concrete_code=code)["rc.confinement"].values
    ) == heavy


def test_kf_and_kn():
    check = column(RC | {"fc": 875, "nl": 8}, SEISMIC, {"Pu": 900})["rc.confinement"]
    assert (check.kf, check.kn) == approx((1.1, 8 / 6))
    spiral = column(ROUND_RC, SEISMIC, {"Pu": 900})["rc.confinement"]
    assert (spiral.rho_b, spiral.rho_c) == approx((0.12 * 350 / 4200, 0.35 * 9e5 / (4200 * pi * 36**2)))
    assert spiral.rho_s == approx(4 * 1.986 * (72 - 1.59) / (72**2 * 8))


def test_the_draft_lowers_the_modulus():
    share = ES * 215 / (ES * 215 + 0.55 * 12000 * sqrt(280) * 5200)
    assert eight((700, 0), src_code="2021-draft")["src.interaction"].Pus == approx(700 * share)
    for code, modulus in (("2011", 4270 * 2**1.5), ("2021-draft", 0.11 * 2000**1.5)):
        share = ES * 215 / (ES * 215 + 0.55 * modulus * sqrt(280) * 5200)
        assert column(EXAMPLE_8 | {"wc": 2.0}, src_code=code)["src.interaction"].Pus == approx(300 * share)


def test_grades_that_only_one_edition_tables():
    def status(grade, code):
        return column(BOX | {"grade": grade}, src_code=code)["src.width_thickness"].status

    assert [
        status("SM570", "2011"),
        status("SM570", "2021-draft"),
        status("SS400", "2011"),
        status("SS400", "2021-draft"),
    ] == ["WARN", "OK", "OK", "WARN"]


def test_the_draft_requires_corner_ties():
    statuses = [
        column(ENCASED | {"corner_ties": ties}, src_code=code)["src.detailing"].status
        for code, ties in (("2011", "no"), ("2021-draft", "yes"), ("2021-draft", "no"))
    ]
    assert statuses == ["OK", "OK", "NG"]


def test_the_draft_comparison_names_the_clauses():
    """A box wall of 38 passes λpd = 43 but not λhd = 35."""
    results = as_json(
        results_of(
            column_tables(
                BOX | {"steel": "BOX600x600x15"}, SEISMIC | ENDS, {"Pu": 900, "Mux": 60}, compare=["2021-draft"]
            )
        )
    )
    (change,) = results["draft_changes"]
    assert (change["id"], change["status"], change["draft_status"], change["clauses"]) == (
        "1F/C1",
        "OK",
        "NG",
        ["3.5", "3.4"],
    )
    assert results["status"] == "OK"


@pytest.mark.parametrize(
    ("support", "root"), [((60, 60), 1), ((100, 90), 1.5), ((119, 119), 119 / 60), ((200, 200), 2)]
)
def test_base_bearing(support, root):
    base = {
        "story": "1F",
        "mark": "C1",
        "plate_b": 60,
        "plate_h": 60,
        "support_b": support[0],
        "support_h": support[1],
        "fc": 280,
    }
    strength = 0.6 * 0.85 * 280 * 3.6 * root
    assert member(column_tables(forces=[{"Pu": 100}, {"Pu": 400}]) | {"bases": [base]}).ratio == approx(400 / strength)
    assert member(column_tables() | {"bases": [base | {"Pu": 1.001 * strength}]}).status == "NG"
    assert member(column_tables(forces=[]) | {"bases": [base]}).status == "INCOMPLETE"
