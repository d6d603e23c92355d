"""The office's logo: a file beside the case, or that file within a saved case."""

import base64
import binascii
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from calctrace.base.errors import InputError, OutsideFileWarning, printable
from calctrace.drawing.raster import Picture, rastered
from calctrace.inputs.casefile import read_bytes

MOST_BYTES = 500_000
# It is fitted into this box, in mm.
_WIDTH, _HEIGHT = 50, 14


class Logo(NamedTuple):
    """`saved` can stand in a case in place of the file."""

    picture: Picture
    saved: dict[str, str]

    @property
    def width(self) -> float:
        """In mm."""
        return min(_WIDTH, _HEIGHT * self.picture.aspect)


def read_logo(given: object, folder: Path) -> Logo:
    if isinstance(given, str | Path):
        name, content = Path(given).name, read_bytes(folder / given, MOST_BYTES)
    elif isinstance(given, Mapping) and set(given) == {"file", "base64"}:
        try:
            name, content = str(given["file"]), base64.b64decode(given["base64"], validate=True)
        except (binascii.Error, TypeError, ValueError):
            raise InputError("its base64 is damaged.") from None
    else:
        raise InputError("expected the path of a PNG, JPEG or SVG file.")
    if not 0 < len(content) <= MOST_BYTES:
        raise InputError(f"empty, or larger than the limit of {MOST_BYTES / 1e6:g} MB.")
    picture = rastered(content, (_WIDTH, _HEIGHT))
    if picture.warning:
        said = f"A part of the logo is left out: {picture.warning}"
        warnings.warn(said, OutsideFileWarning, stacklevel=1)
    return Logo(
        picture,
        {"file": printable(name, 100), "base64": base64.b64encode(content).decode()},
    )
