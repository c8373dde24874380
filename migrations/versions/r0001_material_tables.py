"""Create the material tables."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

VALUES = (
    *("f_m_k_mpa", "f_t0_k_mpa", "f_t90_k_mpa", "f_c0_k_mpa", "f_c90_k_mpa", "f_v_k_mpa"),
    *("e_0_mean_mpa", "e_0_05_mpa", "e_90_mean_mpa", "g_mean_mpa", "rho_k_kg_per_m3", "rho_mean_kg_per_m3"),
    *("size_exponent", "permissible_bearing_mpa", "unit_weight_kn_per_m3"),
)
FACTORS = ("k_mod_permanent", "k_mod_long", "k_mod_medium", "k_mod_short", "k_mod_instantaneous", "k_def")


def upgrade() -> None:
    op.create_table(
        "material",
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("built_in", sa.Boolean, nullable=False),
    )
    op.create_table(
        "material_grade",
        sa.Column("material", sa.Text, sa.ForeignKey("material.name"), primary_key=True),
        sa.Column("position", sa.Integer, primary_key=True),
        sa.Column("thickness_over_mm", sa.Double),
        sa.Column("thickness_up_to_mm", sa.Double),
        *(sa.Column(name, sa.Double) for name in VALUES),
        sa.Column("source", sa.Text, nullable=False),
        sa.Column("unconfirmed", sa.Text, nullable=False),
    )
    op.create_table(
        "material_service_class",
        sa.Column("material", sa.Text, sa.ForeignKey("material.name"), primary_key=True),
        sa.Column("service_class", sa.Integer, primary_key=True),
        *(sa.Column(name, sa.Double, nullable=False) for name in FACTORS),
        sa.Column("source", sa.Text, nullable=False),
        sa.Column("confirmed", sa.Boolean, nullable=False),
    )
