"""Errors that a user can act on. Each has a stable code and carries its exit status."""

from __future__ import annotations


class TitelblattError(Exception):
    """The message is one line that names the cause and, where there is one, the remedy."""

    exit_status = 1

    def __init__(self, code: str, message: str) -> None:
        super().__init__(code, message)  # both, so that the error survives a process boundary
        self.code = code
        self.message = message

    def __str__(self) -> str:
        return self.message


class InputError(TitelblattError):
    """One input cannot be read; the others are still done."""


class UsageError(TitelblattError):
    """An option, a setting or a named model is wrong."""

    exit_status = 2


class MissingPartError(TitelblattError):
    """A required program or package is not installed."""

    exit_status = 3
