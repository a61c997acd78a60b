"""What `what_if` finds for one section, over the rows of an array."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shearcode.core.evaluation.column_checks import failing_rows, first_with_rank, judge_groups, ratio_columns
from shearcode.core.evaluation.columns import ColumnSheet
from shearcode.core.evaluation.coverage import unasked_groups
from shearcode.core.evaluation.verdicts import FAIL, RANK
from shearcode.core.evaluation.what_if import defaulted_options
from shearcode.core.expressions.arrays import Floats, Mask, anywhere, both, everywhere, for_all_rows, word_number
from shearcode.core.rulebook.model import Requirement


class FailingRows(NamedTuple):
    """The places of the rows that a variant fails with one check governing, and that check's ratios, or NaN."""

    check: Requirement
    places: NDArray[np.intp]
    ratios: Floats


class Variants(NamedTuple):
    """How the rows that pass would fail: under groups that were not asked for, and with other choices of options."""

    groups: dict[str, list[FailingRows]]
    choices: dict[tuple[str, str], list[FailingRows]]


def failing_variants(sheet: ColumnSheet, groups: tuple[str, ...], passes: Mask) -> Variants:
    """`sheet` is flat, and has been checked, so that it knows which options were read."""
    places, found = np.flatnonzero(passes), Variants({}, {})
    if not len(places):
        return found
    options = [option for option in defaulted_options(sheet.code, groups, False) if option.name in sheet.values]
    passing = sheet.of_rows(places)
    for group in unasked_groups(sheet.code, groups):
        found.groups[group] = list(_failures(passing, (group,), places))
    for option in options:
        for choice in option.choices:
            is_other = both(~passing.is_given(option.name), passing.value(option.name).data != word_number(choice))
            if everywhere(is_other):
                concerned, their_places = passing, places
            elif anywhere(is_other):
                concerned, their_places = passing.of_rows(np.flatnonzero(is_other)), places[is_other]
            else:
                continue
            changed = concerned.changed({option.name: choice})
            found.choices[option.name, choice] = list(_failures(changed, groups, their_places))
    return found


def _failures(sheet: ColumnSheet, groups: tuple[str, ...], places: NDArray[np.intp]) -> Iterator[FailingRows]:
    """`places` are those of the sheet's rows."""
    judged = judge_groups(sheet, groups)
    fails = failing_rows(judged)
    governing, _ = first_with_rank(judged, for_all_rows(np.int8(RANK[FAIL])))
    for index, (check, _, _) in enumerate(judged):
        if anywhere(governs := both(fails, governing == index)):
            rows = np.flatnonzero(np.broadcast_to(governs, len(places)))
            yield FailingRows(check, places[rows], np.broadcast_to(ratio_columns(check, sheet), len(places))[rows])
