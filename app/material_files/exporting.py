"""Writes materials as CSV that the import reads back unchanged."""

import csv
import io
from collections.abc import Iterable

from app.material_files.columns import COLUMNS, FACTOR_COLUMNS, LIMITS, guarded, without_controls
from services.basis.materials import Material


def write_materials(materials: Iterable[Material], german: bool) -> bytes:
    def cell(value: str | float | None) -> str:
        if value is None or isinstance(value, str):
            return guarded(without_controls(value or ""))
        return repr(float(value)).removesuffix(".0").replace(".", "," if german else ".")

    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if german else ",")
    writer.writerow(COLUMNS)
    for material in materials:
        climates = material.climates
        factors = {
            column: climates[number].row()[name]
            for column, (number, name) in FACTOR_COLUMNS.items()
            if number in climates
        }
        doubted = [] if all(climate.confirmed for climate in climates.values()) else ["k_mod"]
        for grade in material.grades:
            row: dict[str, str | float | None] = {"name": material.name, "kind": material.kind, "source": grade.source}
            row |= {**dict(zip(LIMITS, (grade.over_mm, grade.up_to_mm), strict=True)), **grade.values, **factors}
            row["unconfirmed"] = " ".join([*sorted(grade.unconfirmed), *doubted])
            writer.writerow(cell(row.get(column)) for column in COLUMNS)
    # Excel takes a file without the byte-order mark for Windows-1252.
    return text.getvalue().encode("utf-8-sig")
