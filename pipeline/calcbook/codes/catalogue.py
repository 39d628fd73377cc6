"""Every provision that calcbook knows."""

import importlib
import pkgutil
import re

import calcbook.codes
from calcbook.codes.documents import DOCUMENTS
from calcbook.formula.plain import symbolic
from calcbook.formula.provisions import DEFINED, Equation, Limit, Lookup, Provision, Strength
from calcbook.formula.units import KGF_CM


def statement(provision: Provision) -> str:
    """The provision as one plain line; empty for a note."""
    if isinstance(provision, Equation):
        when = f", when {symbolic(provision.when, units=KGF_CM)}" if provision.when is not None else ""
        formula = symbolic(provision.formula, units=None if provision.units else KGF_CM)
        units = f" [{provision.units.force}, {provision.units.length}]" if provision.units else ""
        return f"{provision.name()} = {formula}{units}{when}"
    if isinstance(provision, Limit):
        return symbolic(provision.rule, units=KGF_CM)
    if isinstance(provision, Strength):
        return f"{provision.demand.name()} ≤ {provision.capacity.name() if provision.capacity else 1}"
    return provision.name() if isinstance(provision, Lookup) else ""


def catalogue() -> list[Provision]:
    """In the order of the documents and their clauses."""
    for module in pkgutil.walk_packages(calcbook.codes.__path__, "calcbook.codes."):
        importlib.import_module(module.name)

    def order(provision: Provision) -> tuple[object, ...]:
        cite = provision.cite
        numbers = [[int(n) for n in re.findall(r"\d+", text)] for text in (cite.clause, cite.equation)]
        return DOCUMENTS.index(cite.document), *numbers, provision.label.en, statement(provision), cite.say()

    known = (provision for provision in DEFINED if provision.cite.document in DOCUMENTS)
    return list({repr(order(provision)): provision for provision in sorted(known, key=order)}.values())
