"""One request of the page, and what its worker keeps between requests."""

import base64
import io
import json
import re
import tempfile
import time
import zipfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any, TypeAlias, TypeVar

from calctrace.app.documents import check_of
from calctrace.app.places import Places
from calctrace.app.showcase import Showcase
from calctrace.app.uploads import Uploads
from calctrace.base.errors import InputError
from calctrace.base.text import Language
from calctrace.exports.finished import Finished
from calctrace.inputs.provenance import last_name, only
from calctrace.inputs.tables.table_terms import in_a_preview
from calctrace.sheets.check import Check
from calctrace.sheets.external import counted_by, solver_settings
from calctrace.study import running

Tell: TypeAlias = Callable[..., None]
T = TypeVar("T")
_MOST_REMEMBERED, _BETWEEN_REPORTS = 4, 0.1


@dataclass
class Desk:
    showcase: Showcase
    uploads: Uploads
    solver: str
    time_limit: float
    remembered: dict[str, Any] = field(default_factory=dict)


class Request:
    def __init__(self, desk: Desk, asked: dict[str, Any], tell: Tell) -> None:
        self.desk, self._asked, self.tell = desk, asked, tell
        self.showcase, self.program = desk.showcase, desk.showcase.program
        # Of the page. A sheet has that of its case.
        self.language: Language = "de" if asked.get("language") == "de" else "en"
        self._due = 0.0

    def get(self, key: str, kind: type[T]) -> T:
        """Empty if it is not given."""
        if (value := self._asked.get(key)) is None:
            return kind()
        if not isinstance(value, kind):
            raise InputError(f"{key}: the request is malformed.")
        return value

    @property
    def case(self) -> dict[str, Any]:
        """Never a path, which would name a file of the machine."""
        return self.get("case", dict)

    @property
    def check(self) -> Check:
        return check_of(self.case, self.program)

    @property
    def file(self) -> Path:
        """The one of its files that it is about."""
        return Path(last_name(self.get("file", str)))

    def lacking(self) -> list[Any]:
        digests = self.get("files", dict).values()
        return [each for each in digests if not self.desk.uploads.find(each)]

    @contextmanager
    def confined(self) -> Iterator[None]:
        """To the files that came with it, and the solver that the command has named."""
        desk, files = self.desk, self.get("files", dict)
        handed = {last_name(name): desk.uploads.folder / each for name, each in files.items()}
        with (
            only(handed),
            in_a_preview(self.language),
            counted_by(partial(self.count, "parts"), partial(self.count, "rows")),
            solver_settings(
                desk.solver,
                time_limit=desk.time_limit,
                progress=lambda words: self.tell(progress={"words": words}),
            ),
        ):
            yield

    def count(self, noun: str, done: int, total: int) -> None:
        if time.monotonic() >= self._due:
            self._due = time.monotonic() + _BETWEEN_REPORTS
            self.tell(progress={"noun": noun, "done": done, "total": total})

    def remembering(self, make: Callable[[], T], *keys: str) -> T:
        """Made once for this case and its files, and these further keys of the request."""
        kept = self.desk.remembered
        key = json.dumps([keys, *map(self._asked.get, ("case", "files", *keys))])
        found: T = kept.pop(key) if key in kept else make()
        kept[key] = found
        for old in list(kept)[:-_MOST_REMEMBERED]:
            del kept[old]
        return found

    def whole(self) -> Finished:
        return self.remembering(lambda: running.run(self.case, self.program)._finished)

    def placed(self, faults: Iterable[str]) -> list[dict[str, Any]]:
        """Each with the places in the case that it speaks of."""
        try:
            blamed = Places(self.case, self.check, self.program).blamed
        except InputError:
            return [{"text": each, "paths": []} for each in faults]
        return [{"text": each, "paths": blamed(each)} for each in faults]

    def hand_over(self, save: Callable[[Path], None]) -> None:
        """As a download. A format with its figures beside it becomes one archive."""
        ending = self.get("ending", str)
        stem = re.sub(r"[^\w.-]+", "-", self.get("name", str))[:50].strip(".-") or "sheet"
        if not re.fullmatch(r"\.[a-z]{1,5}", ending):
            raise InputError("ending: the request is malformed.")
        with tempfile.TemporaryDirectory(prefix="export-", dir=self.desk.uploads.folder) as folder:
            save(main := Path(folder) / f"{stem}{ending}")
            if (written := sorted(Path(folder).iterdir())) == [main]:
                name, content = main.name, main.read_bytes()
            else:
                name, content = f"{stem}-{ending[1:]}.zip", _zipped(written)
        self.tell(download={"name": name, "base64": base64.b64encode(content).decode()})


def _zipped(paths: Iterable[Path]) -> bytes:
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for each in paths:
            archive.write(each, each.name)
    return packed.getvalue()
