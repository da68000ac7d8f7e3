"""The building blocks of the network, on numpy. Training runs the same code on JAX's arrays."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

Array = Any  # of numpy or of JAX
Weights = Mapping[str, Array]
Step = Callable[[Any, Any], tuple[Any, Array]]

HEADS = 4


class Layers:
    xp: Any = np

    def __init__(self, weights: Weights) -> None:
        self.weights = weights

    def weight(self, name: str, shape: tuple[int, ...], spread: float) -> Array:
        """`shape` and `spread` say how a network that starts from nothing draws it."""
        return self.weights[name]

    def dropout(self, rows: Array) -> Array:
        return rows

    def kept(self, rows: Array) -> Array:
        """Marks a result that is cheaper to keep than to compute again."""
        return rows

    def scan(self, step: Step, state: Any, inputs: tuple[Array, ...]) -> Array:
        outputs = []
        for row in zip(*inputs, strict=True):
            state, output = step(state, row)
            outputs.append(output)
        return np.stack(outputs)

    def joined(self, *parts: Array) -> Array:
        return self.xp.concatenate(parts, -1)

    def relu(self, rows: Array) -> Array:
        return self.xp.maximum(rows, 0)

    def normed(self, rows: Array) -> Array:
        return rows * (1 / self.xp.sqrt((rows * rows).mean(-1, keepdims=True) + 1e-5))

    def dense(self, name: str, rows: Array, width: int, gain: float = 1) -> Array:
        given = rows.shape[-1]
        weights = self.weight(f"{name}.weights", (given, width), gain * given**-0.5)
        return rows @ weights + self.weight(f"{name}.bias", (width,), 0)

    def feed_forward(self, name: str, rows: Array, hidden: int, width: int) -> Array:
        inner = self.relu(self.dense(f"{name}.in", rows, hidden))
        return self.dropout(self.dense(f"{name}.out", inner, width, 0.5))

    def window(self, name: str, rows: Array, group: Array, reach: int) -> Array:
        """Each row sees those `reach` rows before and after it, if they are in its group."""
        own, width = self.normed(rows), rows.shape[-1]
        beside = (self.xp.roll(own, by, 0) * self._follows(group, by) for by in (reach, -reach))
        seen = self.kept(self.joined(own, *beside))
        return self.kept(rows + self.feed_forward(name, seen, width, width))

    def recurrent(self, name: str, rows: Array, group: Array) -> Array:
        """An LSTM reads each group of rows forwards, and another reads it backwards."""
        xp, width = self.xp, rows.shape[-1]
        own, units = self.normed(rows), width // 2

        def read(part: str, order: slice) -> Array:
            feedback = self.weight(f"{part}.feedback", (units, 4 * units), units**-0.5)

            def step(state: tuple[Array, Array], row: tuple[Array, Array]) -> tuple[Any, Array]:
                (output, memory), (given, goes_on) = state, row
                signals = xp.tanh(given + (output * goes_on) @ feedback)
                write, keep, show = (signals[units:] * 0.5 + 0.5).reshape(3, units)
                memory = keep * memory * goes_on + write * signals[:units]
                output = show * xp.tanh(memory)
                return (output, memory), output

            blank = xp.zeros(units, "float32")
            inputs = self.dense(part, own[order], 4 * units), self._follows(group[order], 1)
            return self.scan(step, (blank, blank), inputs)[order]

        both = read(f"{name}.down", slice(None)), read(f"{name}.up", slice(None, None, -1))
        return self.kept(rows + self.dropout(self.dense(name, self.joined(*both), width)))

    def attention(self, name: str, rows: Array, group: Array, relations: Array) -> Array:
        """Each row looks at all rows of its group, by what they hold and how they relate to it."""
        xp, (count, width) = self.xp, rows.shape
        parts = self.dense(f"{name}.in", self.normed(rows), 3 * width)
        query, key, value = parts.reshape(count, 3, HEADS, -1).transpose(1, 2, 0, 3)
        liking = 3 * self.weight(f"{name}.relations", (relations.shape[-1], HEADS), 0.7)
        scores = query @ key.transpose(0, 2, 1) * (width // HEADS) ** -0.5
        scores = xp.where(
            group[:, None] == group, scores + (relations @ liking).transpose(2, 0, 1), -1e4
        )
        shares = xp.exp(scores - scores.max(-1, keepdims=True))
        seen = (shares @ value / shares.sum(-1, keepdims=True)).transpose(1, 0, 2)
        rows = rows + self.dropout(
            self.dense(f"{name}.out", seen.reshape(count, width), width, 0.5)
        )
        return self.kept(
            rows + self.feed_forward(f"{name}.mix", self.normed(rows), 2 * width, width)
        )

    def _follows(self, group: Array, by: int) -> Array:
        """A column: 1 where the row `by` rows earlier exists and is in the same group."""
        earlier = self.xp.arange(len(group)) - by
        same = (self.xp.roll(group, by) == group) & (earlier >= 0) & (earlier < len(group))
        return same.astype("float32")[:, None]
