"""A person's preferred name: surname first, particles by the language's rule (RDA 9.2, F.11)."""

from __future__ import annotations

import re

from extractor.lexicon.names import is_forename, is_place, is_surname
from extractor.rules.agents.vocabulary import is_common_word, jurisdiction, names_body
from extractor.rules.cue import Cue

AFTER_NAME = Cue("persons", "after_name")
DEGREE = Cue("persons", "degree")
LEADING_PARTICLE = Cue("persons", "leading_particle")
PARTICLE = Cue("persons", "particle")
SHORT_FORENAME = Cue("persons", "short_forename")
TITLE = Cue("persons", "title")
TRAILING_PARTICLE = Cue("persons", "trailing_particle")

_INITIALS = re.compile(r"(?:[^\W\d_]\.?-?){1,3}\.|[A-Z]")
_NAME_WORD = re.compile(r"[^\W\d_]+(?:[-'’ʿʾ][^\W\d_]+)*['’]?")
_ELIDED = re.compile(r"(d['’]|al-|el-)(.+)")
_LONGEST_NAME = 6  # words
_LATIN_NOMINATIVES = (("one", "o"), ("ne", "nes"), ("ele", "el"), ("o", "us"))


def person_name(text: str, language: str | None, ablative: bool = False) -> str | None:
    """None if the text is not one person's name, with or without degrees and home town."""
    words, titled = _bare_name(text)
    if not _is_person(words, titled):
        return None
    if ablative:
        words = [_latin_nominative(word) for word in words]
    words[-1] = _without_genitive(words[-1])
    return _inverted(words, language)


def closing_person(text: str, language: str | None) -> str | None:
    """The person after an occupation or other words: "Stadtarchivarin Dr. Anna Berg"."""
    words = text.split()
    for start in range(1, len(words) - 1):
        titled = _is_title(words[start]) and not names_body(words[start])
        if titled or (_is_given(words[start]) and not names_body(text)):
            return person_name(" ".join(words[start:]), language)
    return None


def is_full_name(text: str) -> bool:
    """Forename and surname, up to the next mark."""
    first = re.split(r"[,;(/]| (?:und|and|et|&) ", text)[0]
    return starts_like_person(first) and "," in (person_name(first, None) or "")


def is_description(inverted: str) -> bool:
    """What looked like a name is an occupation or a town, as "Pastor zu Celle" is."""
    surname, _, forenames = inverted.partition(", ")
    first = next(iter(forenames.split()), "")
    if not first or TITLE.covers(first) or _is_given(first):
        return TITLE.covers(first) and " " in forenames
    phrase = is_common_word(first) and "-" not in surname
    return (phrase or is_place(first)) and not is_surname(surname)


def is_title_or_degree(text: str) -> bool:
    return DEGREE.covers(text) or all(map(_is_title, text.split()))


def starts_like_person(text: str) -> bool:
    first = next(iter(text.split()), "")
    return _is_given(first) or (first[:1].isupper() and _is_title(first))


def _bare_name(text: str) -> tuple[list[str], bool]:
    """The words of the name, and whether a title stood before them."""
    text = re.sub(r"[†*¹²³⁴⁵⁶⁷⁸⁹]|(?<=[^\W\d])\d\b|[\"„“”][^\"„“”]*[\"“”]", " ", text)
    words = re.sub(r"(?<=\w\w\.)(?=[A-ZÄÖÜ])|(?<=\b\w\.)(?=\w{3})", " ", text).split()
    titled = False
    while len(words) > 1 and (length := _title_length(words)):
        words, titled = words[length:], True
    for index, word in enumerate(words[1:], 1):
        rest = " ".join(words[index:])
        office = index > 1 and _ends_name(words[index - 1]) and _is_title(word)
        if (
            office
            or (word.islower() and AFTER_NAME.covers(word))
            or (index > 1 and _is_degree(rest))
        ):
            words = words[:index]
            break
    # A rank stands between forename and particle: "Otto Graf von Moltke".
    inner = range(1, len(words) - 2)
    ranks = {i for i in inner if TITLE.covers(words[i]) and TRAILING_PARTICLE.covers(words[i + 1])}
    words = [word for index, word in enumerate(words) if index not in ranks]
    if words and not _INITIALS.fullmatch(words[-1]):
        words[-1] = words[-1].rstrip(".")
    return words, titled


def _ends_name(word: str) -> bool:
    """Older pages set a full stop after the surname, where a comma would stand now."""
    return bool(re.fullmatch(r"[^\W\d]{4,}\.", word)) and word.istitle() and not _is_given(word)


def _is_degree(text: str) -> bool:
    match = DEGREE.opens(text)
    return bool(match and ("." in match[0] or not match[0].istitle()))


def _title_length(words: list[str]) -> int:
    first = words[0]
    degree = DEGREE.opens(" ".join(words))
    if degree and _is_degree(degree[0]) and len(words) - len(degree[0].split()) > 1:
        return len(degree[0].split())  # but "M.A. Numminen" has initials
    return int(_is_title(first) and not AFTER_NAME.covers(words[1]))


def _is_title(word: str) -> bool:
    if _is_given(word):
        return False
    abbreviated = re.search(r"[^\W\d]{2}\.", word) or (word.islower() and word.endswith("."))
    if abbreviated and not PARTICLE.covers(word):
        return True
    return all(TITLE.covers(part) for part in word.split("/"))


def _is_given(word: str) -> bool:
    if not word[:1].isupper():
        return False
    if word.isupper() and _INITIALS.fullmatch(word):
        return True
    return SHORT_FORENAME.covers(word) if word.endswith(".") else is_forename(word)


def _is_person(words: list[str], titled: bool) -> bool:
    names = [word for word in words if not _is_particle(word)]
    if not 0 < len(names) <= _LONGEST_NAME or not _NAME_WORD.fullmatch(words[-1]):
        return False
    text = " ".join(words)
    if not all(_is_given(word) or _is_name_word(word, text) for word in names):
        return False
    common = [word for word in names if is_common_word(word)]
    personal = _is_given(words[0]) or "van" in words
    plain_pair = len(names) == 2 and personal and not common and "-" not in words[-1]
    if names_body(text) and not plain_pair:
        return False
    if titled:
        return len(common) <= 1 and not TITLE.covers(text)  # an office alone is no name
    if jurisdiction(text) and not plain_pair:
        return False
    if len(names) == 1:
        return not common and text.istitle() and not TITLE.covers(text)
    if _is_given(words[0]) or (len(names) == 2 and words[1] in ("von", "van", "zur", "zum")):
        return common in ([], names[-1:])
    # A rare forename may be a word elsewhere, but "Freies Radio" and "Diakonie Kiel" are no people.
    rare = common == names[:1] and not re.search("e[rs]?$", names[0]) and not is_place(names[-1])
    return not common or (rare and len(names) == 2)


def _is_name_word(word: str, whole: str) -> bool:
    acronym = word.isupper() and not whole.isupper()
    return bool(_NAME_WORD.fullmatch(word)) and not word.islower() and not acronym


def _inverted(words: list[str], language: str | None) -> str:
    if elided := _ELIDED.fullmatch(words[-1]):
        words = [*words[:-1], *elided.groups()]
    start = _surname_start(words, language)
    given, surname = words[:start], words[start:]
    behind: list[str] = []
    while len(surname) > 1 and _goes_behind(surname, behind, language):
        behind.append(surname.pop(0).lower())
    family = re.sub(r"(?<=\b[dD]['’]) |(?<=\b[ae]l-) ", "", " ".join(surname))
    forenames = re.sub(r"(?<=\.)(?=[^\W\d])", " ", " ".join(given + behind))
    return ", ".join(filter(None, (family[0].upper() + family[1:], forenames)))


def _is_particle(word: str) -> bool:
    return (PARTICLE.covers(word) and word != "V.") or word in ("d'", "d’", "al-", "el-")


def _surname_start(words: list[str], language: str | None) -> int:
    last = len(words) - 1
    start = next((i for i in range(1, last) if _is_particle(words[i]) or words[i] == "St."), last)
    before = words[start - 1] if start > 1 else ""
    if not before or _is_given(before):
        return start
    # English middle names are often surnames; elsewhere that makes a compound surname.
    return start - 1 if start < last or (language != "eng" and is_surname(before)) else start


def _goes_behind(surname: list[str], behind: list[str], language: str | None) -> bool:
    word = surname[0]
    if not _is_particle(word):
        return False
    if TRAILING_PARTICLE.covers(word) or behind[:1] in (["von"], ["van"]):
        return True
    if not word.islower() or (language == "ita" and word.startswith("d")):
        return False
    if language == "eng" and surname[:2] == ["de", "la"]:
        return False
    return not LEADING_PARTICLE.covers(word) or (bool(behind) and language != "fre")


def _without_genitive(surname: str) -> str:
    return re.sub(r"['’]s?$", "", surname)


def _latin_nominative(word: str) -> str:
    ending = next((pair for pair in _LATIN_NOMINATIVES if word.endswith(pair[0])), None)
    return word.removesuffix(ending[0]) + ending[1] if ending else word
