"""Writes small IFC models as text, for the examples, the tests and the benchmark. All lengths are given in mm."""

from collections.abc import Mapping, Sequence
from hashlib import sha256
from math import cos, dist, radians, sin

from ifcopenshell import guid

Vector = Sequence[float]
Ring = Sequence[tuple[float, float]]
_UNITS = {"mm": 1.0, "m": 1000.0, "ft": 304.8}
_X, _Z = (1, 0, 0), (0, 0, 1)


def global_id(name: str) -> str:
    return str(guid.compress(sha256(name.encode()).hexdigest()[:32]))


def rectangle(left: float, bottom: float, right: float, top: float) -> Ring:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


class ModelWriter:
    """An element's GlobalId follows from its name. `origin` and `turn_deg` place the site."""

    def __init__(self, schema: str = "IFC4", unit: str = "mm", origin: Vector = (0, 0, 0), turn_deg: float = 0) -> None:
        self._schema, self._mm = schema, _UNITS[unit]
        self._lines: list[str] = []
        self._numbers: dict[str, str] = {}
        self._contents: dict[str, list[str]] = {}
        maker = self.add("ORGANIZATION", "$,'Tafelwerk',$,$,$")
        user = self.add("PERSONANDORGANIZATION", self.add("PERSON", "$,'Example',$,$,$,$,$,$"), maker, "$")
        self._owner = self.add(
            "OWNERHISTORY", user, self.add("APPLICATION", maker, "'1','Example','Example'"), "$,.NOCHANGE.,$,$,$,0"
        )
        length = self.add("SIUNIT", f"*,.LENGTHUNIT.,{'.MILLI.' if unit == 'mm' else '$'},.METRE.")
        if unit == "ft":
            exponents = self.add("DIMENSIONALEXPONENTS", "1,0,0,0,0,0,0")
            foot = self.add("MEASUREWITHUNIT", "IFCRATIOMEASURE(0.3048)", length)
            length = self.add("CONVERSIONBASEDUNIT", exponents, ".LENGTHUNIT.,'FOOT'", foot)
        self._context = self.add("GEOMETRICREPRESENTATIONCONTEXT", "$,'Model',3,1.E-05", self._axes((0, 0, 0)), "$")
        project = self._root(
            "PROJECT", "Project", "$,$,$", f"({self._context})", self.add("UNITASSIGNMENT", f"({length})")
        )
        turned = self._axes(origin, _Z, (cos(radians(turn_deg)), sin(radians(turn_deg)), 0))
        self._placed = self.add("LOCALPLACEMENT", "$", turned)
        self._site = self._root("SITE", "Site", "$", self._placed, "$,$,.ELEMENT.,$,$,$,$,$")
        self.aggregate(project, [self._site])
        self.building("House")

    def add(self, entity: str, *values: str) -> str:
        """Entities that are alike are written once."""
        line = f"IFC{entity}({','.join(values)})"
        if line not in self._numbers:
            self._lines.append(line)
            self._numbers[line] = f"#{len(self._lines)}"
        return self._numbers[line]

    def text(self) -> bytes:
        for holder, elements in self._contents.items():
            self._root("RELCONTAINEDINSPATIALSTRUCTURE", f"In {holder}", f"({','.join(elements)})", holder)
        head = [
            "ISO-10303-21",
            "HEADER",
            "FILE_DESCRIPTION((''),'2;1')",
            "FILE_NAME('','2026-01-01T00:00:00',(''),(''),'','Tafelwerk examples','')",
            f"FILE_SCHEMA(('{self._schema}'))",
            "ENDSEC",
            "DATA",
        ]
        lines = [*head, *(f"#{n}={line}" for n, line in enumerate(self._lines, 1)), "ENDSEC", "END-ISO-10303-21"]
        return "".join(f"{line};\n" for line in lines).encode()

    def building(self, name: str) -> None:
        """What is written from now on belongs to it."""
        self._building = self._holder = self._root("BUILDING", name, "$", self._placement(), "$,$,.ELEMENT.,$,$,$")
        self.aggregate(self._site, [self._building])

    def storey(self, name: str, height: float) -> None:
        placement = self._placement((0, 0, height))
        self._holder = self._root(
            "BUILDINGSTOREY", name, "$", placement, "$,$,.ELEMENT.", self._real(height / self._mm)
        )
        self.aggregate(self._building, [self._holder])

    def aggregate(self, whole: str, parts: Sequence[str]) -> None:
        self._root("RELAGGREGATES", f"Parts {parts[0]}", whole, f"({','.join(parts)})")

    def wall(
        self,
        name: str,
        ends: Ring,
        thickness: float,
        face: Ring,
        openings: Sequence[Ring] = (),
        holes: Sequence[Ring] = (),
        type_name: str = "",
    ) -> str:
        """`face`, `openings` and `holes` are seen from the side: along the centre line from its start, and height."""
        (x, y), (x_end, y_end) = ends
        along = (x_end - x) / dist(*ends), (y_end - y) / dist(*ends), 0
        across = along[1], -along[0], 0

        def upright(ring: Ring, depth: float, inner: Sequence[Ring] = ()) -> str:
            corner = x - across[0] * depth / 2, y - across[1] * depth / 2, 0
            return self.prism(ring, depth, corner, across, along, inner)

        wall = self.element("WALL", name, upright(face, thickness, holes), type_name=type_name)
        for number, ring in enumerate(openings):
            cut = self.element("OPENINGELEMENT", f"{name} opening {number}", upright(ring, thickness + 100))
            self._root("RELVOIDSELEMENT", f"Void {cut}", wall, cut)
        return wall

    def slab(
        self, name: str, plan: Ring, bottom: float, top: float, holes: Sequence[Ring] = (), use: str = "FLOOR"
    ) -> str:
        return self.element("SLAB", name, self.prism(plan, top - bottom, (0, 0, bottom), holes=holes), use)

    def slope(self, name: str, top_face: Ring, first: float, last: float, along_x: bool = True) -> str:
        """A roof slab. `top_face` is its upper edge in section: across the ridge, and height."""
        section = [*top_face, *((across, z - 200) for across, z in reversed(top_face))]
        if along_x:
            return self.element("SLAB", name, self.prism(section, last - first, (first, 0, 0), _X, (0, 1, 0)), "ROOF")
        return self.element("SLAB", name, self.prism(section, last - first, (0, last, 0), (0, -1, 0), _X), "ROOF")

    def box(self, entity: str, name: str, plan: Ring, bottom: float, top: float, type_name: str = "") -> str:
        return self.element(entity, name, self.prism(plan, top - bottom, (0, 0, bottom)), type_name=type_name)

    def prism(
        self, ring: Ring, depth: float, corner: Vector, axis: Vector = _Z, x: Vector = _X, holes: Sequence[Ring] = ()
    ) -> str:
        outer, *inner = (self.add("POLYLINE", f"({','.join(map(self._point, [*r, r[0]]))})") for r in (ring, *holes))
        if inner:
            profile = self.add("ARBITRARYPROFILEDEFWITHVOIDS", ".AREA.,$", outer, f"({','.join(inner)})")
        else:
            profile = self.add("ARBITRARYCLOSEDPROFILEDEF", ".AREA.,$", outer)
        return self.add(
            "EXTRUDEDAREASOLID", profile, self._axes(corner, axis, x), self._direction(_Z), self._real(depth / self._mm)
        )

    def element(self, entity: str, name: str, solid: str | None, use: str = "", type_name: str = "") -> str:
        shape = "$"
        if solid:
            body = self.add("SHAPEREPRESENTATION", self._context, "'Body','SweptSolid'", f"({solid})")
            shape = self.add("PRODUCTDEFINITIONSHAPE", f"'{name}',$", f"({body})")
        has_use = self._schema != "IFC2X3" or entity == "SLAB"
        last = ["$"] * 5 if entity == "WINDOW" else [f".{use}." if use else "$"] * has_use
        element = self._root(entity, name, f"'{type_name}'" if type_name else "$", self._placement(), shape, "$", *last)
        if entity != "OPENINGELEMENT":
            self._contents.setdefault(self._holder, []).append(element)
        return element

    def properties(self, element: str, group: str, values: Mapping[str, bool]) -> None:
        listed = (self.add("PROPERTYSINGLEVALUE", f"'{k}',$,IFCBOOLEAN(.{'FT'[v]}.),$") for k, v in values.items())
        stated = self.add(
            "PROPERTYSET", f"'{global_id(group + element)}'", self._owner, f"'{group}',$", f"({','.join(listed)})"
        )
        self._root("RELDEFINESBYPROPERTIES", f"Properties {stated}", f"({element})", stated)

    def _root(self, entity: str, name: str, *values: str) -> str:
        return self.add(
            entity, f"'{global_id(name)}'", self._owner, "$" if entity[:3] == "REL" else f"'{name}'", "$", *values
        )

    def _placement(self, at: Vector = (0, 0, 0)) -> str:
        """Each product has its own, as IFC2X3 demands."""
        axes = self._axes(at)
        self._lines.append(f"IFCLOCALPLACEMENT({self._placed},{axes})")
        return f"#{len(self._lines)}"

    def _axes(self, at: Vector, z: Vector = _Z, x: Vector = _X) -> str:
        return self.add("AXIS2PLACEMENT3D", self._point(at), self._direction(z), self._direction(x))

    def _point(self, point: Vector) -> str:
        return self.add("CARTESIANPOINT", f"({','.join(self._real(value / self._mm) for value in point)})")

    def _direction(self, vector: Vector) -> str:
        return self.add("DIRECTION", f"({','.join(map(self._real, vector))})")

    @staticmethod
    def _real(value: float) -> str:
        return f"{value + 0.0:.9f}".rstrip("0")
