"""Calculations run in processes of their own, so that any of them can be stopped.

One that was stopped is never used again: the interruption may have left a cache half filled.
"""

import asyncio
import sys
from collections import deque
from collections.abc import AsyncGenerator, Coroutine, Sequence
from contextlib import suppress
from typing import Any

_AT_FIRST, _MOST, _REMEMBERED = 2, 4, 4
# In seconds: to finish what nobody waits for, to clean up, and between signs of life.
_TO_FINISH, _TO_LEAVE, _PULSE = 0.4, 3.0, 0.25
# An answer is lines of JSON, and then an empty one.
END = b"\n\n"
_DIED = b'\n{"died": true}\n'


class _Worker:
    def __init__(self, process: asyncio.subprocess.Process) -> None:
        assert process.stdin and process.stdout
        self.process, self._in, self._out = process, process.stdin, process.stdout
        self.subjects = deque[str](maxlen=_REMEMBERED)
        self._tail = END

    @property
    def is_done(self) -> bool:
        return self._tail == END

    @property
    def is_within_a_line(self) -> bool:
        return self._tail[-1:] not in (b"", b"\n")

    def ask(self, line: bytes) -> None:
        self._tail = b""
        self._in.write(line + b"\n")

    async def read(self) -> bytes:
        """Empty if it has died."""
        chunk = await self._out.read(1 << 20)
        self._tail = (self._tail + chunk[-2:])[-2:]
        return chunk

    async def finish(self) -> None:
        with suppress(TimeoutError):
            async with asyncio.timeout(_TO_FINISH):
                while not self.is_done and await self.read():
                    pass

    async def stop(self) -> None:
        """The end of its input interrupts it, and it then ends any solver that it has started."""
        self._in.close()
        try:
            async with asyncio.timeout(_TO_LEAVE):
                await self.process.communicate()
        except TimeoutError:
            with suppress(ProcessLookupError):
                self.process.kill()
            await self.process.wait()


class Pool:
    def __init__(self, arguments: Sequence[str]) -> None:
        self._command = sys.executable, "-P", "-m", "calctrace.app.worker", *arguments
        self._idle: list[_Worker] = []
        self._busy: list[_Worker] = []
        self._changed = asyncio.Condition()
        self._chores = set[asyncio.Task[None]]()

    async def open(self) -> None:
        self._idle += [await self._started() for _ in range(_AT_FIRST)]

    async def close(self) -> None:
        await asyncio.gather(*self._chores)
        await asyncio.gather(*(each.stop() for each in (*self._idle, *self._busy)))

    async def answer(self, line: bytes, subject: str) -> AsyncGenerator[bytes, None]:
        """Closing it stops the work. A worker that has calculated the `subject` is preferred."""
        worker = await self._take(subject)
        try:
            worker.ask(line)
            while not worker.is_done:
                try:
                    async with asyncio.timeout(_PULSE):
                        chunk = await worker.read()
                except TimeoutError:
                    # Only by writing may a server notice that the page has gone.
                    yield b"" if worker.is_within_a_line else b"\n"
                    continue
                yield chunk or _DIED
                if not chunk:
                    return
            if subject and subject not in worker.subjects:
                worker.subjects.append(subject)
        finally:
            self._later(self._give_back(worker))

    async def _take(self, subject: str) -> _Worker:
        def holders(among: list[_Worker]) -> list[_Worker]:
            return [each for each in among if subject in each.subjects]

        async with self._changed:
            with suppress(TimeoutError):
                async with asyncio.timeout(_TO_FINISH):
                    await self._changed.wait_for(
                        lambda: holders(self._idle) or not holders(self._busy)
                    )
            await self._changed.wait_for(lambda: len(self._busy) < _MOST)
            self._idle = [each for each in self._idle if each.process.returncode is None]
            if not self._idle:
                self._idle.append(await self._started())
            worker = (holders(self._idle) or self._idle)[-1]
            self._idle.remove(worker)
            self._busy.append(worker)
            return worker

    async def _give_back(self, worker: _Worker) -> None:
        await worker.finish()
        is_sound = worker.is_done
        async with self._changed:
            self._busy.remove(worker)
            if is_sound:
                self._idle.append(worker)
            elif len(self._idle) < _AT_FIRST:
                self._idle.insert(0, await self._started())
            self._changed.notify_all()
        if not is_sound:
            await worker.stop()

    async def _started(self) -> _Worker:
        pipe = asyncio.subprocess.PIPE
        return _Worker(
            await asyncio.create_subprocess_exec(*self._command, stdin=pipe, stdout=pipe)
        )

    def _later(self, chore: Coroutine[Any, Any, None]) -> None:
        """Outside the request, whose cancellation would end it too."""
        self._chores.add(task := asyncio.create_task(chore))
        task.add_done_callback(self._chores.discard)
