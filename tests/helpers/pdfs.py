"""A built PDF as a reader meets it."""

from decimal import Decimal
from functools import cache
from typing import NamedTuple

import numpy as np
import pikepdf
from pdfminer.pdfdevice import PDFTextDevice
from pdfminer.pdffont import PDFUnicodeNotDefined
from pdfminer.pdfinterp import PDFPageInterpreter, PDFResourceManager
from pdfminer.pdfpage import PDFPage
from pdfminer.pdftypes import stream_value
from pdfminer.psparser import LIT, literal_name

MM, _BAND = 72 / 25.4, 20
# Every operator that can show, move or colour text, with pdfminer's method for it.
_OPERATORS = "q Q cm Do BT ET Tc Tw Tz TL Tf Tr Ts Td TD Tm T* Tj TJ ' \" g rg k cs sc scn"
_METHODS = {name: "do_" + name.replace("*", "_a").replace('"', "_w").replace("'", "_q") for name in _OPERATORS.split()}


class Char(NamedTuple):
    """`y` is the baseline, from the bottom of the page."""

    text: str
    x: float
    y: float
    width: float
    size: float
    upright: bool
    font: str
    colour: tuple


class _TextDevice(PDFTextDevice):
    def __init__(self, manager, pdf):
        super().__init__(manager)
        self.pdf, self.chars, self.forms = pdf, [], {}
        self.glyph = cache(self._glyph)

    @staticmethod
    def _glyph(font, cid):
        try:
            return font.to_unichr(cid), font.char_width(cid)
        except PDFUnicodeNotDefined:
            return f"(cid:{cid})", font.char_width(cid)

    def render_char(self, matrix, font, size, scaling, rise, cid, space, state):
        (a, b, c, d, x, y), (text, width) = matrix, self.glyph(font, cid)
        advance, upright = width * size * scaling, a * d * scaling > 0 and b * c <= 0
        along, across = (a, d) if upright else (b, c)
        self.chars.append(
            Char(text, x, y, abs(advance * along), abs(size * across), upright, font.fontname, state.ncolor)
        )
        return advance


def _operand(item):
    if isinstance(item, int | Decimal):
        return float(item)
    if isinstance(item, pikepdf.String):
        return bytes(item)
    return LIT(str(item)[1:]) if isinstance(item, pikepdf.Name) else [_operand(each) for each in item]


class _Interpreter(PDFPageInterpreter):
    """pdfminer, spared the work that makes it slow on a long report."""

    def execute(self, streams):
        """qpdf splits the streams into operations."""
        for stream in streams:
            source = self.device.pdf.get_object(stream_value(stream).objid, 0)
            for operation in pikepdf.parse_content_stream(source, _OPERATORS):
                method = getattr(self, _METHODS[str(operation.operator)])
                self.argstack = [_operand(item) for item in operation.operands]
                method(*self.pop(method.__code__.co_argcount - 1))

    def do_Do(self, name):
        """A form is read once, and its characters moved to each other place where it is drawn."""
        device, (x, y) = self.device, self.ctm[4:]
        key, start = (self.xobjmap[literal_name(name)].objid, *self.ctm[:4]), len(device.chars)
        if key in device.forms:
            first_x, first_y, chars = device.forms[key]
            device.chars += [Char(c[0], c[1] + x - first_x, c[2] + y - first_y, *c[3:]) for c in chars]
        else:
            super().do_Do(name)
            device.forms[key] = x, y, device.chars[start:]


def read_pages(path, numbers=None):
    """Each page's characters, in the order that they were drawn."""
    manager = PDFResourceManager()
    with open(path, "rb") as file, pikepdf.open(path) as pdf:
        device, pages = _TextDevice(manager, pdf), []
        for page in PDFPage.get_pages(file, numbers):
            device.chars = []
            _Interpreter(manager, device).process_page(page)
            pages.append(device.chars)
    return pages


def text_of(page):
    return "".join(char.text for char in page)


def squeezed(text):
    return "".join(text.split())


@cache
def _is_value_ink(colour):
    return isinstance(colour, tuple) and np.allclose(colour, (0x12 / 255, 0x30 / 255, 0x5A / 255), atol=0.002)


def value_lines(page):
    """The substituted lines, known by their ink; one that wraps is joined up again."""
    lines, last = [], None
    for char in page:
        if _is_value_ink(char.colour):
            drop = last.y - char.y if last else np.inf
            if not -1 < drop < 13:
                lines.append("")
            lines[-1] += " " * bool(1 < drop < 13) + char.text
            last = char
    return lines


def outside_margins(page):
    return [
        c
        for c in page
        if c.text.strip()
        and not (19.8 * MM <= c.x and c.x + c.width * c.upright <= 195.2 * MM and 9 * MM <= c.y <= 287 * MM)
    ]


def overlaps(page):
    """Pairs of characters whose bodies, from the baseline up to the height of a capital, cover each other."""
    chars = [c for c in page if c.text.strip() and c.width]
    boxes = np.array(
        [
            (c.x, c.y, c.x + c.width, c.y + 0.66 * c.size)
            if c.upright
            else (c.x - 0.66 * c.size, c.y, c.x, c.y + c.width)
            for c in chars
        ]
    )
    # In bands, each with every box that reaches into it, and there from left to right: a box then meets only those
    # that start before it ends.
    low, high = (boxes[:, [1, 3]] // _BAND).astype(int).T
    which = np.repeat(np.arange(len(boxes)), high - low + 1)
    bands = low[which] + np.arange(len(which)) - np.searchsorted(which, which)
    order = np.lexsort((boxes[which, 0], bands))
    which, bands, pairs = which[order], bands[order], set()
    boxes = boxes[which]
    for gap in range(1, len(boxes)):
        left, right = boxes[:-gap], boxes[gap:]
        near = np.flatnonzero((right[:, 0] < left[:, 2]) & (bands[:-gap] == bands[gap:]))
        if not len(near):
            break
        shared = np.minimum(left[near, 2:], right[near, 2:]) - np.maximum(left[near, :2], right[near, :2])
        pairs |= {tuple(sorted(which[[at, at + gap]])) for at in near[(shared > 1.2).all(axis=1)]}
    return [(chars[i], chars[j]) for i, j in sorted(pairs)]
