"""Pictures as PNG, drawn by Typst, and the fonts that it may use."""

import base64
import gzip
import io
import re
import struct
import tempfile
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any, NamedTuple

from calctrace.base.errors import InputError, quoted

_LINK = re.compile(rb"""\s(?:\w+:)?href\s*=\s*(["'])(?!#|data:).*?\1""", re.DOTALL)
_MOST_UNPACKED = 50_000_000


class Picture(NamedTuple):
    png: bytes
    # Why a part of it is left out.
    warning: str = ""

    @property
    def aspect(self) -> float:
        """Width over height."""
        width, height = struct.unpack(">II", self.png[16:24])
        return float(width / height)

    @property
    def data_uri(self) -> str:
        return "data:image/png;base64," + base64.b64encode(self.png).decode()


@cache
def fonts() -> Any:
    import typst

    assets = files("calctrace") / "exports" / "assets"
    return typst.Fonts(include_system_fonts=False, font_paths=[str(assets)])


def typst_bytes(content: bytes) -> str:
    return f"bytes(({','.join(map(str, content))},))"


@lru_cache(maxsize=8)
def rastered(image: bytes, box: tuple[int, int] | None = None) -> Picture:
    """From SVG, PNG or JPEG, at its own size or fitted into a box in mm."""
    import typst

    shown = "image(data)"
    if box:
        wide, tall = f"image(data, width: {box[0]}mm)", f"image(data, height: {box[1]}mm)"
        shown = f"context if measure({tall}).width > {box[0]}mm {{ {wide} }} else {{ {tall} }}"
    page = "#set page(width: auto, height: auto, margin: 0pt)"
    source = f"{page}\n#let data = {typst_bytes(image)}\n#{shown}"
    try:
        # Typst follows an SVG's links to any file below its root, so that holds none.
        with tempfile.TemporaryDirectory() as root:
            # Its stubs want the root to have the type of the source.
            png = typst.compile(  # type: ignore[call-overload]
                source.encode(), root=root, font_paths=fonts(), format="png", ppi=240
            )
    except typst.TypstError as error:
        if link := re.search(r"linked image (.*) in SVG", error.message, re.DOTALL):
            said = (
                f"it links to {quoted(link[1])}, and links are never followed. Embed that "
                f"picture, or save the whole as PNG."
            )
            if (unlinked := _without_links(image)) == image:
                raise InputError(said) from None
            return Picture(rastered(unlinked, box).png, said)
        raise InputError(f"not a PNG, JPEG or SVG picture ({error.message}).") from None
    assert isinstance(png, bytes)
    return Picture(png)


def _without_links(svg: bytes) -> bytes:
    if svg.startswith(b"\x1f\x8b"):
        svg = gzip.GzipFile(fileobj=io.BytesIO(svg)).read(_MOST_UNPACKED)
    return _LINK.sub(b"", svg)
