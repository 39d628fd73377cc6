"""Stylesheets cut down to the rules that can apply to a document, as WeasyPrint tries every rule on every element."""

import copy
from collections.abc import Callable, Iterable
from typing import Any

import cssselect2
import tinycss2


def _classes_needed(selectors: Iterable[Any]) -> list[set[str]]:
    """For each selector of a list. A class inside :not() or the like is in one token, and is not counted."""
    needed, after_dot = [set[str]()], False
    for token in selectors:
        if token == ",":
            needed.append(set())
        elif after_dot and token.type == "ident":
            needed[-1].add(token.value)
        after_dot = token == "."
    return needed


def _stands_alone(rule: Any) -> bool:
    if rule.type == "qualified-rule":
        return all(token.type != "{} block" for token in rule.content)
    return bool(rule.type == "at-rule" and rule.lower_at_keyword in ("page", "font-face"))


class Stylesheet:
    """`parse` makes WeasyPrint's CSS from a text and its keyword arguments."""

    def __init__(self, source: str, parse: Callable[..., Any]) -> None:
        rules = tinycss2.parse_stylesheet(source, skip_comments=True, skip_whitespace=True)
        self._selectors: list[tuple[list[set[str]], Any, Any]] = []
        self._needed = [set[str]()]
        apart = all(map(_stands_alone, rules))
        self._sheet = parse("" if apart else source, matcher=self)
        for rule in rules if apart else ():
            self._needed = _classes_needed(rule.prelude)
            parse(rule.serialize(), matcher=self, page_rules=self._sheet.page_rules)

    def add_selector(self, selector: Any, payload: Any) -> None:
        self._selectors.append((self._needed, selector, payload))

    def for_classes(self, present: set[str]) -> Any:
        sheet = copy.copy(self._sheet)
        sheet.matcher = cssselect2.Matcher()
        for needed, selector, payload in self._selectors:
            if any(classes <= present for classes in needed):
                sheet.matcher.add_selector(selector, payload)
        return sheet


def lean(defaults: Any) -> Any:
    """WeasyPrint's own sheet, without its margin boxes and the six markers that it gives every element."""
    sheet = copy.copy(defaults)
    sheet.page_rules = [rule for rule in defaults.page_rules if rule[1][0][1] is None]
    sheet.matcher = copy.copy(defaults.matcher)
    sheet.matcher.other_selectors = [entry for entry in defaults.matcher.other_selectors if entry[3] is None]
    return sheet
