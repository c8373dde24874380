"""The report for a sized house: what was chosen and what it costs, then the building's own report."""

from typing import cast

from app.reports import sections
from app.reports.kinds import building
from app.reports.writer import Writer
from schemas.building import BuildingRequest
from schemas.building_results import BuildingResponse
from schemas.house_design import HouseDesignRequest, HouseDesignResponse
from services.proof.embedded import model_of
from services.proof.text import Text

TITLE = Text("Sizing of a building's bracing", "Bemessung der Gebäudeaussteifung")
_COSTS = {
    "sheets": Text("Wall sheets", "Wandbeplankung"),
    "fasteners": Text("Fasteners of the walls", "Verbindungsmittel der Wände"),
    "timber": Text("End studs, jamb studs and blocking", "Randrippen, Leibungsrippen und Füllhölzer"),
    "hold_downs": Text("Hold-downs", "Zuganker"),
    "lintels": Text("Lintels", "Stürze"),
    "floor_decks": Text("Decks of floors and slopes", "Decken- und Dachscheiben"),
    "total": Text("Total", "Summe"),
}
_SEARCHED = Text(
    "Target: η ≤ {target:g} with at most {most} sized build-ups. Houses proved: {tried}. Hold-downs: {count}. "
    "The result is a good one, and not proven to be the cheapest.",
    "Ziel: η ≤ {target:g} mit höchstens {most} bemessenen Aufbauten. Nachgewiesene Häuser: {tried}. Zuganker: {count}. "
    "Das Ergebnis ist gut, aber nicht nachweislich das günstigste.",
)


def as_building(_: HouseDesignRequest, answer: HouseDesignResponse) -> tuple[BuildingRequest, BuildingResponse]:
    results = answer["results"]
    return model_of(results["request"]), cast(BuildingResponse, {**answer, "results": results["building"]})


def write(writer: Writer, request: HouseDesignRequest, answer: HouseDesignResponse) -> None:
    sections.overview(writer, answer)
    _sizing(writer, request, answer)
    building.write_parts(writer, *as_building(request, answer))


def _sizing(writer: Writer, request: HouseDesignRequest, answer: HouseDesignResponse) -> None:
    results = answer["results"]
    writer.heading(Text("Sizing", "Bemessung"))
    counts = {"tried": results["houses_tried"], "count": results["hold_down_count"]}
    writer.paragraph(_SEARCHED.fill(target=request.target_utilisation, most=request.most_build_ups, **counts))
    writer.table(
        "ww",
        [Text("What stops the nearest house", "Was dem nächsten Haus fehlt"), Text("Remedy", "Abhilfe")],
        ([obstacle["message"], obstacle["remedy"]] for obstacle in results["obstacles"]),
    )
    cost = cast(dict[str, float], results["cost"])
    prices = (
        Text("Cost, with placeholder prices", "Kosten, mit Platzhalterpreisen")
        if cost["placeholders"]
        else Text("Cost", "Kosten")
    )
    writer.table("wr", [Text("Sized part", "Bemessener Teil"), prices], ([_COSTS[n], cost[n]] for n in _COSTS))
