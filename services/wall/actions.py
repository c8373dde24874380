"""A wall's actions as plain tuples, for a caller that has many walls. The fields are those of the request."""

from typing import Any, NamedTuple

from schemas.base import Category
from schemas.wall import BaseTilt, PointLoad, WallAction


class PlainPoint(NamedTuple):
    x_mm: float
    force_kn: float


class PlainTilt(NamedTuple):
    anchors_mm_per_m: float
    timber_mm_per_m: float


class PlainAction(NamedTuple):
    category: Category
    line_load_kn_per_m: float
    point_loads: tuple[PlainPoint, ...]
    base_tilt: PlainTilt | None
    horizontal_kn: float = 0.0
    overturning_loads: tuple[PlainPoint, ...] = ()
    face_pressure_kn_per_m2: float = 0.0
    compression_only_loads: tuple[PlainPoint, ...] = ()
    braced_vertical_kn: float = 0.0
    case: str | None = None

    def in_request(self) -> WallAction:
        fields: dict[str, Any] = self._asdict()
        for name in ("point_loads", "overturning_loads", "compression_only_loads"):
            fields[name] = [PointLoad.model_construct(**point._asdict()) for point in fields[name]]
        fields["base_tilt"] = self.base_tilt and BaseTilt.model_construct(**self.base_tilt._asdict())
        return WallAction.model_construct(**fields)
