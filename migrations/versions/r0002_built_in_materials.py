"""Load the built-in materials."""

from collections.abc import Mapping, Sequence

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

Row = Sequence[float | None]

SOFTWOOD_COLUMNS = (
    *("f_m_k_mpa", "f_t0_k_mpa", "f_t90_k_mpa", "f_c0_k_mpa", "f_c90_k_mpa", "f_v_k_mpa"),
    *("e_0_mean_mpa", "e_0_05_mpa", "e_90_mean_mpa", "g_mean_mpa", "rho_k_kg_per_m3", "rho_mean_kg_per_m3"),
)
SOFTWOOD = {
    "C14": (14, 7.2, 0.4, 16, 2, 3, 7000, 4700, 230, 440, 290, 350),
    "C16": (16, 8.5, 0.4, 17, 2.2, 3.2, 8000, 5400, 270, 500, 310, 370),
    "C18": (18, 10, 0.4, 18, 2.2, 3.4, 9000, 6000, 300, 560, 320, 380),
    "C20": (20, 11.5, 0.4, 19, 2.3, 3.6, 9500, 6400, 320, 590, 330, 400),
    "C22": (22, 13, 0.4, 20, 2.4, 3.8, 10000, 6700, 330, 630, 340, 410),
    "C24": (24, 14.5, 0.4, 21, 2.5, 4, 11000, 7400, 370, 690, 350, 420),
    "C27": (27, 16.5, 0.4, 22, 2.5, 4, 11500, 7700, 380, 720, 360, 430),
    "C30": (30, 19, 0.4, 24, 2.7, 4, 12000, 8000, 400, 750, 380, 460),
    "C35": (35, 22.5, 0.4, 25, 2.7, 4, 13000, 8700, 430, 810, 390, 470),
    "C40": (40, 26, 0.4, 27, 2.8, 4, 14000, 9400, 470, 880, 400, 480),
    "C45": (45, 30, 0.4, 29, 2.9, 4, 15000, 10100, 500, 940, 410, 490),
    "C50": (50, 33.5, 0.4, 30, 3, 4, 16000, 10700, 530, 1000, 430, 520),
}
# Flatwise f_c,90, the lower of the two, because a plate may lie either way.
KERTO_S = (44, 35, 0.8, 35, 1.8, 4.1, 13800, 11600, 130, 600, 480, 510)

GLULAM_COLUMNS = (
    *("f_m_k_mpa", "f_t0_k_mpa", "f_c0_k_mpa", "e_0_mean_mpa", "e_0_05_mpa"),
    *("rho_k_kg_per_m3", "rho_mean_kg_per_m3"),
)
ALL_GLULAM = {"f_t90_k_mpa": 0.5, "f_c90_k_mpa": 2.5, "f_v_k_mpa": 3.5, "e_90_mean_mpa": 300, "g_mean_mpa": 650}
GLULAM = {
    "GL20c": (20, 15, 18.5, 10400, 8600, 355, 390),
    "GL22c": (22, 16, 20, 10400, 8600, 355, 390),
    "GL24c": (24, 17, 21.5, 11000, 9100, 365, 400),
    "GL26c": (26, 19, 23.5, 12000, 10000, 385, 420),
    "GL28c": (28, 19.5, 24, 12500, 10400, 390, 420),
    "GL30c": (30, 19.5, 24.5, 13000, 10800, 390, 430),
    "GL32c": (32, 19.5, 24.5, 13500, 11200, 400, 440),
    "GL20h": (20, 16, 20, 8400, 7000, 340, 370),
    "GL22h": (22, 17.6, 22, 10500, 8800, 370, 410),
    "GL24h": (24, 19.2, 24, 11500, 9600, 385, 420),
    "GL26h": (26, 20.8, 26, 12100, 10100, 405, 445),
    "GL28h": (28, 22.3, 28, 12600, 10500, 425, 460),
    "GL30h": (30, 24, 30, 13600, 11300, 430, 480),
    "GL32h": (32, 25.6, 32, 14200, 11800, 440, 490),
}

PANEL_COLUMNS = (
    *("thickness_over_mm", "thickness_up_to_mm", "f_t0_k_mpa", "f_t90_k_mpa", "f_c0_k_mpa", "f_c90_k_mpa"),
    *("f_v_k_mpa", "e_0_mean_mpa", "e_90_mean_mpa", "g_mean_mpa", "rho_k_kg_per_m3"),
)
OSB_3 = [
    (6, 10, 9.9, 7.2, 15.9, 12.9, 6.8, 3800, 3000, 1080, 550),
    (10, 18, 9.4, 7.0, 15.4, 12.7, 6.8, 3800, 3000, 1080, 550),
    (18, 25, 9.0, 6.8, 14.8, 12.4, 6.8, 3800, 3000, 1080, 550),
]
OSB_4 = [
    (6, 10, 11.9, 8.5, 18.1, 14.3, 6.9, 4300, 3200, 1090, 550),
    (10, 18, 11.4, 8.2, 17.6, 14.0, 6.9, 4300, 3200, 1090, 550),
    (18, 25, 10.9, 8.0, 17.0, 13.7, 6.9, 4300, 3200, 1090, 550),
]
PARTICLEBOARD: dict[str, list[Row]] = {
    "P4": [
        (6, 13, 8.9, 8.9, 12, 12, 6.6, 1800, 1800, 860, 650),
        (13, 20, 7.9, 7.9, 11.1, 11.1, 6.1, 1700, 1700, 830, 600),
        (20, 25, 6.9, 6.9, 9.6, 9.6, 5.5, 1600, 1600, 770, 550),
        (25, 32, 6.1, 6.1, 9, 9, 4.8, 1400, 1400, 680, 550),
        (32, 40, 5, 5, 7.6, 7.6, 4.4, 1200, 1200, 600, 500),
        (40, None, 4.4, 4.4, 6.1, 6.1, 4.2, 1100, 1100, 550, 500),
    ],
    "P5": [
        (6, 13, 9.4, 9.4, 12.7, 12.7, 7, 2000, 2000, 960, 650),
        (13, 20, 8.5, 8.5, 11.8, 11.8, 6.5, 1900, 1900, 930, 600),
        (20, 25, 7.4, 7.4, 10.3, 10.3, 5.9, 1800, 1800, 860, 550),
        (25, 32, 6.6, 6.6, 9.8, 9.8, 5.2, 1500, 1500, 750, 550),
        (32, 40, 5.6, 5.6, 8.5, 8.5, 4.8, 1400, 1400, 690, 500),
        (40, None, 5.6, 5.6, 7.8, 7.8, 4.4, 1300, 1300, 660, 500),
    ],
    "P6": [
        (6, 13, 10.5, 10.5, 14.1, 14.1, 7.8, 2500, 2500, 1200, 650),
        (13, 20, 9.5, 9.5, 13.3, 13.3, 7.3, 2400, 2400, 1150, 600),
        (20, 25, 8.5, 8.5, 12.8, 12.8, 6.8, 2100, 2100, 1050, 550),
        (25, 32, 8.3, 8.3, 12.2, 12.2, 6.5, 1900, 1900, 950, 550),
        (32, 40, 7.8, 7.8, 11.9, 11.9, 6, 1800, 1800, 900, 500),
        (40, None, 7.5, 7.5, 10.4, 10.4, 5.5, 1700, 1700, 880, 500),
    ],
    "P7": [
        (6, 13, 11.5, 11.5, 15.5, 15.5, 8.6, 2600, 2600, 1250, 650),
        (13, 20, 10.6, 10.6, 14.7, 14.7, 8.1, 2500, 2500, 1200, 600),
        (20, 25, 9.8, 9.8, 13.7, 13.7, 7.9, 2400, 2400, 1150, 550),
        (25, 32, 9.4, 9.4, 13.5, 13.5, 7.4, 2300, 2300, 1100, 550),
        (32, 40, 9.0, 9.0, 13.2, 13.2, 7.2, 2100, 2100, 1050, 500),
        (40, None, 8.0, 8.0, 13.0, 13.0, 7.0, 2000, 2000, 1000, 500),
    ],
}
PLYWOOD: dict[str, list[Row]] = {
    "F20/10 E40/20": [(None, None, 9, 7, 15, 10, 3.5, 4000, 3000, 350, 350)],
    "F20/15 E30/25": [(None, None, 8, 7, 13, 13, 4.0, 4000, 3000, 350, 350)],
    "F40/30 E60/40": [(None, None, 29, 31, 21, 22, 9.5, 4400, 4700, 600, 600)],
    "F50/25 E70/25": [(None, None, 36, 24, 36, 17, 11, 5500, 3650, 700, 600)],
    "F60/10 E90/10": [(None, None, 36, 24, 26, 18, 11, 5500, 3700, 700, 600)],
}
# Gypsum boards are tabulated for single thicknesses. One in between gets the next thicker board's lower strengths.
GKB: list[Row] = [
    (12.4, 12.5, 1.7, 0.7, 3.5, 4.2, 1.0, 1200, 1000, 700, 680),
    (12.5, 15, 1.4, 0.7, 3.5, 4.2, 1.0, 1200, 1000, 700, 680),
    (15, 18, 1.1, 0.7, 3.5, 4.2, 1.0, 1200, 1000, 700, 680),
]
GKF: list[Row] = [
    (12.4, 12.5, 1.7, 0.7, 5.5, 4.8, 1.0, 1200, 1000, 700, 800),
    (12.5, 15, 1.4, 0.7, 5.5, 4.8, 1.0, 1200, 1000, 700, 800),
    (15, 18, 1.1, 0.7, 5.5, 4.8, 1.0, 1200, 1000, 700, 800),
]
FERMACELL = [
    (9.9, 10, 2.5, 2.5, 8.5, 8.5, 3.7, 3800, 3800, 1600, 1150),
    (10, 12.5, 2.4, 2.4, 8.5, 8.5, 3.6, 3800, 3800, 1600, 1150),
    (12.5, 15, 2.4, 2.4, 8.5, 8.5, 3.5, 3800, 3800, 1600, 1150),
    (15, 18, 2.3, 2.3, 8.5, 8.5, 3.4, 3800, 3800, 1600, 1150),
    (18, 22, 2.2, 2.2, 8.5, 8.5, 3.1, 3000, 3000, 1600, 1150),
    (22, 25, 2.2, 2.2, 8.5, 8.5, 3.1, 3000, 3000, 1600, 1150),
    (25, 28, 1.8, 1.8, 8.5, 8.5, 3.1, 3000, 3000, 1600, 1150),
    (28, 30, 1.4, 1.4, 7.9, 7.9, 3.1, 3000, 3000, 1600, 1150),
]

# For service class 1, 2 and 3 as far as allowed: k_mod from permanent to instantaneous, then k_def.
FACTOR_COLUMNS = ("k_mod_permanent", "k_mod_long", "k_mod_medium", "k_mod_short", "k_mod_instantaneous", "k_def")
K_TIMBER = [(0.6, 0.7, 0.8, 0.9, 1.1, 0.6), (0.6, 0.7, 0.8, 0.9, 1.1, 0.8), (0.5, 0.55, 0.65, 0.7, 0.9, 2.0)]
K_PLYWOOD = [(0.6, 0.7, 0.8, 0.9, 1.1, 0.8), (0.6, 0.7, 0.8, 0.9, 1.1, 1.0), (0.5, 0.55, 0.65, 0.7, 0.9, 2.5)]
K_HEAVY_DUTY = [(0.4, 0.5, 0.7, 0.9, 1.1, 1.5), (0.3, 0.4, 0.55, 0.7, 0.9, 2.25)]
K_LOAD_BEARING = [(0.3, 0.45, 0.65, 0.85, 1.1, 2.25), (0.2, 0.3, 0.45, 0.6, 0.8, 3.0)]
K_GYPSUM = [(0.2, 0.4, 0.6, 0.8, 1.1, 3.0), (0.15, 0.3, 0.45, 0.6, 0.8, 4.0)]


def upgrade() -> None:
    for name, row in SOFTWOOD.items():
        add(name, "solid_timber", "EN 338:2016", [named(SOFTWOOD_COLUMNS, row)], K_TIMBER)
    for name, short_row in GLULAM.items():
        add(name, "glulam", "EN 14080:2013", [{**named(GLULAM_COLUMNS, short_row), **ALL_GLULAM}], K_TIMBER)
    kerto = {**named(SOFTWOOD_COLUMNS, KERTO_S), "size_exponent": 0.12}
    doubts = ("e_90_mean_mpa", "rho_k_kg_per_m3", "rho_mean_kg_per_m3", "size_exponent")
    add("Kerto-S", "lvl", "Z-9.1-847 (2019)", [kerto], K_TIMBER, doubts)
    s10 = {"e_0_mean_mpa": 10000, "e_90_mean_mpa": 300, "g_mean_mpa": 500}
    add("S10", "log", "DIN 1052:1988, 07C", [s10 | {"permissible_bearing_mpa": 2.5, "unit_weight_kn_per_m3": 4}], [])
    add("steel", "steel", "EN 1995-1-1 8.2.3", [{}], [])

    wood_panels = "EN 12369-1:2001"
    add("OSB/2", "osb", wood_panels, panel(OSB_3), K_LOAD_BEARING[:1], ("e_0_mean_mpa", "e_90_mean_mpa"))
    add("OSB/3", "osb", wood_panels, panel(OSB_3), K_HEAVY_DUTY)
    add("OSB/4", "osb", wood_panels, panel(OSB_4), K_HEAVY_DUTY)
    for name, factors in (("P4", K_LOAD_BEARING[:1]), ("P5", K_LOAD_BEARING), ("P6", K_HEAVY_DUTY[:1])):
        add(name, "particleboard", wood_panels, panel(PARTICLEBOARD[name]), factors)
    add(
        "P7", "particleboard", wood_panels, panel(PARTICLEBOARD["P7"]), K_HEAVY_DUTY, PANEL_COLUMNS[2:], confirmed=False
    )
    for name, rows in PLYWOOD.items():
        add(name, "plywood", "DIN 20000-1:2017", panel(rows), K_PLYWOOD)

    doubts_ = [column for column in PANEL_COLUMNS[2:] if column != "f_v_k_mpa"]
    for name, boards, classes in (("GKB", GKB, 1), ("GKBI", GKB, 2), ("GKF", GKF, 1), ("GKFI", GKF, 2)):
        add(name, "plasterboard", "DIN 18180", panel(boards), K_GYPSUM[:classes], doubts_, "DIN 18180:2014")
    approval = "ETA-03/0050 (2020)"
    add("fermacell", "gypsum_fibreboard", approval, panel(FERMACELL), K_GYPSUM, factor_source=approval)


def named(columns: Sequence[str], row: Row) -> dict[str, float | None]:
    return dict(zip(columns, row, strict=True))


def panel(rows: Sequence[Row]) -> list[dict[str, float | None]]:
    return [named(PANEL_COLUMNS, row) for row in rows]


def add(
    name: str,
    kind: str,
    source: str,
    grades: Sequence[Mapping[str, float | None]],
    factors: Sequence[Row],
    unconfirmed: Sequence[str] = (),
    factor_source: str = "EN 1995-1-1 Tab. 3.1, 3.2",
    confirmed: bool = True,
) -> None:
    insert("material", name=name, kind=kind, built_in=True)
    for position, values in enumerate(grades):
        insert(
            "material_grade",
            material=name,
            position=position,
            source=source,
            unconfirmed=" ".join(unconfirmed),
            **values,
        )
    for number, row in enumerate(factors, start=1):
        values = named(FACTOR_COLUMNS, row)
        insert(
            "material_service_class",
            material=name,
            service_class=number,
            source=factor_source,
            confirmed=confirmed,
            **values,
        )


def insert(table: str, **values: object) -> None:
    op.execute(sa.table(table, *map(sa.column, values)).insert().values(values))
