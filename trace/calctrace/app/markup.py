"""Our phrases as HTML for the page's own controls."""

from html import escape

from calctrace.base.text import BAR, Label, Language, Text


def symbol(label: Label, language: Language) -> str:
    label = label.said_in(language)
    # Few text fonts can set a combining bar on a Greek letter.
    kind = ' class="barred"' if BAR in label.letter else ""
    lowered = label.subscript and f"<sub>{escape(label.subscript)}</sub>"
    return f"<var{kind}>{escape(label.letter.replace(BAR, ''))}</var>{lowered}"


def phrase(text: Text, language: Language) -> str:
    runs = text.runs(language)
    return "".join(symbol(it, language) if isinstance(it, Label) else escape(it) for it in runs)
