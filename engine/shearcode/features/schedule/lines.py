"""The results of a block's rows, in words and numbers: a line for each row and code."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import polars as pl

from shearcode.core.evaluation.coverage import subject_noun, verdict_label
from shearcode.core.evaluation.section import Outcome
from shearcode.core.evaluation.verdicts import ERROR, PASS
from shearcode.core.rulebook.model import Requirement
from shearcode.core.threads import threaded_map
from shearcode.core.units.table import System
from shearcode.features.check.assessment import assess
from shearcode.features.check.summary import NOMINAL_WARNING, cited, verdict_reason
from shearcode.features.check.verdict_line import caveats
from shearcode.features.schedule.check import CheckedBlock, Refused, RowGroup
from shearcode.features.schedule.headers import CAPACITY, CONCLUSION, GOVERNING, MESSAGE, UTILISATION, VERDICT
from shearcode.features.schedule.inputs import BlockReader, slices
from shearcode.features.schedule.row_outcomes import Checked, Sentences, Situation
from shearcode.features.schedule.words import CODE
from shearcode.tables.grids import Indexes

WARNING = "Warning: "
# Whether a group that was not asked for fails, and whether a pass rests on a default. The conclusion words both.
FAILS_UNASKED, RESTS_ON_DEFAULT = "fails unasked", "rests on default"
SCHEMA = pl.Schema(
    {
        CODE: pl.String(),
        CAPACITY: pl.Float64(),
        UTILISATION: pl.Float64(),
        **dict.fromkeys((VERDICT, GOVERNING, MESSAGE, CONCLUSION), pl.String()),
        **dict.fromkeys((FAILS_UNASKED, RESTS_ON_DEFAULT), pl.Boolean()),
    }
)


class Lines(NamedTuple):
    """`frame` has the columns of SCHEMA. `rows` is the row that each line is about, or None if the two are one."""

    frame: pl.DataFrame
    rows: Indexes | None

    def row_of(self, line: int) -> int:
        return line if self.rows is None else int(self.rows[line])


class _Words(NamedTuple):
    verdict: str = ""
    governing: str = ""
    message: str = ""
    conclusion: str = ""


def lines_of(checked: CheckedBlock, system: System) -> Lines:
    """Return the lines in the order of the rows. Under several codes, a row's lines follow one another."""
    count, codes = len(checked.reader.block.cells), len(checked.by_code)
    frames = [pl.DataFrame(schema=SCHEMA)]
    places: list[Indexes] = [np.empty(0, np.int64)]
    for place, groups in enumerate(checked.by_code):
        for group in groups:
            frames.append(_frame(group, checked.reader, system))
            if group.rows is None and codes == 1:
                return Lines(frames[-1], None)
            places.append((np.arange(count) if group.rows is None else group.rows) * codes + place)
    order = np.empty(count * codes, np.uint32)
    order[np.concatenate(places)] = np.arange(len(order))
    return Lines(pl.concat(frames, rechunk=True)[order], np.arange(count).repeat(codes) if codes > 1 else None)


def _frame(group: RowGroup, reader: BlockReader, system: System) -> pl.DataFrame:
    if isinstance(group, Refused):
        line = error_line(group.code, "")
        return line[np.zeros(len(group.rows), np.uint32)].with_columns(group.messages.alias(MESSAGE))
    if isinstance(group, Checked):
        frame = _checked_frame(
            group, group.code.system.working(reader.job.dimension).per(system.shown(reader.job.dimension))
        )
    else:
        frame = single_line(group.outcome, system)
    remarks = [
        texts + "." if group.rows is None else texts.gather(group.rows) + "."
        for texts in reader.cells(group.code).remarks
    ]
    return frame.with_columns(_continued(frame[MESSAGE], remarks))


def _continued(texts: pl.Series, sentences: Sequence[pl.Series]) -> pl.Series:
    """Return each text followed by its row's sentences. None is no sentence."""
    if not sentences:
        return texts
    parts = [pl.lit(texts.replace("", None)), *map(pl.lit, sentences)]
    return pl.select(pl.concat_str(parts, separator=" ", ignore_nulls=True).alias(texts.name)).to_series()


def _checked_frame(checked: Checked, factor: float) -> pl.DataFrame:
    worded = [_Words()] * (max(checked.situations, default=0) + 1)
    for key, situation in checked.situations.items():
        worded[key] = _words(situation, checked)
    words = pl.DataFrame(worded, _Words._fields, orient="row")[checked.keys.view(np.uint32)]
    return words.select(
        pl.lit(checked.code.id).alias(CODE),
        pl.Series(CAPACITY, checked.capacity * factor, nan_to_null=True),
        pl.Series(UTILISATION, checked.utilisation, nan_to_null=True),
        VERDICT,
        GOVERNING,
        MESSAGE,
        _with_caveats(words[CONCLUSION], [*checked.failing_groups, *checked.defaults]),
        _has_any(checked.failing_groups).alias(FAILS_UNASKED),
        _has_any(checked.defaults).alias(RESTS_ON_DEFAULT),
    )


def _with_caveats(conclusions: pl.Series, caveats: Sequence[Sentences]) -> pl.Series:
    if not caveats:
        return conclusions
    # An empty text for no sentence is ten times quicker to spread over the rows than a null.
    endings = [pl.Series([f" {text}" if text else "" for text in caveat.texts]) for caveat in caveats]

    def joined(part: slice) -> pl.Series:
        own, keys = conclusions[part], [caveat.keys[part] for caveat in caveats]
        rows = np.flatnonzero(np.any(keys, axis=0))
        pieces = [own[rows], *(texts[found[rows]] for texts, found in zip(endings, keys, strict=True))]
        return own.scatter(rows, pl.select(pl.concat_str(map(pl.lit, pieces))).to_series())

    return pl.concat(threaded_map(joined, slices(len(conclusions))), rechunk=False)


def _has_any(caveats: Sequence[Sentences]) -> pl.Expr:
    return pl.any_horizontal(pl.lit(False), *(pl.lit(pl.Series(caveat.keys != 0)) for caveat in caveats))


def _words(situation: Situation, checked: Checked) -> _Words:
    verdict, governing, reason, breached, warnings = situation
    code, parts = checked.code, []
    if governing is None:
        parts.append(f"No check applies to this {subject_noun(code)}")
    elif verdict != PASS:
        parts.append(f"{cited(governing)}: {reason}" if reason else _breach(governing))
    texts = [warning if isinstance(warning, str) else cited(warning) for warning in warnings]
    message = _message([*parts, *map(_breach, breached)], texts, checked.remarks)
    return _Words(verdict, governing.name if governing else "", message, verdict_label(code, checked.groups, verdict))


def _message(reasons: Sequence[str], warnings: Sequence[str], remarks: Sequence[str] = ()) -> str:
    return " ".join(f"{text.rstrip('.')}." for text in (*reasons, *(WARNING + text for text in warnings), *remarks))


def _breach(requirement: Requirement) -> str:
    return f"{cited(requirement)} {'is not met' if requirement.section == 'scope' else 'fails'}"


def error_line(code_id: str, message: str) -> pl.DataFrame:
    return pl.DataFrame([(code_id, None, None, ERROR, "", message, ERROR.upper(), False, False)], SCHEMA, orient="row")


def single_line(outcome: Outcome, system: System) -> pl.DataFrame:
    assessment, governing, capacity = assess(outcome, system), outcome.governing, outcome.results.get("capacity")
    reasons = [verdict_reason(governing)] if governing and outcome.verdict != PASS else []
    words = _Words(
        outcome.verdict,
        governing.requirement.name if governing else "",
        _message(reasons, [warning for warning in assessment.warnings if warning != NOMINAL_WARNING]),
        " ".join([assessment.line.label, *assessment.line.caveats]),
    )
    size = capacity.to(system.shown(capacity.unit.dimension)) if capacity else None
    on_groups = caveats(outcome.code, outcome.verdict, assessment.line.failing_groups, ())
    flags = bool(on_groups), assessment.line.caveats != on_groups
    return pl.DataFrame([(outcome.code.id, size, outcome.utilisation, *words, *flags)], SCHEMA, orient="row")
