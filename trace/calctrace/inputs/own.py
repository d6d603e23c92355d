"""The tables `[[own]]` of a case: a user's own calculations, with their values."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any, NamedTuple

import pint

from calctrace.base.errors import InputError, printable, quoted
from calctrace.base.symbols import ANY, Symbol
from calctrace.base.units import Unit
from calctrace.equations.source import check_name
from calctrace.inputs.fields import Reader
from calctrace.inputs.foreign import as_ours, is_quantity
from calctrace.inputs.own_lines import read_lines
from calctrace.inputs.own_script import Script, names_used
from calctrace.inputs.own_units import AS_UNIT, UNITS
from calctrace.inputs.typed import as_typed_in_print, read_value, unit_of

_MOST = 20
_RESULT = re.compile(r"[^\W\d][\w.]*")


class Amount(NamedTuple):
    value: float
    unit: Unit


class Own(NamedTuple):
    """A value that is text is AS_UNIT or names a result. `saved` can be read again."""

    title: str
    script: Script
    values: dict[str, Amount | str]
    saved: dict[str, Any]


def read_own(given: object, reader: Reader) -> tuple[Own, ...]:
    listed = [given] if isinstance(given, Mapping) else given
    if not isinstance(listed, list | tuple) or len(listed) > _MOST:
        reader.fault(f"own = {quoted(given)}: expected up to {_MOST} tables [[own]].")
        return ()
    found = (_own(each, f"own_{count}.", reader) for count, each in enumerate(listed, 1))
    return tuple(filter(None, found))


def _own(given: object, where: str, reader: Reader) -> Own | None:
    table = reader.table(given, ("title", "lines", "values"), where)
    title, source = reader.text(table.get("title", ""), f"{where}title"), table.get("lines")
    try:
        if not isinstance(source, str):
            raise InputError("missing. Give the lines as text.")
        script = read_lines(source)
    except InputError as error:
        reader.fault(f"{where}lines: {error}")
        return None
    values, saved = dict[str, Amount | str](), dict[str, object]()
    used, listed = dict.fromkeys(names_used(script.lines)), table.get("values", {})
    listed = _flat(listed, script) if isinstance(listed, Mapping) else listed
    for name, each in reader.table(listed, used, f"{where}values.").items():
        try:
            if not isinstance(each, str) or each != AS_UNIT:
                check_name(name.replace(".", "_"))
            elif name.rpartition(".")[2] not in UNITS:
                raise InputError("a sheet knows no unit of this name.")
            values[name], saved[name] = _value(each, reader)
        except InputError as error:
            reader.fault(f"{where}values.{printable(name)} = {quoted(each)}: {error}")
    return Own(title, script, values, {"title": title, "lines": source, "values": saved})


def _flat(values: Mapping[Any, object], script: Script, prefix: str = "") -> dict[str, object]:
    """TOML makes a table of the key section.h."""
    flat: dict[str, object] = {}
    for key, each in values.items():
        name = f"{prefix}{key}"
        if isinstance(each, Mapping) and any(one.startswith(f"{name}.") for one in script.paths):
            flat |= _flat(each, script, f"{name}.")
        else:
            flat[name] = each
    return flat


def _in_known_unit(given: object) -> object:
    """A quantity keeps its unit, if that is one that can be typed."""
    if isinstance(given, pint.Quantity):
        with suppress(InputError):
            unit_of(given)
            return given
    return as_ours(given) if is_quantity(given) else int(given) if type(given) is bool else given


def _value(given: object, reader: Reader) -> tuple[Amount | str, object]:
    if isinstance(given, str) and _RESULT.fullmatch(given):
        return given, given
    unit = unit_of(given := _in_known_unit(given))
    value, in_pond = read_value(given, Symbol("x", unit, "", range=ANY), reader.language)
    reader.saw_pond |= in_pond
    if isinstance(given, str):
        return Amount(value, unit), given
    saved = as_typed_in_print(value, unit)
    return _value(saved, reader) if isinstance(saved, str) else (Amount(saved, unit), saved)
