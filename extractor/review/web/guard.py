"""Stands before every route: refuses foreign callers and oversized requests."""

from __future__ import annotations

import secrets

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from extractor.review.web.access import Access
from extractor.review.web.problems import problem

_MAX_JSON = 2**20
_HEADERS = {
    # Only the page's own files run, so even text that slipped into markup could do nothing.
    "Content-Security-Policy": "default-src 'self'; img-src 'self' blob:; object-src 'none'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}


class Guard:
    def __init__(self, app: ASGIApp, access: Access) -> None:
        self._app = app
        self._access = access

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        headers = Headers(scope=scope)
        is_upload = headers.get("content-type", "").startswith("multipart/")
        limit = self._access.max_upload if is_upload else _MAX_JSON
        too_large = f"the request has more than {limit / 2**20:,.0f} MB"
        received = 0

        async def counted() -> Message:  # for a body that does not announce its length
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > limit:
                raise HTTPException(413, too_large)
            return message

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        refusal = self._refusal(headers, scope["path"])
        if not refusal and int(headers.get("content-length", 0)) > limit:
            refusal = "too-large", too_large
        await (problem(*refusal) if refusal else self._app)(scope, counted, with_headers)

    def _refusal(self, headers: Headers, path: str) -> tuple[str, str] | None:
        host, token = headers.get("host", ""), self._access.token
        if not self._access.knows(host):
            return "foreign-host", "the server does not answer to this name; see --allow-host"
        if headers.get("origin", f"http://{host}") not in (f"http://{host}", f"https://{host}"):
            return "foreign-origin", "pages of other sites may not call this server"
        if not path.startswith("/api/"):  # the page itself holds no data, and asks for the token
            return None
        if headers.get("sec-fetch-site") in ("cross-site", "same-site"):  # as from an <img>
            return "foreign-origin", "pages of other sites may not call this server"
        given = headers.get("authorization", "").encode()
        if token and not secrets.compare_digest(given, f"Bearer {token}".encode()):
            return "bad-token", "send the server's token as `Authorization: Bearer TOKEN`"
        return None
