"""calcbook's commands on the benchmark tower, each in a process of its own."""

import contextlib
import os
import re
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

import psutil

from calcbook.build.workers import cores


class Run(NamedTuple):
    seconds: float
    peak: int
    pages: int
    size: int


def command(name: str, project: Path, detail: str = "all") -> tuple[list[str], dict[str, str], Path]:
    """Its arguments, its environment and its output folder. Each project has a cache of its own."""
    output, cache = (project.with_name(f"{project.name}-{part}") for part in ("out", "cache"))
    options = ["-o", str(output), "--detail", detail, "-j", str(cores())]
    arguments = [sys.executable, "-m", "calcbook", name, str(project), *options]
    return arguments, os.environ | {"CALCBOOK_CACHE_DIR": str(cache)}, output


def memory_of(process: psutil.Process) -> int:
    """With its descendants. One that is still a copy of its parent, about to run a program, has no memory of its own."""
    with contextlib.suppress(psutil.Error):
        others = (child for child in process.children(recursive=True) if child.cmdline() != child.parent().cmdline())
        return sum(own.memory_info().rss for own in (process, *others))
    return 0


def build(project: Path, detail: str = "all") -> Run:
    """The whole command, from start-up to the last file. Memory is the sum over its processes, sampled."""
    arguments, environment, output = command("build", project, detail)
    start, peak = time.perf_counter(), 0
    process = psutil.Popen(arguments, stdout=subprocess.PIPE, env=environment)
    while process.poll() is None:
        peak = max(peak, memory_of(process))
        time.sleep(0.05)
    seconds, pages = time.perf_counter() - start, re.search(rb"\((\d+) pages\)", process.stdout.read())
    if process.returncode or not pages:
        raise SystemExit(f"the build of {project} failed")
    return Run(seconds, peak, int(pages[1]), (output / "report.pdf").stat().st_size)


def change_one_row(project: Path) -> None:
    lines = (project / "forces.csv").read_text().splitlines()
    cells = lines[1].split(",")
    cells[4] = str(1.5 * float(cells[4]))
    (project / "forces.csv").write_text("\n".join([lines[0], ",".join(cells), *lines[2:], ""]))
