"""The pieces of a sheet. A form is a template with its fixed text; a block is a form with values for its slots."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from markupsafe import Markup

from calcbook.formula import Citation, Status, Symbol
from calcbook.formula.numbers import ratio_text
from calcbook.formula.typeset import symbol_html
from calcbook.formula.units import STYLES, Kind, Style
from calcbook.text import Text

STATUS_WORDS = {
    Status.INFO: Text("參考", "INFO"),
    Status.OK: Text("合格", "OK"),
    Status.WARN: Text("注意", "WARN"),
    Status.INCOMPLETE: Text("未完成", "INCOMPLETE"),
    Status.NG: Text("不合格", "NG"),
}


class Cell(NamedTuple):
    """A slot's text with a tone from the stylesheet, or a link. With no text, it shows the link's page number."""

    text: str | None
    tone: str = ""
    link: str = ""


class Term(NamedTuple):
    """A symbol, for the table of symbols."""

    name: str
    kind: Kind
    label: Text


class Form(NamedTuple):
    template: str
    fixed: dict[str, Any]
    terms: tuple[Term, ...]


class Block(NamedTuple):
    """`form` is a form's key. `repeat` is the table head to print again where the block starts a page."""

    form: str
    values: dict[str, Any]
    anchor: str = ""
    repeat: "Block | None" = None
    draft: bool = False


class Sheet(NamedTuple):
    """Blocks that start on a new page."""

    title: str
    blocks: list[Block]


@dataclass
class Composer:
    """Collects the forms that its blocks use."""

    lang: str
    units: str
    forms: dict[str, Form] = field(default_factory=dict)

    @property
    def style(self) -> Style:
        return STYLES[self.units]

    def say(self, text: Text | str, separator: str = " ") -> str:
        return text if isinstance(text, str) else text.say(self.lang, separator)

    def form(self, template: str, terms: Iterable[Term] = (), **fixed: Any) -> str:
        form = Form(template, fixed, tuple(terms))
        key = hashlib.blake2b(repr(form).encode(), digest_size=10).hexdigest()
        self.forms[key] = form
        return key

    def block(self, template: str, anchor: str = "", **fixed: Any) -> Block:
        """A block with no slots."""
        return Block(self.form(template, **fixed), {}, anchor)

    def cite(self, citation: Citation) -> str:
        return citation.say(self.lang)

    def status(self, status: int) -> Cell:
        name = Status(status)
        word = STATUS_WORDS[name]
        return Cell(f"{word.en} {word.zh}" if self.lang == "both" else word.say(self.lang), name.name.lower())

    def verdict(self, status: int, ratio: float) -> dict[str, Any]:
        return {"status": self.status(status), "ratio": ratio_text(ratio)}


def maths(name: str) -> Markup:
    return Markup(symbol_html(name))


def term(symbol: Symbol, tag: str = "") -> Term:
    return Term(symbol.name(tag), symbol.kind, symbol.label)
