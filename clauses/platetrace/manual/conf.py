"""Sphinx's settings. Its search needs no server, and with this theme nothing needs a network."""

from typing import Any

from pygments.lexers.special import TextLexer
from sphinx.application import Sphinx

project = "platetrace"
extensions = ["myst_parser"]
# The pages link to headings as a git host names them.
myst_heading_anchors = 6
# It would make a dash of the two hyphens of a flag.
smartquotes = False
highlight_language = "text"
suppress_warnings = ["myst.header", "misc.highlighting_failure"]

html_theme = "furo"
html_static_path = ["static"]
html_css_files = ["manual.css"]
html_theme_options = {"top_of_page_buttons": list[str]()}
html_copy_source = html_show_copyright = html_use_index = False
# The excerpts would have to be fetched, which a browser refuses to a page from disk.
html_show_search_summary = False


def _name_language(app: Sphinx, page: str, template: str, context: dict[str, Any], *_: Any) -> None:
    if page.endswith(".de"):
        context["language"] = "de"


def setup(app: Sphinx) -> None:
    app.add_lexer("csv", TextLexer)
    app.connect("html-page-context", _name_language)
