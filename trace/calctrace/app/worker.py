"""A process that answers one request after another, until its input ends."""

import _thread
import gc
import json
import os
import pkgutil
import queue
import sys
import threading
import warnings
from contextlib import suppress
from pathlib import Path
from typing import IO, Any


def _own(stream: IO[str], mode: str, instead: int) -> IO[bytes]:
    """So that no library reads a request, or prints into an answer."""
    own = os.fdopen(os.dup(stream.fileno()), mode)
    os.dup2(instead, stream.fileno())
    return own


def _serve(home: str, folder: str, solver: str, time_limit: str) -> None:
    requests = _own(sys.stdin, "rb", os.open(os.devnull, os.O_RDONLY))
    answers = _own(sys.stdout, "wb", sys.stderr.fileno())
    waiting = queue.SimpleQueue[bytes]()

    def listen() -> None:
        for line in requests:
            waiting.put(line)
        _thread.interrupt_main()
        waiting.put(b"")

    def tell(**event: Any) -> None:
        answers.write(json.dumps(event, separators=(",", ":"), allow_nan=False).encode() + b"\n")
        answers.flush()

    from calctrace.app import jobs
    from calctrace.app.uploads import Uploads
    from calctrace.base.errors import OutsideFileWarning

    warnings.simplefilter("ignore", OutsideFileWarning)
    desk = jobs.Desk(pkgutil.resolve_name(home), Uploads(Path(folder)), solver, float(time_limit))
    gc.freeze()
    threading.Thread(target=listen, daemon=True).start()
    while line := waiting.get():
        # Between two requests, nobody waits for the search for garbage.
        gc.set_threshold(200_000)
        jobs.answer(desk, json.loads(line), tell)
        answers.write(b"\n")
        answers.flush()
        gc.collect(1)


if __name__ == "__main__":
    with suppress(KeyboardInterrupt, BrokenPipeError):
        _serve(*sys.argv[1:])
    # The listening thread holds a lock that Python would wait for on its way out.
    os._exit(0)
