"""Word lists: cue words by topic and language, name lists and word statistics."""

from __future__ import annotations

import tomllib
from functools import cache
from pathlib import Path
from typing import Any

LANGUAGES = ("ger", "eng", "fre", "ita", "lat")


@cache
def cue_file(topic: str) -> dict[str, Any]:
    """The whole of `cues/<topic>.toml`."""
    path = Path(__file__).parent / "cues" / f"{topic}.toml"
    return tomllib.loads(path.read_text(encoding="utf-8"))


@cache
def cues(topic: str, name: str, language: str | None = None) -> tuple[str, ...]:
    """The table `name` of a topic: one language's list and the list `any`, or all its lists."""
    table: dict[str, list[str]] = cue_file(topic)[name]
    keys = table if language is None else (language, "any")
    return tuple(dict.fromkeys(cue for key in keys for cue in table.get(key, ())))
