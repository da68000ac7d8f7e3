"""Lines of a title as one phrase, with the commas that the layout stood for (RDA 2.3.2.7)."""

from __future__ import annotations

import re
from collections.abc import Sequence

from extractor.lexicon.names import is_forename, is_place
from extractor.lexicon.words import listed
from extractor.rules.capitalisation import Kind
from extractor.rules.cue import Cue
from extractor.rules.item import Item
from extractor.rules.transcription.lines import LINK, LISTED, run_on, runs_into
from extractor.rules.transcription.names import (
    ADJECTIVE,
    PERFORMS,
    is_name,
    is_person,
    leading_genitive,
)
from extractor.rules.transcription.years import SUBJECT_YEARS, YEAR

ALTERNATIVE = Cue("titles", "alternative")
ARTICLE = Cue("words", "article")
COMPLETE = Cue("works", "complete")
GENERIC = Cue("titles", "generic")
MONTH = Cue("words", "month")

_SENTENCE_END = (".", "!", "?", ":", "-", "–", "—")


def one_title(item: Item, lines: Sequence[str]) -> tuple[str, list[str]]:
    """The lines run on, and the rules that supplied a mark between two of them."""
    if item.old_print:  # its punctuation and capitals stay as they are
        return run_on(lines), []
    joined = list(lines[:1])
    rules: list[str] = []
    for index, line in enumerate(lines[1:], 1):
        if joint := _after_name(joined, line):
            # What follows is a title in its own right, and keeps its capital.
            rest, further_rules = one_title(item, lines[index:])
            halves = (item.write(half, Kind.TITLE) for half in (run_on(joined), rest))
            return joint.join(halves), [*rules, "2.3.1.5", *further_rules]
        if _is_rest_of_word(item, joined[-1], line):
            joined[-1] += line
            continue
        if _is_too_thin(joined, line) or _is_dateline(joined[-1], line):
            joined[-1] += ","
            rules.append("2.3.4.3")
            line = mid_sentence(item, line)
        else:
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
    if count < 3 or any(LINK.covers(word) or ADJECTIVE.search(word) for word in words[-count:]):
        return title
    return " ".join([*words[:-count], ", ".join(words[-count:])])


def alternative_at(title: str, old_print: bool) -> re.Match[str] | None:
    """The "oder" before an alternative title; not the one in "Krieg oder Frieden"."""
    for word in ALTERNATIVE.all(title):
        head, tail = title[: word.start()].strip(), title[word.end() :].strip(" ,:/")
        if not head or not tail or tail.endswith("?"):
            continue
        set_off = head.endswith((",", ";", ":", "/", ".")) or title[word.end()] in ",:"
        a_title = ARTICLE.opens(tail) or ARTICLE.opens(head) or LINK.opens(tail) or old_print
        two_phrases = (
            " " in head and tail.count(" ") > 1 and tail[0].isupper() and tail.split()[1].istitle()
        )
        if set_off or two_phrases or (a_title and " " in tail) or ARTICLE.opens(tail):
            return word
    return None


def with_alternative_capital(title: str, lines: Sequence[str]) -> str:
    """An alternative title, shown by a line break or an article, starts with a capital."""
    word = ALTERNATIVE.search(title)
    if not (word and word.start()) or title.endswith("?"):
        return title
    tail = title[word.end() :].lstrip(" ,:")
    at_break = any(map(ALTERNATIVE.closes, lines[:-1])) or any(map(ALTERNATIVE.opens, lines[1:]))
    if not (ARTICLE.opens(tail) or (at_break and " " in tail)):
        return title
    return title[: -len(tail)] + tail[0].upper() + tail[1:]


def _after_name(above: list[str], line: str) -> str | None:
    """The mark between a name and a title that only the sense ties to it."""
    text = run_on(above)
    if not (text[-1].isalpha() and line[0].isupper()):
        return None
    verb = PERFORMS.search(text)
    if verb and is_name(text[verb.end() :].strip()):
        return ", "  # "A liest B, Title"
    if len(above) > 1 or not is_person(text) or leading_genitive(f"{text} {line}"):
        return None
    if ARTICLE.opens(line) and " " in line:
        return ", "
    if text.endswith("s") and COMPLETE.opens(line):
        return None  # a genitive
    more_of_the_name = " " not in line or is_forename(text.split()[-1])
    return None if runs_into(text, line) or more_of_the_name else " - "


def _is_rest_of_word(item: Item, above: str, line: str) -> bool:
    """A logo breaks a German compound without a hyphen: "Natur" above "park"."""
    halves = above.isalpha() and line.isalpha() and line.islower() and not LINK.covers(line)
    return halves and item.language == "ger" and listed((above + line).lower(), "ger") >= LISTED


def _is_too_thin(above: list[str], line: str) -> bool:
    """Leading years, or a single word, take the next phrase with them after a comma."""
    if len(above) > 1 or not above[0][-1].isalnum() or line[0].islower():
        return False
    if re.fullmatch(SUBJECT_YEARS, above[0]):
        return bool(ARTICLE.opens(line)) or not runs_into(above[0], line)
    new_phrase = ARTICLE.opens(line) and not line.isupper() and " " in line
    return bool(new_phrase) and above[0].isalpha() and not LINK.covers(above[0])


def _is_dateline(above: str, line: str) -> bool:
    """The place of a meeting, with its days, on a line below its name or below the days."""
    town, _, rest = line.partition(",")
    dated = re.search(YEAR, rest) or re.search(rf"{MONTH.regex}.* {YEAR}$", above)
    return bool(dated) and is_place(town) and above[-1].isalnum() and not runs_into(above, line)


def _without_line_capital(item: Item, above: str, line: str) -> str:
    """A word that has its capital only because it starts a line loses it."""
    word = line.split()[0]
    if above.endswith((" -", "–", "—")) and not ARTICLE.covers(word):
        return mid_sentence(item, line)
    if not word.istitle() or above.endswith(_SENTENCE_END) or ALTERNATIVE.closes(above):
        return line
    article = ARTICLE.covers(word) and not LINK.opens(line[len(word) :].lstrip())  # "An die"
    if LINK.covers(word) and not article and len(word) > 1 and "." not in word:
        return line[0].lower() + line[1:]
    return mid_sentence(item, line) if leading_genitive(f"{above} {line}") == above else line


def mid_sentence(item: Item, line: str) -> str:
    lowered = line.split()[0].istitle() and item.write(line, Kind.CONTINUATION)[:1].islower()
    return line[0].lower() + line[1:] if lowered else line
