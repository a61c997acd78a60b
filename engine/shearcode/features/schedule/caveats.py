"""What stands beside each row's verdict: a group that fails unasked, and a default that its pass rests on."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial

import numpy as np

from shearcode.core.errors import InputError
from shearcode.core.evaluation.coverage import unasked_groups
from shearcode.core.evaluation.section import WhatIf
from shearcode.core.evaluation.verdicts import FAIL, PASS, RANK
from shearcode.core.evaluation.what_if import FailingChoice, defaulted_options
from shearcode.core.evaluation.what_if_columns import FailingRows, Variants
from shearcode.core.expressions.arrays import Floats, word_number
from shearcode.core.rulebook.model import Code, Requirement
from shearcode.core.units.numbers import show_ratio
from shearcode.features.check.verdict_line import caveats
from shearcode.features.schedule.inputs import Inputs
from shearcode.features.schedule.row_outcomes import Checked, Sentences
from shearcode.tables.cells import Cells
from shearcode.tables.grids import Indexes

# The decimals that a single check shows of these ratios.
_GROUP_DECIMALS, _CHOICE_DECIMALS = 2, 3
_STAND_IN = 987.654
# From here up, rounding cannot hide a failure.
_CLEAR = 1.01


class _Failures:
    """The rows that one variant fails: for each check that governs, their places and its ratios."""

    def __init__(self) -> None:
        self.by_check: dict[Requirement | None, list[tuple[Indexes, Floats]]] = {}

    def add(self, check: Requirement | None, places: Indexes, ratios: Floats) -> None:
        if len(places):
            self.by_check.setdefault(check, []).append((places, ratios))

    def word(self, sentences: Sentences, decimals: int, worded: Callable[[WhatIf], tuple[str, ...]]) -> None:
        """Give each failing row its sentence, unless it has one for a worse failure. Each check is worded once."""
        texts = sentences.texts
        for check, parts in self.by_check.items():
            places, ratios = (np.concatenate(arrays) for arrays in zip(*parts, strict=True))
            is_worst = np.fmax(ratios, 0) > sentences.worst[places]
            if not is_worst.all():
                places, ratios = places[is_worst], ratios[is_worst]
            distinct, found = _shown_ratios(ratios, decimals)
            sentences.keys[places], sentences.worst[places] = found + len(texts), np.fmax(ratios, 0)
            without, with_ratio = (" ".join(worded(WhatIf(FAIL, None, check, it))) for it in (None, _STAND_IN))
            before, _, after = with_ratio.partition(show_ratio(_STAND_IN, decimals))
            texts += [f"{before}{ratio}{after}" if ratio else without for ratio in distinct]


def _shown_ratios(ratios: Floats, decimals: int) -> tuple[list[str], Indexes]:
    """Return the different prints of some ratios, empty for NaN, and which of them each has."""
    rounded = np.round(ratios, decimals)
    # One that rounds to 1 gets more decimals, so that it is seen to fail.
    distinct, found = np.unique(np.where(rounded == 1, ratios, rounded), return_inverse=True)
    texts = [show_ratio(ratio, decimals) if ratio < _CLEAR else f"{ratio:.{decimals}f}" for ratio in distinct.tolist()]
    return ["" if text == "nan" else text for text in texts], found


class CaveatGatherer:
    """Takes the failing variants of `count` rows under one code."""

    def __init__(self, code: Code, count: int) -> None:
        self.code, self.count = code, count
        # By group, and by option and choice.
        self.groups: dict[str, _Failures] = {}
        self.choices: dict[tuple[str, str], _Failures] = {}

    def take_sections(self, part: slice, variants: Variants) -> None:
        for group, failing in variants.groups.items():
            _add_rows(self.groups.setdefault(group, _Failures()), failing, part.start)
        for variant, failing in variants.choices.items():
            _add_rows(self.choices.setdefault(variant, _Failures()), failing, part.start)

    def take_spans(
        self, checked: Checked, inputs: Inputs, check: Callable[[Inputs, Indexes, tuple[str, ...]], Iterator[Checked]]
    ) -> None:
        """Check the spans again for each variant, with `check`."""
        code, rows = self.code, checked.rows
        assert rows is not None
        passes = checked.rank == RANK[PASS]
        for group in unasked_groups(code, checked.groups) if passes.any() else ():
            for variant in check(inputs, rows[passes], (group,)):
                _add_spans(self.groups.setdefault(group, _Failures()), variant, rows)
        for option in defaulted_options(code, checked.groups, is_whole=True):
            is_open = passes & ~np.broadcast_to(inputs.has(option.name), inputs.faults.height)[rows]
            choices = (
                [choice for choice in option.choices if choice != option.entry["default"]] if is_open.any() else []
            )
            for choice in choices:
                failures = self.choices.setdefault((option.name, choice), _Failures())
                changed = inputs._replace(cells={**inputs.cells, option.name: Cells(np.array(word_number(choice)))})
                with suppress(InputError):  # these beams cannot take that choice
                    for variant in check(changed, rows[is_open], checked.groups):
                        _add_spans(failures, variant, rows)

    def added_to(self, checked: Checked) -> Checked:
        by_group: defaultdict[str, Sentences] = defaultdict(partial(Sentences, self.count))
        by_option: defaultdict[str, Sentences] = defaultdict(partial(Sentences, self.count))
        for group, failures in self.groups.items():
            if failures.by_check:
                failures.word(by_group[group], _GROUP_DECIMALS, partial(self._of_group, group))
        for (option, choice), failures in self.choices.items():
            if failures.by_check:
                failures.word(by_option[option], _CHOICE_DECIMALS, partial(self._of_choice, option, choice))
        return checked._replace(failing_groups=tuple(by_group.values()), defaults=tuple(by_option.values()))

    def _of_group(self, group: str, failure: WhatIf) -> tuple[str, ...]:
        return caveats(self.code, PASS, {group: failure}, ())

    def _of_choice(self, option: str, choice: str, failure: WhatIf) -> tuple[str, ...]:
        holder = self.code.known_inputs[option]
        # A default that a rule chooses is not the choice that fails.
        others = [other for other in holder.choices if other != choice]
        default = str(holder.entry["default"]) if holder.entry["default"] in others else " or ".join(others)
        return caveats(self.code, PASS, {}, [FailingChoice(option, default, choice, failure)])


def _add_rows(failures: _Failures, failing: list[FailingRows], start: int) -> None:
    for check, places, ratios in failing:
        failures.add(check, start + places, ratios)


def _add_spans(failures: _Failures, variant: Checked, rows: Indexes) -> None:
    assert variant.rows is not None
    for key, situation in variant.situations.items():
        if situation.verdict == FAIL:
            is_alike = variant.keys == key
            failures.add(situation.governing, rows.searchsorted(variant.rows[is_alike]), variant.ratio[is_alike])
