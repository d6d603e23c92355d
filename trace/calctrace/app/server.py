"""The routes: the page, the files that it hands in, and its requests."""

import json
from collections.abc import AsyncIterator, Awaitable, Callable, Mapping
from contextlib import asynccontextmanager
from pathlib import Path
from typing import Any

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, JSONResponse, Response, StreamingResponse
from starlette.routing import Mount, Route
from starlette.types import ASGIApp

from calctrace.app import uploads
from calctrace.app.guard import Guard
from calctrace.app.pool import Pool
from calctrace.app.uploads import Uploads
from calctrace.exports.html import style_rules

_STATIC = Path(__file__).with_name("static")
# Windows takes media types from its registry, where that of scripts is often wrong.
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}
_TYPES |= {".svg": "image/svg+xml"}
# A case from a saved sheet holds its tables and its logo.
_MOST_ASKED = 20_000_000


def application(
    pool: Pool, kept: Uploads, port: int, token: str, first: Mapping[str, Any] | None
) -> ASGIApp:
    """`first` is the document that the command has named."""
    pages = {each.name: each for each in _STATIC.iterdir() if each.suffix in _TYPES}

    @asynccontextmanager
    async def lifespan(_: Starlette) -> AsyncIterator[None]:
        await pool.open()
        yield
        await pool.close()

    async def page(request: Request) -> Response:
        if not (path := pages.get(request.path_params["name"] or "index.html")):
            raise HTTPException(404)
        return FileResponse(path, media_type=_TYPES[path.suffix])

    async def upload(request: Request) -> Response:
        content = await _body(request, uploads.MOST_BYTES)
        try:
            return JSONResponse(await run_in_threadpool(kept.add, content))
        except OSError as error:
            raise HTTPException(507, error.strerror) from None

    async def download(request: Request) -> Response:
        if not (path := kept.find(request.path_params["digest"])):
            raise HTTPException(404)
        return FileResponse(path, media_type="application/octet-stream")

    async def ask(request: Request) -> Response:
        try:
            line = json.dumps(json.loads(await _body(request, _MOST_ASKED))).encode()
        except (ValueError, RecursionError):
            raise HTTPException(400, "The request is no JSON.") from None
        subject = request.query_params.get("subject", "")
        # Under another type, browsers hold back the first lines to guess what they are.
        return StreamingResponse(pool.answer(line, subject), media_type="application/x-ndjson")

    routes = [
        Route("/ask", ask, methods=["POST"]),
        Route("/files", upload, methods=["POST"]),
        Route("/files/{digest}", download),
        Route("/first", _always(JSONResponse, first)),
        Route("/sheet.css", _always(Response, style_rules(), media_type="text/css")),
        Route("/{name:path}", page),
    ]
    return Guard(
        Starlette(routes=[Mount(f"/{token}", routes=routes)], lifespan=lifespan), port, token
    )


def _always(
    kind: type[Response], content: object, **options: Any
) -> Callable[[Request], Awaitable[Response]]:
    async def respond(_: Request) -> Response:
        return kind(content, **options)

    return respond


async def _body(request: Request, most: int) -> bytes:
    too_large = HTTPException(413, f"larger than the limit of {most / 1e6:g} MB.")
    if int(request.headers.get("content-length", 0)) > most:
        raise too_large
    content = bytearray()
    try:
        async for chunk in request.stream():
            content += chunk
            if len(content) > most:
                raise too_large
    except ClientDisconnect:
        raise HTTPException(400) from None
    return bytes(content)
