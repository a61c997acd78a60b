"""The codes at hand: the shipped ones, and the user's own from --rules and SHEARCODE_RULES."""

import os
from collections.abc import Iterable, Mapping
from functools import cache, cached_property
from pathlib import Path

from shearcode.core.errors import NOWHERE, Fault, Faults, InputError, Where, refuse, shorten, suggest
from shearcode.core.rulebook.inputs import Input, declare, vocabulary
from shearcode.core.rulebook.layers import HEAD, SUFFIXES, Layer, candidates, read_layer
from shearcode.core.rulebook.model import Code, RuleFile
from shearcode.core.rulebook.overlays import JOINER, laid_over, require_fit
from shearcode.core.rulebook.shipped import kept_code, shipped_input_sections, shipped_layer, shipped_paths
from shearcode.core.yamltext import Map, place

ENVIRONMENT_VARIABLE = "SHEARCODE_RULES"

_built: dict[tuple[RuleFile, ...], Code] = {}
ALL = "all"


class Library:
    def __init__(self, paths: Iterable[str | os.PathLike[str]] = (), environment: bool = True) -> None:
        self.own: dict[str, Layer] = {}
        # Faults of files in a folder that could not be read far enough to tell what they are.
        self.unreadable = Faults()
        self.faults = Faults()
        # Files whose id is taken. They cannot be used, but they can still be linted.
        self.clashing: list[Layer] = []
        listed = os.environ.get(ENVIRONMENT_VARIABLE, "").split(os.pathsep) if environment else []
        for path in [*paths, *filter(None, listed)]:
            self.add_path(Path(path))

    def add_path(self, path: Path) -> list[str]:
        """Take in a file or a folder, and return the ids that it holds."""
        found = []
        for candidate in candidates(path):
            in_folder = candidate != path and path.is_dir()
            try:
                layer = read_layer(candidate)
            except InputError as error:
                (self.unreadable if in_folder else self.faults).extend(error.faults)
                continue
            if not in_folder or _is_rule_file(layer):
                found.append(self.add(layer))
        return found

    def add(self, layer: Layer) -> str:
        layer = layer if layer.id else layer._replace(id=Path(layer.files[0].path).stem)
        layer = layer._replace(files=tuple(file._replace(code_id=layer.id) for file in layer.files))
        other = self.layer(layer.id)
        if other is None:
            self.own[layer.id] = layer
        elif [file.text for file in other.files] != [file.text for file in layer.files]:
            self.clashing.append(layer)
            holder = "a shipped code" if layer.id in shipped_paths() else other.files[0].path
            remedy = f"Give this file an id of its own. To amend that code, add 'extends: {layer.id}'."
            self.faults.add(f"the id '{layer.id}' is taken by {holder}", remedy, place(layer.document.get("id")))
        return layer.id

    def ids(self) -> list[str]:
        self.faults.raise_any()
        return self.code_ids()

    def code_ids(self) -> list[str]:
        """Return the known ids without those of overlays, which are not codes by themselves."""
        return [*shipped_paths(), *(code_id for code_id, layer in self.own.items() if not layer.applies_to)]

    def known_ids(self) -> list[str]:
        return [*shipped_paths(), *self.own]

    def layer(self, code_id: str) -> Layer | None:
        if code_id in shipped_paths():
            return shipped_layer(code_id)
        base_id, _, overlay_id = code_id.rpartition(JOINER)
        if base_id and overlay_id in self.own and self.own[overlay_id].applies_to:
            return laid_over(self.own[overlay_id], base_id)
        return self.own.get(code_id)

    def id_of(self, name: str) -> str:
        """Return the id for a name. The path of a code's file or folder serves as one, and is then taken in."""
        path = Path(name)
        is_path = os.path.isfile(path / HEAD) or (name.lower().endswith(SUFFIXES) and os.path.isfile(path))
        if is_path and self.layer(name) is None:
            return next(iter(self.add_path(path)), name)
        if JOINER in name:
            return JOINER.join(map(self.id_of, name.split(JOINER)))
        return name

    def expanded(self, texts: Iterable[str]) -> list[str]:
        """Return the names in some texts, each once. A text may list several with commas, or say `all`."""
        names = []
        for text in map(str, texts):
            for name in [text] if os.path.exists(text) else map(str.strip, text.split(",")):
                names += self.code_ids() if name == ALL else [name]
        return list(dict.fromkeys(names))

    def codes(self, *names: str) -> list[Code]:
        """Return several codes, any of which may be another's parent, with the faults of all."""
        faults, codes = Faults(), []
        for code_id in [self.id_of(name) for name in names]:
            with faults.at():
                codes.append(self.code(code_id))
        faults.raise_any()
        return codes

    def code(self, name: str, where: Where = NOWHERE) -> Code:
        """Return a code by its id, or by the path of its file."""
        name = self.id_of(name)
        self.faults.raise_any()
        if name in shipped_paths():
            return _shipped_code(name)
        layers = self.chain(name, where)
        key = tuple(file for layer in layers for file in layer.files)
        if key not in _built:
            _built[key] = self.compiled(layers)
        return _built[key]

    def compiled(self, layers: list[Layer]) -> Code:
        faults = Faults()
        code = self.compile(layers, faults)
        faults.raise_any()
        return code

    def compile(self, layers: list[Layer], faults: Faults, lint_shipped: bool = False) -> Code:
        """Return the code of a chain. Shipped files are linted by the tests, so here only when asked."""
        from shearcode.core.rulebook.build import build

        if lint_shipped or any(_names_examples(layer) for layer in layers if not layer.shipped):
            layers = [layer.completed() for layer in layers]
        if layers[-1].shipped and not lint_shipped:
            faults.extend(fault for layer in layers for fault in layer.faults)
            return build(layers, faults)
        from shearcode.core.rulebook.likely_mistakes import likely_mistakes
        from shearcode.core.rulebook.validation import validated

        layers = [validated(layer) if layer.shipped == layers[-1].shipped else layer for layer in layers]
        faults.extend(fault for layer in layers for fault in layer.faults)
        code = build(layers, faults)
        faults.extend(likely_mistakes(layers, code, list(faults)))
        return code

    def chain(self, code_id: str, where: Where = NOWHERE) -> list[Layer]:
        """Return a code's layers, oldest first."""
        if JOINER in code_id and self.layer(code_id) is None:
            overlays = [layer.id for layer in self.own.values() if layer.applies_to]
            name = code_id.rpartition(JOINER)[2]
            remedy = suggest(name, overlays, "An overlay is a file with 'applies_to'. Add it with --rules.")
            raise InputError(Fault(f"unknown overlay '{shorten(name)}'", remedy, where), *self.unreadable)
        return self.lineage(self._found(code_id, f"unknown code '{shorten(code_id)}'", where))

    def lineage(self, layer: Layer) -> list[Layer]:
        layers = [layer]
        while parent_id := layers[0].parent:
            where = place(layers[0].document.get("extends"))
            parent = self._found(parent_id, f"the parent '{shorten(parent_id)}' is not found", where)
            if any(parent.files == other.files for other in layers):
                loop = " -> ".join([*(other.id for other in reversed(layers)), parent_id])
                raise refuse(f"the parents form a circle: {loop}", "Make one of them stand alone.", where)
            layers.insert(0, parent)
        require_fit(layers)
        return layers

    def _found(self, code_id: str, cause: str, where: Where) -> Layer:
        if layer := self.layer(code_id):
            return layer
        remedy = "`shearcode codes` lists the codes; add your own with --rules."
        if beside := _file_beside(where, code_id):
            remedy = f"Add --rules {beside}, which lies beside this file."
        else:
            remedy = suggest(code_id, self.known_ids(), remedy)
        raise InputError(Fault(cause, remedy, where), *self.unreadable)

    @cached_property
    def all_inputs(self) -> Mapping[str, Input]:
        """The inputs of every code: one input file serves them all."""
        inputs = dict(vocabulary())
        own_sections = [layer.document.get("inputs") for layer in self.own.values()]
        for section in (*shipped_input_sections(), *own_sections):
            for name, entry in section.items() if isinstance(section, Map) else ():
                # A faulty declaration is reported when its own code is used.
                if name not in inputs and isinstance(entry, Map):
                    try:
                        inputs[str(name)] = declare(name, entry)
                    except (InputError, LookupError):
                        continue
        return inputs


def _names_examples(layer: Layer) -> bool:
    """Return whether a file lists examples of its parent, which must then be read."""
    lists = (layer.document.get("remove"), layer.document.get("keep"))
    return any(isinstance(listed, Map) and "examples" in listed for listed in lists)


def _file_beside(where: Where, code_id: str) -> Path | None:
    """Return a file or a code's folder that bears an id and lies beside the file that asks for it."""
    if not where.line or not os.path.isfile(where.file):
        return None
    for name in (*(code_id + suffix for suffix in SUFFIXES), f"{code_id}/{HEAD}"):
        if os.path.isfile(path := Path(where.file).parent / name):
            return path
    return None


def _is_rule_file(layer: Layer) -> bool:
    keys = layer.document.keys()
    return not keys.isdisjoint(("id", "extends", "applies_to", "rules")) and keys.isdisjoint(
        ("specimens", "verdict", "$schema")
    )


@cache
def _shipped_code(code_id: str) -> Code:
    library = Library(environment=False)
    return kept_code(code_id, lambda: library.compiled(library.chain(code_id)))
