"""Turns the rows of a file into materials. Rows of one name are its ranges of thickness."""

from dataclasses import replace
from math import inf
from typing import Any

from app.database.tables import FACTOR_NAMES
from app.intake.answering import read_loosely
from app.intake.numbers import AmbiguousNumber, read_number
from app.intake.shapes import Shape, shape_of
from app.material_files.columns import FACTOR_COLUMNS, LIMITS, without_controls
from app.material_files.table import BadFile, Row, read_rows
from schemas.materials import InlineMaterial, ServiceClassFactors
from services.basis.inline_materials import VALUE_NAMES, define
from services.basis.materials import Catalogue, Grade, Material, loose
from services.proof.refusal import Refusal

_NUMBERS = {
    **dict.fromkeys(LIMITS, Shape("float", lowest=0, highest=500)),
    **{name: shape_of(InlineMaterial).fields[name] for name in VALUE_NAMES},
    **{column: shape_of(ServiceClassFactors).fields[name] for column, (_, name) in FACTOR_COLUMNS.items()},
}


def read_materials(raw: bytes, catalogue: Catalogue, encoding: str | None = None) -> list[Material]:
    """All of the file's materials, or BadFile with every fault."""
    materials: dict[str, Material] = {}
    faults: list[str] = []
    for row in read_rows(raw, encoding):
        try:
            material = _material(row, catalogue.extended({known.name: known for known in materials.values()}))
            earlier = materials.get(loose(material.name))
            materials[loose(material.name)] = _merged(row, earlier, material) if earlier else material
        except BadFile as error:
            faults += error.faults
    if faults:
        raise BadFile(*faults)
    return list(materials.values())


def _material(row: Row, catalogue: Catalogue) -> Material:
    numbers = _numbers(row)
    classes = sorted({FACTOR_COLUMNS[column][0] for column in numbers if column in FACTOR_COLUMNS})
    fields: dict[str, Any] = {name: row.cells.get(name) for name in ("name", "based_on", "kind", "source")}
    fields |= {name: numbers.get(name) for name in VALUE_NAMES}
    fields["service_classes"] = [
        {"service_class": number} | {name: numbers.get(f"sc{number}_{name}") for name in FACTOR_NAMES}
        for number in classes
    ] or None
    try:
        entry = read_loosely(InlineMaterial, fields, catalogue)
        _require_free_name(row, entry.name, catalogue)
        base = catalogue.find(entry.based_on, "/based_on") if entry.based_on else None
        over, up_to = _limits(row, numbers)
        if base and (over, up_to) != (None, None):
            base = replace(base, grades=[_covering(row, base, over, up_to)])
        source = without_controls(entry.source or "").strip() or "Tafelwerk import"
        source = (f"{source} / {base.name}" if base else source)[:200].strip()
        material = define(entry, base, "", source)
    except Refusal as refusal:
        raise BadFile(
            *(row.fault(_column(fault["pointer"], classes), fault["message"]) for fault in refusal.faults)
        ) from None
    doubts = set(row.cells.get("unconfirmed", "").split())
    if unknown := doubts - {*VALUE_NAMES, "k_mod"}:
        raise BadFile(row.fault("unconfirmed", f"'{min(unknown)[:40]}' is neither a value's column nor k_mod."))
    grades = []
    for grade in material.grades:
        _require_in_bounds(row, grade)
        limits = (grade.over_mm, grade.up_to_mm) if (over, up_to) == (None, None) else (over, up_to)
        grades.append(Grade(grade.values, source, *limits, grade.unconfirmed | (doubts - {"k_mod"})))
    confirmed = "k_mod" not in doubts and all(climate.confirmed for climate in material.climates.values())
    climates = {
        number: replace(climate, source=source, confirmed=confirmed) for number, climate in material.climates.items()
    }
    return replace(material, grades=grades, climates=climates)


def _numbers(row: Row) -> dict[str, float]:
    numbers, faults = {}, []
    for column, text in row.cells.items():
        if shape := _NUMBERS.get(column):
            try:
                number = read_number(text, shape.highest)
            except AmbiguousNumber as ambiguous:
                # No column allows both readings: 11.000 can only be a modulus of 11000, and 2.500 a strength of 2.5.
                number = (
                    ambiguous.decimal if shape.lowest <= ambiguous.decimal <= shape.highest else ambiguous.thousands
                )
            if number is None:
                faults.append(
                    row.fault(column, f"'{text[:40]}' is not a number. Write it without a unit, or leave it empty.")
                )
            elif not shape.lowest <= number <= shape.highest:
                faults.append(row.fault(column, f"it must be from {shape.lowest:g} to {shape.highest:g}, not {text}."))
            else:
                numbers[column] = float(number)
    if faults:
        raise BadFile(*faults)
    return numbers


def _require_in_bounds(row: Row, grade: Grade) -> None:
    """A value that was scaled out of its bounds would make an export that cannot be imported."""
    for name, value in grade.values.items():
        if not _NUMBERS[name].lowest <= value <= _NUMBERS[name].highest:
            raise BadFile(row.fault(name, f"scaled from the base material it is {value:g}, out of bounds. Give it."))


def _column(pointer: str, classes: list[int]) -> str:
    match pointer.split("/")[1:]:
        case ["service_classes", index, name]:
            return f"sc{classes[int(index)]}_{name}"
        case ["service_classes"]:
            return "sc1_k_mod_permanent"
    return pointer.removeprefix("/")


def _require_free_name(row: Row, name: str, catalogue: Catalogue) -> None:
    known = catalogue.by_loose_name.get(loose(name))
    if known and known.built_in:
        raise BadFile(row.fault("name", f"{known.name} is built in and cannot be overwritten. Choose another name."))
    if not loose(name) or not name.isprintable():
        raise BadFile(row.fault("name", "write the name on one line, in visible characters."))


def _limits(row: Row, numbers: dict[str, float]) -> tuple[float | None, float | None]:
    over, up_to = (numbers.get(name) for name in LIMITS)
    if up_to is not None and up_to <= (over or 0):
        raise BadFile(row.fault(LIMITS[1], f"it must be above {LIMITS[0]}."))
    return over, up_to


def _covering(row: Row, base: Material, over: float | None, up_to: float | None) -> Grade:
    for grade in base.grades:
        if (grade.over_mm or 0) <= (over or 0) and (up_to or inf) <= (grade.up_to_mm or inf):
            return grade
    raise BadFile(
        row.fault(LIMITS[0], f"the range must lie within one range of {base.name}. Split the row, or give a full set.")
    )


def _merged(row: Row, earlier: Material, more: Material) -> Material:
    if more.kind != earlier.kind:
        raise BadFile(row.fault("kind", f"an earlier row makes {earlier.name} {earlier.kind}."))
    if {n: c.row() for n, c in more.climates.items()} != {n: c.row() for n, c in earlier.climates.items()}:
        raise BadFile(row.fault("sc1_k_mod_permanent", f"all rows of {earlier.name} need the same k_mod and k_def."))
    for old in earlier.grades:
        for new in more.grades:
            if (new.over_mm or 0) < (old.up_to_mm or inf) and (old.over_mm or 0) < (new.up_to_mm or inf):
                raise BadFile(
                    row.fault("name", f"an earlier row already gives {earlier.name} in this range of thickness.")
                )
    grades = sorted([*earlier.grades, *more.grades], key=lambda grade: grade.over_mm or 0)
    # Taken from the thinnest range, so that the order of the rows changes nothing.
    climates = more.climates if grades[0] in more.grades else earlier.climates
    return replace(earlier, grades=grades, climates=climates)
