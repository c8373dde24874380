"""The calculations on offer. Routes, OpenAPI, batches, reports and the command line all follow this table."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from schemas.building import BuildingRequest
from schemas.building_results import BuildingResponse
from schemas.design import DesignRequest, DesignResponse
from schemas.diaphragm import DiaphragmRequest, DiaphragmResponse
from schemas.fastener import FastenerRequest, FastenerResponse
from schemas.house_design import HouseDesignRequest, HouseDesignResponse
from schemas.logwall import LogWallRequest, LogWallResponse
from schemas.request import Request
from schemas.wall import WallRequest
from schemas.wall_results import DeformationResponse, RackingResponse
from services.basis.materials import Catalogue
from services.design.check import check_design
from services.diaphragm.check import check_diaphragm
from services.fastener.check import check_fastener
from services.logwall.check import check_logwall
from services.wall.check import check_deformation, check_racking

MEBIBYTE = 1024 * 1024


def check_building(request: BuildingRequest, catalogue: Catalogue, written: bool = True) -> BuildingResponse:
    # NumPy and shapely take time and memory to load, and only buildings need them.
    from services.building import check

    return check.check_building(request, catalogue, written)


def check_house_design(request: HouseDesignRequest, catalogue: Catalogue, written: bool = True) -> HouseDesignResponse:
    from services.design.house import check

    return check.check_house_design(request, catalogue, written)


@dataclass(frozen=True, slots=True)
class Operation:
    path: str
    operation_id: str
    summary: str
    request: type[Request]
    response: type
    # The last argument says whether the steps are wanted.
    check: Callable[[Any, Catalogue, bool], Any]
    # Long work runs in a child process, where it can be stopped and cannot stall other callers.
    long: bool = False
    most_bytes: int = MEBIBYTE

    @property
    def kind(self) -> str:
        """Its name on the command line and under examples/."""
        return self.path[1:].replace("/", "-")


OPERATIONS = {
    operation.kind: operation
    for operation in (
        Operation(
            "/fastener/capacity",
            "checkFastener",
            "Capacity, slip and detailing of a nail, staple or screw",
            FastenerRequest,
            FastenerResponse,
            check_fastener,
        ),
        Operation(
            "/wall/racking",
            "checkWallRacking",
            "Strength of a framed shear wall",
            WallRequest,
            RackingResponse,
            check_racking,
        ),
        Operation(
            "/wall/deformation",
            "checkWallDeformation",
            "Stiffness and drift of a framed shear wall",
            WallRequest,
            DeformationResponse,
            check_deformation,
        ),
        Operation(
            "/diaphragm",
            "checkDiaphragm",
            "A floor or roof as a diaphragm",
            DiaphragmRequest,
            DiaphragmResponse,
            check_diaphragm,
        ),
        Operation(
            "/logwall",
            "checkLogWall",
            "Stability, corner joints and overturning of a log wall",
            LogWallRequest,
            LogWallResponse,
            check_logwall,
        ),
        Operation(
            "/building",
            "checkBuilding",
            "Wind and sway on a building, and the proof of every wall and floor bay",
            BuildingRequest,
            BuildingResponse,
            check_building,
            long=True,
            most_bytes=8 * MEBIBYTE,
        ),
        Operation(
            "/wall/design",
            "designWall",
            "The lightest sheathing that passes",
            DesignRequest,
            DesignResponse,
            check_design,
            long=True,
        ),
        Operation(
            "/building/design",
            "designBuilding",
            "A cheap house that passes: bracing walls, build-ups, hold-downs, lintels and decks",
            HouseDesignRequest,
            HouseDesignResponse,
            check_house_design,
            long=True,
            most_bytes=8 * MEBIBYTE,
        ),
    )
}
