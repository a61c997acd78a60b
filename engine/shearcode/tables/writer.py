"""The one writer of tables: CSV, TSV, XLSX or Parquet, a block at a time. Text stays text in each."""

import io
import tempfile
from collections.abc import Iterable
from pathlib import Path
from typing import IO

import polars as pl

from shearcode.core import files
from shearcode.core.errors import Where
from shearcode.tables.grids import as_texts, by_position
from shearcode.tables.output_blocks import OutputBlock

TABLE_FORMATS = ("csv", "tsv", "xlsx", "parquet")

# A spreadsheet takes these for the start of a formula. A signed number, with or without its unit, is none.
_FORMULA = r"^\s*[=@+-]"
_SIGNED_VALUE = r"^\s*(?:-+|[+-][\d.,' ]+(?:[eE][+-]?\d+)?[\pL\d */·²³.]*(?:-\pL+)?)\s*$"


def save_table(path: Path, format_name: str, blocks: Iterable[OutputBlock]) -> None:
    """Write a table, or else leave any file at `path` as it was."""
    with files.replacing(path) as draft, draft.open("wb") as file:
        if format_name == "xlsx":
            from shearcode.tables.xlsx_writer import workbook_bytes

            file.write(workbook_bytes(blocks, Where(str(path))))
        elif format_name == "parquet":
            _write_parquet(file, (block.frame for block in blocks))
        else:
            write_delimited(file, blocks, "\t" if format_name == "tsv" else ",")


def write_delimited(file: IO[bytes], blocks: Iterable[OutputBlock], delimiter: str = ",") -> None:
    for index, block in enumerate(blocks):
        frame, inert = block.frame, block.inert
        parts = [[_inert(pl.Series([name])) for name in frame.columns]] if index == 0 else []
        parts.append([cells if cells.name in inert else _inert(cells) for cells in frame.get_columns()])
        for columns in parts:
            by_position(columns).write_csv(file, include_header=False, separator=delimiter)


def _inert(column: pl.Series) -> pl.Series:
    """Return text with an apostrophe before what a spreadsheet would run, and with no quotes around nothing."""
    if column.dtype.is_numeric() or column.dtype in (pl.Date, pl.Datetime, pl.Boolean):
        return column
    column = as_texts(column)
    # The characters that matter sort before the letters, and all but '=' and '@' before the digits too.
    lowest = column.min()
    if not isinstance(lowest, str) or lowest >= "A" or (lowest >= "0" and str(column.max()) < "="):
        return column
    if column.str.contains(_FORMULA).any():
        text = pl.first()
        would_run = text.str.contains(_FORMULA) & ~text.str.contains(_SIGNED_VALUE)
        guarded = pl.when(would_run).then("'" + text).otherwise(text).alias(column.name)
        column = column.to_frame().select(guarded).to_series()
    return column.replace("", None) if lowest == "" else column


def _write_parquet(file: IO[bytes], frames: Iterable[pl.DataFrame]) -> None:
    """polars cannot add to a Parquet file, so the blocks wait in files of their own."""
    with tempfile.TemporaryDirectory() as folder:
        parts = []
        for index, frame in enumerate(frames):
            buffer = io.BytesIO()
            frame.write_parquet(buffer, compression="lz4")
            parts.append(Path(folder, f"{index}.parquet"))
            parts[-1].write_bytes(buffer.getbuffer())
        try:
            pl.scan_parquet(parts, glob=False).sink_parquet(file)
        except pl.exceptions.PolarsError as error:
            raise OSError(str(error).partition("\n")[0]) from None
