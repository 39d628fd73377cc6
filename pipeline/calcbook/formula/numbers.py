"""Numbers as a checker reads and keys them: positional, with no separators."""

import math

import numpy as np

from calcbook.formula.expression import TOLERANCE, Array

DIGITS = 5


def number(value: float, digits: int = DIGITS) -> str:
    """`digits` significant figures, but never fewer than the whole part has."""
    text = f"{value:.{digits}g}"
    if "e" in text:
        if abs(value) >= 1:
            text = f"{value:.0f}"
        else:
            text = f"{value:.{digits - 1 - math.floor(math.log10(abs(value)))}f}".rstrip("0")
    if text[0] == "-":
        return "−" + text[1:] if value else "0"
    return text


def rounded(values: Array, digits: int) -> Array:
    """The values that `number` prints."""
    with np.errstate(all="ignore"):
        places = np.maximum(digits - 1 - np.floor(np.log10(np.abs(values))), 0)
        scale = 10.0 ** np.where(np.isfinite(places), places, 0)
        result: Array = np.round(values * scale) / scale
    return result


def pure_number(value: float, digits: int = DIGITS) -> str:
    """A dimensionless result, which must not read as 1 when it is above 1."""
    text = number(value, digits)
    return number(value, 11) if text == "1" and value > 1 + TOLERANCE else text


def ratio_text(ratio: float | None) -> str:
    if ratio is None or math.isnan(ratio):
        return "—"
    if ratio >= 100:
        return f"{ratio:.0f}"
    return "1.001" if 1 + TOLERANCE < ratio < 1.001 else f"{ratio:.3f}"
