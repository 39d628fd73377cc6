"""`calcbook size` on the benchmark tower, against a cold build of it. Alone: `python -m benchmarks.sizing [COLUMNS]`."""

import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import psutil

from benchmarks.commands import Meter, build
from benchmarks.tower import write_tower


def measures(project: Path, cold_seconds: float) -> Iterator[tuple]:
    """Rows for the benchmark's table. Memory is the sum over the command's processes, sampled."""
    output = project.with_name(f"{project.name}-sized")
    with tempfile.TemporaryFile() as said:
        start = time.perf_counter()
        process = psutil.Popen(
            [sys.executable, "-m", "calcbook", "size", str(project), "-o", str(output)],
            stdout=said,
            stderr=subprocess.DEVNULL,
        )
        meter = Meter(process)
        while process.poll() is None:
            meter.sample()
            time.sleep(0.25)
        seconds = time.perf_counter() - start
        said.seek(0)
        tonnes = re.search(rb"Total +([\d.]+) t -> +([\d.]+) t", said.read())
    if process.returncode not in (0, 1) or not tonnes:
        raise SystemExit(f"the sizing of {project} failed")
    ratio = seconds / cold_seconds
    yield "sizing, against a cold build", f"{ratio:.1f}× ({seconds:.0f} s)", "≤ 5×", ratio <= 5
    yield "its peak memory, all processes", f"{meter.peak / 1e9:.2f} GB", "≤ 2 GB", meter.peak <= 2e9
    yield "its steel and bars", f"{float(tonnes[1]):.0f} t before, {float(tonnes[2]):.0f} t after"


def main() -> None:
    from benchmarks.run import COLUMNS, line

    with tempfile.TemporaryDirectory() as name:
        project = write_tower(Path(name) / "tower", int(sys.argv[1]) if sys.argv[1:] else COLUMNS)
        for measure in measures(project, build(project).seconds):
            line(*measure)


if __name__ == "__main__":
    main()
