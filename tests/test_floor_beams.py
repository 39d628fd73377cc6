from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from projects import DECK, ENCASED_FLOOR, FLOOR, Member, as_json, floor, results_of

ES = 2.04e6
STUD = pi * 1.9**2 / 4
# H500x200x10x16
AREA, INERTIA, PLASTIC = 110.8, (20 * 50**3 - 19 * 46.8**3) / 12, 20 * 1.6 * 48.4 + 46.8**2 / 4
SLENDER = FLOOR | {"steel": "H1000x300x9x20", "span": 1400, "studs": 40, "studs_per_row": 2}


def many(rows):
    tables = {"floor_beams": [{"story": "2F", "mark": f"b{n}"} | row for n, row in enumerate(rows)]}
    return [Member(member) for member in as_json(results_of(tables))["members"]]


def strips(d, bf, tw, tf, count=20000):
    depth = (np.arange(count) + 0.5) * d / count
    return depth, np.where((depth < tf) | (depth > d - tf), bf, tw) * d / count


def steel_moment(sizes, fy, force):
    """About the top of the steel, when it carries a net tension `force`: its top strips turn to compression."""
    depth, area = strips(*sizes)
    pushed = np.cumsum(area) - area / 2 < (area.sum() - force / fy) / 2
    return (np.where(pushed, -fy, fy) * area * depth).sum(), depth[pushed].max(initial=0)


def test_plastic_moments_agree_with_a_strip_integration():
    random, rows, expected, axes = np.random.default_rng(5), [], [], set()
    for _ in range(60):
        d, bf, tw, tf = sizes = random.integers((300, 150, 9, 10), (800, 320, 16, 30)) / 10
        row = {
            "span": random.integers(500, 1400),
            "spacing": random.integers(120, 400),
            "slab": random.integers(10, 21),
        }
        row |= {
            "fc": random.choice([210, 280, 350]),
            "fys": random.choice([2400, 3300]),
            "studs": random.integers(0, 70),
        }
        width = min(row["span"] / 4, row["spacing"])
        stud = min(0.5 * STUD * sqrt(15000 * row["fc"] ** 1.5), STUD * 4200)
        force = min(strips(*sizes)[1].sum() * row["fys"], 0.85 * row["fc"] * width * row["slab"], row["studs"] * stud)
        moment, axis = steel_moment(sizes, row["fys"], force)
        expected.append((moment + force * (row["slab"] - force / (1.7 * row["fc"] * width))) / 1e5)
        rows.append(FLOOR | row | {"steel": f"H{10 * d:g}x{10 * bf:g}x{10 * tw:g}x{10 * tf:g}"})
        axes.add("slab" if axis == 0 else "flange" if axis < tf else "web")
    assert [beam["beam.flexure"].Mn for beam in many(rows)] == approx(expected, rel=0.005)
    assert axes == {"slab", "flange", "web"}


def test_the_moment_is_continuous_and_never_falls_as_studs_are_added():
    """One more stud adds at most its strength times the whole depth."""
    moments = [beam["beam.flexure"].Mn for beam in many([FLOOR | {"studs": n} for n in range(45)])]
    assert moments[0] == approx(PLASTIC * 3300 / 1e5)
    assert all(0 <= step <= 11.885 * 0.4 for step in np.diff(moments))
    slender = [beam["beam.flexure"].Mn for beam in many([SLENDER | {"studs": n} for n in range(80)])]
    assert all(np.diff(slender) >= 0)


@pytest.mark.parametrize(
    ("cells", "width"),
    [
        ({}, 225),
        ({"spacing": 200}, 200),
        ({"edge": 30}, 142.5),
        ({"edge": 150}, 225),
        ({"spacing": 200, "edge": 30}, 130),
    ],
)
def test_effective_width(cells, width):
    assert floor(FLOOR | cells)["beam.flexure"].be == approx(width)


def test_demands_from_loads_or_cells():
    checks = floor(FLOOR | {"w_super": 0.5})
    assert (checks["beam.flexure"].Mu, checks["beam.shear"].Vu) == approx((3.64 * 81 / 8, 3.64 * 4.5))
    assert floor(FLOOR | {"w_live": 0.1})["beam.flexure"].Mu == approx(1.4 * 1.2 * 81 / 8)
    assert [floor(FLOOR | {"Mu": moment})["beam.flexure"].status for moment in (109, 109.1)] == ["OK", "NG"]


def test_factored_demands_alone_leave_the_load_stages_incomplete():
    given = FLOOR | {"w_dead": None, "w_live": None, "Mu": 60, "Vu": 25}
    statuses = {name: check.status for name, check in floor(given).items()}
    assert statuses == {
        "beam.flexure": "OK",
        "beam.studs": "OK",
        "beam.shear": "OK",
        "beam.construction": "INCOMPLETE",
        "beam.deflection": "INCOMPLETE",
    }
    assert "beam.construction" not in floor(given | {"shored": "yes"})
    assert floor(given | {"Vu": None})["beam.shear"].missing == ["table floor_beams, row 2F/b1, column Vu"]


@pytest.mark.parametrize(
    ("cells", "factor"),
    [
        ({}, 0.75), ({"rib_width": 10}, 0.85 * 10 / 7.5 * 0.6), ({"studs_per_row": 2}, 0.85 / sqrt(2) * 2 * 0.6),
        ({"studs_per_row": 4}, 0.85 / sqrt(3) * 2 * 0.6), ({"studs_per_row": 2, "stud_h": 15}, 1),
        ({"studs_per_row": 3, "stud_h": 20, "rib_width": 10}, 0.85 / sqrt(3) * 10 / 7.5), ({"stud_h": None, "rib_width": 10}, 0.85 * 10 / 7.5 * 3.8 / 7.5),
        ({"deck": "along", "rib_width": 11.2}, 0.6 * 11.2 / 7.5 * 0.6), ({"deck": "along", "rib_width": 11.25}, 1),
    ],
)  # fmt: skip
def test_deck_factors(cells, factor):
    assert floor(FLOOR | DECK | cells)["beam.flexure"].Qn == approx(factor * 0.5 * STUD * sqrt(15000 * 280**1.5) / 1000)


def test_the_deck_factor_leaves_the_tensile_cap_alone_and_ribs_are_not_counted():
    assert floor(FLOOR | DECK | {"fc": 560})["beam.flexure"].Qn == approx(STUD * 4.2)
    assert floor(FLOOR | DECK | {"studs": 100, "fc": 210})["beam.flexure"].C == approx(0.85 * 0.21 * 225 * 7.5)


def test_studs_needed():
    checks = floor(FLOOR | {"Mu": 109, "studs": 12})
    assert (checks["beam.studs"].studs_needed, checks["beam.flexure"].remedies[0]["value"]) == (20, 20)
    assert checks["beam.studs"].studs_full == approx(AREA * 3.3 / 11.8846, rel=1e-4)
    assert "larger section" in floor(FLOOR | {"Mu": 130})["beam.studs"].findings[0]["text"]


def transformed(area, inertia, depth, width):
    slab = width * 15 * 15000 * sqrt(280) / ES
    axis = (area * depth / 2 + slab * (depth + 7.5)) / (area + slab)
    return inertia + area * (axis - depth / 2) ** 2 + slab * (15**2 / 12 + (depth + 7.5 - axis) ** 2), axis


@pytest.mark.parametrize("shored", [True, False])
def test_a_slender_web_adds_the_stresses_of_each_stage(shored):
    area, inertia = 206.4, (30 * 100**3 - 29.1 * 96**3) / 12
    whole, axis = transformed(area, inertia, 100, 300)
    bare, first = inertia / 50, 0 if shored else 1.2 * 12 * 1400**2 / 8
    modulus = bare + sqrt(40 * 11884.6 / (area * 3300)) * (whole / axis - bare)
    assert floor(SLENDER | {"shored": shored})["beam.flexure"].Mn == approx(
        (first + (3300 - first / bare) * modulus) / 1e5, rel=1e-4
    )


def test_the_plastic_method_ends_at_170_over_root_fy():
    """93.58 for Fy = 3.3; beyond 5.7√(E/Fy) = 141.7 the beam is out of scope."""
    compact, slender, limit, girder = many(
        [SLENDER | {"steel": f"H{depth + 40}x300x10x20"} for depth in (935, 936, 1417, 1418)]
    )
    assert slender["beam.flexure"].Mn < 0.85 * compact["beam.flexure"].Mn
    assert (limit["beam.flexure"].status, girder["beam.flexure"].status) == ("OK", "INCOMPLETE")


def test_deflection_by_either_inertia():
    force = 20 * 11884.6
    effective = INERTIA + sqrt(force / (AREA * 3300)) * (transformed(AREA, INERTIA, 50, 225)[0] - INERTIA)
    assert floor()["beam.deflection"].deflection_live == approx(
        5 * 10 * 900**4 / (384 * ES * 0.75 * effective), rel=1e-4
    )
    arm, added = 50 + 15 - force / (1.7 * 280 * 225), force / 3300
    axis = (AREA * 25 + added * arm) / (AREA + added)
    assert floor(stiffness="Ilb")["beam.deflection"].I == approx(
        INERTIA + AREA * (axis - 25) ** 2 + added * (arm - axis) ** 2, rel=1e-4
    )
    assert floor(FLOOR | {"studs": 7})["beam.deflection"].I == approx(INERTIA)
    assert floor(deflection_live=3000)["beam.deflection"].status == "NG"


def test_construction_load_is_at_least_100_kgf_a_square_metre():
    for given, load in ((None, 0.3), (0.2, 0.3), (0.5, 0.5)):
        assert floor(FLOOR | {"w_construction": given})["beam.construction"].Mu == approx((1.44 + 1.6 * load) * 81 / 8)


def test_lateral_torsional_buckling_in_its_three_ranges():
    """The elastic range is held against the classical formula, which AISC 360 F2 restates."""
    weak, torsion = (3.2 * 20**3 + 46.8) / 12, (40 * 1.6**3 + 46.8) / 3

    def classical(length):
        return pi / length * sqrt(ES * weak * ES / 2.6 * torsion + (pi * ES / length) ** 2 * weak**2 * 48.4**2 / 4)

    def moment(length, gradient=1):
        return floor(FLOOR | {"unbraced": length, "Cb": gradient})["beam.construction"].phiMn / 0.9 * 1e5

    plastic, onset = PLASTIC * 3300, 0.7 * 3300 * INERTIA / 25
    short = 1.76 * sqrt(weak / AREA * ES / 3300)
    long = next(length for length in range(200, 900) if classical(length) < onset)
    assert moment(short - 1) == moment(short + 20, gradient=1.3) == approx(plastic)
    assert moment((short + long) / 2) == approx((plastic + onset) / 2, rel=0.005)
    assert moment(800, gradient=1.14) == approx(1.14 * classical(800), rel=0.005)
    assert moment(None) == moment(900)


def test_flange_buckling_and_slender_webs_lower_the_bare_moment():
    def bare(steel):
        return floor(FLOOR | {"steel": steel})["beam.construction"].phiMn / 0.9 * 1e5

    modulus, plastic, kc = (30 * 50**3 - 29 * 48**3) / 300, 30 * 49 + 48**2 / 4, 4 / sqrt(48)
    low, high = 0.38 * sqrt(ES / 3300), 0.95 * sqrt(kc * ES / 2310)
    assert bare("H500x300x10x10") == approx(
        3300 * plastic - (3300 * plastic - 2310 * modulus) * (15 - low) / (high - low)
    )
    assert bare("H500x500x10x10") == approx(0.9 * ES * kc * (50 * 50**3 - 49 * 48**3) / 300 / 25**2)
    assert bare("H1000x300x9x20") == approx(3300 * (30 * 100**3 - 29.1 * 96**3) / 600)


@pytest.mark.parametrize(
    ("ratio", "factor"), [(61.5, 1), (70, 1.1 * sqrt(5 * ES / 3300) / 70), (80, 1.51 * 5 * ES / (6400 * 3300))]
)
def test_web_shear(ratio, factor):
    check = floor(FLOOR | {"steel": f"H{10 * ratio + 32:g}x200x10x16"})["beam.shear"]
    assert check.phiVn == approx(0.9 * 0.6 * 3.3 * (ratio + 3.2) * factor)


def test_hogging():
    bars = {"Mu_neg": -60, "slab_bars": "10-#5", "slab_bar_depth": 4, "studs_neg": 12, "unbraced_neg": 150}
    for studs, force in ((12, 19.86 * 4200), (5, 5 * 11884.6)):
        moment = steel_moment((50, 20, 1, 1.6), 3300, force)[0] + force * 11
        assert floor(FLOOR | bars | {"studs_neg": studs})["beam.hogging"].phiMn == approx(
            0.85 * moment / 1e5, rel=0.002
        )
    assert floor(FLOOR | {"Mu_neg": 60, "unbraced_neg": 150})["beam.hogging"].phiMn == approx(0.9 * PLASTIC * 0.033)
    assert floor(FLOOR | bars | {"unbraced_neg": 400})["beam.hogging"].phiMn < 0.9 * PLASTIC * 0.033


def test_an_encased_beam_agrees_with_a_strip_integration():
    depth = (np.arange(14000) + 0.5) / 200
    inside = np.abs(depth - 33) < 25
    steel = np.where(inside, np.where(np.abs(depth - 33) > 23.4, 20, 1), 0) / 200
    concrete = np.where(depth < 15, 225, 50) / 200 - steel

    def forces(axis):
        bars = np.array([7.742, 10.134]) * 4200 * np.sign(axis - np.array([5, 65]))
        spread = 238 * concrete * (depth < 0.85 * axis) + 3300 * steel * np.sign(axis - depth)
        return spread.sum() + bars.sum(), -(spread * depth).sum() - bars @ [5, 65]

    axis = min(np.arange(6, 30, 0.005), key=lambda at: abs(forces(at)[0]))
    assert floor(ENCASED_FLOOR | {"bar_edge": 5})["beam.flexure"].Mn == approx(forces(axis)[1] / 1e5, rel=0.005)


def test_an_encased_beam_takes_the_larger_shear_strength():
    def strength(hoop):
        return floor(ENCASED_FLOOR | {"bar_edge": 7, "hoop": hoop})["beam.shear"].phiVn

    concrete = 0.53 * sqrt(280) * 50 * 63 / 1000
    assert strength(None) == strength("#3@25") == approx(0.9 * 0.6 * 3.3 * 50)
    assert strength("#4@8") == approx(0.85 * (concrete + 2 * 1.267 * 4.2 * 63 / 8))
    assert strength("#5@5") == approx(0.85 * 5 * concrete)
