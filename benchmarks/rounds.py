"""The targets that are close, each set against a cold build made just before it: `python -m benchmarks.rounds`.

A shared machine can change its pace twofold within minutes, so each ratio is the median of several such rounds.
"""

import tempfile
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from typing import NamedTuple

import calcbook
from benchmarks.commands import Run, build, change_one_row, cold_build, command
from benchmarks.tower import write_tower
from benchmarks.typesetter import steps_in, typst_rate
from benchmarks.watching import Watched, watch
from calcbook.checks.results import Results

ROUNDS = 5


class Round(NamedTuple):
    """`typst` is in steps a second, and `rebuild` in seconds."""

    cold: Run
    typst: float
    rebuild: float
    watched: Watched


def _round(project: Path, results: Results) -> Round:
    forces = (project / "forces.csv").read_bytes()
    with tempfile.TemporaryDirectory() as scratch:
        typst = typst_rate(results, Path(scratch))[0]
    cold = cold_build(project)
    change_one_row(project)
    found = Round(cold, typst, build(project).seconds, watch(project, cold.seconds))
    (project / "forces.csv").write_bytes(forces)
    return found


def rounds(project: Path, results: Results) -> list[Round]:
    return [_round(project, results) for _ in range(ROUNDS)]


def middle_build(taken: list[Round]) -> Run:
    """By time, with the highest memory of any."""
    return sorted(own.cold for own in taken)[len(taken) // 2]._replace(peak=max(own.cold.peak for own in taken))


def _spread(values: list[float], form: str = "{:.1f}") -> str:
    return "{} ({} to {})".format(*(form.format(pick(values)) for pick in (median, min, max)))


def measures(project: Path, results: Results, taken: list[Round]) -> Iterator[tuple]:
    cold, steps = middle_build(taken), steps_in(results)
    yield "cold build", f"{cold.pages} pages in {_spread([own.cold.seconds for own in taken])} s"
    ratios = [steps / own.cold.seconds / own.typst for own in taken]
    rates = f"{steps / cold.seconds:.0f} steps/s against {median(own.typst for own in taken):.0f}"
    yield "against Typst", f"{_spread(ratios, '{:.1f}×')}: {rates}", "≥ 3×", median(ratios) >= 3
    for name, times, part in (
        ("rebuild after one changed row", [own.rebuild for own in taken], 3),
        ("under `watch`, from a save to the overview", [own.watched.overview for own in taken], 15),
        ("under `watch`, from a save to the PDF", [own.watched.pdf for own in taken], 8),
    ):
        ratios = [own.cold.seconds / seconds for own, seconds in zip(taken, times, strict=True)]
        figure = f"{_spread(ratios, '1/{:.1f}')} of the cold build: {median(times):.1f} s"
        yield name, figure, f"≤ 1/{part}", median(ratios) >= part
    for name, peak in (("cold", cold.peak), ("under `watch`", max(own.watched.peak for own in taken))):
        yield f"peak memory, all processes, {name}", f"{peak / 1e9:.2f} GB", "≤ 1 GB", peak <= 1e9
    yield "PDF size", f"{cold.size / cold.pages / 1e3:.1f} KB a page", "≤ 8 KB", cold.size / cold.pages <= 8e3
    size = (command("build", project)[2] / "overview.html").stat().st_size
    yield "overview.html", f"{size / 1e6:.1f} MB", "≤ 5 MB", size <= 5e6


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        tower = write_tower(Path(folder) / "tower", 1200)
        checked = calcbook.check(tower)
        for measure in measures(tower, checked, rounds(tower, checked)):
            print(*measure, sep=" | ", flush=True)
