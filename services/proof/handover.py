"""A row of `results.handovers`."""

from schemas.handover import Handover, HandoverKind
from services.proof.text import Text

# x and y of the start, then of the end.
Line = tuple[float, float, float, float]


def handover(id: str, kind: HandoverKind, description: Text, line: Line, force_kn: float) -> Handover:
    return {
        "id": id,
        "kind": kind,
        "description": description,
        "start": {"x_mm": line[0], "y_mm": line[1]},
        "end": {"x_mm": line[2], "y_mm": line[3]},
        "force_kn": force_kn,
    }
