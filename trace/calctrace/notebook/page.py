"""Executes a notebook, and exports it as one HTML file that needs no network."""

import logging
import os
import re
import tempfile
from collections.abc import Callable
from html import escape
from importlib.resources import files
from pathlib import Path
from typing import Any

import nbformat
from jinja2 import pass_context
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbconvert import HTMLExporter
from nbconvert.filters.markdown_mistune import IPythonRenderer, MarkdownWithMath
from pygments.formatters import HtmlFormatter

from calctrace.base.errors import InputError, printable
from calctrace.exports.files import checked, make_folder, write_all
from calctrace.exports.html import style
from calctrace.inputs.casefile import decode, read_bytes
from calctrace.notebook.latex import as_mathml
from calctrace.notebook.lessons import PLOT

MOST_BYTES = 50_000_000
_NEED_A_SCRIPT = "application/vnd.jupyter.widget-view+json", "application/javascript"
# nbconvert warns of each plot that has no alternative text.
_QUIET = logging.Logger("nbconvert", logging.ERROR)


def export(
    source: Path,
    output: Path | None,
    timeout: int,
    hides_plots: bool,
    progress: Callable[[int, int], None],
) -> list[Path]:
    """Of one notebook, or of all in a folder. Returns the pages."""
    if not source.is_dir():
        sources = {output or source.with_suffix(".html"): source}
    elif found := sorted(source.glob("*.ipynb")):
        make_folder(output or source)
        sources = {(output or source) / each.with_suffix(".html").name: each for each in found}
    else:
        raise InputError(f"{printable(str(source), 200)}: this folder holds no notebook.")
    checked(list(sources), [".html"], sources.values())
    books, pages = {target: _read(each) for target, each in sources.items()}, dict[Path, str]()
    for target, book in books.items():
        if any(each.cell_type == "code" for each in book.cells):
            _execute(book, sources[target], timeout)
        pages[target] = _page(book, sources[target], hides_plots)
        progress(len(pages), len(books))
    write_all(pages, sources.values())
    return list(pages)


def _read(source: Path) -> Any:
    name = printable(str(source), 200)
    text = decode(read_bytes(source, MOST_BYTES), name)
    faults: dict[str, Any] = {}
    try:
        book = nbformat.reads(text, 4, capture_validation_error=faults)
    except (
        ValueError,
        TypeError,
        LookupError,
        AttributeError,
        RecursionError,
        nbformat.ValidationError,
    ):
        raise InputError(f"{name}: this is no Jupyter notebook.") from None
    if faults:
        cause = printable(faults["ValidationError"].message, 200)
        raise InputError(f"{name}: the notebook is damaged: {cause}.")
    return book


def _execute(book: Any, source: Path, timeout: int) -> None:
    running = [0]
    with tempfile.TemporaryDirectory() as folder:
        # With no kernels to choose from, it takes this Python, in which the program is installed.
        manager = AsyncKernelManager(
            kernel_spec_manager=KernelSpecManager(kernel_dirs=[]),
            connection_file=str(Path(folder) / "kernel.json"),
        )
        if os.name == "posix":
            # Files, rather than ports that other users of the machine can reach.
            manager.transport, manager.ip = "ipc", str(Path(folder) / "k")
        client = NotebookClient(
            book,
            manager,
            timeout=timeout,
            store_widget_state=False,
            resources={"metadata": {"path": str(source.parent)}},
            on_cell_execute=lambda cell, cell_index: running.append(cell_index + 1),
        )
        try:
            client.execute(cleanup_kc=True)
        except (CellExecutionError, CellTimeoutError, DeadKernelError) as error:
            cause = "the kernel died."
            if isinstance(error, CellExecutionError):
                cause = f"{error.ename}: {printable(error.evalue, 500)}"
            elif isinstance(error, CellTimeoutError):
                cause = f"it has not finished within {timeout} s. --timeout allows more."
            raise InputError(
                f"{printable(str(source), 200)}, cell {running[-1]}: {cause}"
            ) from None


class _Renderer(IPythonRenderer):  # type: ignore[misc]
    # To embed a picture, nbconvert parses the markup, which closes an open <details>.
    def block_html(self, html: str) -> str:
        return str(super().block_html(html)) if "<img" in html else html + "\n"

    def inline_html(self, html: str) -> str:
        return str(super().inline_html(html)) if "<img" in html else html

    def link(self, text: str, url: str, title: str | None = None) -> str:
        """To a notebook beside this one, it leads to that one's page."""
        page = re.sub(r"^([^:?#]*)\.ipynb(?=#|$)", r"\1.html", url)
        return str(super().link(text, page, title))

    def inline_math(self, body: str) -> str:
        return as_mathml(body, is_block=False)

    def block_math(self, body: str) -> str:
        return as_mathml(body, is_block=True)

    def latex_environment(self, name: str, body: str) -> str:
        return self.block_math(rf"\begin{{{name}}}{body}\end{{{name}}}")


class _Exporter(HTMLExporter):  # type: ignore[misc]
    @pass_context
    def markdown2html(self, context: Any, source: str) -> str:
        renderer = _Renderer(
            escape=False,
            attachments=context.get("cell", {}).get("attachments"),
            embed_images=True,
            path=context["resources"]["metadata"]["path"],
        )
        return str(MarkdownWithMath(renderer=renderer).render(source))


def _page(book: Any, source: Path, hides_plots: bool) -> str:
    for cell in (each for each in book.cells if PLOT in each.metadata.get("tags", ())):
        cell.metadata["transient"] = {"remove_source": hides_plots}
    for data in (each.get("data", {}) for cell in book.cells for each in cell.get("outputs", ())):
        for kind in _NEED_A_SCRIPT:
            data.pop(kind, None)
        if "text/html" in data:
            data["text/html"] = data["text/html"].replace(style(), "")
        elif "text/latex" in data:
            data["text/html"] = as_mathml(data["text/latex"], is_block=True)
    book.metadata.pop("widgets", None)
    # Of nbconvert's templates, only this one loads nothing from a network.
    exporter = _Exporter(template_name="basic", log=_QUIET)
    body, _ = exporter.from_notebook_node(book, {"metadata": {"path": str(source.parent)}})
    heading = re.search(r"<h1[^>]*>([^<]+)", body)
    rules = (files("calctrace.notebook") / "page.css").read_text("utf-8")
    language = escape(str(book.metadata.get("lang", "en")))
    return (
        f'<!DOCTYPE html>\n<html lang="{language}">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{heading[1] if heading else escape(source.stem)}</title>\n{style()}\n"
        f"<style>\n{HtmlFormatter().get_style_defs('.highlight')}\n{rules}</style>\n"
        f"</head>\n<body>\n{body}\n</body>\n</html>\n"
    )
