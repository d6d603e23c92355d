"""The class of a girder's section, for information."""

from calctrace.base import NUMBER, Range, Symbol, Text
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_1 import classification
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.girder.effective_flange import OUTSTAND, PANEL, WING
from platetrace.procedures.girder.effective_section import Section
from platetrace.procedures.panel.panel import Panel
from platetrace.sections.girder import FLANGE

EN = classification.EN.with_symbols(
    *EUROCODE.of("A_c_eff A_gross"),
    Symbol(
        "section_class", NUMBER, "Class of the section", "Querschnittsklasse", Range(1, 4), "CL_max"
    ),
)

STIFFENED = EN.rule(
    "5.5.2",
    {"A_c_eff >= A_gross": "part_class = 3", "A_c_eff < A_gross": "part_class = 4"},
    interpreted=True,
)
HIGHEST = EN.equation("5.5.2(6)", "section_class = max(part_class[i])")

_WEB, _SECTION = Text("Web", "Steg"), Text("Section", "Querschnitt")


def classify(section: Section, heading: Text) -> None:
    sheet = section.sheet
    sheet.heading(heading)
    sheet.note(classification.FOR_INFORMATION)
    classes: list[Value] = []
    for each in section.flanges:
        name = FLANGE[each.flange.side]
        if each.outstand:
            sheet.heading(OUTSTAND(flange=name), 2)
            classes.append(classification.classify(each.outstand, "b_bar", is_internal=False))
        for title, plate, is_internal in each.of_parts:
            sheet.heading(title, 2)
            classes.append(classification.classify(plate, "b_bar", is_internal))
        for wing in each.wings:
            if wing.panel:
                title = WING(flange=name, wing=wing.wing.title)
                classes.append(_of_panel(sheet, wing.panel, title))
        if each.panel:
            classes.append(_of_panel(sheet, each.panel, PANEL(flange=name)))
    if section.web:
        classes.append(_of_panel(sheet, section.web, _WEB))
    sheet.heading(_SECTION, 2)
    sheet.derive(HIGHEST, part_class=classes)


def _of_panel(sheet: Sheet, panel: Panel, heading: Text) -> Value:
    sheet.heading(heading, 2)
    if panel.subpanels:
        return panel.sheet.derive(STIFFENED)
    return classification.classify(panel.sheet, "b_bar", is_internal=True)
