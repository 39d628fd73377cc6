"""Root finding on whole arrays."""

from collections.abc import Callable

import numpy as np

from calcbook.sections.outline import Array


def rising_root(function: Callable[[Array, Array], Array], low: Array, high: Array, tolerance: float) -> Array:
    """Where `function(x, rows)` rises through zero between `low` and `high`; the nearer end if it never does.

    Regula falsi with the Illinois rule, and a bisection every fourth step for the flat stretches.
    """
    roots: Array = (low + high) / 2
    rows: Array = np.arange(len(roots))
    x = roots.copy()
    at_low, at_high, last = np.full(len(x), np.nan), np.full(len(x), np.nan), np.zeros(len(x))
    for step in range(120):
        value = function(x, rows)
        roots[rows] = x
        below = value < 0
        side = np.where(below, -1.0, 1.0)
        damping = np.where(side == last, 0.5, 1.0)
        low, high = np.where(below, x, low), np.where(below, high, x)
        at_low, at_high = np.where(below, value, at_low * damping), np.where(below, at_high * damping, value)
        going = (np.abs(value) > tolerance) & (high - low > 1e-12)
        if not going.any():
            break
        rows, low, high, at_low, at_high, last = (a[going] for a in (rows, low, high, at_low, at_high, side))
        secant = low - at_low * (high - low) / (at_high - at_low)
        x = np.where(np.isnan(secant) | (step % 4 == 3), (low + high) / 2, secant)
    return roots
