"""The example requests that ship with the service."""

from pathlib import Path

_FOLDER = Path(__file__).parents[1] / "examples"
EXAMPLE_MODEL = _FOLDER / "ifc" / "cabin.ifc"
EXAMPLE_PROJECT = _FOLDER / "ifc" / "project.json"
_FIRST = ("frilo", "frilo-nail", "two-storey", "floor", "two-openings")


def examples_of(kind: str) -> dict[str, Path]:
    """By name, with the one to start from first."""
    paths = sorted((_FOLDER / kind).glob("*.json"), key=lambda path: (path.stem not in _FIRST, path.stem))
    return {path.stem: path for path in paths}
