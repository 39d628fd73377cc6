"""`calcbook watch`, from a save to the overview and to the PDF: `python -m benchmarks.watching [COLUMNS]`."""

import contextlib
import os
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from statistics import median

import psutil

from benchmarks.commands import Meter, change_one_row, cold_build, command
from benchmarks.tower import write_tower

SAVES = 5


def _version(file: Path) -> tuple[int, int] | None:
    with contextlib.suppress(OSError):
        return file.stat().st_ino, file.stat().st_mtime_ns
    return None


def measures(project: Path, cold: float) -> Iterator[tuple[str, str, str, bool | None]]:
    """`cold` is the time of the project's cold build. Each figure is the median of a few saves."""
    arguments, environment, output = command("watch", project)
    files = output / "overview.html", output / "report.pdf"

    def wait(done: Callable[[], bool]) -> None:
        while not done():
            if process.poll() is not None or time.perf_counter() > deadline:
                raise SystemExit(f"the watch of {project} failed")
            meter.sample()
            time.sleep(0.01)

    def replaced(before: list[tuple[int, int] | None]) -> Iterator[float]:
        start = time.perf_counter()
        for file, old in zip(files, before, strict=True):
            wait(lambda file=file, old=old: _version(file) != old)
            yield time.perf_counter() - start
        # An engineer's saves are more than a moment apart.
        wait(lambda: process.cpu_percent(0.5) < 5)

    before, deadline, times = list(map(_version, files)), time.perf_counter() + 60 + 10 * cold, []
    with open(os.devnull, "w") as nowhere:
        process = psutil.Popen(arguments, stdout=nowhere, stderr=nowhere, env=environment)
    meter = Meter(process)
    try:
        list(replaced(before))
        for _ in range(SAVES):
            before = list(map(_version, files))
            change_one_row(project)
            times.append(list(replaced(before)))
    finally:
        process.terminate()
        process.wait()
    for name, seconds, part in zip(("overview", "PDF"), map(median, zip(*times, strict=True)), (15, 8), strict=True):
        figure = f"1/{cold / seconds:.1f} of the cold build ({seconds:.1f} s)"
        yield f"under `watch`, from a save to the {name}", figure, f"≤ 1/{part}", seconds <= cold / part
    yield "peak memory under `watch`, all processes", f"{meter.peak / 1e9:.2f} GB", "≤ 1 GB", meter.peak <= 1e9
    size = files[0].stat().st_size
    yield "overview.html", f"{size / 1e6:.1f} MB", "≤ 5 MB", size <= 5e6


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        tower = write_tower(Path(scratch) / "tower", int(sys.argv[1]) if sys.argv[1:] else 1200)
        first = cold_build(tower)
        print(f"cold build: {first.pages} pages in {first.seconds:.1f} s, {first.peak / 1e9:.2f} GB", flush=True)
        for measure in measures(tower, first.seconds):
            print(*measure, sep=" | ", flush=True)
