"""The rows below a header, a block at a time: without blank rows and repeated headers."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
import polars as pl

from shearcode.core.errors import Where, refuse, shorten
from shearcode.core.expressions.arrays import Mask
from shearcode.tables.grids import ColumnUse, Indexes, Rows, has_only_digits_first, is_blank
from shearcode.tables.headings import are_units
from shearcode.tables.spellings import Spellings, unit_or_none


class RowBlock(NamedTuple):
    """Rows in columns named by position, with their `numbers` as the user sees them. `progress` runs from 0 to 1.

    `surplus` is the text of any cells beyond the header. `short` has the numbers of the rows that end before the last
    read column. The columns in `constant` hold one value each. In those of `digits_first`, each cell is known
    to begin with a digit.
    """

    cells: pl.DataFrame
    numbers: Indexes
    progress: float = 1.0
    surplus: pl.Series | None = None
    short: Sequence[int] = ()
    constant: Collection[int] = ()
    digits_first: Collection[int] = ()

    def may_have_words(self, position: int) -> bool:
        return position not in self.digits_first and not has_only_digits_first(self.cells.to_series(position))

    def blank_in(self, positions: Iterable[int]) -> Mask:
        """Return which rows have nothing in any of these columns."""
        blank = np.ones(len(self.cells), bool)
        # Those that begin with digits hold no mere spaces, so they are quick to tell and go first.
        for position in sorted(positions, key=lambda position: position not in self.digits_first):
            if blank.any():
                cells = self.cells.to_series(position)
                blank &= cells.is_null().to_numpy() if position in self.digits_first else is_blank(cells)
        return blank

    def only(self, is_kept: Mask) -> "RowBlock":
        if is_kept.all():
            return self
        kept = pl.Series(is_kept)
        surplus = None if self.surplus is None else self.surplus.filter(kept)
        return self._replace(cells=self.cells.filter(kept), numbers=self.numbers[is_kept], surplus=surplus)


class RepeatFinder(NamedTuple):
    """Finds a header that is written again further down, as at the top of each page. `rows` are the header's own."""

    headers: Sequence[str]
    uses: Sequence[ColumnUse]
    rows: list[list[str]]
    spellings: Spellings
    where: Where

    def among(self, block: RowBlock) -> list[int]:
        read = [index for index, use in enumerate(self.uses) if use.is_read]
        wordy = [block.cells.to_series(it).str.contains(r"^\s*[\[(]?\pL") for it in read if block.may_have_words(it)]
        if not wordy:
            return []
        is_wordy = pl.DataFrame(wordy).sum_horizontal() >= min(2, len(read))
        candidates = block.cells.filter(is_wordy)
        repeats: dict[tuple[object, ...], bool] = {}
        found = []
        for index, row in zip(is_wordy.arg_true(), candidates.iter_rows(), strict=True):
            key = tuple(cell for cell, use in zip(row, self.uses, strict=True) if use.is_read)
            if key not in repeats:
                cells = ["" if cell is None else str(cell).strip() for cell in row]
                repeats[key] = self._is_repeat(cells, self.where._replace(line=int(block.numbers[index])))
            if repeats[key]:
                found.append(index)
        return found

    def _is_repeat(self, row: list[str], where: Where) -> bool:
        written = [cell for cell in row if cell]
        if any(written == [cell.strip() for cell in known if cell.strip()] for known in self.rows):
            return True
        read = [index for index, use in enumerate(self.uses) if use.is_read]
        if any(row[index][:1].isdigit() for index in read):
            return False
        if 2 * self.spellings.count(written) > max(len(read), 2):
            remedy = "Put each table on a sheet of its own, or give them the same header."
            raise refuse("this row is a second, different header", remedy, where)
        units = {index: self.spellings.bare_unit(row[index]) for index in read}
        if not are_units(list(units.values())):
            return False
        # Other units than the header's would hold for all the rows below.
        for index, text in units.items():
            if (unit := unit_or_none(text)) and unit != unit_or_none(self.uses[index].unit):
                cause = f"this row changes the unit of the column '{shorten(self.headers[index])}' to {text}"
                raise refuse(cause, "Put each table on a sheet of its own, or put the units in the cells.", where)
        return True


def filled_blocks(all_rows: Iterator[Rows], repeats: RepeatFinder) -> Iterator[RowBlock]:
    for rows in all_rows:
        texts = [(position, cells) for position, cells in enumerate(rows.cells) if cells.dtype == pl.String]
        digits_first = {position for position, cells in texts if has_only_digits_first(cells)}
        block = RowBlock(rows.cells, rows.numbers, rows.progress, rows.surplus, digits_first=digits_first)
        is_kept = ~block.blank_in(range(rows.cells.width))
        if rows.surplus is not None:
            is_kept |= (rows.surplus.str.strip_chars(", ") != "").fill_null(False).to_numpy()
        is_kept[repeats.among(block)] = False
        short = [] if rows.is_short is None else rows.numbers[is_kept & rows.is_short].tolist()
        yield block.only(is_kept)._replace(short=short)
