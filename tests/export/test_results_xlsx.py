import io
import math

import openpyxl
import pytest
import xlsxwriter

from calcbook.export.bulk_sheet import BulkSheet


def test_the_workbook(tower):
    book = openpyxl.load_workbook(tower.xlsx)
    summary, axial = book["summary"], book["src.axial"]
    assert [row[4].value for row in summary.iter_rows(min_row=2)] == pytest.approx(
        tower.results.members["ratio"].tolist()
    )
    assert "phiPn [tf]" in [cell.value for cell in axial[1]]
    assert all(sheet.freeze_panes and sheet.auto_filter.ref and len(sheet.conditional_formatting) for sheet in book)


def test_whole_columns_are_written_as_xlsxwriter_writes_each_cell():
    columns = [["=1+1", "柱 <a> & b", " 007", "=1+1"], [0.1 + 0.2, None, math.nan, -1e-20], [3, math.inf, 0, "x"]]
    columns.append(["x" * 20_000, "x" * 40_000, "𠀋" * 20_000, ""])

    def cells(whole):
        book = xlsxwriter.Workbook(data := io.BytesIO(), {"in_memory": True})
        sheet = book.add_worksheet("a", BulkSheet if whole else None)
        for at, (column, style) in enumerate(
            zip(columns, (None, book.add_format({"num_format": "0.0"}), None, None), strict=True)
        ):
            sheet.write_string(0, at, "head")
            if whole:
                sheet.write_under_head(at, column, style)
            for row, cell in enumerate([] if whole else column, 1):
                if isinstance(cell, str):
                    sheet.write_string(row, at, cell, style)
                elif cell is not None and math.isfinite(cell):
                    sheet.write_number(row, at, cell, style)
        book.close()
        read = openpyxl.load_workbook(data, read_only=True)["a"]
        return read.calculate_dimension(), [[(c.value, c.data_type, c.number_format) for c in row] for row in read]

    assert cells(whole=True) == cells(whole=False)
    assert cells(whole=True)[1][1][0][:2] == ("=1+1", "s")
