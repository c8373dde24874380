"""The report for a diaphragm."""

from app.reports import handovers, phrases, sections
from app.reports.drawings.diaphragm import draw_diaphragm
from app.reports.writer import Writer
from schemas.diaphragm import DiaphragmRequest, DiaphragmResponse
from services.proof.text import Text

TITLE = Text("Floor or roof diaphragm", "Decken- oder Dachscheibe")
_PLAN = Text(
    "Plan with design load and forces. Brown: chords; black: edge ribs; grey: floor that does not count",
    "Grundriss mit Bemessungslast und Kräften. Braun: Gurte; schwarz: Randrippen; grau: nicht angesetzt",
)
_DIRECTIONS = {
    "across_load": Text("across the load", "quer zur Last"),
    "along_load": Text("along the load", "in Lastrichtung"),
}


def write(writer: Writer, request: DiaphragmRequest, answer: DiaphragmResponse) -> None:
    results = answer["results"]
    sections.overview(writer, answer)
    writer.heading(sections.SYSTEM)
    writer.figure(draw_diaphragm(writer, request, results), _PLAN)
    direction = (Text("Direction of the joists", "Balkenrichtung"), _DIRECTIONS[request.joists.direction])
    writer.facts([direction, *phrases.floor_facts(request, request.joists)])
    derivations = sections.materials(
        writer, "diaphragm", sections.every_step(answer), phrases.floor_materials(request, request.joists)
    )
    writer.heading(sections.LOADS)
    loads = (
        (
            Text("W: wind with sway, characteristic", "W: Wind mit Abtriebskraft, charakteristisch"),
            request.wind_kn_per_m,
        ),
        (Text("Design load", "Bemessungslast"), results["design_load_kn_per_m"]),
    )
    writer.facts((name, f"{writer.fixed(load)} kN/m") for name, load in loads if load is not None)
    sections.combinations(writer, answer)
    sections.calculation(writer, derivations, answer)
    writer.heading(Text("Chords and ribs that must be built", "Auszuführende Gurte und Rippen"))
    writer.table(
        "wrrr",
        [
            Text("Member", "Bauteil"),
            Text("from x | y [mm]", "von x | y [mm]"),
            Text("to x | y [mm]", "bis x | y [mm]"),
            Text("Force [kN]", "Kraft [kN]"),
        ],
        (
            [
                m["description"],
                f"{m['start_x_mm']:z.0f} | {m['start_y_mm']:z.0f}",
                f"{m['end_x_mm']:z.0f} | {m['end_y_mm']:z.0f}",
                m["force_kn"],
            ]
            for m in results["members"]
        ),
    )
    handovers.table(writer, results["handovers"])
    if results["deflection_waiver"]:
        writer.heading(
            Text(
                "Conditions for leaving out the deflection proof",
                "Bedingungen für den Verzicht auf den Durchbiegungsnachweis",
            )
        )
        writer.paragraph(
            Text(
                "Where one is not met, the deflection is proved above.",
                "Ist eine nicht erfüllt, ist die Durchbiegung oben nachgewiesen.",
            ),
            small=True,
        )
        sections.limits(writer, results["deflection_waiver"], decisive=False)
    sections.closing(writer, answer)
