"""What is found by trying other groups, choices and actions is the same over arrays as for one section."""

from random import Random

import numpy as np
import pytest

from random_beams import random_section
from shearcode import InputError
from shearcode.core.evaluation import what_if, what_if_columns
from shearcode.core.evaluation.column_checks import check_columns
from shearcode.core.evaluation.columns import ColumnSheet
from shearcode.core.evaluation.verdicts import FAIL, PASS, RANK
from shearcode.core.expressions.arrays import word_number
from shearcode.core.rulebook.library import Library
from shearcode.features.check.cautions import cautions
from shearcode.features.check.row_cautions import row_cautions
from shearcode.features.check.run import check_beam, open_beam

ROWS = 60


def checked_rows(code_id):
    rng, library, outcomes = Random(f"what if {code_id}"), Library(()), []
    while len(outcomes) < ROWS:
        try:
            outcomes.append(check_beam(*open_beam(random_section(rng), code_id, library)))
        except InputError:
            continue
    columns = {}
    for name in {name for outcome in outcomes for name in outcome.sheet.given}:
        values = [outcome.sheet.given.get(name, np.nan) for outcome in outcomes]
        columns[name] = np.array([word_number(value) if isinstance(value, str) else value for value in values])
    return outcomes, ColumnSheet(outcomes[0].code, columns)


def at(values, row):
    return np.broadcast_to(values, ROWS)[row]


def failures_of(variants, row):
    return {
        variant: (check, ratio)
        for variant, failures in variants.items()
        for check, places, ratios in failures
        for ratio in ratios[places == row]
    }


@pytest.mark.parametrize("code_id", ["csa-s304-2014", "tms-402-2005", "en-1996-2005"])
def test_rows_agree_with_single_sections(code_id):
    singles, sheet = checked_rows(code_id)
    groups = singles[0].groups
    outcomes = check_columns(sheet, groups)
    variants = what_if_columns.failing_variants(sheet, groups, outcomes.rank == RANK[PASS])
    warned, found = row_cautions(sheet, groups, outcomes), 0
    for row, single in enumerate(singles):
        options = {failing.option for failing in what_if.failing_choices(single)}
        assert options == {option for option, _ in failures_of(variants.choices, row)}
        failing = what_if.failing_groups(single) if single.verdict == PASS else {}
        in_rows = failures_of(variants.groups, row)
        assert in_rows.keys() == failing.keys()
        for group, (check, ratio) in in_rows.items():
            assert check is failing[group].governing
            assert ratio == pytest.approx(failing[group].ratio or np.nan, nan_ok=True)
        openings = [text.partition(". ")[0] + "." for text in cautions(single, single.code.system)]
        assert openings == [text for text, rows in warned.items() if at(rows, row)]
        found += len(options) + len(openings)
    assert found > 0


@pytest.mark.parametrize("code_id", ["csa-s304-2014", "en-1996-2005"])
def test_trying_a_choice_gives_what_setting_it_gives(code_id):
    for outcome in checked_rows(code_id)[0][:10]:
        for option in what_if.defaulted_options(outcome.code, outcome.groups, is_whole=False):
            for choice in option.choices:
                afresh = check_beam(outcome.code, outcome.subject.changed(**{option.name: choice}))
                failure = outcome.failure_if({option.name: choice}, outcome.groups)
                assert (failure is not None) == (afresh.verdict == FAIL)
                if failure:
                    assert failure.ratio == afresh.governing.ratio
