"""One archive of the database and the packages, that any database and any later release can take.

Rows are written as the migrations then in force describe them. A restore migrates to that same
point, loads them, and only then migrates on.
"""

import json
import tempfile
import zipfile
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import CommandError
from django.core.management.color import no_style
from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor

from calcs import jobs
from reports import storage

FORMAT = {"format": "plumbline-backup", "format_version": 1}
APPS = ("calcs", "projects", "reports", "account", "mfa")
Migrations = list[tuple[str, str]]


def _tables(executor: MigrationExecutor, migrations: Migrations) -> list[Any]:
    models = executor.loader.project_state(migrations).apps.get_models(include_auto_created=True)
    return [model for model in models if model._meta.app_label in APPS]


def _rows(table: Any) -> Iterator[dict[str, Any]]:
    for row in table._base_manager.order_by("pk").iterator(100):
        yield {
            field.attname: None
            if getattr(row, field.attname) is None
            else field.value_to_string(row)
            for field in table._meta.concrete_fields
        }


def back_up(path: Path) -> None:
    """Safe beside a running server: it reads one snapshot, and package files never change."""
    with tempfile.TemporaryDirectory(dir=path.resolve().parent) as folder:
        draft = Path(folder) / "backup"
        draft.touch(0o600)
        with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED) as archive:
            _write_rows(archive)
            for file in sorted(storage.package_path("").glob("*/*.pdf")):
                archive.write(file, file.relative_to(settings.DATA), zipfile.ZIP_STORED)
        draft.replace(path)


def _write_rows(archive: zipfile.ZipFile) -> None:
    connection.ensure_connection()
    if connection.vendor == "sqlite":  # a reader need not keep writers waiting
        connection.transaction_mode = "DEFERRED"  # type: ignore[attr-defined]
    with transaction.atomic():
        if connection.vendor == "postgresql":
            connection.cursor().execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
        executor = MigrationExecutor(connection)
        applied = sorted(executor.loader.applied_migrations)
        if not applied:
            raise CommandError(f"There is nothing to back up in {settings.DATA}.")
        archive.writestr("backup.json", json.dumps({**FORMAT, "migrations": applied}))
        for table in _tables(executor, applied):
            with archive.open(
                f"rows/{table._meta.label_lower}.jsonl", "w", force_zip64=True
            ) as file:
                file.writelines(json.dumps(row).encode() + b"\n" for row in _rows(table))


def _migrations(archive: zipfile.ZipFile, executor: MigrationExecutor) -> Migrations:
    head = json.loads(archive.read("backup.json"))
    migrations = [(app, name) for app, name in head["migrations"]]
    known = all(node in executor.loader.graph.nodes for node in migrations)
    if not known or head["format_version"] > FORMAT["format_version"]:
        raise CommandError("The backup is from a later Plumbline. Upgrade first.")
    return migrations


def _load(archive: zipfile.ZipFile, table: Any) -> None:
    fields = {field.attname: field for field in table._meta.concrete_fields}
    for field in fields.values():  # these are copies, made for the migration state
        field.auto_now = field.auto_now_add = False
    with archive.open(f"rows/{table._meta.label_lower}.jsonl") as file:
        while batch := [json.loads(line) for line in islice(file, 200)]:
            table._base_manager.bulk_create(
                table(**{name: fields[name].to_python(value) for name, value in row.items()})
                for row in batch
            )


def restore(path: Path) -> None:
    """Into an installation with no accounts. Nothing is loaded unless all of it is."""
    settings.DATA.mkdir(mode=0o700, parents=True, exist_ok=True)
    if "projects_user" in connection.introspection.table_names():
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1 FROM projects_user LIMIT 1")
            if cursor.fetchone():
                raise CommandError("This installation has accounts. Restore into an empty one.")
    try:
        with zipfile.ZipFile(path) as archive:
            if archive.testzip():
                raise zipfile.BadZipFile("it is damaged")
            _restore(archive)
    except (zipfile.BadZipFile, KeyError, OSError) as error:
        raise CommandError(f"{path} cannot be restored: {error}") from None
    call_command("migrate", verbosity=0)
    jobs.requeue_unfinished()


def _restore(archive: zipfile.ZipFile) -> None:
    executor = MigrationExecutor(connection)
    migrations = _migrations(archive, executor)
    graph = executor.loader.graph
    executor.migrate(
        [
            m
            for m in migrations
            if not any(c in migrations and c[0] == m[0] for c in graph.node_map[m].children)
        ]
    )
    for name in archive.namelist():
        parts = Path(name).parts
        if len(parts) == 3 and parts[0] == "packages" and ".." not in parts:
            storage.write_whole(settings.DATA / name, archive.read(name))
    tables = _tables(executor, migrations)
    with transaction.atomic(), connection.cursor() as cursor:
        for table in tables:
            table._base_manager.all()._raw_delete(connection.alias)
            _load(archive, table)
        for statement in connection.ops.sequence_reset_sql(no_style(), tables):
            cursor.execute(statement)
