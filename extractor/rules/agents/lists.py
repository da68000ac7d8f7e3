"""A list of names cut into single names. Commas and "und" also occur inside a body's name."""

from __future__ import annotations

import re

from extractor.lexicon.names import is_forename
from extractor.rules.agents.bodies import SUBJECT
from extractor.rules.agents.conferences import CONJUNCTION
from extractor.rules.agents.persons import (
    closing_person,
    is_full_name,
    person_name,
    starts_like_person,
)
from extractor.rules.agents.universities import UNIVERSITY, expanded, is_unit
from extractor.rules.agents.vocabulary import (
    LEGAL_FORM,
    TERRITORY,
    jurisdiction,
    names_body,
    opens_with_body,
)

_ARTICLE = re.compile(
    r"^(?:(?:von|vom|de[mnrs]|die|das|the|by|par|l[ae]s?|il) |l['’]|D(?:ie|as) (?=Stadt |Land ))+"
)
_MARK = r"[,;:·•|]|(?<![A-Z]{2})/|(?<= )[-–](?= )"  # but "WP/StB" is one title
_GLUE = {",": ", ", "/": "/"}


def split_names(text: str) -> list[tuple[str, str]]:
    """Each name with the mark or conjunction before it."""
    conjunction = rf"(?<!\S)(?<!von )(?=[a-z&]){CONJUNCTION.regex}(?!\S)"  # not "von und zu"
    pieces = re.split(rf"\s*({_MARK}|{conjunction})\s*", text)
    marks: list[str] = []
    names: list[str] = []
    for mark, piece in zip(["", *pieces[1::2]], pieces[::2], strict=True):
        if not piece:
            continue
        if names and (joined := _joined(names[-1], mark, piece, len(names) == 1)):
            names[-1] = joined
            continue
        if names and mark not in ",;" and " " in piece and _is_forename_alone(names[-1]):
            names[-1] += f" {piece.split()[-1]}"  # "Eva und Max Berg"
        marks.append(mark)
        names.append(_ARTICLE.sub("", piece))
    return [part for pair in zip(marks, names, strict=True) for part in _body_and_person(*pair)]


def _is_forename_alone(text: str) -> bool:
    name = person_name(text, None)
    return name is not None and "," not in name and is_forename(name)


def _joined(before: str, mark: str, piece: str, first: bool) -> str | None:
    """The two as one name, if they are one."""
    if mark in ";:":
        return None
    if not person_name(before, None):
        glue = _GLUE.get(mark, f" {mark} ")
        return before + glue + piece if _continues_body(before, mark, piece) else None
    if " " in before or is_forename(before):
        return None
    if first and mark == "," and all(map(starts_like_person, piece.split())):  # "Berg, Anna"
        return f"{piece} {before}"
    return f"{before} & {piece}" if mark == "&" and names_body(piece) else None


def _continues_body(before: str, mark: str, piece: str) -> bool:
    if before.endswith("-") or LEGAL_FORM.covers(piece):
        return True
    if is_full_name(piece) or closing_person(before, None):
        return False
    in_subject = bool(SUBJECT.search(before))
    if mark.isalpha() and in_subject and not (SUBJECT.search(piece) or _ARTICLE.match(piece)):
        return True  # "Hochschule für Musik und Theater"
    if not (opens_with_body(_ARTICLE.sub("", piece)) or is_unit(piece)):
        return mark != "," or (in_subject and not jurisdiction(piece))  # else it is the seat
    if not (names_body(before) or jurisdiction(before)):
        return True
    downwards = is_unit(piece) or TERRITORY.opens(before) or jurisdiction(before)
    upwards = is_unit(before) and UNIVERSITY.search(expanded(piece))
    return bool(downwards or upwards) and mark in ",-–|"


def _body_and_person(mark: str, name: str) -> list[tuple[str, str]]:
    """Both "der Akademie von Anna Berg" and "Anna Berg für die Akademie" name two."""
    for link in re.finditer(r" (?:von|durch|by|par) ", name):
        body, person = name[: link.start()], name[link.end() :]
        if names_body(body) and is_full_name(person):
            return [(mark, body), (";", person)]
    behalf = re.fullmatch(r"(.+?) (?:für|for|pour) (?:d[aei][sne]|the|l[ae]) (.+)", name)
    if behalf and is_full_name(behalf[1]) and names_body(behalf[2]):
        return [(mark, behalf[1]), (";", behalf[2])]
    return [(mark, name)]
