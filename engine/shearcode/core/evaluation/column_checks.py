"""The checks of a code over many rows at once, with the same verdicts as for one section."""

from collections.abc import Mapping
from functools import reduce
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from shearcode.core.evaluation.columns import ALWAYS, ColumnSheet, or_no_reasons
from shearcode.core.evaluation.reasons import UNCOVERED_BIT, missing_bit
from shearcode.core.evaluation.reasons import reasons_of as reasons_of
from shearcode.core.evaluation.section import holds_capacity, ratio_sides, safeguard
from shearcode.core.evaluation.verdicts import (
    FAIL,
    INCOMPLETE,
    NOT_APPLICABLE,
    OUT_OF_SCOPE,
    PASS,
    RANK,
    among,
)
from shearcode.core.expressions.arrays import (
    Bits,
    Column,
    Data,
    Floats,
    Mask,
    anywhere,
    both,
    choose,
    either,
    everywhere,
    for_all_rows,
    only_where,
    pick,
)
from shearcode.core.expressions.tree import TOLERANCE
from shearcode.core.rulebook.model import Code, Requirement

# For each row, a verdict's place in VERDICTS, and a requirement's place in a list.
Ranks: TypeAlias = NDArray[np.int8]
Indexes: TypeAlias = NDArray[np.int16]

_RANKS = {verdict: for_all_rows(np.int8(rank)) for verdict, rank in RANK.items()}
_NOTHING = for_all_rows(np.float64(np.nan))


class Judged(NamedTuple):
    """One requirement over all rows: the rank of its verdict, and why where that is unknown."""

    requirement: Requirement
    rank: Ranks
    unknown: Bits | None


class Outcomes(NamedTuple):
    """`governing` indexes `judged`, or is -1. `unknown` is the governing requirement's.

    `ratio` is the governing requirement's, where it is kept.
    """

    rank: Ranks
    governing: Indexes
    unknown: Bits | None
    capacity: Floats
    utilisation: Floats
    judged: list[Judged]
    ratio: Floats | None = None


def requirements_of(code: Code, groups: tuple[str, ...]) -> list[Requirement]:
    backstop = [safeguard(code)] if holds_capacity(code, groups) else []
    return [*among(code.checks, groups), *backstop, *among(code.scope, groups)]


def judge_columns(requirement: Requirement, sheet: ColumnSheet) -> Judged:
    applies = ALWAYS if requirement.when is None else sheet.of(requirement.when)
    if requirement.require is None or (applies.unknown is None and not anywhere(applies.data)):
        return Judged(requirement, _RANKS[NOT_APPLICABLE], None)
    holds = sheet.of(requirement.require)
    lacking = None
    for name in requirement.needs:
        lacking = either(lacking, only_where(~sheet.is_given(name), missing_bit(sheet.code, name)))
    if lacking is not None:
        holds = choose(lacking != 0, Column(holds.data, lacking), holds)
    breach = OUT_OF_SCOPE if requirement.section == "scope" else FAIL
    rank, unknown = _where(holds.data, _RANKS[PASS], _RANKS[breach]), holds.unknown
    if requirement.when is not None:
        mask = applies.data.astype(bool, copy=False)
        rank, unknown = _where(mask, rank, _RANKS[NOT_APPLICABLE]), only_where(mask, unknown)
    if applies.unknown is not None:
        unknown = np.where(applies.unknown != 0, applies.unknown, or_no_reasons(unknown))
    if unknown is not None:
        blocked = np.where(unknown & UNCOVERED_BIT, _RANKS[OUT_OF_SCOPE], _RANKS[INCOMPLETE])
        rank = np.where(unknown != 0, blocked, rank)
    return Judged(requirement, rank, unknown)


def warning_columns(sheet: ColumnSheet, groups: tuple[str, ...]) -> dict[Requirement, Mask]:
    """Return, for each warning of these groups, the rows that get it."""
    masks: dict[Requirement, Mask] = {}
    for warning in among(sheet.code.warnings, groups):
        holds, unknown = ALWAYS if warning.when is None else sheet.of(warning.when)
        masks[warning] = holds if unknown is None else np.logical_and(holds, unknown == 0)
    return masks


def ratio_columns(requirement: Requirement, sheet: ColumnSheet) -> Floats:
    """Return demand over allowance, or NaN where that has no meaning."""
    sides = requirement.require and ratio_sides(requirement.require)
    if not sides:
        return _NOTHING
    smaller, larger = map(sheet.numbers, sides)
    with np.errstate(all="ignore"):
        has_meaning, ratios = both(larger > 0, smaller >= 0), smaller / larger
    return ratios if everywhere(has_meaning) else pick(has_meaning, ratios, _NOTHING)


def strength_columns(sheet: ColumnSheet) -> tuple[Floats, Floats]:
    """Return the capacity and the utilisation."""
    capacity, demand = sheet.numbers(sheet.code.roles["capacity"]), sheet.numbers(sheet.code.roles["demand"])
    with np.errstate(all="ignore"):
        utilisation = np.abs(demand) / capacity
        return capacity, utilisation if np.min(capacity, initial=1) > 0 else np.where(capacity > 0, utilisation, np.nan)


def judge_groups(sheet: ColumnSheet, groups: tuple[str, ...]) -> list[Judged]:
    return [judge_columns(requirement, sheet) for requirement in requirements_of(sheet.code, groups)]


def failing_rows(judged: list[Judged]) -> Mask:
    """Return the rows whose verdict is a failure, without the work of telling what governs."""
    fails: Mask = _highest([entry.rank for entry in judged]) == RANK[FAIL]
    return fails


def check_columns(sheet: ColumnSheet, groups: tuple[str, ...]) -> Outcomes:
    judged = judge_groups(sheet, groups)
    capacity, utilisation = strength_columns(sheet) if holds_capacity(sheet.code, groups) else (_NOTHING, _NOTHING)
    strength = strength_checks(sheet.code, judged)
    # A lone strength check that stands first governs every pass, whatever its ratio.
    ratios = {index: ratio_columns(judged[index].requirement, sheet) for index in strength if strength != [0]}
    return Outcomes(*conclude(sheet.code, judged, ratios), capacity, utilisation, judged)


def strength_checks(code: Code, judged: list[Judged]) -> list[int]:
    """Return the indexes of the checks that can govern a pass by their ratio."""
    return [
        index
        for index, (check, _, _) in enumerate(judged)
        if _is_own_check(check, code) and not check.detailing and check.require and ratio_sides(check.require)
    ]


def conclude(code: Code, judged: list[Judged], ratios: Mapping[int, Floats]) -> tuple[Ranks, Indexes, Bits | None]:
    """Return the overall rank, the governing requirement and its reasons, as `overall` and `governing` have them."""
    checked = _highest([entry.rank for entry in judged if _is_own_check(entry.requirement, code)])
    unchecked = _where(checked == RANK[NOT_APPLICABLE], _RANKS[INCOMPLETE], _RANKS[NOT_APPLICABLE])
    rank = _highest([unchecked, *(entry.rank for entry in judged)])
    governing, unknown = first_with_rank(judged, rank)
    highest = for_all_rows(np.float64(-1))
    for index in strength_checks(code, judged):
        is_nearer = both(rank == RANK[PASS], judged[index].rank == RANK[PASS])
        if index in ratios:
            is_nearer = is_nearer & (ratios[index] > highest + TOLERANCE)
            highest = pick(is_nearer, np.asarray(ratios[index]), highest)
        governing = _where(is_nearer, for_all_rows(np.int16(index)), governing)
    return rank, governing, unknown


def first_with_rank(judged: list[Judged], rank: Ranks) -> tuple[Indexes, Bits | None]:
    """Return, for each row, the first requirement that has the row's rank, and its reasons."""
    first, unknown = for_all_rows(np.int16(-1)), None
    for index, entry in reversed(list(enumerate(judged))):
        applies_nowhere = not entry.rank.ndim and entry.rank == RANK[NOT_APPLICABLE]
        if not applies_nowhere and anywhere(has_rank := entry.rank == rank):
            first = _where(has_rank, for_all_rows(np.int16(index)), first)
            if entry.unknown is not None or unknown is not None:
                unknown = np.where(has_rank, or_no_reasons(entry.unknown), or_no_reasons(unknown))
    return first, unknown


def _is_own_check(requirement: Requirement, code: Code) -> bool:
    """Return whether a requirement is a check of the rule file, and so neither its scope nor the safeguard."""
    return requirement.section == "checks" and ("capacity" not in code.roles or requirement is not safeguard(code))


def _where(mask: Data, chosen: Data, otherwise: Data) -> Data:
    """Return `np.where(mask, chosen, otherwise)` for small integers, many times faster on rows in no order."""
    blend: Data = otherwise + mask.astype(np.int8) * (chosen - otherwise)
    return blend


def _highest(ranks: list[Ranks]) -> Ranks:
    """Return each row's highest rank. NumPy is ten times slower with a single number, so those are taken last."""
    floor = max((rank for rank in ranks if not rank.ndim), key=int, default=_RANKS[NOT_APPLICABLE])
    arrays = [rank for rank in ranks if rank.ndim]
    found = reduce(np.maximum, arrays) if arrays else floor
    return np.maximum(found, floor) if floor and anywhere(found < floor) else found
