"""A trained model and its folder: `model.json` and `weights.npz`, which hold data and no code."""

from __future__ import annotations

import json
import zipfile
from collections import defaultdict
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from extractor import shipped
from extractor.errors import UsageError
from extractor.tagging.arrays import Floats, Ints
from extractor.tagging.features import FEATURE_VERSION
from extractor.tagging.layers import Weights

FORMAT_VERSION = 2
CARD, WEIGHTS = "model.json", "weights.npz"


@dataclass(frozen=True)
class Model:
    vocabulary: Ints  # the sorted codes of the words and word parts that have an embedding
    networks: list[Weights]  # trained apart; their scores are averaged
    calibration: Floats  # of the logistic regression in confidence.py
    card: dict[str, Any] = field(default_factory=dict)  # version, seed, data sources, scores


def save_model(model: Model, folder: Path) -> None:
    arrays: dict[str, Any] = {"vocabulary": model.vocabulary, "calibration": model.calibration}
    for number, weights in enumerate(model.networks):
        arrays |= {f"{number}/{name}": weights[name].astype(np.float16) for name in sorted(weights)}
    card = {"format_version": FORMAT_VERSION, "feature_version": FEATURE_VERSION} | model.card
    folder.mkdir(parents=True, exist_ok=True)
    partial = folder / ".partial"
    with partial.open("wb") as out:
        np.savez_compressed(out, **arrays)
    partial.replace(folder / WEIGHTS)
    partial.write_text(json.dumps(card, indent=2, ensure_ascii=False) + "\n", encoding="utf-8")
    partial.replace(folder / CARD)


def load_model(folder: Path | None = None) -> Model:
    """The model in a folder, by default the shipped one. Read again only when it has changed."""
    folder = folder or shipped.MODEL
    try:
        return _read(folder.resolve(), (folder / WEIGHTS).stat().st_mtime_ns)
    except (FileNotFoundError, NotADirectoryError):
        remedy = "name a folder that `titelblatt train --out` wrote"
        raise UsageError("no-model", f"{folder} holds no model; {remedy}") from None
    except (OSError, ValueError, KeyError, TypeError, EOFError, zipfile.BadZipFile) as error:
        remedy = "copy it again or retrain it with `titelblatt train`"
        raise UsageError(
            "bad-model", f"the model in {folder} is damaged ({error}); {remedy}"
        ) from None


@lru_cache(maxsize=2)
def _read(folder: Path, _changed: int) -> Model:
    card = json.loads((folder / CARD).read_bytes())
    for key, ours in (("format_version", FORMAT_VERSION), ("feature_version", FEATURE_VERSION)):
        if card[key] != ours:
            raise UsageError(
                "incompatible-model",
                f"the model in {folder} has {key.replace('_', ' ')} {card[key]}, not {ours}; "
                "retrain it with `titelblatt train` or use the release that made it",
            )
    networks: dict[str, dict[str, Floats]] = defaultdict(dict)
    with np.load(folder / WEIGHTS, allow_pickle=False) as arrays:
        for key in arrays:
            number, _, name = key.partition("/")
            if name:
                networks[number][name] = arrays[key].astype(np.float32)
        if not networks:
            raise ValueError("it holds no network")
        return Model(arrays["vocabulary"], [*networks.values()], arrays["calibration"], card)
