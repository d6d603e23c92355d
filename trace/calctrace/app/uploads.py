"""The files that a page has handed in, each under the hash of its content."""

import hashlib
import re
import secrets
from pathlib import Path

from calctrace.inputs import saved

# The greatest that any reader takes. Each applies its own limit too.
MOST_BYTES = saved.MOST_BYTES
_MOST_KEPT = 1_000_000_000


class Uploads:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def find(self, digest: object) -> Path | None:
        if isinstance(digest, str) and re.fullmatch("[0-9a-f]{64}", digest):
            return path if (path := self.folder / digest).is_file() else None
        return None

    def add(self, content: bytes) -> str:
        digest, draft = hashlib.sha256(content).hexdigest(), self.folder / secrets.token_hex(8)
        self._make_room(_MOST_KEPT - len(content))
        try:
            draft.write_bytes(content)
            draft.replace(self.folder / digest)
        finally:
            draft.unlink(missing_ok=True)
        return digest

    def _make_room(self, room: int) -> None:
        """The page has its own copy, and sends a file again that is gone."""
        kept = filter(None, (self.find(each.name) for each in self.folder.iterdir()))
        for path in sorted(kept, key=lambda each: -each.stat().st_mtime):
            if (room := room - path.stat().st_size) < 0:
                path.unlink(missing_ok=True)
