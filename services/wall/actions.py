"""A wall's actions as plain tuples, for a caller that has many walls. The fields are those of the request."""

from typing import Any, NamedTuple

from schemas.base import Category
from schemas.wall import BaseTilt, PointLoad, WallAction

# Each is x_mm and force_kn.
PlainPoints = tuple[tuple[float, float], ...]


class PlainTilt(NamedTuple):
    anchors_mm_per_m: float
    timber_mm_per_m: float


class PlainAction(NamedTuple):
    category: Category
    line_load_kn_per_m: float
    point_loads: PlainPoints
    base_tilt: PlainTilt | None
    horizontal_kn: float = 0.0
    overturning_loads: PlainPoints = ()
    face_pressure_kn_per_m2: float = 0.0
    compression_only_loads: PlainPoints = ()
    braced_vertical_kn: float = 0.0
    case: str | None = None

    def in_request(self) -> WallAction:
        fields: dict[str, Any] = self._asdict()
        for name in ("point_loads", "overturning_loads", "compression_only_loads"):
            fields[name] = [PointLoad.model_construct(x_mm=x, force_kn=force) for x, force in fields[name]]
        fields["base_tilt"] = self.base_tilt and BaseTilt.model_construct(**self.base_tilt._asdict())
        return WallAction.model_construct(**fields)
