"""The report for a single fastener."""

from app.reports import phrases, sections
from app.reports.drawings.fastener import draw_joint
from app.reports.writer import Writer
from schemas.fastener import FastenerRequest, FastenerResponse
from services.basis.context import DURATIONS
from services.proof.text import Text

TITLE = Text("Fastener in single shear", "Einschnittiges Verbindungsmittel")


def write(writer: Writer, request: FastenerRequest, answer: FastenerResponse) -> None:
    results, head, point = answer["results"], request.head_side, request.point_side
    sections.overview(writer, answer)
    writer.heading(sections.SYSTEM)
    writer.figure(draw_joint(writer, request, on_steel="f_h1_k_mpa" not in results), Text("Section", "Schnitt"))
    facts: list[phrases.Fact] = [(Text("Fastener", "Verbindungsmittel"), phrases.fastener(request.fastener))]
    for name, member in ((Text("Head side", "Kopfseite"), head), (Text("Point side", "Spitzenseite"), point)):
        facts.append((name, phrases.same("{name}, t = {t:g} mm", name=member.material, t=member.thickness_mm)))
    writer.facts(facts)
    derivations = sections.materials(writer, "fastener", sections.every_step(answer), (head.material, point.material))
    writer.heading(sections.LOADS)
    load = None if request.design_load_n is None else f"{writer.number(request.design_load_n)} N"
    writer.facts(
        [
            (Text("Design load", "Bemessungslast"), load),
            (Text("Load duration", "Lasteinwirkungsdauer"), DURATIONS[request.load_duration]),
        ]
    )
    sections.calculation(writer, derivations, answer)
    writer.heading(sections.RESULTS)
    writer.facts(
        [
            (
                Text("Characteristic capacity", "Charakteristische Tragfähigkeit"),
                f"{writer.number(results['f_v_rk_n'])} N",
            ),
            (Text("Design capacity", "Bemessungswert der Tragfähigkeit"), f"{writer.number(results['f_v_rd_n'])} N"),
            (Text("Slip modulus", "Verschiebungsmodul"), f"{writer.number(results['k_ser_n_per_mm'])} N/mm"),
        ]
    )
    sections.closing(writer, answer)
