"""Learn from real pages how likely an element of a draft is right."""

from __future__ import annotations

import numpy as np

from extractor.tagging.confidence import ELEMENTS
from extractor.tagging.learners import Network

_w = np.zeros((13 + len(ELEMENTS), 1), dtype=np.float32)
_w[:4, 0] = 1, 1, 0.5, 1
UNCALIBRATED = Network([_w], [np.array([-2.5], dtype=np.float32)])
