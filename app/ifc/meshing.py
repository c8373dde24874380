"""From an open model to plain geometry."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import Any

import ifcopenshell
import ifcopenshell.geom
import numpy as np
from ifcopenshell.util import element as elements
from ifcopenshell.util.placement import get_local_placement
from ifcopenshell.util.unit import calculate_unit_scale

from app.ifc.files import bad_model
from app.ifc.limits import MOST_ELEMENTS, MOST_OBJECT_ENTITIES, MOST_OBJECTS, MOST_TRIANGLES
from schemas.ifc import ElementKind
from services.drafting.solids import NO_TRIANGLES, OBJECTS, Solid, Survey, Triangles
from services.proof.refusal import Refusal

# The library makes its classes at run time, from the schema.
Entity = Any
RESULTS_SET = "Tafelwerk_Results"
# An opening with corners at more heights than this is round.
_ROUND = 16
_KINDS: dict[str, ElementKind] = {
    "IfcWall": "wall",
    "IfcCurtainWall": "curtain_wall",
    "IfcSlab": "slab",
    "IfcRoof": "roof",
    "IfcBeam": "beam",
    "IfcColumn": "column",
}
_OBJECT_KINDS: dict[str, ElementKind] = {"IfcChimney": "chimney", "IfcBuildingElementProxy": "proxy"}


def structure_of(model: ifcopenshell.file) -> dict[str, tuple[Entity, ElementKind]]:
    """By GlobalId. The second element that has the same one gets ~2 after it."""
    found, seen = {}, Counter[str]()
    for name, kind in (_KINDS | _OBJECT_KINDS).items():
        entities = () if (name, model.schema) == ("IfcChimney", "IFC2X3") else model.by_type(name)
        for entity in sorted(entities, key=lambda entity: entity.id()):
            id = str(entity.GlobalId or f"#{entity.id()}")[:64]
            seen[id] += 1
            found[id if seen[id] == 1 else f"{id}~{seen[id]}"] = entity, "roof" if _is_roof(entity) else kind
    return found


def survey(model: ifcopenshell.file, building: str | None, progress: Callable[[int, int], None]) -> Survey:
    listed = _of_one_building(structure_of(model), building)
    structure = {id: entry for id, entry in listed.items() if entry[1] not in OBJECTS}
    if not any(kind == "wall" for _, kind in structure.values()):
        raise bad_model("ifc_no_walls", "The model has no IfcWall. Export the walls as walls, not as parts or proxies.")
    if len(structure) > MOST_ELEMENTS:
        message = f"The model has {len(structure)} walls, slabs, roofs, beams and columns; {MOST_ELEMENTS} are read."
        raise bad_model("ifc_too_large", f"{message} Export one house, without its studs and battens.")
    mesher, solids = _Mesher(model), []
    for done, (id, (entity, kind)) in enumerate(structure.items(), start=1):
        solids.append(_solid(mesher, id, entity, kind))
        progress(done, len(structure))
    heights = [
        float(np.ptp(solid.triangles[..., 2])) for solid in solids if solid.kind == "wall" and solid.triangles.size
    ]
    if heights and not 100 < max(heights) < 300_000:
        message = f"The model's highest wall measures {max(heights):.4g} mm. Check its unit of length."
        raise bad_model("ifc_unreadable", message)
    solids += _objects(model, [(id, *entry) for id, entry in listed.items() if id not in structure])
    storeys = [(mesher.height_of(s), str(s.Name)) for s in model.by_type("IfcBuildingStorey") if s.Name]
    fillings = (*model.by_type("IfcWindow"), *model.by_type("IfcDoor"))
    loose = [each for each in fillings if not _has_opening(each) and not each.Decomposes][:MOST_ELEMENTS]
    return Survey(solids, storeys, {str(each.GlobalId): mesher.whole(each) for each in loose})


def body_of(entity: Entity) -> Entity | None:
    shapes = _representations(entity)
    solid = [shape for shape in shapes if shape.RepresentationIdentifier in ("Body", "Body-FallBack", "Facetation")]
    unnamed = [shape for shape in shapes if not shape.RepresentationIdentifier]
    return next(iter(solid + unnamed), None)


def parts_of(entity: Entity) -> list[Entity]:
    return [part for relation in entity.IsDecomposedBy or () for part in relation.RelatedObjects]


def _representations(entity: Entity) -> list[Entity]:
    shape = getattr(entity, "Representation", None)
    return list(shape.Representations or ()) if shape else []


def _has_opening(filling: Entity) -> bool:
    """One without a body cuts nothing."""
    return any(body_of(relation.RelatingOpeningElement) for relation in filling.FillsVoids or ())


def _is_roof(entity: Entity) -> bool:
    if not entity.is_a("IfcSlab"):
        return False
    whole = elements.get_aggregate(entity)
    return elements.get_predefined_type(entity) == "ROOF" or bool(whole and whole.is_a("IfcRoof"))


def _of_one_building(
    structure: dict[str, tuple[Entity, ElementKind]], wanted: str | None
) -> dict[str, tuple[Entity, ElementKind]]:
    homes = {id: _building_of(entity) for id, (entity, _) in structure.items()}
    with_walls = {home.id(): home for id, home in homes.items() if home and structure[id][1] == "wall"}
    names = ", ".join(f"'{home.Name or ''}' ({home.GlobalId})" for home in list(with_walls.values())[:10])
    if wanted is not None:
        with_walls = {key: home for key, home in with_walls.items() if wanted in (home.GlobalId, home.Name)}
        if not with_walls:
            message = f"The model has no building '{wanted}' with walls. It has: {names or 'none'}."
            raise Refusal("/project/building", "unknown_id", message)
    if len(with_walls) > 1:
        message = f"The model has walls in several buildings: {names}. Name one as `building` in the project."
        raise bad_model("ifc_several_buildings", message)
    if wanted is None:
        return structure
    return {id: entry for id, entry in structure.items() if not (home := homes[id]) or home.id() in with_walls}


def _building_of(entity: Entity) -> Entity | None:
    """The outermost, since a building may be made of sections."""
    found, seen = None, set()
    while entity and entity.id() not in seen:
        seen.add(entity.id())
        if entity.is_a("IfcBuilding") and (found is None or entity.CompositionType != "COMPLEX"):
            found = entity
        holders = [relation.RelatingStructure for relation in getattr(entity, "ContainedInStructure", ())]
        holders += [relation.RelatingObject for relation in getattr(entity, "Decomposes", ())]
        entity = next(iter(holders), None)
    return found


class _Mesher:
    def __init__(self, model: ifcopenshell.file) -> None:
        self._mm = 1000 * calculate_unit_scale(model)
        self._settings = ifcopenshell.geom.settings()
        self._settings.set("no-normals", True)
        self._count = 0

    def placement(self, entity: Entity) -> Triangles:
        matrix = np.array(get_local_placement(entity.ObjectPlacement), dtype=np.float64)
        matrix[:3, 3] *= self._mm
        return matrix

    def height_of(self, storey: Entity) -> float:
        placed = float(self.placement(storey)[2, 3]) if storey.ObjectPlacement else 0.0
        return placed or self._mm * float(storey.Elevation or 0)

    def whole(self, entity: Entity, depth: int = 0, is_bare: bool = False) -> Triangles:
        """Its body, or else those of its parts."""
        if body := body_of(entity):
            return self.body(entity, body, is_bare)
        parts = parts_of(entity) if depth < 4 else []
        return np.concatenate([NO_TRIANGLES, *(self.whole(part, depth + 1) for part in parts)])

    def body(self, entity: Entity, body: Entity, is_bare: bool) -> Triangles:
        try:
            mesh, matrix = self._bare(entity, body) if is_bare else self._mesh(entity, body)
        except RuntimeError:
            return NO_TRIANGLES
        points = 1000 * np.array(mesh.verts).reshape(-1, 3) @ matrix[:3, :3].T + matrix[:3, 3]
        triangles: Triangles = points[np.array(mesh.faces, dtype=int).reshape(-1, 3)]
        self._count += len(triangles)
        if self._count > MOST_TRIANGLES:
            message = f"The structure has more than {MOST_TRIANGLES} triangles. Export it with less detail."
            raise bad_model("ifc_too_large", message)
        if not np.all(np.abs(triangles) < 1e10):
            message = f"The numbers of {entity.GlobalId} put it more than 10,000 km away. Check the model's units."
            raise bad_model("ifc_unreadable", message)
        return triangles

    def _mesh(self, entity: Entity, body: Entity) -> tuple[Any, Triangles]:
        try:
            shape: Any = ifcopenshell.geom.create_shape(self._settings, entity, body)
        except RuntimeError:
            # The bare body has no openings cut out. Only those of a wall are also read by themselves.
            if getattr(entity, "HasOpenings", ()) and not entity.is_a("IfcWall"):
                raise
            return self._bare(entity, body)
        matrix = np.array(shape.transformation.matrix).reshape(4, 4).T
        matrix[:3, 3] *= 1000
        return shape.geometry, matrix

    def _bare(self, entity: Entity, body: Entity) -> tuple[Any, Triangles]:
        return ifcopenshell.geom.create_shape(self._settings, body), self.placement(entity)

    def axis(self, wall: Entity) -> tuple[float, float] | None:
        """A wall that has an axis runs along its own x."""
        if not any(shape.RepresentationIdentifier == "Axis" for shape in _representations(wall)):
            return None
        x, y = self.placement(wall)[:2, 0].tolist()
        return x, y


def _objects(model: ifcopenshell.file, listed: Sequence[tuple[str, Entity, ElementKind]]) -> Iterator[Solid]:
    """Most proxies are scenery, so none is a reason to refuse a model."""
    mesher = _Mesher(model)
    for number, (id, entity, kind) in enumerate(listed[:MOST_ELEMENTS]):
        triangles = NO_TRIANGLES
        bodies = [body for each in (entity, *parts_of(entity)) if (body := body_of(each))]
        if number < MOST_OBJECTS and sum(len(model.traverse(body)) for body in bodies) <= MOST_OBJECT_ENTITIES:
            with suppress(Refusal):
                triangles = mesher.whole(entity, is_bare=True)
        yield Solid(id, kind, triangles, str(entity.Name or ""), _type_name(entity), dict(_properties(entity)))


def _type_name(entity: Entity) -> str:
    element_type = elements.get_type(entity)
    return str((element_type and element_type.Name) or entity.ObjectType or "")


def _solid(mesher: _Mesher, id: str, entity: Entity, kind: ElementKind) -> Solid:
    # The slabs of a roof are elements of their own.
    is_group = kind == "roof" and not body_of(entity) and any(part.is_a("IfcSlab") for part in parts_of(entity))
    cuts = [relation.RelatedOpeningElement for relation in entity.HasOpenings] if kind == "wall" else []
    openings = {str(cut.GlobalId): mesher.whole(cut) for cut in cuts if cut}
    # Cutting a round window takes the library a second, and a draft needs only the rectangle around it.
    is_bare = bool(openings) and all(np.unique(cut[..., 2].round()).size > _ROUND for cut in openings.values())
    whole = elements.get_aggregate(entity)
    properties = dict(_properties(entity))
    if whole and any(whole.is_a(name) for name in _KINDS):
        properties["IFC.PartOf"] = whole.is_a()
    return Solid(
        id,
        kind,
        NO_TRIANGLES if is_group else mesher.whole(entity, is_bare=is_bare),
        str(entity.Name or ""),
        _type_name(entity),
        properties,
        openings,
        mesher.axis(entity) if kind == "wall" else None,
        is_group,
        is_bare,
    )


def _properties(entity: Entity) -> Iterator[tuple[str, str]]:
    for group, values in elements.get_psets(entity, psets_only=True).items():
        for name, value in values.items() if group != RESULTS_SET else ():
            if name != "id" and isinstance(value, str | int | float):
                yield f"{group}.{name}", str(value)
    if names := [str(material.Name) for material in elements.get_materials(entity) if material and material.Name]:
        yield "IFC.Material", ", ".join(dict.fromkeys(names))
    if predefined := elements.get_predefined_type(entity):
        yield "IFC.PredefinedType", str(predefined)
