import numpy as np
import pytest

from calcbook.sections.layout import place_bars
from calcbook.sections.outline import Circle, Rectangle
from calcbook.sections.rc import RcSection, block_factor
from calcbook.sections.surface import Surface


def random_rc(seed):
    """In turn: corner bars, a round section with an odd count, a lopsided layout, and perimeter bars."""
    random = np.random.default_rng(seed)
    outline = Circle(random.uniform(50, 120)) if seed % 4 == 1 else Rectangle(*random.uniform(45, 120, 2))
    count = {0: 12, 1: 7, 2: 12, 3: 14}[seed % 4]
    points = place_bars(outline.inset(7), count, "perimeter" if seed % 4 == 3 else "corner", None, None)
    areas = random.uniform(2, 10, count) if seed % 4 == 2 else np.full(count, random.uniform(3, 10))
    bars = tuple((x, y, float(area)) for (x, y), area in zip(points, areas, strict=True))
    return RcSection(
        outline,
        bars[: 9 if seed % 4 == 2 else None],
        random.choice([210, 280, 350, 490, 700]),
        random.choice([2800, 4200, 5600]),
        2.04e6,
    )


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.xdist_group("oracles")
def test_rc_strength_agrees_with_concreteproperties(seed):
    """A point of the oracle's surface, reduced by its φ, has a ratio of 1."""
    from tools.oracles import concrete_section, oracle_point  # Slow to import, so by one worker only.

    section, random = random_rc(seed), np.random.default_rng(seed)
    oracle, surface = concrete_section(section), Surface(section)
    for share in (-0.04, 0.05, 0.3, 0.6):
        axial = share * 0.85 * section.fc * section.outline.area * (0.3 if share < 0 else 1)
        point = np.array([axial, *oracle_point(oracle, random.uniform(-np.pi, np.pi), axial)])[:, None]
        ratio, plane = surface.ray_ratio(point, 0.65)
        assert ratio[0] * section.phi(section.state(*plane), 0.65)[0] == pytest.approx(1, rel=0.005)


@pytest.mark.parametrize("seed", range(4))
def test_every_ray_is_solved(seed):
    """Also those near the poles and along the axes, where Newton's method gives way to bracketing."""
    section, random = random_rc(seed), np.random.default_rng(seed)
    demand = np.array(
        [random.uniform(-4e5, 9e5, 3000), *random.normal(0, 5e6, (2, 3000)) * 10 ** random.uniform(-5, 1, (2, 3000))]
    )
    demand[0, ::11], demand[1, ::7], demand[2, ::5] = 0, 0, 0
    surface = Surface(section)
    ratio, plane = surface.ray_ratio(demand, 0.65)
    solved = np.isfinite(plane.c)
    state = section.state(plane.theta[solved], plane.c[solved])
    reached = section.resultants(state) * section.phi(state, 0.65) * ratio[solved] / surface.scale
    wanted = demand[:, solved] / surface.scale
    assert np.isfinite(ratio).all()
    assert (np.linalg.norm(reached - wanted, axis=0) < 1e-4 * np.linalg.norm(wanted, axis=0)).all()


def test_plain_concrete_has_a_closed_form():
    """At an eccentricity e the block is h − 2e deep; there is no strength in tension or outside the face."""
    section = RcSection(Rectangle(50, 60), (), 300, 4200, 2.04e6)
    ratio, _ = Surface(section).ray_ratio(np.array([[1e5, 1e5, -1e5, 0], [20e5, 31e5, 0, 1e5], [0, 0, 0, 0]]), 0.75)
    assert ratio.tolist() == [pytest.approx(1e5 / (0.75 * 0.85 * 300 * 50 * 20)), np.inf, np.inf, np.inf]


def test_phi_runs_from_yield_to_yield_plus_0_003():
    section = RcSection(Rectangle(50, 60), ((0, -25, 5), (0, 25, 5)), 280, 4080, 2.04e6)
    strains = np.array([0.001, 0.002, 0.0035, 0.005, 0.01])
    state = section.state(np.full(5, np.pi / 2), 55 * 0.003 / (0.003 + strains))
    assert section.phi(state, 0.65) == pytest.approx([0.65, 0.65, 0.775, 0.9, 0.9])


@pytest.mark.parametrize(("fc", "factor"), [(210, 0.85), (280, 0.85), (350, 0.8), (560, 0.65), (700, 0.65)])
def test_block_factor(fc, factor):
    assert block_factor(fc) == pytest.approx(factor)
