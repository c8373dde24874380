"""The answer of GET /health."""

from typing_extensions import TypedDict


class Health(TypedDict):
    status: str
    version: str
    materials_version: str
