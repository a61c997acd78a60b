"""The warnings of `cautions`, over the rows of an array."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shearcode.core.evaluation.column_checks import Outcomes, failing_rows, judge_groups, strength_columns
from shearcode.core.evaluation.columns import ColumnSheet
from shearcode.core.evaluation.section import holds_capacity
from shearcode.core.evaluation.verdicts import INCOMPLETE, PASS, RANK
from shearcode.core.expressions.arrays import Floats, Mask, for_all_rows
from shearcode.core.expressions.scalar import compare
from shearcode.core.expressions.tree import TOLERANCE, Name
from shearcode.features.check.cautions import HALVINGS, NEARLY_FULL, UNUSABLE_CAPACITY, WORSE_SECTION, demand_input

_NO_ROWS = for_all_rows(np.False_)
_JUST_FULL, _ESTIMATES = (NEARLY_FULL + 1) / 2, 5


def row_cautions(sheet: ColumnSheet, groups: tuple[str, ...], outcomes: Outcomes) -> dict[str, Mask]:
    """Return the opening sentence of each warning, with the sections that get it. `outcomes` are those of `sheet`."""
    if not holds_capacity(sheet.code, groups):
        return {UNUSABLE_CAPACITY: _NO_ROWS, WORSE_SECTION: _NO_ROWS}
    return {UNUSABLE_CAPACITY: unusable_capacity(sheet, outcomes), WORSE_SECTION: _worse_section(sheet, outcomes)}


def unusable_capacity(sheet: ColumnSheet, outcomes: Outcomes) -> Mask:
    """Return the rows in which another check would fail before the demand reaches the capacity."""
    name = demand_input(sheet.code)
    if name is None:
        return _NO_ROWS
    demand = np.abs(np.nan_to_num(sheet.numbers(Name(name))))
    rank, demand, capacity = np.atleast_1d(*np.broadcast_arrays(outcomes.rank, demand, outcomes.capacity))
    found = np.zeros(len(rank), bool)
    rows = np.flatnonzero(((rank == RANK[PASS]) | (rank == RANK[INCOMPLETE])) & (demand < NEARLY_FULL * capacity))
    if not len(rows):
        return found
    sheet, demand, capacity = sheet.of_rows(rows), demand[rows], capacity[rows]
    fails, top = _tried(sheet, name, NEARLY_FULL * capacity)
    if (rank[rows] == RANK[INCOMPLETE]).any():
        fails = fails & ~_tried(sheet, name, demand)[0]
    found[rows] = fails & (top.utilisation <= NEARLY_FULL * (1 + TOLERANCE))
    # Where the capacity falls as the demand grows, it takes a search to tell which runs out first.
    undecided = np.flatnonzero(fails & ~found[rows])
    if len(undecided):
        ends = _Trial(demand, demand / capacity).of_rows(undecided), top.of_rows(undecided)
        found[rows[undecided]] = _fails_short_of_full(sheet.of_rows(undecided), name, *ends)
    return found


class _Trial(NamedTuple):
    demand: Floats
    utilisation: Floats

    def of_rows(self, rows: NDArray[np.intp]) -> "_Trial":
        return _Trial(self.demand[rows], self.utilisation[rows])


def _tried(sheet: ColumnSheet, name: str, demand: Floats) -> tuple[Mask, _Trial]:
    """Return which rows fail under this demand, and how much of their capacity it uses."""
    changed = sheet.changed({name: demand})
    fails = failing_rows(judge_groups(changed, (sheet.code.default_group,)))
    _, utilisation = strength_columns(changed)
    return np.broadcast_to(fails, len(demand)), _Trial(demand, np.broadcast_to(utilisation, len(demand)))


def _fails_short_of_full(sheet: ColumnSheet, name: str, before: _Trial, latest: _Trial) -> Mask:
    """Narrow in on the first failure, from a trial that passes and a later one that fails.

    A row is settled by a failure short of full use, or by a pass at full use.
    """
    found, rows = np.zeros(len(latest.demand), bool), np.arange(len(latest.demand))
    passing, failing = before.demand, latest.demand
    for attempt in range(HALVINGS):
        # An estimate settles most rows at once. Halving settles the rest, whatever their steps.
        estimate = _demand_at_full_use(before, latest)
        is_useful = (passing < estimate) & (estimate < failing) & (attempt < _ESTIMATES)
        fails, trial = _tried(sheet, name, np.where(is_useful, estimate, (passing + failing) / 2))
        is_short = trial.utilisation <= NEARLY_FULL
        found[rows] = fails & is_short
        left = np.flatnonzero(fails != is_short)
        if not len(left):
            break
        before, latest, fails = latest.of_rows(left), trial.of_rows(left), fails[left]
        passing, failing = np.where(fails, passing[left], latest.demand), np.where(fails, latest.demand, failing[left])
        sheet, rows = sheet.of_rows(left), rows[left]
    return found


def _demand_at_full_use(first: _Trial, second: _Trial) -> Floats:
    """Estimate it from two trials, taking the utilisation as a power of the demand. It is NaN if they give none."""
    with np.errstate(all="ignore"):
        exponent = np.log(second.demand / first.demand) / np.log(second.utilisation / first.utilisation)
        demand: Floats = second.demand * (_JUST_FULL / second.utilisation) ** exponent
    return demand


def _worse_section(sheet: ColumnSheet, outcomes: Outcomes) -> Mask:
    roles = sheet.code.input_roles
    name, largest = roles["moment"], roles["largest_moment"]
    if name not in sheet.given or name not in sheet.values:
        return _NO_ROWS
    moment, shear, depth = (sheet.numbers(Name(roles[role])) for role in ("moment", "shear", "effective_depth"))
    farther = np.fmin(moment + shear * depth, np.abs(sheet.given.get(largest, np.nan)))
    _, utilisation = strength_columns(sheet.changed({name: farther}))
    rows: Mask = (outcomes.rank == RANK[PASS]) & sheet.is_given(name) & compare(">", utilisation, 1.0)
    return rows
