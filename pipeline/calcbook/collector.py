"""A build makes millions of small objects that live to its end, and looking among them for cycles is slow."""

import atexit
import gc
from collections.abc import Iterator
from contextlib import contextmanager

_THRESHOLDS = (200_000, 200, 100)


def rest_until_exit() -> None:
    """For a process that is calcbook's own. The search at exit is skipped too."""
    gc.set_threshold(*_THRESHOLDS)
    atexit.register(gc.freeze)


@contextmanager
def resting() -> Iterator[None]:
    """For a caller's process, whose thresholds are put back."""
    before = gc.get_threshold()
    gc.set_threshold(*_THRESHOLDS)
    try:
        yield
    finally:
        gc.set_threshold(*before)


@contextmanager
def paused() -> Iterator[None]:
    """Around a task whose objects nearly all end with it, so that they are looked at once, and freed at once."""
    running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if running:
            gc.collect(0)
            gc.enable()
