"""Names of persons, places and publishers."""

from __future__ import annotations


def forenames() -> tuple[str, ...]:
    return ("Michael", "Anna", "Thomas", "Maria")


def surnames() -> tuple[str, ...]:
    return ("Müller", "Schmidt", "Meyer", "Weber")


def places() -> tuple[str, ...]:
    return ("Berlin", "München", "Wien", "Zürich")


def publishers() -> tuple[str, ...]:
    return ("Springer", "Suhrkamp", "Reclam")


def is_forename(word: str) -> bool:
    return word.strip(".,;:").title() in forenames()


def is_surname(word: str) -> bool:
    return word.strip(".,;:").title() in surnames()


def is_place(name: str) -> bool:
    return name.strip(".,;:").title() in places()


def is_publisher(name: str) -> bool:
    return name.strip(".,;:").title() in publishers()


def university_places(name: str) -> list[str]:
    """The seats of a university (RDA 2.8.2.1)."""
    return [word for word in name.split() if is_place(word)]
