"""Which rows of a block are notes or totals, and what the ditto marks of the others stand for."""

import re

import numpy as np
import polars as pl

from shearcode.core.expressions.arrays import Mask
from shearcode.features.schedule.headers import Layout
from shearcode.features.schedule.words import CODE, NAME, schedule_rules
from shearcode.tables.blocks import RowBlock
from shearcode.tables.grids import Indexes, as_texts, has_only_digits_first, is_blank

# L1, B-12a, 101 or AA: a row with only such a mark is a beam whose values are missing, not a heading.
# Backticks are the fence of a table that was pasted from Markdown.
_MARK = r"^\s*(?:[^\s`]{1,3}|(?:\pL{1,2} )?\S*\d\S*)\s*$"
_PROSE = r"^\s*(?:\S+\s+)*\pL{2,}\S*\s+(?:\S+\s+)*\pL{2,}\S*\s+(?:\S+\s+)*\pL{2,}"


def note_rows(block: RowBlock, layout: Layout) -> Mask:
    """Return the rows that are not to be checked: totals, those with no value and no mark, and sentences."""
    columns, count = block.cells.get_columns(), len(block.cells)
    values = [columns[column.position] for column in layout.inputs]
    first = next((cells for cells in columns if cells.null_count() < count), columns[0])
    marks = columns[layout.labels[NAME]] if NAME in layout.labels else first
    is_note = block.blank_in(column.position for column in layout.inputs)
    if is_note.any():
        is_note &= ~_matches(marks, _MARK)
    for cells in {first.name: first, marks.name: marks}.values():
        if not has_only_digits_first(cells):
            is_note |= _totals(cells, values)
    wordy = [columns[column.position] for column in layout.inputs if block.may_have_words(column.position)]
    if wordy:
        is_alone = _filled_count([marks, *(cells for cells in values if cells is not marks)]) == 1
        if is_alone.any():
            is_note |= is_alone & np.any([_matches(cells, _PROSE) for cells in wordy], axis=0)
    return is_note


def _totals(cells: pl.Series, values: list[pl.Series]) -> Mask:
    """Return the rows that are called a total or a note. 'Average span' may be a mark, if its row is filled in."""
    words = "|".join(map(re.escape, schedule_rules()["cells"]["totals"]))
    begins_so = _matches(cells, rf"(?i)^\s*(?:{words})(?:$|[\s:=(.])")
    if not begins_so.any():
        return begins_so
    is_mostly_empty = 2 * _filled_count(values) <= len(values)
    return _matches(cells, rf"(?i)^\s*(?:{words})\s*:?\s*$") | (begins_so & is_mostly_empty)


def _filled_count(columns: list[pl.Series]) -> Indexes:
    counts: Indexes = np.count_nonzero([~is_blank(cells) for cells in columns], axis=0)
    return counts


def _matches(cells: pl.Series, pattern: str) -> Mask:
    return as_texts(cells).str.contains(pattern).fill_null(False).to_numpy()


class DittoFiller:
    """Writes out ditto marks, block after block. One with nothing above it stays, and is an unreadable cell."""

    def __init__(self, layout: Layout) -> None:
        self.positions = [column.position for column in layout.inputs]
        if CODE in layout.labels:
            self.positions.append(layout.labels[CODE])
        self.last: dict[int, str | None] = {}
        self.was_used = False

    def filled(self, block: RowBlock, is_note: Mask) -> RowBlock:
        rows = np.flatnonzero(~is_note)
        if not len(rows):
            return block
        columns = block.cells.get_columns()
        for position in self.positions:
            if block.may_have_words(position):
                columns[position] = self._filled_column(position, columns[position], rows)
            self.last[position] = as_texts(columns[position].slice(int(rows[-1]), 1))[0]
        return block._replace(cells=pl.DataFrame(columns))

    def _filled_column(self, position: int, cells: pl.Series, rows: Indexes) -> pl.Series:
        marks = schedule_rules()["cells"]["ditto"]
        dittos = {text for text in cells.unique().drop_nulls() if text.strip().casefold() in marks}
        if not dittos:
            return cells
        self.was_used = True
        texts, above = cells.to_list(), self.last.get(position)
        for row in rows.tolist():
            if texts[row] in dittos and (above or "").strip():
                texts[row] = above
            above = texts[row]
        return pl.Series(cells.name, texts, pl.String)
