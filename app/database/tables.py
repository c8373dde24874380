"""The tables. Migrations create them; a test holds the two against each other."""

from sqlalchemy import Boolean, Column, Double, ForeignKey, Integer, MetaData, Table, Text

from schemas.materials import MaterialValues, ServiceClassFactors

metadata = MetaData()

FACTOR_NAMES = tuple(name for name in ServiceClassFactors.model_fields if name != "service_class")

material = Table(
    "material",
    metadata,
    Column("name", Text, primary_key=True),
    Column("kind", Text, nullable=False),
    Column("built_in", Boolean, nullable=False),
)

grade = Table(
    "material_grade",
    metadata,
    Column("material", Text, ForeignKey("material.name"), primary_key=True),
    Column("position", Integer, primary_key=True),
    Column("thickness_over_mm", Double),
    Column("thickness_up_to_mm", Double),
    *(Column(name, Double) for name in MaterialValues.model_fields),
    Column("source", Text, nullable=False),
    # Names of the values that no publication confirms, separated by spaces.
    Column("unconfirmed", Text, nullable=False),
)

service_class = Table(
    "material_service_class",
    metadata,
    Column("material", Text, ForeignKey("material.name"), primary_key=True),
    Column("service_class", Integer, primary_key=True),
    *(Column(name, Double, nullable=False) for name in FACTOR_NAMES),
    Column("source", Text, nullable=False),
    Column("confirmed", Boolean, nullable=False),
)
