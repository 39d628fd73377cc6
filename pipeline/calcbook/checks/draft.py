"""What the 2021 draft would change."""

import numpy as np

from calcbook.checks.model import Check
from calcbook.checks.results import DraftChange, Group, findings
from calcbook.codes.src.section import E_c_draft
from calcbook.formula import Status
from calcbook.formula.numbers import ratio_text


def _reasons(checks: list[Check], row: int) -> set[tuple[str, str, Status, str]]:
    failing = (check for check in checks if check.applies[row] and check.status[row] > Status.OK)
    return {
        (check.id, found.label.en, found.status, found.cite.clause or check.clause)
        for check in failing
        for found in findings(check, row)
    }


def compare_editions(in_force: list[Group], draft: list[Group]) -> list[DraftChange]:
    """The members whose verdict, printed ratio or reasons for failing differ."""
    changes = []
    for old, new in zip(in_force, draft, strict=True):
        for row, member in enumerate(old.ids):
            ratios = (float(old.ratio[row]), float(new.ratio[row]))
            statuses = (Status(old.status[row]), Status(new.status[row]))
            # The concrete's modulus is the only change that reaches a strength.
            clauses = [E_c_draft.cite.clause] if ratio_text(ratios[0]) != ratio_text(ratios[1]) else []
            if max(statuses) > Status.OK:
                before, after = _reasons(old.checks, row), _reasons(new.checks, row)
                clauses += sorted({clause for *_, clause in before ^ after})
            if clauses or statuses[0] != statuses[1]:
                changes.append(DraftChange(old.kind, member, statuses, ratios, tuple(dict.fromkeys(clauses))))
    return sorted(
        changes, key=lambda change: (change.statuses[0] == change.statuses[1], -np.nan_to_num(change.ratios[1]))
    )
