"""Lines of a title as one phrase, with the commas that the layout stood for (RDA 2.3.2.7)."""

from __future__ import annotations

import re
from collections.abc import Sequence

from extractor.lexicon.names import is_forename
from extractor.rules.capitalisation import Kind
from extractor.rules.cue import Cue
from extractor.rules.item import Item
from extractor.rules.transcription.lines import LINK, run_on, runs_into
from extractor.rules.transcription.names import is_person, leading_genitive
from extractor.rules.transcription.years import PERIOD

ALTERNATIVE = Cue("titles", "alternative")
ARTICLE = Cue("words", "article")
GENERIC = Cue("titles", "generic")
PERFORMS = Cue("titles", "performs")

_SENTENCE_END = (".", "!", "?", ":", "-", "–", "—")


def one_title(item: Item, lines: Sequence[str]) -> tuple[str, list[str]]:
    """The lines run on, and the rules that supplied a comma."""
    joined, rules = list(lines[:1]), []
    for line in lines[1:]:
        if rule := _comma_rule(joined, line):
            joined[-1] += ","
            rules.append(rule)
        elif not item.old_print:
            line = _without_line_capital(item, run_on(joined), line)
        joined.append(line)
    return run_on(joined), rules


def with_list_commas(title: str, lines: Sequence[str]) -> str:
    """Nouns that stand one to a line are a list, perhaps under a heading such as "Lexikon"."""
    words = title.split()
    if len(words) != len(run_on(lines).split()):
        return title
    count = 0
    for line, word in zip(reversed(lines), reversed(words), strict=False):
        if " " in line or not (word.isalpha() and word.istitle()) or is_forename(word):
            break
        count += 1
    if count and GENERIC.covers(words[-count]):
        count -= 1
    if count < 3 or any(LINK.covers(word) for word in words[-count:]):
        return title
    return " ".join([*words[:-count], ", ".join(words[-count:])])


def _comma_rule(above: list[str], line: str) -> str | None:
    last = above[-1]
    if not last[-1].isalnum():
        return None
    opens_phrase = ARTICLE.opens(line) or not runs_into(last, line)
    if len(above) == 1 and re.fullmatch(PERIOD, last) and opens_phrase and not line[0].islower():
        return "2.3.4.3"  # leading years
    verb = PERFORMS.search(run_on(above))
    if verb and is_person(run_on(above)[verb.end() :].strip()) and not line[0].islower():
        return "2.3.2.7"  # "A liest B, Title"
    subject = len(above) == 1 and is_person(last) and not leading_genitive(f"{last} {line}")
    return "2.3.1.5" if subject and ARTICLE.opens(line) and line[0].isupper() else None


def _without_line_capital(item: Item, above: str, line: str) -> str:
    """A word that has its capital only because it starts a line loses it."""
    word, _, rest = line.partition(" ")
    if not word.istitle() or above.endswith(_SENTENCE_END) or ALTERNATIVE.closes(above):
        return line
    if LINK.covers(word) and not ARTICLE.covers(word) and len(word) > 1 and "." not in word:
        return f"{word.lower()} {rest}".strip()
    if leading_genitive(f"{above} {line}") == above:
        return f"{item.write(line, Kind.CONTINUATION)[0]}{line[1:]}"
    return line
