"""Runs CalculiX, one process to a core, and leaves none behind."""

import os
import re
import shutil
import signal
import subprocess
import tempfile
import threading
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from platetrace.numerics.calculix.model import SolverError

SETTING = "PLATETRACE_CCX"
_INSTALL = (
    "This check needs CalculiX. Install it, as with `apt install calculix-ccx` or from "
    f"www.calculix.de, and put `ccx` on PATH, or name it in {SETTING} or with --solver."
)
_POLL, _BETWEEN_REPORTS, _MOST_REMEMBERED = 0.1, 15.0, 100
T = TypeVar("T", covariant=True)


class Reader(Protocol[T]):
    def feed(self, printed: str) -> bool:
        """Takes more of the solver's results. True once it has enough."""

    def state(self) -> str: ...

    def result(self, reason: str) -> T:
        """`reason` is the solver's, if it ended with an error."""


class Job(NamedTuple, Generic[T]):
    """`criterion` is whatever its result depends on beside the deck."""

    name: str
    deck: str
    reader: Reader[T]
    criterion: float = 0.0


# A study or a form asks for the same deck again.
_REMEMBERED: dict[object, Any] = {}


def find(named: str | None = None) -> str | None:
    found = shutil.which(named or os.environ.get(SETTING) or "ccx")
    return found and os.path.abspath(found)


class Solver:
    def __init__(
        self,
        named: str | None,
        keep: Callable[[Mapping[str, str]], None] | None,
        seconds: float,
        tell: Callable[[str], None],
    ) -> None:
        if not (program := find(named)):
            asked = named or os.environ.get(SETTING)
            raise SolverError(
                f"{asked} is no program that can be run. {_INSTALL}" if asked else _INSTALL
            )
        self._program, self._keep, self._seconds, self._tell = program, keep, seconds, tell
        self._start = time.monotonic()
        with _guarded() as cleanup:
            asking = _Process(program, Job("version", "", _Nothing()), cleanup, "-v")
            while not asking.has_ended():
                self._wait([asking])
            version = re.search(r"This is Version (\S{1,30})", asking.log())
        if not version:
            raise SolverError(f"{program} does not answer as CalculiX does. {_INSTALL}")
        self.version = version[1]

    def run(self, jobs: Sequence[Job[T]]) -> list[T]:
        keys = [(self._program, job.deck, job.criterion) for job in jobs]
        found: dict[object, T] = {key: _REMEMBERED[key] for key in keys if key in _REMEMBERED}
        waiting = [each for each in zip(keys, jobs, strict=True) if each[0] not in found]
        running: dict[object, _Process] = {}
        self.keep(jobs)
        with _guarded() as cleanup:
            due = time.monotonic() + _BETWEEN_REPORTS
            while waiting or running:
                while waiting and len(running) < _cores():
                    key, job = waiting.pop(0)
                    running[key] = _Process(self._program, job, cleanup, job.name)
                self._wait(list(running.values()))
                for each, process in list(running.items()):
                    if process.has_ended():
                        del running[each]
                        found[each] = _REMEMBERED[each] = process.job.reader.result(process.reason)
                        self._report([process], "done")
                if running and time.monotonic() > due:
                    due = time.monotonic() + _BETWEEN_REPORTS
                    self._report(list(running.values()), "running")
        for old in list(_REMEMBERED)[:-_MOST_REMEMBERED]:
            del _REMEMBERED[old]
        return [found[key] for key in keys]

    def _wait(self, running: list["_Process"]) -> None:
        try:
            time.sleep(_POLL)
        except KeyboardInterrupt:
            raise KeyboardInterrupt(f"CalculiX is stopped at {_states(running)}.") from None
        if time.monotonic() - self._start > self._seconds:
            raise SolverError(
                f"CalculiX is stopped at the time limit of {self._seconds:g} s, at "
                f"{_states(running)}. Allow more with --time-limit."
            )

    def _report(self, processes: list["_Process"], what: str) -> None:
        self._tell(
            f"CalculiX, {time.monotonic() - self._start:.0f} s, {what}: {_states(processes)}"
        )

    def keep(self, jobs: Sequence[Job[T]]) -> None:
        if self._keep:
            self._keep({f"{job.name}.inp": job.deck for job in jobs})


class _Process:
    def __init__(self, program: str, job: Job[Any], cleanup: ExitStack, argument: str) -> None:
        self.job, self.reason, self._read = job, "", 0
        self._own = cleanup.enter_context(ExitStack())
        try:
            folder = Path(
                self._own.enter_context(tempfile.TemporaryDirectory(prefix="platetrace-"))
            )
            self._results, self._log = folder / f"{job.name}.dat", folder / "log"
            (folder / f"{job.name}.inp").write_text(job.deck, "ascii")
            with self._log.open("wb") as log:
                # One thread gives the same digits each time. Its own session takes a wrapper's
                # children along when it is stopped.
                self._child = subprocess.Popen(
                    [program, argument],
                    cwd=folder,
                    stdin=subprocess.DEVNULL,
                    stdout=log,
                    stderr=log,
                    env=os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"},
                    start_new_session=True,
                )
                self._own.callback(self._kill)
        except OSError as error:
            raise SolverError(f"{program} cannot be started: {error.strerror}.") from None

    def has_ended(self) -> bool:
        status, printed = self._child.poll(), b""
        with suppress(FileNotFoundError), self._results.open("rb") as file:
            file.seek(self._read)
            printed = file.read()
        self._read += len(printed)
        has_enough = self.job.reader.feed(printed.decode("latin-1").replace("\r", ""))
        if status is None and not has_enough:
            return False
        self._said = self._log.read_text("latin-1")
        if not has_enough:
            errors = re.findall(r"\*ERROR.*(?:\n {4,}\S.*)*", self._said)
            last = f"it ended with status {status}: {self._said[-150:]}" if status else ""
            self.reason = " ".join((errors[0] if errors else last).split())[:300].rstrip(":")
        self._own.close()
        return True

    def log(self) -> str:
        return self._said

    def _kill(self) -> None:
        with suppress(ProcessLookupError, PermissionError):
            if hasattr(os, "killpg"):
                os.killpg(self._child.pid, signal.SIGKILL)
            self._child.kill()
        self._child.wait()


class _Nothing:
    def feed(self, printed: str) -> bool:
        return False

    def state(self) -> str:
        return ""

    def result(self, reason: str) -> None:
        return None


@contextmanager
def _guarded() -> Iterator[ExitStack]:
    """A closed terminal or a `kill` would otherwise end us without the clean-up."""

    def leave(number: int, _: object) -> None:
        raise SystemExit(128 + number)

    with ExitStack() as cleanup:
        if threading.current_thread() is threading.main_thread():
            for number in filter(
                None, (getattr(signal, each, None) for each in ("SIGTERM", "SIGHUP", "SIGQUIT"))
            ):
                if signal.getsignal(number) is signal.SIG_DFL:
                    cleanup.callback(signal.signal, number, signal.signal(number, leave))
        yield cleanup


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _states(processes: list[_Process]) -> str:
    return "; ".join(f"{each.job.name} {each.job.reader.state()}".rstrip() for each in processes)
