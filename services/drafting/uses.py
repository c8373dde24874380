"""Whether a wall braces, carries or only weighs, and its frame."""

from collections.abc import Sequence

from shapely.geometry.base import BaseGeometry

from schemas.ifc_project import IfcProject
from services.building.geometry import Stretch
from services.drafting import reasons, remarks
from services.drafting.journal import Journal
from services.drafting.levels import STANDING, Band
from services.drafting.lines import edges
from services.drafting.outlines import Enclosure
from services.drafting.pieces import Piece
from services.drafting.rules import Rules
from services.proof.text import Text

_THINNEST, _SHORTEST = 95, 400


def lies_along(piece: Piece, shape: BaseGeometry) -> bool:
    """A good part of it is on the shape's edge."""
    return _shared(piece.line, edges(shape), piece.thickness / 2 + 300) >= min(0.3 * piece.line.length, 1000)


def first_uses(pieces: Sequence[Piece], band: Band, enclosure: Enclosure, rules: Rules, journal: Journal) -> None:
    for piece in pieces:
        piece.is_outer = lies_along(piece, enclosure.outline) or lies_along(piece, enclosure.rooms)
    # Many models deny it of every wall, so it counts only where the outer walls claim it.
    claims = [_claim(piece) for piece in pieces if piece.is_outer]
    trusts_claims = claims.count("True") > len(claims) / 2
    for piece in pieces:
        ruled = rules.role(piece.ids[0])
        if ruled in ("bracing", "carrying", "partition"):
            piece.use = ruled
        elif reason := _only_weighs(piece, band, trusts_claims):
            demote(piece, reason, journal)


def demote(piece: Piece, reason: Text, journal: Journal) -> None:
    piece.use = "partition"
    journal.assign(piece.ids, "partition", reason)
    journal.note(remarks.PARTITION, piece.ids, reason=reason)


def give_frame(piece: Piece, above: BaseGeometry, project: IfcProject, rules: Rules, journal: Journal) -> None:
    """A wall under an outer wall is framed like one."""
    is_heavy = piece.bears and (piece.is_outer or lies_along(piece, above))
    choices = project.default_frames.outer if is_heavy else project.default_frames.inner
    piece.frame = rules.frame(piece.ids[0], piece.thickness, choices)
    piece.depth = rules.frames[piece.frame].depth_mm
    if piece.bears and piece.depth > piece.thickness + 1:
        journal.note(remarks.FRAME_TOO_DEEP, piece.ids, frame=piece.frame)


def record_use(piece: Piece, rules: Rules, journal: Journal) -> None:
    if rules.role(piece.ids[0]) == piece.use:
        journal.assign(piece.ids, piece.use, reasons.BY_RULE)
    elif piece.use == "bracing":
        journal.assign(piece.ids, "bracing", reasons.OUTER if piece.is_outer else reasons.INNER)


def _claim(piece: Piece) -> str | None:
    return piece.walls[0].solid.stated("LoadBearing")


def _shared(line: Stretch, others: Sequence[Stretch], aside: float) -> float:
    return sum(shared[1] - shared[0] for other in others if (shared := line.shared_with(other, aside)))


def _only_weighs(piece: Piece, band: Band, trusts_claims: bool) -> Text | None:
    if piece.walls[0].solid.is_glass:
        return reasons.GLASS
    if piece.top < band.base + STANDING or piece.ends_short or (not piece.is_outer and piece.top < band.ceiling - 500):
        return reasons.TOO_LOW
    if piece.is_outer:
        return None
    if piece.thickness < _THINNEST:
        return reasons.TOO_THIN
    if piece.line.length < _SHORTEST:
        return reasons.STUB
    return reasons.SAID_NOT_TO_BEAR if trusts_claims and _claim(piece) == "False" else None
