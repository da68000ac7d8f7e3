"""Turn PICA+ fields into the lines that are typed into a cataloguing client."""

from __future__ import annotations

import re
from typing import NamedTuple

from extractor.formats.field import Field


class Syntax(NamedTuple):
    number: str
    # How a subfield is written where that is not `$` and its code; `{}` is the value.
    signs: dict[str, str]
    leading: str = "a"  # the subfield that needs no sign at the start of the line


_LABELLED = {"i": "{}: ", "a": "{}", "0": "{}"}
_PERSON = {"d": ", {}"}
K10PLUS = {
    "002@": Syntax("0500", {}, "0"),
    "002C": Syntax("0501", {}),
    "002D": Syntax("0502", {}),
    "002E": Syntax("0503", {}),
    "004A": Syntax("2000", {}, "0"),
    "004D": Syntax("2009", {}, "0"),
    "004F": Syntax("2020", {}, "0"),
    "004L": Syntax("2201", {}, "0"),
    "004U": Syntax("2050", {}, "0"),
    "004V": Syntax("2051", {}, "0"),
    "004W": Syntax("2053", {}, "0"),
    "005A": Syntax("2010", {}, "0"),
    "005B": Syntax("2019", {}, "0"),
    "006M": Syntax("2192", {}, "0"),
    "006V": Syntax("2190", {}, "0"),
    "006W": Syntax("2191", {}, "0"),
    "007D": Syntax("2230", _LABELLED),
    "010@": Syntax("1500", {}),
    "010E": Syntax("1505", {}, "b"),
    "011@": Syntax("1100", {}),
    "011F": Syntax("1108", {}),
    "013D": Syntax("1131", {}),
    "021A": Syntax("4000", {}),
    "021C": Syntax("4005", {"l": "*{}*", "a": "{}"}),
    "021G": Syntax("4002", {}),
    "021M": Syntax("4010", {}),
    "022A": Syntax("3210", {}),
    "027A": Syntax("3260", {}),
    "028A": Syntax("3000", _PERSON),
    "028C": Syntax("3010", _PERSON),
    "029A": Syntax("3100", {}),
    "029F": Syntax("3110", {}),
    "031@": Syntax("4025", {}),
    "031N": Syntax("4024", {"d": "$v{}", "j": "$b{}", "n": "$V{}", "k": "$E{}"}),
    "032@": Syntax("4020", {}),
    "033A": Syntax("4030", {}, "p"),
    "034D": Syntax("4060", {}),
    "036C": Syntax("4150", {}),
    "036D": Syntax("4160", {"X": "#{}#"}),
    "036E": Syntax("4170", {}),
    "037A": Syntax("4201", {}),
    "037C": Syntax("4204", {}),
    "039E": Syntax("4244", {"b": "|{}|", "i": "{}"}),
    "046D": Syntax("4213", _LABELLED),
    "047A": Syntax("4700", {}),
}
_ISBD = {"d": " : {}", "f": " = {}", "h": " / {}"}
HEBIS = K10PLUS | {
    "004A": Syntax("2000", {"0": "={}", "f": "*{}"}),
    "010@": Syntax("1500", {"a": "/1{}", "c": "/3{}"}, ""),
    "021A": Syntax("4000", _ISBD),
    "021M": Syntax("4010", _ISBD),
    "033A": Syntax("4030", {"p": " ; {}", "n": " : {}"}, "p"),
    "036C": Syntax("4150", _ISBD),
    "036E": Syntax("4170", {"l": " ;; {}"}),
    "036G": Syntax("4190", {}),
}
_LINK = re.compile(r"!(?=\d{7,}[\dXx]!)")  # "!123456789!" would link another record


def pica3_line(field: Field, profile: str) -> str:
    tag, _, occurrence = field.tag.partition("/")
    syntax = (HEBIS if profile == "hebis" else K10PLUS)[tag]
    subfields = field.subfields
    if tag in ("028A", "028C"):  # PICA+ stores the forename first
        subfields = sorted(subfields, key=lambda subfield: subfield[0] != "a")
    text = ""
    for code, value in subfields:
        sign = "{}" if code == syntax.leading and not text else syntax.signs.get(code)
        text += (sign or f"${code}{{}}").format(_as_text(code, value, syntax))
    return f"{int(syntax.number) + int(occurrence or 0):04} {text}"


def _as_text(code: str, value: str, syntax: Syntax) -> str:
    """Change the spacing of whatever the client would take for the start of another subfield."""
    if code == "i":
        value = value.replace(": ", " ")
    for other, sign in syntax.signs.items():
        separator = sign.removesuffix("{}")
        # Further other title information stays within its subfield, sign and all.
        if separator.startswith(" ") and not code == other == "d":
            value = value.replace(separator, separator.lstrip())
    return _LINK.sub("! ", value).replace("$", "$$")
