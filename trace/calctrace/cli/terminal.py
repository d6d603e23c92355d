"""Output that stays readable whatever the stream can encode."""

import os
import re
import sys
import unicodedata
from typing import TextIO

from calctrace.base.errors import InputError
from calctrace.base.text import BAR, GREEK

_ASCII = str.maketrans(
    {letter: name for name, letter in GREEK.items()}
    | {BAR: "_bar", "−": "-", "·": "*", "≤": "<=", "≥": ">=", "≠": "!=", "→": "->", "…": "..."}
    | {"√": "sqrt", "∛": "root3", "∜": "root4", "Σ": "sum", "°": " deg", "–": "-", "ℓ": "l"}
)


def write(text: str, stream: TextIO | None = None) -> None:
    """Files and pipes get UTF-8, unless PYTHONIOENCODING asks for something else."""
    if not (stream := stream or sys.stdout):
        return
    try:
        is_free = not stream.isatty() and not os.environ.get("PYTHONIOENCODING")
        if is_free and hasattr(stream, "buffer"):
            stream.flush()
            rest = memoryview(text.encode(errors="backslashreplace"))
            # An unbuffered stream takes what fits, and fails only at the next write.
            while rest:
                rest = rest[stream.buffer.write(rest) :]
        else:
            stream.write(fitted(text, stream.encoding or "utf-8"))
        stream.flush()
    except OSError as error:
        # Python would flush again on exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        # A reader such as `head` has seen enough, and a lost message changes no result.
        if not isinstance(error, BrokenPipeError) and stream is not sys.stderr:
            raise InputError(f"The output cannot be printed: {error.strerror}.") from None


def fitted(text: str, encoding: str) -> str:
    """The text itself, or with its mathematics spelt out: ρ_c as rho_c, t² as t^2."""
    try:
        text.encode(encoding)
    except UnicodeEncodeError:
        lowered = re.sub(
            "[⁰¹²³⁴-⁹⁻]+", lambda run: "^" + unicodedata.normalize("NFKC", run[0]), text
        )
        spelt = lowered.replace(" · ", " | ").translate(_ASCII)
        return spelt.encode(encoding, "backslashreplace").decode(encoding)
    return text
