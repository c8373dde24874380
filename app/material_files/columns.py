"""The columns of a materials file, and the guard that keeps its text from becoming a formula."""

import re

from app.database.tables import FACTOR_NAMES
from services.basis.inline_materials import VALUE_NAMES

LIMITS = ("thickness_over_mm", "thickness_up_to_mm")
FACTOR_COLUMNS = {f"sc{number}_{name}": (number, name) for number in (1, 2, 3) for name in FACTOR_NAMES}
COLUMNS = ("name", "based_on", "kind", "source", *LIMITS, *VALUE_NAMES, *FACTOR_COLUMNS, "unconfirmed")

# Also after a separator: a spreadsheet of another locale splits the line there, whatever the quotes say.
_CELL_START = r"(^|[;,\t\r\n])"
_FORMULA_AHEAD = r"(?=['\"\s]*[=+\-@])"


def without_controls(text: str) -> str:
    """Tabs and line breaks stay. Any other control character could steer the terminal that shows an export."""
    return re.sub(r"[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]", " ", text)


def guarded(text: str) -> str:
    return re.sub(_CELL_START + _FORMULA_AHEAD, r"\1'", text)


def unguarded(text: str) -> str:
    return re.sub(f"{_CELL_START}'{_FORMULA_AHEAD}", r"\1", text)
