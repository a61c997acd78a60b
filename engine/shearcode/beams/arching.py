"""The practices of rules/arching.yaml, one of which a code may name."""

from shearcode.core.cache import shipped_document
from shearcode.core.errors import refuse, shorten, suggest
from shearcode.core.rulebook.model import Code
from shearcode.core.yamltext import Map, place

# With this word, an amendment takes its parent's practice away.
_NO_PRACTICE = "none"


def practice_of(code: Code) -> Map | None:
    """Return the code's arching practice, if it names one."""
    setting = code.settings.get("arching")
    if setting is None or setting.value == _NO_PRACTICE:
        return None
    name = str(setting.value)
    if name not in _practices():
        remedy = suggest(name, [*_practices(), _NO_PRACTICE])
        raise refuse(f"unknown arching practice '{shorten(name)}'", remedy, place(setting.value))
    practice: Map = _practices()[name]
    return practice


def _practices() -> Map:
    return shipped_document("arching.yaml")
