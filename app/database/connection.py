"""Opens the database and brings it up to date, safely when several processes start together."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import URL, Connection, Engine, NullPool, create_engine, make_url
from sqlalchemy.exc import SQLAlchemyError

from app.database.versions import version_table

MIGRATIONS = Path(__file__).parents[2] / "migrations"
_ADVISORY_LOCK = 0x7AFE1
_PATIENCE_S = 10


class DatabaseUnavailable(Exception):
    """Its message is one line and holds no password."""


@contextmanager
def connect(database_url: str, writing: bool = False) -> Iterator[Connection]:
    """One transaction on a migrated database. A writing one excludes all other writers."""
    url = _parse(database_url)
    try:
        with _engine(url).connect() as connection:
            outdated = _is_outdated(connection, alembic_config(connection))
            connection.rollback()
            _begin(connection, exclusive=writing or outdated)
            if outdated:
                # Looked at again under the lock: another process may have migrated meanwhile.
                command.upgrade(alembic_config(connection), "head")
            yield connection
            connection.commit()
    except ModuleNotFoundError as error:
        raise DatabaseUnavailable(
            f"The database driver {error.name} is not installed. For PostgreSQL, install the extra 'postgres'."
        ) from None
    except (SQLAlchemyError, OSError) as error:
        raise DatabaseUnavailable(_one_line(url, getattr(error, "orig", None) or error)) from None


def alembic_config(connection: Connection) -> Config:
    config = Config(attributes={"connection": connection, "version_table": version_table(connection)})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    return config


def _parse(database_url: str) -> URL:
    try:
        url = make_url(database_url)
    except (SQLAlchemyError, ValueError):
        url = None
    # An unescaped @ or / in the password leaves part of it in the host or the database, where it would be printed.
    if url is None or (url.get_backend_name() != "sqlite" and "@" in f"{url.host}{url.database}"):
        raise DatabaseUnavailable(
            "TAFELWERK_DATABASE_URL is not a database URL such as sqlite:///path or "
            "postgresql://user:password@host/name. "
            "Percent-encode special characters in the password."
        )
    return url.set(drivername="postgresql+psycopg") if url.drivername in ("postgres", "postgresql") else url


def _engine(url: URL) -> Engine:
    if url.get_backend_name() == "sqlite":
        if url.database and url.database != ":memory:" and not url.database.startswith("file:"):
            path = _sqlite_path(url.database)
            path.parent.mkdir(parents=True, exist_ok=True)
            url = url.set(database=str(path))
        # The driver's own transactions leave out DDL, so they are off and _begin starts real ones.
        return create_engine(
            url, poolclass=NullPool, connect_args={"isolation_level": None, "timeout": 6 * _PATIENCE_S}
        )
    if url.get_backend_name() != "postgresql":
        return create_engine(url, poolclass=NullPool)
    if "connect_timeout" not in url.query:
        url = url.update_query_dict({"connect_timeout": str(_PATIENCE_S)})
    # Under a stricter default, a transaction would not see what was committed while it waited for the lock.
    return create_engine(url, poolclass=NullPool, isolation_level="READ COMMITTED")


def _sqlite_path(name: str) -> Path:
    """No shell expands a ~ inside a URL. A database that release 1.0.0 put into a folder of that name stays in use."""
    literal = Path(name)
    at_home = literal.expanduser() if literal.parts[:1] == ("~",) else literal
    return literal if literal.exists() and not at_home.exists() else at_home


def _begin(connection: Connection, exclusive: bool) -> None:
    if connection.dialect.name == "sqlite":
        connection.exec_driver_sql("BEGIN IMMEDIATE" if exclusive else "BEGIN")
    elif connection.dialect.name == "postgresql":
        lock = "pg_advisory_xact_lock" if exclusive else "pg_advisory_xact_lock_shared"
        connection.exec_driver_sql(f"SELECT {lock}({_ADVISORY_LOCK})")


def _is_outdated(connection: Connection, config: Config) -> bool:
    scripts = ScriptDirectory.from_config(config)
    options = {"version_table": config.attributes["version_table"]}
    current = MigrationContext.configure(connection, opts=options).get_current_revision()
    if current is not None and current not in {script.revision for script in scripts.walk_revisions()}:
        raise DatabaseUnavailable(f"The database has format {current}, from a later release. Upgrade Tafelwerk.")
    return current != scripts.get_current_head()


def _one_line(url: URL, error: BaseException) -> str:
    reason = next(iter(str(error).splitlines()), type(error).__name__)
    for secret in (url.password, *url.normalized_query.get("password", ())):
        if secret:
            reason = reason.replace(secret, "***")
    return f"Cannot use the database {url.set(query={}).render_as_string(hide_password=True)}: {reason}"
