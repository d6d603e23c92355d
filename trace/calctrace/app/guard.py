"""Only the page that was opened with the printed address may ask anything."""

import secrets

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

LOOPBACK = "127.0.0.1"
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; connect-src 'self'; "
    "style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self' data:; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    # With "no-referrer", browsers may send the page's own requests with the origin "null".
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class Guard:
    """The token is the first part of each path, since a cookie would go to every local port."""

    def __init__(self, app: ASGIApp, port: int, token: str) -> None:
        self._app, self._token = app, token.encode()
        ending = f":{port}" if port != 80 else ""
        self._hosts = LOOPBACK + ending, "localhost" + ending

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        refusal = self._refusal(scope) if scope["type"] == "http" else ""
        app = PlainTextResponse(refusal, 403) if refusal else self._app
        await app(scope, receive, with_headers)

    def _refusal(self, scope: Scope) -> str:
        headers = Headers(scope=scope)
        if (host := ",".join(headers.getlist("host"))) not in self._hosts:
            return "Refused: this server answers only under its own address."
        if any(each != f"http://{host}" for each in headers.getlist("origin")):
            return "Refused: the request comes from another site."
        given = scope["path"].removeprefix("/").partition("/")[0].encode(errors="replace")
        if not secrets.compare_digest(given, self._token):
            return (
                "Open the whole address that the command has printed. It is new at each start.\n"
                "Bitte die ganze Adresse öffnen, die der Befehl ausgibt. Sie ist bei jedem Start "
                "neu."
            )
        return ""
