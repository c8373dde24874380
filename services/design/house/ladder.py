"""The sheathings worth having on a frame: each costs more than the one before it, and carries more."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import product
from typing import Any, NamedTuple

from schemas.building import WallBuildUp
from schemas.fastener import Fastener
from schemas.house_design import HouseDesignRequest, NamedFrame, PricedSheet
from schemas.wall import HoldDown, Wall, WallAction, WallConstruction, WallRequest, WallSheathing
from services.basis.materials import Catalogue
from services.building.plan.model import wall_request
from services.design.candidates import usual_width
from services.design.house.stock import Shelf
from services.proof.embedded import unchecked
from services.proof.findings import NO_META
from services.proof.refusal import Refusal
from services.wall.as_built import PreparedWall, model_of
from services.wall.check import analyse_loaded
from services.wall.fastening import Laid, rectangle
from services.wall.fields.analysis import yields_in_time
from services.wall.loads import WallLoads
from services.wall.resistance import racking_of

_HEIGHT = 2500.0
# A pair that does not go together, or a sheet that does not suit this frame, is no fault of the stock.
_UNSUITED = ("no_penetration", "no_sheet_counts", "joint_misses_stud", "sheets_do_not_fit", "service_class_not_allowed")
_SOME_LOAD = [WallAction(category="wind", horizontal_kn=0.1), WallAction(category="permanent", braced_vertical_kn=1)]


class Rung(NamedTuple):
    side: WallSheathing
    sides: int
    sheet_price: float  # per mm²
    fastener_price: float
    flow: float = 0.0

    def prices(self, area: float, laid: Laid) -> tuple[float, float]:
        """Of the sheets and of the fasteners."""
        count = laid.fasteners(self.side.spacing_mm, self.side.inner_spacing_mm)
        return self.sides * area * self.sheet_price, self.sides * count * self.fastener_price


class Ladder(NamedTuple):
    frame: NamedFrame
    pointer: str
    rungs: Sequence[Rung]
    widths: Sequence[float]

    def build_up(self, name: str, rung: int, width: int, hold_down: HoldDown | None) -> WallBuildUp:
        frame, wide = self.frame.frame, self.widths[width]
        studs = frame.model_copy(
            update={"end_stud_width_mm": wide, "jamb_stud_width_mm": max(wide, frame.jamb_stud_width_mm or 0)}
        )
        fields: dict[str, Any] = dict(self.frame)
        fields |= {"name": name, "frame": studs, "hold_down": self.frame.hold_down or hold_down}
        return WallBuildUp(**fields, sheathing=[self.rungs[rung].side] * self.rungs[rung].sides)


def bare_ladder(request: HouseDesignRequest, shelf: Shelf, index: int, widest: float) -> Ladder:
    """`widest` is the widest end stud that the frame's walls have room for."""
    frame = request.frames[index]
    least = frame.frame.end_stud_width_mm or frame.frame.stud_width_mm
    widths = [width for width in shelf.widths if least <= width <= widest] or [least]
    return Ladder(frame, f"/frames/{index}", [], widths)


class Tester:
    """Tries each sheathing once, on a wall of two sheets."""

    def __init__(self, request: HouseDesignRequest, shelf: Shelf, catalogue: Catalogue, bare: Ladder) -> None:
        self._request, self._shelf, self._catalogue, self._bare = request, shelf, catalogue, bare
        self._candidates = sorted(_candidates(shelf, bare.frame), key=lambda c: _price_of_a_sheet(c[0], bare.frame))
        self._prepared = cache(self._prepared_of)
        self._flow, self._passes = cache(self._flow_of), cache(self._is_sound)

    def ladder(self, ductile: bool) -> Ladder:
        """`ductile` admits only what shear fields can use."""
        frame, unsuited = self._bare.frame, None
        # Sheets that hold the studs come first; thinner ones would need a further proof of every wall.
        for holding in (True, False):
            rungs: list[Rung] = []
            for index, (rung, sheet, fastener) in enumerate(self._candidates):
                try:
                    if (
                        holding == (50 * rung.side.thickness_mm >= frame.frame.stud_spacing_mm)
                        and self._flow(index) > (1.02 * rungs[-1].flow if rungs else 0)
                        and (not ductile or _is_ductile(self._prepared(index).request, self._catalogue))
                        and self._passes(index)
                    ):
                        rungs.append(rung._replace(flow=self._flow(index)))
                except Refusal as refusal:
                    unsuited = _located(refusal, self._shelf, self._bare.pointer, sheet, fastener)
            if rungs:
                return self._bare._replace(rungs=rungs)
        if ductile:
            message = (
                f"Shear fields on the frame '{frame.name}' need a wood-based sheet that resists 2.5 times its nails "
                "or staples. Stock one, or use method_a."
            )
            raise Refusal("/stock/sheets", "out_of_scope", message)
        message = (
            f"Nothing in stock meets the rules of construction on the frame '{frame.name}'. Widen its studs, or "
            "with joint_stud_width_mm those under the sheet joints, or stock thinner fasteners."
        )
        raise unsuited or Refusal(f"{self._bare.pointer}/frame/stud_width_mm", "out_of_scope", message)

    def _wall_of(self, index: int) -> WallRequest:
        rung = self._candidates[index][0]
        build_up = self._bare._replace(rungs=[rung]).build_up("trial", 0, 0, None)
        fields = {name: getattr(build_up, name) for name in (*WallConstruction.model_fields, "sheathing")}
        fields |= {
            "hold_down": HoldDown(stiffness_n_per_mm=1e4, design_resistance_kn=100),
            "racking_method": "method_a",
        }
        length = min(2 * (rung.side.sheet_width_mm or 0), 30_000)
        wall = unchecked(Wall, **fields, length_mm=length, height_mm=_HEIGHT)
        return wall_request(self._request, "", wall, _SOME_LOAD)

    def _prepared_of(self, index: int) -> PreparedWall:
        return PreparedWall.of(self._wall_of(index), self._catalogue)

    def _flow_of(self, index: int) -> float:
        model = self._prepared(index).unloaded()
        racking = racking_of(model, model.basis.code.categories["wind"].duration)
        return racking.reference.total["value"] / model.wall.length_mm

    def _is_sound(self, index: int) -> bool:
        prepared = self._prepared(index)
        analysis = analyse_loaded(WallLoads(prepared.unloaded(), prepared.request), NO_META, False, handovers=False)
        return analysis.answer["verdict"] == "pass"


def _candidates(shelf: Shelf, frame: NamedFrame) -> Iterator[tuple[Rung, int, int]]:
    for (s, sheet), (f, priced), spacing, sides in product(
        enumerate(shelf.sheets), enumerate(shelf.fasteners), shelf.spacings, shelf.sides
    ):
        fastener = Fastener(**{name: getattr(priced, name) for name in Fastener.model_fields})
        side = _side(sheet, frame, fastener, spacing)
        yield Rung(side, sides, sheet.price_per_m2 / 1e6, priced.price_per_1000 / 1000), s, f


def _side(sheet: PricedSheet, frame: NamedFrame, fastener: Fastener, spacing: float) -> WallSheathing:
    fields = {name: value for name, value in sheet if name != "price_per_m2"}
    fields["sheet_width_mm"] = sheet.sheet_width_mm or usual_width(frame)
    return WallSheathing(**fields, fastener=fastener, spacing_mm=spacing)


def _price_of_a_sheet(rung: Rung, frame: NamedFrame) -> float:
    """Per width."""
    width = rung.side.sheet_width_mm or 0
    return sum(rung.prices(width * _HEIGHT, rectangle(width, _HEIGHT, width, 1, frame.frame.stud_spacing_mm))) / width


def _is_ductile(trial: WallRequest, catalogue: Catalogue) -> bool:
    wall = trial.wall.model_copy(update={"racking_method": "shear_fields"})
    try:
        return yields_in_time(model_of(trial.model_copy(update={"wall": wall}), catalogue, written=False))
    except Refusal:
        return False


def _located(refusal: Refusal, shelf: Shelf, frame: str, sheet: int, fastener: int) -> Refusal:
    """Raises what is a fault, and returns what only rules this candidate out."""
    fault = refusal.faults[0]
    inner = re.sub(r"^/wall/sheathing/\d", "/side", fault["pointer"])
    pointer = frame + inner.removeprefix("/wall")
    if inner.startswith("/side"):
        name, number = ("fasteners", fastener) if inner.startswith("/side/fastener") else ("sheets", sheet)
        field = inner.removeprefix("/side").removeprefix("/fastener")
        pointer = f"/stock/{name}" + ("" if name in shelf.placeholders else f"/{number}{field}")
    located = Refusal(pointer, fault["code"], fault["message"])
    if fault["code"] not in _UNSUITED or (not inner.startswith("/side") and fault["code"] != "no_sheet_counts"):
        raise located
    return located
