"""Draft RDA (D-A-CH) library records from title pages.

The names in `__all__` are the public interface; every module below is internal.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from extractor.errors import TitelblattError
    from extractor.pipeline import extract, extract_text
    from extractor.record import Draft
    from extractor.rules.agents import preferred_body_name
    from extractor.rules.numbering import numbering_statement
    from extractor.rules.serials import title_change

__all__ = [
    "Draft",
    "TitelblattError",
    "extract",
    "extract_text",
    "numbering_statement",
    "preferred_body_name",
    "title_change",
]

# Imported on first use, so that `titelblatt --help` does not wait for spaCy.
_HOMES = {
    "Draft": "record",
    "TitelblattError": "errors",
    "extract": "pipeline",
    "extract_text": "pipeline",
    "numbering_statement": "rules.numbering",
    "preferred_body_name": "rules.agents",
    "title_change": "rules.serials",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
