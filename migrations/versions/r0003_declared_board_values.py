"""Add the embedment strength and edge distances that a board's maker declares."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

VALUES = (
    *("embedment_factor_mpa", "embedment_d_exponent", "embedment_t_exponent"),
    *("unloaded_edge_distance_d", "loaded_edge_distance_d"),
)


def upgrade() -> None:
    for name in VALUES:
        op.add_column("material_grade", sa.Column(name, sa.Double))
