"""What a whole schedule comes to: counts by verdict, the worst rows, and what the reader must know beside them."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import polars as pl

from shearcode.core.evaluation.coverage import coverage, group_title, groups_left_out, has_shared_subject
from shearcode.core.evaluation.verdicts import ERROR, PASS, RANK, VERDICTS, among, chosen_groups, worst
from shearcode.core.rulebook.model import Code
from shearcode.core.units.quantity import Quantity
from shearcode.features.check.defaults import defaults_read
from shearcode.features.check.summary import NOMINAL_WARNING
from shearcode.features.schedule.beam_files import mark_of
from shearcode.features.schedule.compound_cells import is_nominal, nominal_sizes
from shearcode.features.schedule.headers import CONCLUSION, GOVERNING, MESSAGE, UTILISATION, VERDICT
from shearcode.features.schedule.inputs import BlockReader
from shearcode.features.schedule.lines import FAILS_UNASKED, RESTS_ON_DEFAULT, WARNING
from shearcode.features.schedule.run import BlockResults, Schedule, ScheduleBlock
from shearcode.features.schedule.words import CODE

MOST_SHOWN = 10


class RowSummary(NamedTuple):
    """`sheet` is empty unless several were read."""

    sheet: str
    number: int
    mark: str
    code: str
    utilisation: float | None
    verdict: str
    governing: str
    message: str
    conclusion: str
    fails_unasked: bool

    @property
    def place(self) -> str:
        return _place(self.sheet, self.number)


class Tally:
    """Takes the results block by block. Lists of rows hold the first MOST_SHOWN only, bar `passed_over`."""

    def __init__(self, schedule: Schedule) -> None:
        self.job, self.names_sheets = schedule.job, len(schedule.tables) > 1
        self.counts: Counter[tuple[str, str]] = Counter()
        self.worst: list[RowSummary] = []
        self.errors: list[RowSummary] = []
        self.caveats: list[RowSummary] = []
        self.short: list[str] = []
        self.passed_over: list[str] = []
        self.warned_passes = self.passes_failing_unasked = self.passes_on_defaults = 0
        self.lacking: dict[Code, set[str]] = {}
        self._notes: dict[str, None] = {}
        self._warnings: dict[str, None] = {NOMINAL_WARNING: None} if self.job.nominal else {}

    def take(self, results: BlockResults) -> None:
        lines, block = results.lines.frame.with_row_index(), results.block
        for code, verdict, count in lines.group_by(CODE, VERDICT).len().rows():
            self.counts[code, verdict] += count
        passes = lines[VERDICT] == PASS
        is_qualified = passes & (lines[FAILS_UNASKED] | lines[RESTS_ON_DEFAULT])
        self.warned_passes += int((passes & lines[MESSAGE].str.contains(WARNING, literal=True)).sum())
        self.passes_failing_unasked += int((passes & lines[FAILS_UNASKED]).sum())
        self.passes_on_defaults += int((passes & lines[RESTS_ON_DEFAULT]).sum())
        self.caveats += self._rows(lines[is_qualified.arg_true()[: MOST_SHOWN - len(self.caveats)]], results)
        self.errors += self._rows(lines[(lines[VERDICT] == ERROR).arg_true()[: MOST_SHOWN - len(self.errors)]], results)
        highest = lines[_highest(self._rivals(lines))]
        self.worst = sorted([*self.worst, *self._rows(highest, results)], key=_badness)[:MOST_SHOWN]
        for code, names in results.checked.lacking.items():
            self.lacking.setdefault(code, set()).update(names)
            self._warnings |= dict.fromkeys(_nominal_width(block.reader, code))
        self._notes |= dict.fromkeys(_notes_on(block))
        self._warnings |= dict.fromkeys(block.table.layout.doubts)
        sheet = self._sheet_of(block)
        self.short += [_place(sheet, number) for number in block.reader.block.short[: MOST_SHOWN + 1 - len(self.short)]]
        if block.passed_over:
            self.passed_over += [_place(sheet, number) for number in block.passed_over.numbers.tolist()]

    def _rivals(self, lines: pl.DataFrame) -> pl.DataFrame:
        """Return the lines that may be worse than the last of the worst so far. After the first block, few are."""
        lines = lines["index", VERDICT, UTILISATION]
        if len(self.worst) < MOST_SHOWN:
            return lines
        last = self.worst[-1]
        is_worse = pl.col(VERDICT).is_in(VERDICTS[RANK[last.verdict] + 1 :])
        is_higher = pl.col(UTILISATION).fill_null(math.inf) > _height(last)
        return lines.filter(is_worse | ((pl.col(VERDICT) == last.verdict) & is_higher))

    def _sheet_of(self, block: ScheduleBlock) -> str:
        return block.table.source.sheet if self.names_sheets else ""

    def _rows(self, lines: pl.DataFrame, results: BlockResults) -> Iterator[RowSummary]:
        reader = results.block.reader
        for index, *fields in lines[
            "index", CODE, UTILISATION, VERDICT, GOVERNING, MESSAGE, CONCLUSION, FAILS_UNASKED
        ].rows():
            row = results.lines.row_of(index)
            yield RowSummary(
                self._sheet_of(results.block), int(reader.block.numbers[row]), mark_of(reader, row), *fields
            )

    @property
    def verdict(self) -> str:
        return worst(verdict for _, verdict in self.counts)

    def count(self, verdict: str | None = None) -> int:
        return sum(count for (_, counted), count in self.counts.items() if verdict in (None, counted))

    def coverage(self) -> dict[str, str]:
        """Return words such as "shear only" for each code whose passes are not the whole check."""
        covered = {code.id: coverage(code, chosen_groups(code, self.job.checks)) for code in self.lacking}
        return {code_id: words for code_id, words in covered.items() if words}

    def notes(self) -> list[str]:
        if not self.passed_over:
            return list(self._notes)
        return [*self._notes, f"Rows of notes or totals, kept but not checked: {_some(self.passed_over)}."]

    def warnings(self) -> list[str]:
        if not self.short:
            return list(self._warnings)
        short = f"Rows with fewer cells than the header, whose last inputs are taken as empty: {_some(self.short)}."
        return [*self._warnings, short]

    def assumed(self) -> Iterator[str]:
        for code, lacking in self.lacking.items():
            if defaults := defaults_read(code, chosen_groups(code, self.job.checks), lacking):
                yield f"{code.id}: {', '.join(defaults)}."

    def not_checked(self) -> Iterator[str]:
        for code in self.lacking:
            groups = chosen_groups(code, self.job.checks)
            if others := groups_left_out(code, groups):
                yield f"{code.id}: the groups {', '.join(map(group_title, others))} were not asked for."
            if among(code.manual, groups):
                yield f"{code.id} leaves some clauses to the engineer. Each derivation lists them (--reports)."

    def complaints(self) -> Iterator[str]:
        yield from dict.fromkeys(f"{row.sheet}: {row.message}" if row.sheet else row.message for row in self.errors)
        if more := self.count(ERROR) - len(self.errors):
            yield f"... and {more} more. The message column has them all."


def _place(sheet: str, number: int) -> str:
    return f"{sheet}, {number}" if sheet else str(number)


def _some(places: list[str]) -> str:
    listed = ", ".join(places[:MOST_SHOWN])
    return f"{listed} and more" if len(places) > MOST_SHOWN else listed


def _highest(lines: pl.DataFrame) -> pl.Series:
    """Return the indexes of the worst lines that are not errors."""
    order = [
        pl.col(VERDICT).replace_strict(RANK),
        pl.col(UTILISATION).fill_null(math.inf),
        -pl.col("index").cast(pl.Int64),
    ]
    return lines.filter(pl.col(VERDICT) != ERROR).top_k(MOST_SHOWN, by=order)["index"].sort()


def _badness(row: RowSummary) -> tuple[int, float]:
    return -RANK[row.verdict], -_height(row)


def _height(row: RowSummary) -> float:
    return math.inf if row.utilisation is None else row.utilisation


def _notes_on(block: ScheduleBlock) -> Iterator[str]:
    layout, separators = block.table.layout, block.reader.separators
    if layout.stale:
        yield "The results of an earlier run are replaced."
    if both := [column.name for column in layout.inputs if column.name in block.reader.job.settings]:
        yield f"The sheet has {', '.join(both)}, so --set fills only the empty cells."
    if separators.decimal and separators.has_commas:
        decimal, other = ("comma", "point") if separators.decimal == "," else ("point", "comma")
        yield f"The sheet writes a decimal {decimal}, so a {other} before three digits can mark thousands."
    if block.has_dittos:
        yield "A ditto mark is read as the cell above it, which the output has in its place."


def _nominal_width(reader: BlockReader, code: Code) -> Iterator[str]:
    """Yield a warning if the first width of a column is as round as a nominal size, since it is read as it stands."""
    nominal = nominal_sizes(code) if has_shared_subject(code) else None
    name, sources = code.input_roles["width"], reader.cells(code)
    if nominal and name in sources.by_name and sources.by_name[name].column.name == name:
        width = sources.first_value(name)
        if isinstance(width, Quantity) and is_nominal(width, nominal):
            header = reader.layout.columns[sources.by_name[name].column.position]
            yield f"The column '{header}' is read as the actual width. If it is nominal, name it nominal_width."
