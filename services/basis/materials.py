"""The catalogue of materials: immutable, and read without a database."""

import json
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from hashlib import sha256
from typing import cast
from unicodedata import normalize

from schemas.base import LoadDuration
from schemas.materials import MaterialEntry, MaterialKind, ServiceClassEntry, ThicknessRange
from services.proof.refusal import Refusal

TIMBER: tuple[MaterialKind, ...] = ("solid_timber", "glulam", "lvl")
GYPSUM: tuple[MaterialKind, ...] = ("plasterboard", "gypsum_fibreboard")
# No standard gives their embedment strength or edge distances; each product declares its own.
DECLARED_PANELS: tuple[MaterialKind, ...] = ("fibreboard", "solid_wood_panel")
PANELS: tuple[MaterialKind, ...] = ("osb", "particleboard", "plywood", *GYPSUM, *DECLARED_PANELS)
EMBEDMENT = ("embedment_factor_mpa", "embedment_d_exponent", "embedment_t_exponent")
EDGE_DISTANCES = ("unloaded_edge_distance_d", "loaded_edge_distance_d")
TABULATED_DURATIONS: tuple[LoadDuration, ...] = ("permanent", "long", "medium", "short", "instantaneous")


@dataclass(frozen=True, slots=True)
class Grade:
    """A material's values in one range of thickness: over the first limit, up to and including the second."""

    values: Mapping[str, float]
    source: str
    over_mm: float | None = None
    up_to_mm: float | None = None
    unconfirmed: frozenset[str] = frozenset()
    # Values that come from somewhere else than the rest, as those changed in a request do.
    other_sources: Mapping[str, str] = field(default_factory=dict)

    def covers(self, thickness: float) -> bool:
        return (self.over_mm is None or thickness > self.over_mm) and (
            self.up_to_mm is None or thickness <= self.up_to_mm
        )


@dataclass(frozen=True, slots=True)
class Climate:
    """How a material behaves over time in one service class."""

    k_mod: Mapping[LoadDuration, float]
    k_def: float
    source: str
    confirmed: bool = True

    @classmethod
    def of(cls, row: Mapping[str, float], source: str, confirmed: bool = True) -> "Climate":
        k_mod = {duration: row[f"k_mod_{duration}"] for duration in TABULATED_DURATIONS}
        k_mod["short_instantaneous"] = (k_mod["short"] + k_mod["instantaneous"]) / 2 if k_mod["short"] else 0.0
        return cls(k_mod, row["k_def"], source, confirmed)

    def row(self) -> dict[str, float]:
        return {f"k_mod_{duration}": self.k_mod[duration] for duration in TABULATED_DURATIONS} | {"k_def": self.k_def}


@dataclass(frozen=True, slots=True)
class Material:
    name: str
    kind: MaterialKind
    grades: Sequence[Grade]
    climates: Mapping[int, Climate]
    built_in: bool = False

    def entry(self) -> MaterialEntry:
        ranges = []
        for grade in self.grades:
            limits = {"thickness_over_mm": grade.over_mm, "thickness_up_to_mm": grade.up_to_mm}
            given = {name: limit for name, limit in limits.items() if limit is not None}
            notes = {"source": grade.source, "unconfirmed": sorted(grade.unconfirmed)}
            ranges.append(cast(ThicknessRange, {**given, **grade.values, **notes}))
        classes = [
            cast(
                ServiceClassEntry,
                {"service_class": number, **climate.row(), "source": climate.source, "confirmed": climate.confirmed},
            )
            for number, climate in sorted(self.climates.items())
        ]
        return {
            "name": self.name,
            "kind": self.kind,
            "built_in": self.built_in,
            "ranges": ranges,
            "service_classes": classes,
        }


def loose(name: str) -> str:
    """What `OSB/3`, `osb 3` and `OSB3` have in common."""
    return re.sub(r"[\s/_-]+", "", normalize("NFKC", name)).casefold()


class Catalogue:
    __slots__ = ("by_loose_name", "by_name", "version")

    def __init__(self, materials: Iterable[Material], version: str | None = None) -> None:
        self.by_name: Mapping[str, Material] = {material.name: material for material in materials}
        self.by_loose_name: Mapping[str, Material] = {loose(name): material for name, material in self.by_name.items()}
        self.version = version or self._fingerprint()

    def _fingerprint(self) -> str:
        entries = [self.by_name[name].entry() for name in sorted(self.by_name)]
        return sha256(json.dumps(entries, sort_keys=True).encode()).hexdigest()[:12]

    def find(self, name: str, pointer: str) -> Material:
        return self.by_name.get(name) or self._refuse(name, pointer)

    def _refuse(self, name: str, pointer: str) -> Material:
        key = loose(name)
        close = get_close_matches(key, self.by_loose_name, n=20)
        # Among names equally close, those that begin alike are the likelier ones.
        near = [self.by_loose_name[match].name for match in sorted(close, key=lambda match: match[:2] != key[:2])[:4]]
        hint = f"Did you mean {' or '.join(near)}? " if near else ""
        raise Refusal(
            pointer,
            "unknown_material",
            f"There is no material '{name}'. {hint}GET /materials lists the names; `materials` adds one to a request.",
        )

    def extended(self, additions: Mapping[str, Material]) -> "Catalogue":
        """This catalogue with a request's own materials, which take the place of any of the same name."""
        extended = Catalogue((), self.version)
        same = {
            self.by_loose_name[key].name: new
            for name, new in additions.items()
            if (key := loose(name)) in self.by_loose_name
        }
        extended.by_name = {**self.by_name, **same, **additions}
        extended.by_loose_name = {**self.by_loose_name, **{loose(name): new for name, new in additions.items()}}
        return extended
