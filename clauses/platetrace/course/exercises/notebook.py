"""The cells that end a lesson."""

from calctrace.base.text import Language, Text
from calctrace.notebook.lessons import Cell
from platetrace.course.exercises import blocks
from platetrace.course.exercises.collection import of_lessons

_OPENING = Text(
    "## Exercises\n\nPut your own number into the next cell, and you get tasks with values of "
    "your own. Work them with the lesson, the standard and a pocket calculator, to three digits "
    "or more. Replace `None` by any of your results, with its unit and in quotes, such as "
    '`"12.5 mm"`, `"3.2e9 mm^4"` or `"0.75"`. The reply names the first step that went wrong.',
    "## Aufgaben\n\nTragen Sie in der nächsten Zelle Ihre Nummer ein; Sie erhalten dann Aufgaben "
    "mit eigenen Zahlenwerten. Rechnen Sie mit Lektion, Norm und Taschenrechner auf mindestens "
    "drei Stellen. Ersetzen Sie `None` durch Ihre Ergebnisse, soweit Sie sie haben, mit Einheit "
    'und in Anführungszeichen, etwa `"12,5 mm"`, `"3,2e9 mm^4"` oder `"0,75"`. Die Antwort nennt '
    "den ersten fehlerhaften Schritt.",
)
_STUDENT = Text(
    "student = Student(1)  # your number",
    'student = Student(1, language="de")  # Ihre Nummer',
)


def cells(lesson: str, language: Language) -> list[Cell]:
    imported = "from platetrace.course.exercises import Student"
    found = [
        Cell("text", _OPENING.plain(language)),
        Cell("code", f"{imported}\n\n{_STUDENT.plain(language)}"),
    ]
    for task in of_lessons([lesson]):
        blanks = "".join(f"    {name}=None,\n" for name in task.names)
        found += [
            Cell("text", f"### {blocks.title(task).plain(language)}"),
            Cell("code", f'student.task("{task.key}")'),
            Cell("code", f'student.check(\n    "{task.key}",\n{blanks})'),
        ]
    return found
