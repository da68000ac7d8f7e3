"""Who may use the server: the names under which it answers, and its token."""

from __future__ import annotations

import ipaddress
import re
import socket
from dataclasses import dataclass

from extractor.errors import UsageError

TOKEN_VARIABLE = "TITELBLATT_TOKEN"
DEFAULT_MAX_UPLOAD = 200  # MB
_TOKEN = re.compile(r"[!-~]{16,}")  # what a header can carry, and too long to guess
_HOST_HEADER = re.compile(r"(?:\[([0-9a-f:.]+)\]|([a-z0-9._-]+))(?::\d+)?")


@dataclass(frozen=True)
class Access:
    address: str = "127.0.0.1"  # that the server binds to
    names: tuple[str, ...] = ()  # further host names, as of a proxy
    token: str | None = None
    max_upload: int = DEFAULT_MAX_UPLOAD * 2**20  # bytes in one request

    def __post_init__(self) -> None:
        exposed = not all(map(_is_loopback, (self.address, *self.names)))
        if (exposed or self.token) and not _TOKEN.fullmatch(self.token or ""):
            raise UsageError(
                "token-needed",
                "a server that other computers can reach needs a token; "
                f"set {TOKEN_VARIABLE} to at least 16 letters and digits",
            )

    def knows(self, host_header: str) -> bool:
        """A foreign site can point its own name at this computer, but not an address."""
        if not (found := _HOST_HEADER.fullmatch(host_header.lower())):
            return False
        host = found[1] or found[2]
        if _is_loopback(host) or host in (name.lower() for name in (self.address, *self.names)):
            return True
        if _is_loopback(self.address):
            return False
        return _address(host) is not None or host == socket.gethostname().lower()


def _is_loopback(host: str) -> bool:
    address = _address(host)
    return address.is_loopback if address else host == "localhost"


def _address(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None
