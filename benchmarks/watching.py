"""`calcbook watch`, from a save to the overview and to the PDF."""

import contextlib
import os
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from statistics import median
from typing import NamedTuple

import psutil

from benchmarks.commands import Meter, change_one_row, command

SAVES = 3


class Watched(NamedTuple):
    """Seconds from a save, each the median of a few; and the peak memory."""

    overview: float
    pdf: float
    peak: int


def _version(file: Path) -> tuple[int, int] | None:
    with contextlib.suppress(OSError):
        return file.stat().st_ino, file.stat().st_mtime_ns
    return None


def watch(project: Path, cold: float) -> Watched:
    """`cold` is the time of the project's cold build."""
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
    return Watched(*map(median, zip(*times, strict=True)), meter.peak)
