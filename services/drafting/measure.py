"""A wall's centre line, thickness and clear openings, from its triangles."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from services.building.geometry import Point, Stretch
from services.drafting.solids import Solid, Triangles, area_vectors, opened, polygons, silhouette

# The cosine of half a degree.
_ALIKE = 0.99996
_SMALLEST_HOLE = 20
_THICKEST = 1200


class Hole(NamedTuple):
    """Clear sizes: along the wall from its start, and in the model's heights."""

    start: float
    end: float
    bottom: float
    top: float
    id: str | None = None
    # The wall's body is whole there.
    is_uncut: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class WallShape:
    solid: Solid
    line: Stretch
    thickness: float
    base: float
    top: float
    # Seen from the side with its holes closed: along the wall from its start, and height.
    elevation: BaseGeometry
    holes: Sequence[Hole]
    # Seen from above. A wall that bends covers more or less than its line and thickness say.
    footprint: BaseGeometry
    is_straight: bool

    @property
    def has_uncut_holes(self) -> bool:
        """By a fault of the model."""
        own = self.solid.openings if self.solid.is_bare else ()
        return any(hole.is_uncut and hole.id not in own for hole in self.holes)


def measure_wall(solid: Solid, plan: BaseGeometry | None = None) -> WallShape | None:
    """None for a wall that has no upright face. `plan` is the footprint, where the triangles are only the faces."""
    along = _direction(solid)
    if along is None:
        return None
    origin = solid.triangles[0, 0, :2]
    frame = np.array([along, [-along[1], along[0]]])

    def local(triangles: Triangles) -> Triangles:
        return np.concatenate([(triangles[..., :2] - origin) @ frame.T, triangles[..., 2:]], axis=2)

    body = local(solid.triangles)
    near, far = _faces(body)
    seen_from_above = shapely.transform(plan, lambda xy: (xy - origin) @ frame.T) if plan else silhouette(body[..., :2])
    middle, first, last = (near + far) / 2, float(body[..., 0].min()), float(body[..., 0].max())
    if far - near < 1 or seen_from_above.is_empty:
        return None
    # An opening over the whole height may cut the footprint in two, or take its end away.
    centre = seen_from_above & shapely.LineString([(first - 1, middle), (last + 1, middle)])
    start, end = (first, last) if centre.length < 1 else centre.bounds[::2]
    inside = (seen_from_above & shapely.box(first, near - 5, last, far + 5)).area
    is_straight = far - near <= _THICKEST and inside > 0.8 * seen_from_above.area and centre.length > (end - start) / 4
    base, top = float(body[..., 2].min()), float(body[..., 2].max())
    side = silhouette(body[..., ::2] - [start, 0])
    elevation = down_to(side, base) & shapely.box(0, base, end - start, top)
    cuts = {id: local(triangles) - [start, 0, 0] for id, triangles in solid.openings.items()}
    ends = (origin + np.array([u, middle]) @ frame for u in (start, end))
    return WallShape(
        solid,
        Stretch.between(*(Point(*point.tolist()) for point in ends)),
        far - near,
        base,
        top,
        elevation,
        sorted(_holes(elevation, side, cuts, near, far), key=lambda hole: hole[:4]),
        shapely.transform(seen_from_above, lambda points: origin + points @ frame),
        is_straight,
    )


def _direction(solid: Solid) -> NDArray[np.float64] | None:
    """That of the largest group of parallel upright faces, pointing towards +x or +y."""
    vectors = area_vectors(solid.triangles)
    areas = np.linalg.norm(vectors, axis=1)
    upright = (np.abs(vectors[:, 2]) < 0.02 * areas) & (areas > 1)
    if not upright.any():
        return None
    areas, vectors = areas[upright], vectors[upright]
    directions = np.column_stack([vectors[:, 1], -vectors[:, 0]]) / np.hypot(*vectors[:, :2].T)[:, None]
    candidates = directions[np.argsort(-areas)[:200]]
    along = candidates[np.argmax((np.abs(candidates @ directions.T) > _ALIKE) @ areas)]
    if solid.axis and abs(along @ solid.axis) < 0.1:
        across = candidates[np.argmax(np.abs(candidates @ solid.axis))]
        if np.ptp(solid.triangles[..., :2] @ along) <= _THICKEST and abs(across @ solid.axis) > _ALIKE:
            along = across
    leading = along[0] if abs(along[0]) > 0.7 else along[1]
    return np.asarray(along * np.sign(leading), dtype=np.float64)


def _faces(body: Triangles) -> tuple[float, float]:
    """The outermost planes along the wall, leaving out those of trims and sills."""
    vectors = area_vectors(body)
    areas = np.linalg.norm(vectors, axis=1)
    lengthwise = np.abs(vectors[:, 1]) > _ALIKE * areas
    offsets, areas = body[lengthwise, :, 1].mean(axis=1), areas[lengthwise]
    if offsets.size:
        _, plane = np.unique(np.round(offsets), return_inverse=True)
        sums = np.bincount(plane, areas)
        large = offsets[sums[plane] > 0.05 * sums.max()]
        if np.ptp(large) >= 1:
            return float(large.min()), float(large.max())
    return float(body[..., 1].min()), float(body[..., 1].max())


def down_to(side: BaseGeometry, base: float) -> BaseGeometry:
    """Everything under the wall's top, so that a door is a hole like a window."""
    edges = (edge for part in polygons(side) for edge in pairwise(part.exterior.coords))
    shadows = [shapely.MultiPoint([a, b, (a[0], base), (b[0], base)]).convex_hull for a, b in edges]
    return shapely.union_all([shadow for shadow in shadows if shadow.area > 1], grid_size=0.01).simplify(0.5)


def _holes(
    elevation: BaseGeometry, side: BaseGeometry, cuts: dict[str, Triangles], near: float, far: float
) -> Iterator[Hole]:
    """What can be seen through. Each opening of the model takes its part, and the rest are holes in the body."""
    voids = rest = opened(elevation - side, 1)
    for id, cut in cuts.items():
        if cut.size and cut[..., 1].min() < far and cut[..., 1].max() > near:
            seen = silhouette(cut[..., ::2])
            passes_through = cut[..., 1].min() < near + 1 and cut[..., 1].max() > far - 1
            if passes_through and (voids & seen).area < 0.1 * (elevation & seen).area:
                yield from (hole._replace(is_uncut=True) for hole in _boxes([opened(elevation & seen, 1)], id))
            else:
                yield from _boxes([opened(voids & seen, 1)], id)
            rest = rest - seen
    yield from _boxes(polygons(opened(rest, _SMALLEST_HOLE / 2)), None)


def _boxes(shapes: Sequence[BaseGeometry], id: str | None) -> Iterator[Hole]:
    for shape in shapes:
        start, bottom, end, top = shape.bounds
        if min(end - start, top - bottom) >= _SMALLEST_HOLE:
            yield Hole(start, end, bottom, top, id)
