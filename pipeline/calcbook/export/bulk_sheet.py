"""An XlsxWriter worksheet that takes whole columns. That is several times quicker than cell by cell."""

import math
from collections.abc import Sequence
from typing import Any

from xlsxwriter.utility import xl_col_to_name
from xlsxwriter.worksheet import Worksheet

_LONGEST = 32767
"""Excel's limit for a cell, in UTF-16 units."""


def _fitted(text: str) -> str:
    if 2 * len(text) <= _LONGEST:
        return text
    return text.encode("utf-16-le", "surrogatepass")[: 2 * _LONGEST].decode("utf-16-le", "ignore")


class BulkSheet(Worksheet):  # type: ignore[misc]
    """Only the first row may be written in the usual way."""

    def __init__(self) -> None:
        super().__init__()
        self._columns: list[list[str]] = []

    def write_under_head(self, at: int, cells: Sequence[str | float | None], style: Any) -> None:
        """Columns go in order, and have one length. Text is never taken for a formula; NaN and infinity are blank."""
        start = f'<c r="{xl_col_to_name(at)}'
        styled = f'" s="{style._get_xf_index()}"' if style else '"'
        place = self.str_table._get_shared_string_index
        self._columns.append(
            [
                f'{start}{row}{styled} t="s"><v>{place(_fitted(cell))}</v></c>'
                if isinstance(cell, str)
                else f"{start}{row}{styled}><v>{cell:.16G}</v></c>"
                if cell is not None and math.isfinite(cell)
                else ""
                for row, cell in enumerate(cells, 2)
            ]
        )
        self._check_dimensions(len(cells), at)

    def _write_rows(self) -> None:
        last, self.dim_rowmax = self.dim_rowmax, 0  # type: ignore[has-type]
        super()._write_rows()
        self.dim_rowmax = last
        rows = enumerate(zip(*self._columns, strict=True), 2)
        self.fh.write("".join([f'<row r="{number}">{"".join(cells)}</row>' for number, cells in rows]))
