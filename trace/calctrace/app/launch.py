"""Starts the server on loopback, and says where it is."""

import asyncio
import logging
import pkgutil
import secrets
import signal
import socket
import tempfile
import threading
import webbrowser
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import uvicorn

from calctrace.app import documents
from calctrace.app.guard import LOOPBACK
from calctrace.app.pool import Pool
from calctrace.app.server import application
from calctrace.app.uploads import Uploads
from calctrace.base.errors import InputError

# A browser keeps unsaved work by port, so the same one is tried first each time.
USUAL_PORT = 8715


def launch(
    home: str,
    case: Path | None,
    port: int | None,
    opens_browser: bool,
    solver: Path | None,
    time_limit: float,
    tell: Callable[[str], None],
) -> None:
    """`home` names the program's Showcase, as "module:name". Runs until it is interrupted."""
    program = pkgutil.resolve_name(home).program
    with tempfile.TemporaryDirectory(prefix=f"{program.name}-app-") as folder:
        kept, token = Uploads(Path(folder)), secrets.token_hex(16)
        first = documents.from_disk(case, program, kept) if case else None
        with _listening(port) as listener:
            port = listener.getsockname()[1]
            pool = Pool([home, folder, str(solver or ""), str(time_limit)])
            config = uvicorn.Config(
                application(pool, kept, port, token, first),
                # Requests that are cut off at the end would each log a traceback.
                log_level=logging.CRITICAL,
                ws="none",
                proxy_headers=False,
                server_header=False,
                timeout_graceful_shutdown=1,
            )
            address = f"http://{LOOPBACK}:{port}/{token}/"
            # uvicorn raises the signal again at its end, and the folder must still be removed.
            signal.signal(signal.SIGTERM, signal.default_int_handler)
            with suppress(KeyboardInterrupt):
                tell(address)
                if opens_browser:
                    # Some browsers do not return before they are closed.
                    threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
                asyncio.run(uvicorn.Server(config).serve([listener]))


def _listening(port: int | None) -> socket.socket:
    try:
        listener = socket.create_server((LOOPBACK, USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listening(0)
        cause = str(error.strerror).partition(" (")[0]
        raise InputError(f"--port {port}: {cause}. Choose another, or leave it out.") from None
    # Its connections inherit this. Otherwise a short line of an answer may wait for 40 ms.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
