"""What needs Jupyter. Its modules are imported only when they are used."""

from collections.abc import Iterator
from contextlib import contextmanager

from calctrace.base.errors import InputError


@contextmanager
def needs_jupyter() -> Iterator[None]:
    try:
        yield
    except ModuleNotFoundError as error:
        raise InputError(
            f"This needs {error.name}, which comes with the extra for notebooks. In the project's "
            'folder, run: pip install ".[notebook]"'
        ) from None
