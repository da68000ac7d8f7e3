"""The access point of a conference: "Name (7. : 1998 : Kiel)" (RDA 11.2.2.11, 11.13.1.8)."""

from __future__ import annotations

import re

from extractor.lexicon.names import is_place
from extractor.lexicon.words import frequency
from extractor.rules.agents.universities import OF
from extractor.rules.agents.vocabulary import (
    LEGAL_FORM,
    is_common_word,
    is_state,
    names_body,
    nominative,
)
from extractor.rules.cue import Cue
from extractor.rules.numbering.designation import capitalised
from extractor.rules.numbering.numbers import number_word, roman_value
from extractor.rules.numbering.tokens import tokenise
from extractor.rules.numbering.vocabulary import lookup

AT = Cue("bodies", "at")
CONFERENCE = Cue("bodies", "conference")
CONJUNCTION = Cue("persons", "conjunction")
GATHERING = Cue("bodies", "gathering")
HELD = Cue("bodies", "held")
NO_GATHERING = Cue("bodies", "no_gathering")
ONLINE = Cue("bodies", "online")
PROCEEDINGS = Cue("bodies", "proceedings")

_YEAR = re.compile(r"(?<!\d)(?:1[5-9]|20)\d\d(?!\d)")
_ORDINAL = re.compile(r"(\d{1,3}|[IVXL]+)(?:\.|st|nd|rd|th|e|er|re|ère|ème|o|[º°ª])")
_SEPARATOR = re.compile(r"[,;:] | [-–/|] | ?[()]")
_SENTENCE_END = re.compile(r"\w{4}\.$")
_LIST_GOES_ON = re.compile(r"[^\d,;:()]+(?:, [^\d,;:()]+)*? (?:und|and|et|e|&) ")
_GENERIC_ZIPF = 3.0
_MOST_PLACES = 3
_LONGEST_PLACE = 4  # words


def conference_name(text: str, certain: bool = False) -> str | None:
    """The conference that a title or subtitle names. `certain`: the text is known to be a name."""
    text = " ".join(text.split())
    found = _conference_word(text)
    if not found:
        return _unnamed_event(text) if certain else None
    word, strong = found
    start, number = _start(text, word.start(), certain)
    end = _end(text, word.end())
    name = " ".join(_YEAR.sub("", text[start:end]).split()).strip(' ,.-/"„“”')
    years = (_YEAR.findall(text[end:]) or _YEAR.findall(text[start:end]))[:1]
    places = _places(text[end:])
    if certain:
        shown = bool(years or (strong and places))
    elif " " not in name and frequency(name) >= _GENERIC_ZIPF:
        return None  # "Tagung" alone names nothing
    else:
        published = PROCEEDINGS.search(text[:start])
        shown = bool((strong and published) or (years and places and (strong or published)))
    if not (number or shown):
        return None
    name = name if "-" in name.split()[0] else capitalised(name)
    return _qualified(_under_body(nominative(name)), number, years, places)


def _qualified(
    name: str, number: int | None, years: list[str], places: list[str], kind: str = ""
) -> str:
    additions = [f"{number}." if number else "", *years, "; ".join(places)]
    qualifier = " : ".join(filter(None, additions))
    return " ".join([name, *(f"({part})" for part in (kind, qualifier) if part)])


def _conference_word(text: str) -> tuple[re.Match[str], bool] | None:
    """The word, and whether it shows a conference beyond doubt."""
    for cue in (CONFERENCE, GATHERING):
        for word in re.finditer(r"\w+(?:-\w+)*", text):
            forms = (word[0], word[0].removesuffix("s"), word[0].removesuffix("es"))
            if any(map(cue.closes, forms)) and not NO_GATHERING.covers(word[0]):
                return word, cue is CONFERENCE
    return None


def _unnamed_event(text: str) -> str | None:
    """A name with no word for a conference, followed by a place and a year (11.7.1.4)."""
    name, _, rest = text.partition(", ")
    years, places = _YEAR.findall(rest), _places(rest)
    if not (years and places) or names_body(name):
        return None
    first, _, others = name.partition(" ")
    number = _ordinal(first)
    return _qualified(others if number else name, number, years[:1], places, "Veranstaltung")


def _ordinal(word: str) -> int | None:
    if match := _ORDINAL.fullmatch(word):
        return int(match[1]) if match[1].isdigit() else roman_value(match[1])
    if set(word) <= set("IVX"):
        return roman_value(word)
    spelled = number_word(word)
    return spelled.value if spelled and spelled.ordinal else None


def _start(text: str, word: int, certain: bool) -> tuple[int, int | None]:
    """Where the name starts, and the number in front of it."""
    clause = max((mark.end() for mark in _SEPARATOR.finditer(text[:word])), default=0)
    start = word
    for before in reversed(list(re.compile(r"\S+").finditer(text, clause, word))):
        if number := _ordinal(before[0].rpartition("'")[2]):
            return start, number
        introduced = not certain or PROCEEDINGS.search(text[: before.end()])
        if (introduced and _is_function_word(before[0])) or _SENTENCE_END.search(before[0]):
            break
        start = before.start()
    return start, None


def _is_function_word(word: str) -> bool:
    return OF.covers(word) or (word.islower() and len(word) <= 4 and not CONJUNCTION.covers(word))


def _end(text: str, word: int) -> int:
    parts = re.compile(r"[^\s,;:()]+|[,;:()]").finditer(text, word)
    return next((part.start() for part in parts if _ends_name(part)), len(text))


def _ends_name(part: re.Match[str]) -> bool:
    """The name runs to its date or place, or to a mark that is not one of a list."""
    text, piece = part.string, part[0]
    before, rest = text[: part.start()].split()[-1], text[part.end() :].lstrip()
    if piece == ",":
        return bool(not _LIST_GOES_ON.match(rest) or _place_at(rest) or _opens_date(rest))
    if piece in ";:()/|-–" or HELD.covers(piece) or _opens_date(text[part.start() :]):
        return True
    if piece.islower():
        return AT.covers(piece) and bool(_YEAR.match(before) or _is_only_venue(rest))
    return not before.islower() and _is_venue(text[part.start() :]) and bool(_YEAR.search(text))


def _is_only_venue(text: str) -> bool:
    """In "Bauen in Berlin, Potsdam 2003" the first town belongs to the name."""
    following = _place_at(text.partition(", ")[2])
    direct = text.partition(", ")[0] == _place_at(text)
    return _is_venue(text) and not (direct and following and not is_state(following))


def _is_venue(text: str) -> bool:
    """A town, with nothing but a date or a mark after it."""
    place = _place_at(text)
    rest = text[len(place or "") :].strip()
    ends = not rest[:1].isalpha() or _opens_date(rest) or re.match(r"(?:und|and|et) ", rest)
    return bool(place and ends and not is_state(place))


def _opens_date(text: str) -> bool:
    if re.match(r"(?:\w{2,4} )?\d\d?\.? ?(?:[-–./]|bis |und ) ?\d", text):
        return True
    kinds = [token.kind for token in tokenise(text[:40], None) if token.kind != "filler"]
    kinds = kinds[1:] if kinds[:1] == ["figure"] else kinds
    return kinds[:1] in (["date"], ["weekday"]) or kinds[:2] == ["month", "figure"]


def _place_at(text: str) -> str | None:
    words = re.split(r"[,;:()/\d]", text)[0].split()[:_LONGEST_PLACE]
    names = (" ".join(words[:length]).rstrip(".") for length in range(len(words), 0, -1))
    return next((name for name in names if name[:1].isupper() and is_place(name)), None)


def _places(text: str) -> list[str]:
    places: list[str] = []
    end = 0
    for word in re.finditer(r"[^\W\d][\w.-]*", text):
        place = _place_at(text[word.start() :]) if word.start() >= end else None
        # "Großer Saal" is no town, though Saal is one.
        qualified = is_common_word(word[0]) and re.search(r"\b[A-ZÄÖÜ]\w+ $", text[: word.start()])
        if place and not qualified and not lookup(place):
            places.append(place)
            end = word.start() + len(place)
    towns = [place for place in places if place == places[0] or not is_state(place)]
    if not towns:  # a small town that no list has
        parts = [AT.after(_YEAR.sub("", part).strip()) for part in _SEPARATOR.split(text)]
        towns = [p for p in parts if re.fullmatch(r"(?:Bad )?[A-ZÄÖÜ][a-zäöüß-]+", p)]
        towns = [town for town in towns if not is_common_word(town.split()[-1])][:1]
    towns = list(dict.fromkeys(towns + ["Online"] * bool(ONLINE.search(text))))
    return towns if len(towns) <= _MOST_PLACES else towns[:1]


def _under_body(name: str) -> str:
    """The mere "Jahrestagung" of a body goes under that body (11.2.2.14.6)."""
    link = next((link for link in OF.all(name) if link[0].islower()), None)
    if not link:
        return name
    meeting, body = name[: link.start()].strip(), name[link.end() :].strip()
    if len(meeting.split()) > 2 or not names_body(body):
        return name
    form = LEGAL_FORM.closes(body)
    return f"{nominative(body[: form.start()].strip() if form else body)}. {meeting}"
