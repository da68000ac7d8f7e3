"""The options that override the settings file."""

from __future__ import annotations

import argparse
from dataclasses import replace
from pathlib import Path
from typing import Any

from extractor.settings import CHOICES, Settings, load_settings, profile_settings


def add_settings_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("your library (set once in titelblatt.toml)")
    group.add_argument("--config", type=Path, metavar="FILE", help="read the settings from FILE")
    group.add_argument("--isil", help="the ISIL of the cataloguing library, such as DE-101")
    group.add_argument(
        "--profile",
        action="append",
        help="conventions for MARC (dnb, alma, k10plus) or PICA (k10plus, hebis); may be repeated",
    )
    group.add_argument("--language", choices=CHOICES["language"], help="cataloguing language")
    group.add_argument(
        "--digital",
        action=argparse.BooleanOptionalAction,
        help="describe the digital copy, not the printed book",
    )


def settings_from(args: argparse.Namespace) -> Settings:
    given: dict[str, Any] = {
        name: value
        for name in ("isil", "language", "digital")
        if (value := getattr(args, name)) is not None
    }
    # k10plus names both a MARC and a PICA profile, so it yields to a name that means only one.
    for chosen in sorted(map(profile_settings, args.profile or ()), key=len, reverse=True):
        given |= chosen
    return replace(load_settings(args.config), **given)
