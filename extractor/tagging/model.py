"""A trained model and its folder: `model.json` and `weights.npz`, which hold data and no code."""

from __future__ import annotations

import json
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from extractor import shipped
from extractor.errors import UsageError
from extractor.tagging.arrays import Floats
from extractor.tagging.features import FEATURE_VERSION
from extractor.tagging.learners import Linear, Network

FORMAT_VERSION = 1
CARD, WEIGHTS = "model.json", "weights.npz"
NETWORKS = ("pages", "labels", "bonds", "links", "calibration")


@dataclass(frozen=True)
class Model:
    cuts: Linear  # may a new element start between these two words?
    wording: Linear  # which element do these words suggest?
    pages: Network  # which kind of page is this?
    labels: Network  # which element is this piece, given layout and neighbours?
    bonds: Network  # do two neighbouring pieces belong to one element?
    links: Network  # do two pieces of one element belong to one value?
    transitions: Floats  # how much more often than by chance one element follows another
    calibration: Network  # is this element of the draft right?
    card: dict[str, Any] = field(default_factory=dict)  # version, seed, data sources, scores


def save_model(model: Model, folder: Path) -> None:
    arrays: dict[str, Any] = {"transitions": model.transitions}
    for name, linear in (("cuts", model.cuts), ("wording", model.wording)):
        # One byte a weight keeps the file small; the square root spares the small weights.
        roots = np.sign(linear.weights) * np.sqrt(np.abs(linear.weights))
        step = max(np.abs(roots).max(), 1) / 127
        arrays[f"{name}.roots"] = np.round(roots / step).astype(np.int8)
        arrays |= {f"{name}.step": step, f"{name}.bias": linear.bias}
    for name in NETWORKS:
        network: Network = getattr(model, name)
        for layer, (weights, bias) in enumerate(zip(network.weights, network.biases, strict=True)):
            arrays[f"{name}.{layer}.weights"] = weights.astype(np.float16)
            arrays[f"{name}.{layer}.bias"] = bias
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
    with np.load(folder / WEIGHTS, allow_pickle=False) as arrays:
        return Model(
            cuts=_linear(arrays, "cuts"),
            wording=_linear(arrays, "wording"),
            transitions=arrays["transitions"],
            card=card,
            **{name: _network(arrays, name) for name in NETWORKS},
        )


def _linear(arrays: Mapping[str, Any], name: str) -> Linear:
    roots = arrays[f"{name}.roots"] * np.float32(arrays[f"{name}.step"])
    return Linear(roots * np.abs(roots), arrays[f"{name}.bias"])


def _network(arrays: Mapping[str, Any], name: str) -> Network:
    layers = range(sum(key.startswith(f"{name}.") for key in arrays) // 2)
    weights = [arrays[f"{name}.{layer}.weights"].astype(np.float32) for layer in layers]
    return Network(weights, [arrays[f"{name}.{layer}.bias"] for layer in layers])
