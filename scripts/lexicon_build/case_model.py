"""Learn capitalisation from how cataloguers wrote their records."""

from __future__ import annotations

import zlib
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from sklearn.ensemble import HistGradientBoostingClassifier

from extractor.lexicon import LANGUAGES, table
from extractor.rules.capitalisation import conventions, features, model
from extractor.rules.capitalisation.text import Case, Kind, Word, function_words, split
from extractor.rules.language import identify

from . import packages
from .corpora import WORD, Record, elements

GROUPS = 10
MOST_TALLY = 255
DEPTH = 10


@dataclass(frozen=True)
class Sample:
    words: list[Word]
    language: str
    kind: Kind
    rda: bool
    group: int  # a sample is described by the tallies of the other groups, as new text will be

    def has_free_case(self, n: int) -> bool:
        """The opening capital of a title says nothing of the word."""
        opens = n == 0 and self.kind.starts_with_capital and not self.words[0].before[:1].isdigit()
        return not opens or Case.of(self.words[0].text) is Case.UPPER


def build(records: list[Record]) -> None:
    samples = list(_samples(records))
    keys = [features.patterns(s.words, s.language, s.kind) for s in samples]
    groups = [
        _tally([(s, k) for s, k in zip(samples, keys, strict=True) if s.group == group])
        for group in range(GROUPS)
    ]
    whole = _tally(list(zip(samples, keys, strict=True)))
    table.write(table.DATA / f"{model.TALLIES}.npz", {k: _scaled(v) for k, v in whole.items()})

    rows = np.vstack(
        [_rows(s, k, whole, groups[s.group]) for s, k in zip(samples, keys, strict=True)]
    )
    cases = np.array([Case.of(word.text) for s in samples for word in s.words])
    free = np.array([s.has_free_case(n) for s in samples for n in range(len(s.words))])
    plain = free & (cases != Case.MIXED)
    _train(model.CAPITAL, rows[plain], cases[plain] != Case.LOWER, trees=500)
    short = np.array([1 < len(word.text) < 12 for s in samples for word in s.words])
    _train(model.ACRONYM, rows[short], cases[short] == Case.UPPER, trees=150)
    forms = "".join(f"{form}\n" for form in sorted(_mixed_forms(samples)))
    (table.DATA / conventions.MIXED_FORMS).write_text(forms, encoding="utf-8")


def _samples(records: list[Record]) -> Iterator[Sample]:
    seen = set()
    for record in sorted(records, key=lambda record: not record["rda"]):
        group = zlib.crc32((record["title_proper"] or "").encode()) % GROUPS
        for kind, text in elements(record):
            words = split(text)
            if not words or (kind, text) in seen:
                continue
            seen.add((kind, text))
            language = identify(text)
            if kind.names_agents and language not in LANGUAGES:
                language = record["language"]
            if language in LANGUAGES and follows_rules(words, language, kind):
                yield Sample(words, language, kind, record["rda"], group)


def follows_rules(words: list[Word], language: str, kind: Kind) -> bool:
    """Records made from publishers' data keep capitals and Title Case, and teach nothing."""
    if any(len(word.text) > 6 and word.text.isupper() for word in words):
        return False
    if language == "ger" or kind.names_agents:
        return True
    inner = [w.text for w in words[1:] if len(w.text) > 3 and w.text not in function_words()]
    found = [features.best_usage(text.lower(), language)[0] for text in inner]
    common = [text for text, usage in zip(inner, found, strict=True) if usage.capital < -0.5]
    return sum(text.istitle() for text in common) * 2 <= len(common)


def _tally(samples: list[tuple[Sample, list[tuple[str, ...]]]]) -> dict[str, list[int]]:
    tallies: defaultdict[str, list[int]] = defaultdict(lambda: [0, 0, 0])
    for sample, keys in samples:
        for n, word in enumerate(sample.words):
            case = Case.of(word.text)
            if case is not Case.MIXED and sample.has_free_case(n):
                for key in keys[n]:
                    tallies[key][case] += 1
    return dict(tallies)


def _scaled(counts: list[int]) -> list[int]:
    most = max(counts)
    return counts if most <= MOST_TALLY else [round(n * MOST_TALLY / most) for n in counts]


def _rows(
    sample: Sample,
    keys: list[tuple[str, ...]],
    whole: dict[str, list[int]],
    own_group: dict[str, list[int]],
) -> NDArray[np.float32]:
    def others(key: str) -> list[int]:
        total, own = whole.get(key, (0, 0, 0)), own_group.get(key, (0, 0, 0))
        return _scaled([total[0] - own[0], total[1] - own[1], total[2] - own[2]])

    described = features.describe(sample.words, sample.language, sample.kind, sample.rda)
    return np.hstack([described, features.tallied(keys, others)]).astype(np.float32)


def _train(name: str, rows: NDArray[np.float32], labels: NDArray[np.bool_], trees: int) -> None:
    learner = HistGradientBoostingClassifier(
        learning_rate=0.06,
        max_iter=trees,
        max_leaf_nodes=48,
        max_depth=DEPTH,
        l2_regularization=5.0,
        max_features=0.3,
        early_stopping=False,
        random_state=0,
    ).fit(rows, labels)
    # scikit-learn has no public export of these trees, so the result is checked against it below.
    each = [predictor.nodes for (predictor,) in learner._predictors]
    nodes = np.concatenate(each)
    own_place = np.concatenate([np.arange(len(tree)) for tree in each])
    steps = np.stack([nodes["left"] - own_place, nodes["right"] - own_place], axis=1)
    leaf = nodes["is_leaf"].astype(bool)
    np.savez_compressed(
        table.DATA / f"{name}.npz",
        roots=np.flatnonzero(own_place == 0),
        feature=nodes["feature_idx"].astype(np.uint8),
        value=np.where(leaf, nodes["value"], nodes["num_threshold"]).astype(np.float32),
        steps=np.where(leaf[:, None], 0, steps).astype(np.uint8),
        depth=DEPTH,
        baseline=learner._baseline_prediction.item(),
    )
    exported = model.Trees(name).log_odds(rows[:500])
    if np.abs(exported - learner.decision_function(rows[:500])).mean() > 0.01:
        raise SystemExit(f"{name}: the exported trees differ from scikit-learn's")


def _mixed_forms(samples: list[Sample]) -> set[str]:
    """Forms like "GmbH" and "mRNA" that outnumber all other ways to write the word."""
    catalogued = Counter(word.text for sample in samples for word in sample.words)
    general = [packages.cased_frequencies(code) for code in ("de", "en")]
    sources: list[tuple[Mapping[str, float], int]] = [
        (catalogued, 2),
        *((counts, 40) for counts in general),
    ]
    return {
        form
        for counts, least in sources
        for form, count in counts.items()
        if count >= least
        and len(form) > 2
        and Case.of(form) is Case.MIXED
        and WORD.fullmatch(form)
        and not form.endswith(("In", "Innen"))
        and all(_plain_count(form, other) <= other.get(form, 0) for other, _ in sources)
    }


def _plain_count(form: str, counts: Mapping[str, float]) -> float:
    return sum(counts.get(plain, 0) for plain in (form.lower(), form.capitalize(), form.upper()))
