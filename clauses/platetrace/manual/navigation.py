"""The menu beside each page."""

from collections.abc import Collection, Iterable

_GROUPS = {
    "Start": "tutorial tutorial.de app trust about",
    "Guides": "case-files sheet checks sections drawings bridge bridge-revisions office",
    "Teaching and study": "course notebooks atlas",
    "Reference": "checks/index cases/index symbols commands python",
    "Methods and evidence": "interpretations solver nonlinear shell-study coverage speed",
    "Development": "clauses contributing changelog",
}
# Where a page's own heading would say too little.
_TITLES = {"about": "Scope and limits"}


def menu(files: Collection[str]) -> str:
    """A page that no group names stands at the end."""
    pages = [each.removesuffix(".md") for each in files if each.endswith(".md")]
    groups = {title: names.split() for title, names in _GROUPS.items()}
    placed = {"index", *(name for names in groups.values() for name in names)}
    # An index has the other pages of its folder below it.
    groups["More"] = [
        name for name in sorted(pages) if placed.isdisjoint({name, f"{name.split('/')[0]}/index"})
    ]
    entries = {
        title: [f"{_TITLES[it]} <{it}>" if it in _TITLES else it for it in names if it in pages]
        for title, names in groups.items()
    }
    return "\n".join(branch(own, title) for title, own in entries.items() if own)


def branch(entries: Iterable[str], caption: str = "") -> str:
    """Puts these pages into the menu, below the page that holds it."""
    options = [":hidden:", *[f":caption: {caption}"] * bool(caption)]
    return "\n".join(["```{toctree}", *options, "", *entries, "```", ""])
