"""No point of a profile is dropped or misread in silence."""

import pytest

import scratch
from calctrace.base.errors import InputError
from calctrace.base.text import verbatim
from calctrace.inputs.points import read_points
from calctrace.sheets.check import Points

DECLARED = Points("survey", verbatim("Survey"), (scratch.SYMBOLS["l"], scratch.SYMBOLS["t"]), "")
UNITS = {"units": ["m", "mm"]}


@pytest.fixture
def read(tmp_path):
    def of(text, more):
        (tmp_path / "a.csv").write_text(text, "utf-8")
        return read_points({"file": "a.csv", **more}, DECLARED, tmp_path, "en").values

    return of


@pytest.mark.parametrize(
    ("text", "more", "said"),
    [
        ("x [m];w [mm]\n1;2\n#NV;9\n3;4", {}, "line 3"),
        ("x [m];w [mm]\n1;2\n#DIV/0!;9\n3;4", {}, "line 3"),
        ("0;n/a\n1;2\n3;4", UNITS, "line 1"),
        ("x;w\n0;\n1;2\n3;4", UNITS, "line 2"),
        ("x [m];w [1/10 mm]\n1;2\n3;4", {}, "no plain length"),
        ("x [m];w (0,01 mm)\n1;2\n3;4", {}, "no plain length"),
        ("x [m];w in mm/m\n1;2\n3;4", {}, "no plain length"),
        ("x [m];w [mm];w [mm]\n1;2;7\n3;4;8", {"columns": ["x", "w"]}, "two columns are named"),
    ],
)
def test_what_would_be_misread_is_refused(read, text, more, said):
    with pytest.raises(InputError, match=said):
        read(text, more)


@pytest.mark.parametrize(
    ("text", "more"),
    [
        ("x/m;w/mm\n1;2\n#2;9\n# end\n3;4", {}),
        ("Station 1 [m];S2 mm\n1;2\n3;4", {}),
        ("Span;3\n1;2\n3;4", UNITS),
    ],
)
def test_comments_titles_and_numbered_names_are_none_of_that(read, text, more):
    assert read(text, more) == [(1000, 2), (3000, 4)]
