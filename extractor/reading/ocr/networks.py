"""The two PP-OCR networks in the RapidOCR wheel, run directly.

RapidOCR's own pipeline keeps only the best letter of each step, pads lines to a common width and
may download models. Here the letters' probabilities are kept, and only pixels go in.
"""

from __future__ import annotations

import unicodedata
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

from extractor.errors import MissingPartError

Pixels = NDArray[Any]

LINE_HEIGHT = 48  # of the recogniser's input, in pixels
STEP = 8  # pixels of that input for each step of its output
FOREIGN = "\ufffd"  # stands for every sign outside the alphabet
_GRID = 32  # the detector's input is a multiple of this
_SIGNS = "–—‘’“”†•…€"


def text_map(picture: Pixels, area: int) -> Pixels:
    """How likely each point of an RGB picture, reduced to `area` pixels, is in a line's core."""
    height, width = picture.shape[:2]
    scale = min((area / (height * width)) ** 0.5, 2.0)
    size = [max(1, round(side * scale / _GRID)) * _GRID for side in (width, height)]
    found: Pixels = _run("det", resized(picture, *size)[..., ::-1])[0]
    return found


def letter_probabilities(line: Pixels) -> Pixels:
    """For a grey line of `LINE_HEIGHT`: at each step, the probability of each of `alphabet()`."""
    steps = _run("rec", np.dstack([line] * 3))
    kept = steps[:, _kept_classes()]
    return np.column_stack([kept, (1 - kept.sum(axis=1)).clip(0)])


@cache
def alphabet() -> tuple[str, ...]:
    """Begins with the empty string, for a step between letters."""
    signs = (_classes()[index] for index in _kept_classes())
    return (*(_plain(sign) for sign in signs), FOREIGN)


def resized(picture: Pixels, width: int, height: int) -> Pixels:
    while picture.shape[1] >= 2 * width and picture.shape[0] >= 2 * height:  # halving is fast
        even = picture[: picture.shape[0] & ~1, : picture.shape[1] & ~1]
        picture = cv2.resize(even, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)
    method = cv2.INTER_AREA if picture.shape[0] > height else cv2.INTER_CUBIC
    return cv2.resize(picture, (width, height), interpolation=method)


@cache
def _classes() -> list[str]:
    return ["", *_session("rec").get_modelmeta().custom_metadata_map["character"].splitlines(), " "]


@cache
def _kept_classes() -> list[int]:
    """Latin and Greek. The rest, mostly Chinese, is what the network sees in ornaments."""
    return [
        index
        for index, sign in enumerate(_classes())
        if _plain(sign) < "\u0180" or sign in _SIGNS or "Α" <= sign <= "ω" or _is_accented(sign)
    ]


def _plain(sign: str) -> str:
    """The network also knows Roman numerals as single signs, and ASCII in Chinese widths."""
    is_variant = "\u2160" <= sign <= "\u217b" or "\uff01" <= sign <= "\uff5e"
    return unicodedata.normalize("NFKC", sign) if is_variant else sign


def _is_accented(sign: str) -> bool:
    return sign < "\u0250" and unicodedata.normalize("NFD", sign)[0].isascii()


def _run(network: str, picture: Pixels) -> Pixels:
    batch = np.ascontiguousarray(picture.transpose(2, 0, 1)[None], np.float32) / 127.5 - 1
    output: Pixels = _session(network).run(None, {"x": batch})[0][0]
    return output


@cache
def _session(network: str) -> Any:
    import onnxruntime

    package = find_spec("rapidocr")  # not imported: that takes longer than reading a page
    folder = Path(package.origin).parent if package and package.origin else None
    models = sorted(folder.glob(f"models/PP-OCRv6_{network}_*.onnx")) if folder else []
    if not models:
        raise MissingPartError(
            "missing-ocr-models", "the PP-OCRv6 models are missing: pip install 'rapidocr>=3.10,<4'"
        )
    cv2.setNumThreads(1)  # inputs run side by side, one on each core
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    options.enable_mem_pattern = False  # every input has another shape
    options.enable_cpu_mem_arena = False  # it would hold on to 200 MB, and saves no time
    options.log_severity_level = 3
    return onnxruntime.InferenceSession(models[0], options, providers=["CPUExecutionProvider"])
