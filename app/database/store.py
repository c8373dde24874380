"""Reads the catalogue, and stores a company's materials."""

from collections import defaultdict
from collections.abc import Iterable

from sqlalchemy import Connection, delete, insert, select

from app.database import tables
from app.database.connection import connect
from services.basis.inline_materials import VALUE_NAMES
from services.basis.materials import Catalogue, Climate, Grade, Material


def load_catalogue(database_url: str) -> Catalogue:
    with connect(database_url) as connection:
        return read_catalogue(connection)


def read_catalogue(connection: Connection) -> Catalogue:
    grades: dict[str, list[Grade]] = defaultdict(list)
    for row in connection.execute(select(tables.grade).order_by(tables.grade.c.position)).mappings():
        values = {name: row[name] for name in VALUE_NAMES if row[name] is not None}
        limits = row["thickness_over_mm"], row["thickness_up_to_mm"]
        grades[row["material"]].append(Grade(values, row["source"], *limits, frozenset(row["unconfirmed"].split())))
    climates: dict[str, dict[int, Climate]] = defaultdict(dict)
    for row in connection.execute(select(tables.service_class)).mappings():
        factors = {name: row[name] for name in tables.FACTOR_NAMES}
        climates[row["material"]][row["service_class"]] = Climate.of(factors, row["source"], row["confirmed"])
    # Sorted here, because each database has its own collation.
    rows = sorted(connection.execute(select(tables.material)), key=lambda row: (row.kind, row.name))
    return Catalogue(Material(row.name, row.kind, grades[row.name], climates[row.name], row.built_in) for row in rows)


def remove_materials(connection: Connection, names: list[str]) -> None:
    for table in (tables.grade, tables.service_class):
        connection.execute(delete(table).where(table.c.material.in_(names)))
    connection.execute(delete(tables.material).where(tables.material.c.name.in_(names)))


def add_materials(connection: Connection, materials: Iterable[Material]) -> None:
    for material in materials:
        name = material.name
        connection.execute(insert(tables.material).values(name=name, kind=material.kind, built_in=False))
        for position, grade in enumerate(material.grades):
            limits = {"thickness_over_mm": grade.over_mm, "thickness_up_to_mm": grade.up_to_mm}
            notes = {"source": grade.source, "unconfirmed": " ".join(sorted(grade.unconfirmed))}
            connection.execute(
                insert(tables.grade), {"material": name, "position": position, **limits, **grade.values, **notes}
            )
        for number, climate in material.climates.items():
            notes_ = {"source": climate.source, "confirmed": climate.confirmed}
            connection.execute(
                insert(tables.service_class), {"material": name, "service_class": number, **climate.row(), **notes_}
            )
