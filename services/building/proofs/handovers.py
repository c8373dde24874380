"""What lies on the building's load path but belongs to another calculation."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, cast

from schemas.handover import Handover, HandoverKind
from services.building import handover_texts as texts
from services.building.geometry import OTHER, Point, Stretch, without
from services.building.load_path.feet import feet_of
from services.building.load_path.vertical import MemberForces, Takedown
from services.building.loads.faces import on_facade
from services.building.loads.model import AtticLoads, Loads
from services.building.outline import EDGE
from services.building.plan.model import Member, PlacedBeam, PlacedCore, PlacedStorey, PlacedWall, Plan
from services.building.proofs.floors import ProvedFloor
from services.building.proofs.ties import Tie
from services.building.proofs.top_plates import top_plates
from services.building.proofs.wall_actions import LoadedWall
from services.building.proofs.walls import WallRun
from services.members.beam import SpanForces, span_forces
from services.members.effects import Effects
from services.members.loading import Array, Loading
from services.members.stack import Stack
from services.proof.text import Text
from services.wall.fields.texts import BASE_FLOW, SPLICES

# In N.
_LEAST_FORCE = 1.0


class Desk(NamedTuple):
    """Writes the rows of one storey. Forces come in N and moments in Nmm."""

    plan: Plan
    loads: Loads
    storey: PlacedStorey
    effects: Effects
    gamma_q: float

    def row(
        self, owner: str, name: str, kind: HandoverKind, text: Text, line: Stretch, force: float, **more: float
    ) -> Handover:
        place = self.plan.axes.place
        row: dict[str, object] = {
            "id": f"{owner}/{name}",
            "kind": kind,
            "description": text,
            "member": owner,
            "storey": self.storey.id,
            "start": place(line.start),
            "end": place(line.end),
            "force_kn": force / 1e3,
        }
        for key, value in more.items():
            unit, scale = ("knm", 1e6) if key == "moment" else ("kn", 1e3)
            row[f"{key}_{unit}"] = value / scale
        return cast(Handover, row)

    def span(
        self, owner: str, name: str, kind: HandoverKind, text: Text, line: Stretch, forces: SpanForces
    ) -> Handover:
        load, shear, moment, uplift = forces
        return self.row(owner, name, kind, text, line, load, shear=shear, moment=moment, uplift=uplift)


def _part(member: Member, start: float, end: float) -> Stretch:
    return Stretch.between(member.line.at(start), member.line.at(end))


def of_walls(
    desk: Desk, walls: Sequence[LoadedWall], runs: Mapping[PlacedWall, Sequence[WallRun]]
) -> Iterator[Handover]:
    loadings = {loaded.wall: loaded.forces.loading for loaded in walls}
    plates = top_plates({wall: loadings[wall] for wall in loadings if runs[wall]}, desk.loads.cases, desk.effects)
    lintels = [(one.loading(loadings[wall]), one.end - one.start) for wall in loadings for one in wall.lintels]
    on_lintels = iter(span_forces(desk.effects, lintels))
    for loaded in walls:
        wall = loaded.wall
        yield from _of_wall(desk, loaded, runs[wall])
        for id, start, end, span, _ in wall.lintels:
            name, line, forces = id.removeprefix(f"{wall.id}/"), _part(wall, start, end), next(on_lintels)
            if span is None:
                yield desk.span(wall.id, name, "lintel", texts.LINTEL, line, forces)
            elif forces.uplift:
                yield desk.row(wall.id, name, "connection", texts.LINTEL_UPLIFT, line, forces.uplift)
        if plate := plates.get(wall):
            line = _part(wall, plate.start, plate.end)
            yield desk.row(wall.id, "top_plate", "top_plate", texts.TOP_PLATE, line, plate.force)


def _of_wall(desk: Desk, loaded: LoadedWall, runs: Sequence[WallRun]) -> Iterator[Handover]:
    wall = loaded.wall
    results = [run.answer["results"] for run in runs]
    if shear := max((found["base_shear_kn"] for found in results), default=0.0):
        yield desk.row(wall.id, "shear_anchors", "shear_anchors", texts.SHEAR_ANCHORS, wall.line, 1e3 * shear)
    if uplift := max((found["hold_down_force_kn"] for found in results), default=0.0):
        yield desk.row(wall.id, "hold_downs", "hold_down", texts.HOLD_DOWNS, wall.line, 1e3 * uplift)
    fields = [found["shear_fields"] for found in results if "shear_fields" in found]
    if flow := max((found["base_flow_kn_per_m"] for found in fields), default=0.0):
        yield desk.row(wall.id, "base_flow", "shear_anchors", BASE_FLOW, wall.line, 1e3 * flow)
    if axial := max((found["top_plate_force_kn"] for found in fields), default=0.0):
        yield desk.row(wall.id, "splices", "chord_splice", SPLICES, wall.line, 1e3 * axial)
    if loaded.face_pressure:
        force = desk.gamma_q * loaded.face_pressure * wall.wall.height_mm * wall.line.length / 2
        yield desk.row(wall.id, "face_wind", "facade", texts.FACE if runs else texts.UNPROVED_FACE, wall.line, force)


class _Foot(NamedTuple):
    """Design values: the largest and the most lifting of a member's studs or ends, and the forces of all together."""

    pressing: float
    uplift: float
    total: float
    shear: float
    moment: float


def of_members(desk: Desk, members: Sequence[Member], forces: Mapping[Member, MemberForces]) -> Iterator[Handover]:
    """The foot of each, or the ends of a beam."""
    effects, feet, attic_walls = desk.effects, feet_of(members, forces), desk.storey.attic_walls
    designed = map(
        _Foot,
        effects.each_largest(feet.studs),
        effects.each_largest(feet.studs.like(-feet.studs.rows)),
        effects.each_largest(Stack.single(feet.vertical)),
        effects.each_either_way(feet.horizontal),
        effects.each_either_way(feet.moment),
    )
    for member, foot in zip(members, designed, strict=True):
        yield from _of_member(desk, member, foot, on_base=desk.storey.number == 1 and member not in attic_walls)


def _of_member(desk: Desk, member: Member, foot: _Foot, on_base: bool) -> Iterator[Handover]:
    id, line, is_beam = member.id, member.line, isinstance(member, PlacedBeam)
    if isinstance(member, PlacedCore) or (on_base and not is_beam):
        more = {"uplift": foot.uplift, "shear": foot.shear, "moment": foot.moment}
        if isinstance(member, PlacedCore):
            yield desk.row(id, "member", "other_bracing", texts.CORE, line, foot.total, **more)
        if on_base:
            yield desk.row(id, "foundation", "foundation", texts.FOUNDATION, line, foot.total, **more)
    elif is_beam or not line.length:
        text = texts.BEAM_ENDS if is_beam else texts.POST_ENDS
        yield desk.row(id, "ends", "connection", text, line, foot.pressing, uplift=foot.uplift)
    elif member.bears:
        yield desk.row(id, "floor_bearing", "joists", texts.FLOOR_BEARING, line, foot.pressing)
    elif not all(desk.plan.supports.rests[member]):
        yield desk.row(id, "joists", "joists", texts.PARTITION, line, foot.total)


def of_floor(desk: Desk, takedown: Takedown) -> Iterator[Handover]:
    storey, floor = desk.storey, desk.loads.floors[desk.storey]
    whole = Stretch.between(*storey.outline.box)
    if carrier := storey.spec.floor.rest_carried_by:
        rest = floor.rest + sum((loose.force for loose in takedown.loose), desk.loads.cases.zeros())
        text, uplift = texts.REST.fill(carrier=carrier), desk.effects.largest(-rest)
        yield desk.row(storey.id, "rest", "other_support", text, whole, desk.effects.largest(rest), uplift=uplift)
    trimmers = [(loading, trimmer.line.length) for trimmer, loading in takedown.trimmers.items()]
    for number, (trimmer, forces) in enumerate(
        zip(takedown.trimmers, span_forces(desk.effects, trimmers), strict=True)
    ):
        yield desk.span(storey.id, f"trimmer/{number + 1}", "trimmer", texts.TRIMMER, trimmer.line, forces)
    spans = [strip for strip in takedown.joists.strips if len(strip.at) == 2] if takedown.joists else []
    pressure = sum(
        (desk.loads.cases.load(p.category, p.load_kn_per_m2 / 1000) for p in storey.spec.floor.loads),
        desk.loads.cases.zeros(),
    )
    if takedown.joists and spans:
        longest, direction = max(spans, key=lambda strip: strip.at[1] - strip.at[0]), takedown.joists.direction
        line = Stretch.between(*(Point.of(direction, sum(longest.across) / 2, v) for v in longest.at))
        on_it = [
            patch.pressure
            for patch in floor.patches
            if patch.box != storey.outline.box and patch.box.holds(line.middle)
        ]
        load = sum(on_it, pressure) * line.length * takedown.joists.spacing
        force, uplift = desk.effects.largest(load), desk.effects.largest(-load)
        yield desk.row(
            storey.id, "joists", "joists", texts.JOISTS, line, force, uplift=uplift, moment=force * line.length / 8
        )
    else:
        force = desk.effects.largest(pressure * storey.loaded_area.area)
        yield desk.row(storey.id, "joists", "joists", texts.WHOLE_FLOOR, whole, force)
    yield from _bare_facades(desk)


def _bare_facades(desk: Desk) -> Iterator[Handover]:
    storey, number = desk.storey, 0
    bottom = storey.top - storey.spec.height_mm
    for edge in storey.outline.edges:
        walled = [
            shared for member in (*storey.walls, *storey.cores) if (shared := edge.shared_with(member.line, EDGE))
        ]
        for start, end in without((0, edge.length), walled):
            if end - start > EDGE:
                pressure = on_facade(desk.loads.site, storey, edge, min(start, edge.length - end), bottom, storey.top)
                force, number = desk.gamma_q * pressure * (end - start) * storey.spec.height_mm, number + 1
                line = Stretch.between(edge.at(start), edge.at(end))
                yield desk.row(storey.id, f"facade/{number}", "facade", texts.BARE_FACADE, line, force)


def of_diaphragm(desk: Desk, floor: ProvedFloor, ties: Sequence[Tie]) -> Iterator[Handover]:
    direction, owner = floor.direction, desk.storey.id

    def across(u: float, extent: tuple[float, float]) -> Stretch:
        return Stretch.between(*(Point.of(direction, u, v) for v in extent))

    collected = [(node, desk.gamma_q * force) for node, force in floor.collectors.items() if force > _LEAST_FORCE]
    for number, (node, force) in enumerate(collected, start=1):
        yield desk.row(
            owner, f"{direction}/collector/{number}", "collector", texts.COLLECTOR, across(node.u, node.extent), force
        )
    for number, tie in enumerate(ties, start=1):
        yield desk.row(
            owner, f"{direction}/tie/{number}", "tie", texts.TIE, tie.line, tie.force, shear=tie.moment / tie.room
        )
    for bay in floor.bays:
        outcome, shape = bay.run.outcome, bay.shape
        edge = max(bay.cuts, key=lambda cut: cut.moment / cut.carrying).cell.piece.middle[0]
        chord = Stretch.between(*(Point.of(direction, u, edge) for u in (shape.start, shape.end)))
        yield desk.row(outcome["id"], "chords", "chord_splice", texts.CHORDS, chord, 1e3 * outcome["splice_force_kn"])
        for number, bridge in enumerate(bay.edge_beams, start=1):
            line = Stretch.between(*(Point.of(direction, u, sum(bridge.along) / 2) for u in bridge.across))
            force = desk.gamma_q * outcome["load_kn_per_m"] * line.length
            yield desk.row(
                outcome["id"],
                f"edge_beam/{number}",
                "edge_beam",
                texts.EDGE_BEAM,
                line,
                force,
                moment=force * line.length / 8,
            )


def of_roof(desk: Desk, attic: AtticLoads, splices: Mapping[str, float]) -> Iterator[Handover]:
    """`splices` has the splice force of each slope's bay."""
    roof, effects = attic.roof, desk.effects
    id, whole = roof.spec.id, Stretch.between(*roof.box)
    yield desk.row(
        id,
        "rafters",
        "rafters",
        texts.RAFTERS,
        whole,
        effects.largest(attic.vertical),
        uplift=effects.largest(-attic.vertical),
    )
    for number, line in enumerate(attic.lines, start=1):
        total: Array = Loading.of(line.loads, desk.loads.cases.size).total()
        if total[desk.loads.cases.wind].any():
            force, uplift = effects.largest(total), effects.largest(-total)
            yield desk.row(id, f"seat/{number}", "connection", texts.SEAT, line.line, force, uplift=uplift)
    for axis in (OTHER[roof.ridge_along], roof.ridge_along) if roof.has_attic else ():
        text = (texts.ROOF_BRACING if roof.spec.bracing_by_others else texts.ROOF_JOINTS).fill(axis=axis)
        force, moment = effects.either_way(attic.horizontal[axis]), effects.either_way(attic.overturning[axis])
        yield desk.row(id, f"{axis}/bracing", "roof_bracing", text, whole, force, moment=moment)
    for bay, force in splices.items():
        yield desk.row(bay, "chords", "chord_splice", texts.CHORDS, whole, 1e3 * force)
