"""The report for a log wall."""

from collections.abc import Iterator

from app.reports import handovers, phrases, sections
from app.reports.drawings.logwall import draw_logwall
from app.reports.writer import Cell, Writer
from schemas.logwall import LogLineLoad, LogPointLoad, LogWallRequest, LogWallResponse, LogWallResults
from services.logwall.texts import PIERS, WITH_WIND
from services.proof.text import Text

TITLE = Text("Log wall, by permissible stresses", "Blockwand, nach zulässigen Spannungen")
_ELEVATION = Text(
    "Elevation with the largest loads and the anchors needed",
    "Ansicht mit den größten Lasten und den erforderlichen Ankern",
)
_HANDOVERS = Text("To be proved elsewhere (unfactored)", "Anderweitig nachzuweisen (ohne Sicherheitsbeiwerte)")


def write(writer: Writer, request: LogWallRequest, answer: LogWallResponse) -> None:
    log = request.log
    sections.overview(writer, answer)
    writer.heading(sections.SYSTEM)
    writer.figure(draw_logwall(writer, request, answer["results"]), _ELEVATION)
    logs = phrases.same(
        "{name}, {n} × b/h = {b:g}/{h:g} mm", name=log.material, n=request.leaves, b=log.width_mm, h=log.height_mm
    )
    anchors = Text("{force:g} kN permissible", "{force:g} kN zulässig").fill(force=request.anchor_capacity_kn)
    writer.facts(
        [
            (Text("Logs", "Blockbalken"), logs),
            (Text("Corner joints", "Verkämmungen"), str(request.corner_joints)),
            (Text("Anchors", "Anker"), anchors if request.anchor_capacity_kn else Text("none", "keine")),
        ]
    )
    derivations = sections.materials(writer, "logwall", sections.every_step(answer), [log.material])
    writer.heading(sections.LOADS)
    writer.table(
        "wrrrr",
        [
            Text("Load", "Last"),
            "max",
            "min",
            Text("at or from [mm]", "bei oder ab [mm]"),
            Text("Length [mm]", "Länge [mm]"),
        ],
        (
            *_loads(writer, Text("Vertical", "Vertikal"), request.vertical_point_loads, request.vertical_line_loads),
            *_loads(
                writer, Text("Horizontal", "Horizontal"), request.horizontal_point_loads, request.horizontal_line_loads
            ),
        ),
    )
    _resultants(writer, answer["results"])
    sections.calculation(writer, derivations, answer)
    _overturning(writer, answer["results"])
    handovers.table(writer, answer["results"]["handovers"], _HANDOVERS)
    sections.closing(writer, answer)


def _loads(writer: Writer, name: Text, points: list[LogPointLoad], lines: list[LogLineLoad]) -> Iterator[list[Cell]]:
    def span(start: float, end: float | None) -> str:
        return " … ".join(writer.fixed(value) for value in (start, end) if value is not None) + " kN/m"

    for point in points:
        yield [
            name,
            f"{writer.fixed(point.max_kn)} kN",
            f"{writer.fixed(point.min_kn)} kN",
            writer.number(point.position_mm),
            None,
        ]
    for line in lines:
        largest, smallest = (
            span(line.max_kn_per_m, line.max_end_kn_per_m),
            span(line.min_kn_per_m, line.min_end_kn_per_m),
        )
        yield [name, largest, smallest, writer.number(line.start_mm), writer.number(line.length_mm)]


def _resultants(writer: Writer, results: LogWallResults) -> None:
    column = writer.column
    writer.table(
        "wrrrrrrrrr",
        [
            Text("Resultants", "Resultierende"),
            *(column("P_max", "kN"), column("e", "mm"), column("P_min", "kN"), column("e", "mm"), column("G", "kN")),
            *(column("F_max", "kN"), column("z", "mm"), column("F_min", "kN"), column("z", "mm")),
        ],
        (
            [
                PIERS[row["id"]],
                *(row["max_vertical_kn"], writer.fixed(row["max_vertical_eccentricity_mm"], 0)),
                *(row["min_vertical_kn"], writer.fixed(row["min_vertical_eccentricity_mm"], 0), row["self_weight_kn"]),
                *(row["max_horizontal_kn"], writer.fixed(row["max_horizontal_height_mm"], 0)),
                *(row["min_horizontal_kn"], writer.fixed(row["min_horizontal_height_mm"], 0)),
            ]
            for row in results["resultants"]
        ),
    )


def _overturning(writer: Writer, results: LogWallResults) -> None:
    writer.heading(
        Text("Overturning without anchors, and the anchors needed", "Kippen ohne Verankerung und erforderliche Anker")
    )
    rows: list[list[Cell]] = []
    for row in results["overturning"]:
        pier, direction = row["id"].split("_")
        rows.append(
            [
                WITH_WIND.fill(pier=PIERS[pier], sign="+" if direction == "positive" else "−"),
                *(writer.fixed(row["eccentricity_mm"], 0), writer.fixed(row["permissible_eccentricity_mm"], 0)),
                *(row["horizontal_kn"], row["permissible_horizontal_kn"], row["anchor_force_kn"] or None),
                writer.fixed(row["anchor_x_mm"], 0) if "anchor_x_mm" in row else None,
            ]
        )
    symbols = (("e_u", "mm"), ("e_perm", "mm"), ("F_s", "kN"), ("F_perm", "kN"), ("Z", "kN"), ("x_Z", "mm"))
    header = [writer.column(symbol, unit) for symbol, unit in symbols]
    writer.table("wrrrrrr", [sections.LOCATION, *header], rows)
