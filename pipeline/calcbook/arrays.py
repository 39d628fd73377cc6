"""Small helps with numpy."""

from typing import Any

import numpy as np
from numpy.typing import NDArray


def objects(values: list[Any]) -> NDArray[Any]:
    """An array of those objects, even if they are tuples."""
    return np.fromiter(values, dtype=object, count=len(values))


def row_bytes(table: NDArray[Any]) -> list[bytes]:
    """Each row of a table of numbers, as a key."""
    rows: list[bytes] = np.ascontiguousarray(table).view(f"V{table.shape[1] * table.itemsize}").ravel().tolist()
    return rows
