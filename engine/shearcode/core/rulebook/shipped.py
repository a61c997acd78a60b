"""The shipped codes: where they lie, and how their layers and their compiled form are kept in the cache."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import fields
from functools import cache
from pathlib import Path
from typing import Any

from shearcode.core.cache import kept
from shearcode.core.errors import Fault
from shearcode.core.expressions.kinds import Special
from shearcode.core.expressions.tree import Constant, Name, Operation, Truth, Word
from shearcode.core.files import RULES
from shearcode.core.packing import Packer
from shearcode.core.rulebook import model
from shearcode.core.rulebook.bar_families import BarFamily
from shearcode.core.rulebook.inputs import Constraint, Input
from shearcode.core.rulebook.layers import Layer, read_layer
from shearcode.core.rulebook.model import Code
from shearcode.core.rulebook.tables import Axis, LookUp
from shearcode.core.units.bars import BarSize
from shearcode.core.units.dimension import Dimension
from shearcode.core.units.quantity import Quantity
from shearcode.core.units.table import ONE, SI, US, Unit

_PACKER = Packer(
    records=[
        *(Constant, Name, Operation, Truth, Word, Dimension, Unit, Quantity, BarSize, BarFamily, Axis, LookUp),
        *(model.RuleFile, model.Citation, model.Case, model.Limit, model.Rule, model.Requirement, model.Notice),
        *(model.Setting, Constraint, Input, Fault, Layer),
    ],
    constants=[SI, US, ONE, *Special],
)
_NOT_KEPT = ("read_examples", "_printed")


@cache
def shipped_paths() -> Mapping[str, Path]:
    """A shipped code's file or folder bears its id, so finding one reads nothing."""
    paths = {path.name.removesuffix(".yaml"): path for path in (RULES / "codes").iterdir() if path.name[0] != "."}
    return dict(sorted(paths.items()))


@cache
def shipped_layer(code_id: str) -> Layer:
    """A check needs no examples, and they can be half of what there is to read."""
    return kept(f"{code_id}.layer", _PACKER, lambda: read_layer(shipped_paths()[code_id], with_examples=False))


@cache
def shipped_input_sections() -> Sequence[object]:
    """Return each shipped code's `inputs`. They are kept apart, since a schedule needs them all and little else."""
    return kept(
        "inputs", _PACKER, lambda: [shipped_layer(code_id).document.get("inputs") for code_id in shipped_paths()]
    )


def kept_code(code_id: str, compile_afresh: Callable[[], Code]) -> Code:
    """Return a shipped code, which is compiled only if the cache lacks it or its examples are asked for."""
    compiled = cache(compile_afresh)

    def parts() -> dict[str, Any]:
        return {part.name: getattr(compiled(), part.name) for part in fields(Code) if part.name not in _NOT_KEPT}

    return Code(**kept(f"{code_id}.code", _PACKER, parts), read_examples=lambda: compiled().examples)
