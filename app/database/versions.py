"""Where a database records its format."""

from sqlalchemy import Connection, inspect

from app.database import tables

_OWN, _ALEMBICS = "tafelwerk_version", "alembic_version"


def version_table(connection: Connection) -> str:
    """Alembic's usual table may be another application's, so it serves only where it is known to be ours."""
    present = set(inspect(connection).get_table_names())
    if _OWN in present:
        return _OWN
    made_with_it = {_ALEMBICS, *tables.metadata.tables} <= present
    file_of_our_own = connection.dialect.name == "sqlite" and not present
    return _ALEMBICS if made_with_it or file_of_our_own else _OWN
