"""The `platetrace` command."""

import gc

from calctrace.cli.app import commands
from platetrace.course import command as course
from platetrace.manual import command as manual
from platetrace.program import PROGRAM

app = commands(
    PROGRAM,
    "Plate buckling as calculation sheets that can be followed line by line.",
    "platetrace.showcase:SHOWCASE",
)
course.add(app)
manual.add(app)


def main() -> None:
    # What is imported lives to the end. Searching it for garbage costs a tenth of a short run.
    gc.freeze()
    # So do most objects of a sheet.
    gc.set_threshold(50_000)
    gc.enable()
    try:
        app(prog_name=PROGRAM.name)
    finally:
        # Python would search once more on its way out.
        gc.freeze()


if __name__ == "__main__":
    main()
