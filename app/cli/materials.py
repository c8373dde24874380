"""tafelwerk materials."""

from pathlib import Path
from typing import Annotated

import typer

from app.cli.console import Exit, database_url, read_file, stop, write_file
from services.basis.materials import loose

materials = typer.Typer(help="Keep a company's materials in the database.", no_args_is_help=True)
_TAKES_EFFECT = "A running service sees the change at its next start."


@materials.command("import")
def import_materials(
    file: Annotated[Path, typer.Argument(help="CSV as Excel saves it; - is standard input.")],
    encoding: Annotated[
        str | None, typer.Option(help="Such as cp850 or mac-roman; found from the file if left out.")
    ] = None,
) -> None:
    """Add materials, or replace imported ones of the same name. One fault, and nothing is stored."""
    from app.database.connection import connect
    from app.database.store import add_materials, read_catalogue, remove_materials
    from app.material_files.importing import read_materials
    from app.material_files.table import BadFile

    try:
        raw = read_file(file)
    except OSError as error:
        stop(Exit.BAD_INPUT, f"Cannot read {file}: {error.strerror}.")
    with database_url() as url, connect(url, writing=True) as connection:
        catalogue = read_catalogue(connection)
        try:
            found = read_materials(raw, catalogue, encoding)
        except BadFile as error:
            stop(Exit.BAD_INPUT, f"Nothing was imported from {file}.\n{error}")
        replaced = [known.name for material in found if (known := catalogue.by_loose_name.get(loose(material.name)))]
        remove_materials(connection, replaced)
        add_materials(connection, found)
    for material in found:
        typer.echo(f"{material.name} ({material.kind})")
    typer.echo(f"Materials added: {len(found) - len(replaced)}; replaced: {len(replaced)}. {_TAKES_EFFECT}")


@materials.command("export")
def export_materials(
    file: Annotated[Path | None, typer.Argument(help="Where to write; standard output if left out.")] = None,
    german: Annotated[bool, typer.Option("--german", help="Semicolons and decimal commas, for German Excel.")] = False,
    built_in: Annotated[bool, typer.Option("--built-in", help="Write the built-in materials instead.")] = False,
) -> None:
    """Write the imported materials as CSV."""
    from app.database.store import load_catalogue
    from app.material_files.exporting import write_materials

    with database_url() as url:
        chosen = [material for material in load_catalogue(url).by_name.values() if material.built_in == built_in]
    write_file(file, write_materials(chosen, german))


@materials.command("remove")
def remove_material(name: Annotated[str, typer.Argument(help="Name of an imported material.")]) -> None:
    """Remove an imported material."""
    from app.database.connection import connect
    from app.database.store import read_catalogue, remove_materials

    with database_url() as url, connect(url, writing=True) as connection:
        material = read_catalogue(connection).by_loose_name.get(loose(name))
        if material is None or material.built_in:
            stop(Exit.BAD_INPUT, f"No imported material is named '{name}'.")
        remove_materials(connection, [material.name])
    typer.echo(f"Removed {material.name}. {_TAKES_EFFECT}")
