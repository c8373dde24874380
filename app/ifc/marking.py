"""Writes the results into a copy of the model.

The copy is made by editing the file's text: the library would drop what it cannot parse, and round every number.
"""

import re
from collections.abc import Iterator, Sequence
from hashlib import sha256

import ifcopenshell
from ifcopenshell import guid

from app.ifc.meshing import RESULTS_SET, Entity, body_of, parts_of, structure_of
from schemas.envelope import Verdict
from schemas.ifc import ElementOutcome

# A comment, or an entity with its number. Neither ends at a semicolon within a string.
_STATEMENT = re.compile(
    rb"/\*.*?\*/|'[^']*+'|#(\d+)\s*=(?:[^';/]++|'[^']*+'|/\*.*?\*/|/)*+;[ \t]*(?:\r?\n)?", re.DOTALL
)
_COLOURS = {
    "up to 0.5": (0.30, 0.65, 0.35),
    "up to 0.8": (0.70, 0.80, 0.25),
    "up to 1": (0.98, 0.75, 0.15),
    "fails": (0.85, 0.15, 0.15),
    "incomplete": (0.55, 0.35, 0.75),
    "not proved": (0.75, 0.75, 0.75),
}


def marked_copy(text: bytes, model: ifcopenshell.file, outcomes: Sequence[ElementOutcome], verdict: Verdict) -> bytes:
    statements = {int(found[1]): found.span() for found in _STATEMENT.finditer(text) if found[1]}
    edits: dict[int, str] = dict.fromkeys(_earlier_results(model), "")
    end = max(last for _, last in statements.values())
    writer = _Writer(model, max(statements.keys() - edits.keys()) + 1)
    structure = structure_of(model)
    walls = [(outcome, entity) for outcome in outcomes for entity, kind in [structure[outcome["id"]]] if kind == "wall"]
    # Where walls share one shape, the worst of them colours it.
    shades = sorted(((_shade(outcome), wall) for outcome, wall in walls), key=lambda entry: _severity(entry[0]))
    for item, shade in {item.id(): shade for shade, wall in shades for item in _items(wall)}.items():
        edits |= writer.colour(model.by_id(item), shade)
    for outcome, wall in walls:
        writer.results(wall, outcome, verdict)
    newline = "\r\n" if b"\r\n" in text[:1000] else "\n"
    pieces, reached = [], 0
    for (first, last), line in sorted((statements[id], line) for id, line in edits.items()):
        pieces += [text[reached:first], (line and line + newline).encode()]
        reached = last
    return b"".join([*pieces, text[reached:end], "".join(line + newline for line in writer.lines).encode(), text[end:]])


def _earlier_results(model: ifcopenshell.file) -> Iterator[int]:
    sets = {each.id(): each for each in model.by_type("IfcPropertySet") if each.Name == RESULTS_SET}
    for stated in sets.values():
        yield stated.id()
        yield from (
            relation.id() for relation in model.get_inverse(stated) if relation.is_a("IfcRelDefinesByProperties")
        )
        # Another program may have let other sets share a property.
        yield from (p.id() for p in stated.HasProperties if all(user.id() in sets for user in model.get_inverse(p)))


def _items(entity: Entity, depth: int = 0) -> list[Entity]:
    if body := body_of(entity):
        return list(body.Items)
    return [item for part in parts_of(entity) if depth < 4 for item in _items(part, depth + 1)]


def _shade(outcome: ElementOutcome) -> str:
    if "verdict" not in outcome:
        return "not proved"
    if outcome["verdict"] != "pass":
        return "fails" if outcome["verdict"] == "fail" else "incomplete"
    return next(f"up to {limit:g}" for limit in (0.5, 0.8, 1) if min(outcome["utilisation"], 1) <= limit)


def _severity(shade: str) -> int:
    return ("not proved", "up to 0.5", "up to 0.8", "up to 1", "incomplete", "fails").index(shade)


def _quoted(text: str) -> str:
    """A string of ISO 10303-21, which is plain ASCII."""
    plain = text.replace("\\", "\\\\").replace("'", "''")
    return "'" + re.sub(r"[^ -~]", lambda found: _escaped(ord(found[0])), plain) + "'"


def _escaped(code: int) -> str:
    return f"\\X2\\{code:04X}\\X0\\" if code < 0x10000 else f"\\X4\\{code:08X}\\X0\\"


class _Writer:
    def __init__(self, model: ifcopenshell.file, first_id: int) -> None:
        self.lines: list[str] = []
        self._model, self._first_id = model, first_id
        self._styles = {style.Name: f"#{style.id()}" for style in model.by_type("IfcSurfaceStyle")}
        self._assignments: dict[str, str] = {}
        for assignment in model.by_type("IfcPresentationStyleAssignment") if model.schema == "IFC2X3" else ():
            self._assignments |= {f"#{style.id()}": f"#{assignment.id()}" for style in assignment.Styles[:1]}

    def colour(self, item: Entity, shade: str) -> dict[int, str]:
        """An item has one style, so the statement that gives it one is rewritten."""
        values = f"#{item.id()},({self._style(shade)})"
        if not item.StyledByItem:
            self._add("STYLEDITEM", values, "$")
        return {
            old.id(): f"#{old.id()}=IFCSTYLEDITEM({values},{_quoted(old.Name) if old.Name else '$'});"
            for old in item.StyledByItem
        }

    def results(self, wall: Entity, outcome: ElementOutcome, verdict: Verdict) -> None:
        anchors = outcome["hold_downs"]
        places = "; ".join(f"{a['force_kn']:.2f} kN at x = {a['x_mm']:.0f}, y = {a['y_mm']:.0f} mm" for a in anchors)
        is_proved = "verdict" in outcome
        values = (
            ("Role", "LABEL", outcome["role"]),
            ("BuildUp", "TEXT", outcome.get("build_up")),
            ("Verdict", "LABEL", outcome.get("verdict")),
            ("Utilisation", "REAL", outcome.get("utilisation")),
            ("GoverningProof", "LABEL", outcome.get("governing")),
            ("AnchorForce_kN", "REAL", max((a["force_kn"] for a in anchors), default=0.0) if is_proved else None),
            ("AnchorForces", "TEXT", places or None),
            ("HouseVerdict", "LABEL", verdict),
        )
        properties = [
            self._add(
                "PROPERTYSINGLEVALUE",
                f"'{name}',$",
                f"IFC{kind}({_quoted(v) if isinstance(v, str) else f'{v:.6f}'})",
                "$",
            )
            for name, kind, v in values
            if v is not None
        ]
        owner = f"#{wall.OwnerHistory.id()}" if wall.OwnerHistory else "$"
        ids = (guid.compress(sha256(f"{kind} {outcome['id']}".encode()).hexdigest()[:32]) for kind in ("set", "link"))
        stated = self._add("PROPERTYSET", f"'{next(ids)}'", owner, f"'{RESULTS_SET}',$", f"({','.join(properties)})")
        self._add("RELDEFINESBYPROPERTIES", f"'{next(ids)}'", owner, "$,$", f"(#{wall.id()})", stated)

    def _style(self, shade: str) -> str:
        name = f"Tafelwerk {shade}"
        if name not in self._styles:
            colour = self._add("COLOURRGB", "$", *(f"{part:.2f}" for part in _COLOURS[shade]))
            shading = self._add("SURFACESTYLERENDERING", colour, "0.,$,$,$,$,$,$,.NOTDEFINED.")
            self._styles[name] = self._add("SURFACESTYLE", f"'{name}',.BOTH.", f"({shading})")
        style = self._styles[name]
        if self._model.schema == "IFC2X3" and style not in self._assignments:
            self._assignments[style] = self._add("PRESENTATIONSTYLEASSIGNMENT", f"({style})")
        return self._assignments.get(style, style)

    def _add(self, entity: str, *values: str) -> str:
        id = f"#{self._first_id + len(self.lines)}"
        self.lines.append(f"{id}=IFC{entity}({','.join(values)});")
        return id
