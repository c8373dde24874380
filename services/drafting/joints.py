"""From centre lines that end at faces to stud axes that meet."""

from collections.abc import Sequence
from itertools import pairwise

from schemas.wall import Frame
from services.building.geometry import Stretch, gap
from services.drafting import remarks
from services.drafting.journal import Journal
from services.drafting.lines import crossing, extent_on, offset_of, onto, part
from services.drafting.pieces import Piece

# Walls that miss each other by this much still meet.
_SLACK = 60
_LONGEST = 30_000


def stack(pieces: Sequence[Piece], below: Sequence[tuple[Stretch, float]], journal: Journal) -> None:
    """Puts a wall on the axis below, where its frame can stand on that within its thickness. `below` has depths."""
    for piece in (piece for piece in pieces if piece.bears):
        play = max(piece.thickness - piece.depth, 0) / 2
        under = [
            (shared[1] - shared[0], line)
            for line, depth in below
            if (shared := piece.line.shared_with(line, play + depth / 2))
        ]
        if under:
            line = max(under, key=lambda entry: entry[0])[1]
            if offset_of(piece.line, line) > 1:
                journal.note(remarks.STACKED, piece.ids)
            piece.line = onto(piece.line, line)


def join(pieces: Sequence[Piece], frames: dict[str, Frame], journal: Journal) -> None:
    """Each end goes to the axis of the wall that it meets. A free end goes to the axis of its own stud."""
    moved = {}
    for piece in pieces:
        frame, line = frames[piece.frame], piece.line
        others = [other for other in pieces if other is not piece and (other.bears or not piece.bears)]
        inset = min((frame.end_stud_width_mm or frame.stud_width_mm) / 2, line.length / 4)
        start, end = (_meeting(piece, at, others) for at in (0.0, line.length))
        start, end = inset if start is None else start, line.length - inset if end is None else end
        moved[piece] = part(line, start, end) if end - start >= 50 else line
    for piece, line in moved.items():
        piece.line = line
    journal.note(remarks.STUD_AXES, (id for piece in pieces for id in piece.ids))


def _meeting(piece: Piece, end: float, others: Sequence[Piece]) -> float | None:
    line, crossings, butts = piece.line, [], []
    for other in others:
        if met := crossing(line, other.line):
            sine = abs(line.cos * other.line.sin - line.sin * other.line.cos)
            reach = (other.thickness + piece.thickness * (1 - sine**2) ** 0.5) / 2 / sine + _SLACK
            if abs(met[0] - end) <= reach and other.line.beyond(met[1]) <= piece.thickness / 2 / sine + _SLACK:
                crossings.append(met[0])
        elif line.is_parallel(other.line) and offset_of(line, other.line) <= piece.thickness / 2:
            theirs = extent_on(line, other.line)[end == 0]
            if (
                abs(theirs - end) <= _SLACK + piece.thickness
                and gap((0, line.length), extent_on(line, other.line)) <= _SLACK
            ):
                butts.append((theirs + end) / 2)
    return min(crossings or butts, key=lambda at: abs(at - end), default=None)


def within_limits(piece: Piece, journal: Journal) -> list[Stretch]:
    """Its line, parted in a pier wherever it is too long or has too many openings for one wall."""
    spans = sorted(extent_on(piece.line, found.edges) for found in piece.gaps)
    count = max(int(piece.line.length // _LONGEST), (len(spans) - 1) // 16, 0) + 1
    if count == 1:
        return [piece.line]
    journal.note(remarks.PARTED, piece.ids)
    count += 1
    cuts = [piece.line.length * number / count for number in range(count + 1)]
    for index, cut in enumerate(cuts[1:-1], start=1):
        in_pier = next((last + 150 for first, last in spans if first - 150 < cut < last + 150), cut)
        cuts[index] = in_pier if in_pier - cuts[index - 1] < _LONGEST and in_pier < cuts[index + 1] else cut
    return [part(piece.line, first, last) for first, last in pairwise(cuts) if last - first >= 50]
