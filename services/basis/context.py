"""The basis of a calculation: its code and materials. Values leave here as steps that name their source."""

from collections.abc import Callable
from copy import copy
from typing import NamedTuple

from schemas.base import LoadDuration
from schemas.envelope import Step
from schemas.materials import MaterialKind
from schemas.request import CodeRequest, Request
from services.basis.codes import CODES, with_overrides
from services.basis.inline_materials import VALUE_NAMES, with_inline
from services.basis.materials import EDGE_DISTANCES, EMBEDMENT, GYPSUM, Catalogue, Climate, Grade, Material, loose
from services.proof.findings import Findings, Notice
from services.proof.formula import Page
from services.proof.refusal import Refusal
from services.proof.text import Text

DURATIONS: dict[LoadDuration, Text] = {
    "permanent": Text("permanent", "ständig"),
    "long": Text("long-term", "lang"),
    "medium": Text("medium-term", "mittel"),
    "short": Text("short-term", "kurz"),
    "short_instantaneous": Text("short-term/instantaneous", "kurz/sehr kurz"),
    "instantaneous": Text("instantaneous", "sehr kurz"),
}
_UNITS = dict.fromkeys(VALUE_NAMES, "N/mm2") | {
    "rho_k_kg_per_m3": "kg/m3",
    "rho_mean_kg_per_m3": "kg/m3",
    **dict.fromkeys(("size_exponent", *EMBEDMENT[1:], *EDGE_DISTANCES), "-"),
    "unit_weight_kn_per_m3": "kN/m3",
}
_UNCONFIRMED = Notice(
    "unconfirmed_material",
    "{name}: no publication at hand confirms {value}. Check it against the product's declaration.",
    "{name}: {value} ist durch keine vorliegende Veröffentlichung bestätigt. Bitte an der Leistungserklärung prüfen.",
)
_REPLACED = Notice(
    "material_replaced",
    "The request defines its own '{name}', which takes the place of the catalogue's.",
    "Die Anfrage definiert „{name}“ selbst; diese Werte ersetzen die des Katalogs.",
)
_TODAYS_VALUES = Notice(
    "todays_material_values",
    "The material tables hold today's values, not those of DIN 1052. Enter older values as inline materials.",
    "Die Materialtabellen enthalten heutige Werte, nicht die der DIN 1052. Ältere Werte sind als eigene Materialien "
    "einzugeben.",
)
_OVERRIDDEN = Notice(
    "national_factors",
    "The request replaces factors of the code: {names}.",
    "Die Anfrage ersetzt Beiwerte der Norm: {names}.",
)
_PLYWOOD_BOND = Notice(
    "plywood_bond",
    "The plywood's bond is of a grade made for the service class.",
    "Die Verklebung des Sperrholzes ist für die Nutzungsklasse geeignet.",
)


def by_duration(english: str, german: str) -> dict[LoadDuration, Text]:
    return {duration: Text(english, german).fill(duration=name) for duration, name in DURATIONS.items()}


class Stock(NamedTuple):
    """A material as it is used: in one thickness and one service class."""

    name: str
    kind: MaterialKind
    grade: Grade
    climate: Climate
    pointer: str  # of the field that names it

    def carries(self, duration: LoadDuration) -> bool:
        """A board may have no k_mod for lasting load."""
        return self.climate.k_mod.get(duration) != 0


_UNAFFECTED = Climate({}, 0.0, "")


class MaterialBasis:
    def __init__(
        self, request: Request, catalogue: Catalogue, service_class: int | None = None, written: bool = True
    ) -> None:
        self.findings = Findings(written)
        self.catalogue = with_inline(catalogue, request.materials) if request.materials else catalogue
        self.service_class = service_class
        self._shared: dict[str, Step] = {}
        for entry in request.materials:
            if loose(entry.name) in catalogue.by_loose_name:
                self.findings.warn(_REPLACED.fill(name=entry.name))

    def stock(
        self,
        name: str,
        owner: str,
        kinds: tuple[MaterialKind, ...],
        thickness: float,
        field: str = "material",
        service_class: int | None = None,
    ) -> Stock:
        """Looks up the material named in a field of the object at the pointer `owner`."""
        service_class = service_class or self.service_class
        material, grade, pointer = self._find(name, owner, kinds, thickness, field)
        if service_class is None or material.kind == "steel":
            return Stock(name, material.kind, grade, _UNAFFECTED, pointer)
        climate = material.climates.get(service_class)
        if climate is None:
            raise Refusal(
                pointer,
                "service_class_not_allowed",
                f"{name} is not allowed in service class {service_class}, only in "
                f"{' and '.join(map(str, sorted(material.climates)))}. Choose another material.",
            )
        if material.kind == "plywood" and service_class > 1:
            self.findings.assume(_PLYWOOD_BOND)
        if not climate.confirmed:
            self.findings.warn(_UNCONFIRMED.fill(name=name, value="k_mod"))
        return Stock(name, material.kind, grade, climate, pointer)

    def dead_load(self, name: str, owner: str, kinds: tuple[MaterialKind, ...], thickness: float) -> Stock:
        """Like `stock`, for a material that only weighs."""
        material, grade, pointer = self._find(name, owner, kinds, thickness, "material")
        return Stock(name, material.kind, grade, _UNAFFECTED, pointer)

    def _find(
        self, name: str, owner: str, kinds: tuple[MaterialKind, ...], thickness: float, field: str
    ) -> tuple[Material, Grade, str]:
        pointer = f"{owner}/{field}"
        material = self.catalogue.find(name, pointer)
        if material.kind not in kinds:
            raise Refusal(
                pointer, "wrong_material_kind", f"{name} is {material.kind}. Choose from: {', '.join(kinds)}."
            )
        for grade in material.grades:
            if grade.covers(thickness):
                break
        else:
            ranges = "; ".join(
                f"over {g.over_mm or 0:g} up to {g.up_to_mm or float('inf'):g} mm" for g in material.grades
            )
            raise Refusal(
                f"{owner}/thickness_mm",
                "thickness_not_tabulated",
                f"{name} has no values for {thickness:g} mm, only {ranges}. Change it, or give a full inline material.",
            )
        return material, grade, pointer

    def shared(self, symbol: str, value: float, unit: str, source: str) -> Step:
        """A given value that is listed once, however many formulas ask for it."""
        if symbol in self._shared:
            return self._shared[symbol]
        step = self._shared[symbol] = self.findings.inputs.given(symbol, value, unit, source)
        return step

    def once(self, symbol: str, derive: Callable[[], Step]) -> Step:
        """Like `shared`, for a computed value."""
        if symbol not in self._shared:
            self._shared[symbol] = derive()
        return self._shared[symbol]

    def value(self, stock: Stock, name: str, symbol: str) -> Step:
        grade = stock.grade
        if name in grade.unconfirmed:
            self.findings.warn(_UNCONFIRMED.fill(name=stock.name, value=name))
        if symbol in self._shared:
            return self._shared[symbol]
        return self.shared(
            symbol, grade.values[name], _UNITS[name], f"{stock.name}: {grade.other_sources.get(name, grade.source)}"
        )


class Basis(MaterialBasis):
    """For calculations with partial factors."""

    def __init__(self, request: CodeRequest, catalogue: Catalogue, written: bool = True) -> None:
        super().__init__(request, catalogue, request.service_class, written)
        self.code = CODES[request.code]
        if national := request.national_factors:
            self.code = with_overrides(self.code, national)
            if names := ", ".join(national.model_dump(exclude_defaults=True)):
                self.findings.assume(_OVERRIDDEN.fill(names=names))
        self.simplified = request.method == "simplified" or not self.code.johansen_allowed
        if self.simplified and not self.code.simplified_allowed:
            raise Refusal("/method", "out_of_scope", "The simplified method is German. Use johansen, or a German code.")
        if self.simplified and request.method == "johansen":
            raise Refusal(
                "/method", "out_of_scope", f"{request.code} has only the simplified method. Leave method out."
            )
        if self.code.superseded:
            self.findings.warn(_TODAYS_VALUES)

    def for_member(self) -> "Basis":
        """Writes to the same findings, but what it shares is its own."""
        own = copy(self)
        own._shared = self._shared.copy()
        return own

    def factor(self, name: str, symbol: str) -> Step:
        if symbol in self._shared:
            return self._shared[symbol]
        value, source = self.code.factors[name]
        return self.shared(symbol, value, "-", source)

    def gamma_m(self, stock: Stock, symbol: str) -> Step:
        return self.factor("gamma_m_gypsum" if stock.kind in GYPSUM else f"gamma_m_{stock.kind}", symbol)

    def k_mod(self, page: Page, stock: Stock, duration: LoadDuration, symbol: str) -> Step:
        return page.given(symbol, stock.climate.k_mod[duration], "-", f"{stock.name}: {stock.climate.source}")

    def k_def(self, stock: Stock, symbol: str) -> Step:
        return self.shared(symbol, stock.climate.k_def, "-", f"{stock.name}: {stock.climate.source}")
