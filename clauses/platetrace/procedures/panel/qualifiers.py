"""Words that say to which part or state a scope's headings and verifications belong."""

from calctrace.base import Text
from calctrace.sheets import Sheet


def qualify(sheet: Sheet, words: Text) -> None:
    """Within those that the scope has already. `words` holds `{title}`."""
    outer, sheet.qualifier = sheet.qualifier, words
    put_within(sheet, outer)


def put_within(sheet: Sheet, outer: Text | None) -> None:
    if outer and (inner := sheet.qualifier):
        en, de = outer.en.replace("{title}", inner.en), outer.de.replace("{title}", inner.de)
        sheet.qualifier = Text(en, de, {**outer.values, **inner.values})
