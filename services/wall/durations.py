"""Which sides of a wall carry, where a board has no k_mod for lasting load."""

from schemas.base import LoadDuration
from services.basis.context import DURATIONS
from services.proof.refusal import Refusal
from services.wall.loads import WallLoads
from services.wall.model import Face, WallModel


def faces_for(model: WallModel, duration: LoadDuration) -> list[Face]:
    """None at all if they leave a segment unbraced."""
    faces = [face for face in model.carrying if face.side.panel.carries(duration)]
    if len(faces) == len(model.carrying):
        return faces
    return faces if all(any(face.counting[pier.number] for face in faces) for pier in model.piers) else []


def require_faces(model: WallModel, duration: LoadDuration) -> list[Face]:
    if faces := faces_for(model, duration):
        return faces
    panel = _barred(model, duration).side.panel
    raise Refusal(
        panel.pointer,
        "duration_without_k_mod",
        f"{panel.name} has no k_mod for {DURATIONS[duration]} load, the shortest on this wall. Add a side that has "
        "one, or set bracing to false.",
    )


def check_lasting_forces(model: WallModel, loads: WallLoads) -> None:
    for duration in loads.ultimate.durations[:-1]:
        if not faces_for(model, duration):
            force = loads.ultimate.worst(loads.horizontal_values, duration).effect
            _barred(model, duration).side.capacity.fail_for_duration(force, duration)


def stiff_faces(model: WallModel, loads: WallLoads) -> list[Face]:
    """Those that carry the most lasting horizontal force. One stiffness serves every combination."""
    *longer, shortest = loads.ultimate.durations
    for duration in longer:
        faces = faces_for(model, duration)
        if len(faces) == len(model.carrying) or (
            faces and loads.ultimate.worst(loads.horizontal_values, duration).effect
        ):
            return faces
    return faces_for(model, shortest)


def _barred(model: WallModel, duration: LoadDuration) -> Face:
    return next(face for face in model.carrying if not face.side.panel.carries(duration))
