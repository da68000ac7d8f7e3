"""What a library sets once: its ISIL, the conventions of its catalogue and its language."""

from __future__ import annotations

import os
import re
import tomllib
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

from extractor.errors import UsageError
from extractor.options import CATALOGUING_LANGUAGES

SETTINGS_VERSION = 1
FILE_NAME = "titelblatt.toml"
CHOICES = {
    "marc_profile": ("dnb", "alma", "k10plus"),
    "pica_profile": ("k10plus", "hebis"),
    "language": CATALOGUING_LANGUAGES,
}
# ISO 15511: a prefix of up to four characters, a hyphen and up to eleven more.
_ISIL = re.compile(r"[A-Za-z0-9]{1,4}-[A-Za-z0-9:/-]{1,11}")


@dataclass(frozen=True)
class Settings:
    isil: str | None = None
    marc_profile: str = "dnb"
    pica_profile: str = "k10plus"
    language: str = "ger"  # of cataloguing
    digital: bool = False  # describe the digital copy, not the printed book

    def __post_init__(self) -> None:
        for name, choices in CHOICES.items():
            if (value := getattr(self, name)) not in choices:
                raise UsageError(
                    "bad-setting", f"{name} {value!r} is not one of {', '.join(choices)}"
                )
        if self.isil is not None and not _ISIL.fullmatch(str(self.isil)):
            raise UsageError("bad-setting", f"isil {self.isil!r} is not an ISIL such as DE-101")
        if not isinstance(self.digital, bool):
            raise UsageError("bad-setting", f"digital {self.digital!r} is neither true nor false")


def profile_settings(profile: object) -> dict[str, str]:
    """The settings that one profile name stands for: `k10plus` is known to MARC and PICA."""
    names = ("marc_profile", "pica_profile")
    chosen = {name: str(profile) for name in names if profile in CHOICES[name]}
    if not chosen:
        known = ", ".join(dict.fromkeys(choice for name in names for choice in CHOICES[name]))
        raise UsageError("bad-setting", f"profile {profile!r} is not one of {known}")
    return chosen


def load_settings(path: Path | None = None) -> Settings:
    """From `path`, else $TITELBLATT_CONFIG, ./titelblatt.toml or the user's config folder."""
    path = path or _find_file()
    if path is None:
        return Settings()
    try:
        return _parse(path.read_bytes())
    except OSError as error:
        raise UsageError("bad-setting", f"{path}: cannot be read: {error.strerror}") from error
    except (tomllib.TOMLDecodeError, UsageError) as error:
        raise UsageError("bad-setting", f"{path}: {error}") from error


def _find_file() -> Path | None:
    if named := os.environ.get("TITELBLATT_CONFIG"):
        return Path(named)
    folder = os.environ.get("XDG_CONFIG_HOME") or os.environ.get("APPDATA") or "~/.config"
    own = Path(os.path.expanduser(folder), "titelblatt", FILE_NAME)  # noqa: PTH111 - no home is no error
    return next((path for path in (Path(FILE_NAME), own) if path.is_file()), None)


def _parse(data: bytes) -> Settings:
    from extractor.formats.drafts import encoding_of

    # Every valid setting is ASCII, so a legacy code page can only affect comments.
    text = data.decode(encoding_of(data), errors="replace")
    table = tomllib.loads("\n".join(text.rstrip("\x1a").splitlines()))
    if (version := table.pop("version", SETTINGS_VERSION)) != SETTINGS_VERSION:
        raise UsageError(
            "bad-setting",
            f"the settings have version {version!r} and this Titelblatt reads version "
            f"{SETTINGS_VERSION}; upgrade Titelblatt if the file is newer",
        )
    known = ["profile", *(field.name for field in fields(Settings))]
    if unknown := [key for key in table if key not in known]:
        raise UsageError("bad-setting", f"unknown key {unknown[0]!r}; known: {', '.join(known)}")
    profiles = profile_settings(table.pop("profile")) if "profile" in table else {}
    values: dict[str, Any] = profiles | table
    return Settings(**values)
