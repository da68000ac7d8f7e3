"""The second stage of training: real pages adapt the model, calibrate it and give its scores."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from random import Random

from sklearn.model_selection import GroupKFold

from extractor.options import Options
from extractor.rules import transcribe
from extractor.tagging.arrays import Floats
from extractor.tagging.choosing import tag_front_matter
from extractor.tagging.confidence import element_features, flag_doubtful
from extractor.tagging.model import Model
from extractor.training.calibration import calibrate
from extractor.training.corpora.alignment import align
from extractor.training.corpora.corrected import Corrected, StoredPages
from extractor.training.fitting import fit
from extractor.training.lessons import Exercise, Lesson
from extractor.training.material import Progress
from extractor.training.scoring import Outcome, is_found, judge, score_table

FOLDS = 5
REPEATS = 8  # how often each real publication is shown,
FEWEST_SHOWN = 400  # or more often, if that would be too few steps to change a sure network
REHEARSAL = 3  # generated publications for each real one shown, so that the rest is not forgotten
RATE = 4e-4


def learn_real_pages(
    model: Model,
    items: Sequence[Corrected],
    rehearsal: Sequence[Exercise],
    seed: int,
    progress: Progress,
) -> Model:
    """`items` carry their pages."""
    lessons: dict[int, Lesson] = {}
    for index, item in enumerate(items):
        if lesson := align(model, item.pages, item.title_page, item.expected):
            lessons[index] = lesson
        else:
            progress(
                f"{item.where}: the title is not legible on page {item.title_page}; passed over"
            )
    outcomes: list[Outcome] = []
    judged: list[tuple[Floats, bool]] = []
    families = [item.family for item in items]
    folds = min(FOLDS, len(set(families)))
    splits = GroupKFold(folds).split(families, groups=families) if folds > 1 else ()
    for fold, (known, unknown) in enumerate(splits, 1):
        progress(f"cross-validating on real pages, part {fold} of {folds}")
        trial = adapt(model, [lessons[i] for i in known if i in lessons], rehearsal, seed)
        for index in unknown:
            outcome, rows = _try_out(trial, items[index])
            outcomes.append(outcome)
            judged += rows
    progress(f"learning from {len(lessons)} real publications")
    adapted = adapt(model, list(lessons.values()), rehearsal, seed)
    calibration = calibrate([row for row, _ in judged], [ok for _, ok in judged], model.calibration)
    scores = {
        name: {key: row[key] for key in ("values", "found F1", "exact F1")}
        for name, row in score_table(outcomes).items()
        if row["values"]
    }
    return replace(adapted, calibration=calibration, card={"scores": scores})


def adapt(
    model: Model, lessons: Sequence[Lesson], rehearsal: Sequence[Exercise], seed: int
) -> Model:
    told_and_not = (lesson.exercise(known) for lesson in lessons for known in (True, False))
    real = [exercise for exercise in told_and_not if exercise]
    if not real:
        return model
    real *= max(REPEATS, FEWEST_SHOWN // len(lessons)) // 2
    known = Random(seed).choices(rehearsal, k=len(real) * REHEARSAL)
    return fit(model, real + known, epochs=1, rate=RATE, seed=seed)


def _try_out(model: Model, item: Corrected) -> tuple[Outcome, list[tuple[Floats, bool]]]:
    """The outcome, and for each filled element what calibration sees and whether it was right."""
    front_matter = tag_front_matter(model, StoredPages(item.pages), Options())
    draft = transcribe(front_matter, item.name, Options())
    rows = element_features(draft, front_matter)
    flag_doubtful(model.calibration, draft, front_matter)
    outcome = judge(item, draft)
    filled = [c for c in outcome.comparisons if c.given and c.element in rows]
    return outcome, [(rows[c.element], not c.faults(is_found)) for c in filled]
