"""Set Django up, and bring the database up to date."""

from __future__ import annotations

import ipaddress
import secrets
import sqlite3
from dataclasses import dataclass
from urllib.parse import urlsplit

import django
from django.conf import settings
from django.db import DatabaseError, connection

from grader.errors import InputError
from grader.web import settings as defaults
from grader.web.store.database.databases import (
    connection_settings,
    describe,
    startup_lock,
    use_database,
)


@dataclass(frozen=True)
class SiteOptions:
    database: str  # a SQLite file's path, or a PostgreSQL URL
    url: str
    host: str = "127.0.0.1"
    proxy: str | None = None
    development: bool = False

    @property
    def loopback(self) -> bool:
        try:
            return ipaddress.ip_address(self.host).is_loopback
        except ValueError:
            return self.host == "localhost"


def open_site(options: SiteOptions) -> None:
    """Make this process ready to answer requests. Any number may start at once."""
    configure(options)
    open_database(options.database)


def connect(database: str) -> None:
    """For a command that serves no pages from this database. It may use several in turn."""
    if not settings.configured:
        configure(SiteOptions(database, defaults.PUBLIC_URL))
    else:
        use_database(database)
    open_database(database)


def configure(options: SiteOptions) -> None:
    public = urlsplit(options.url)
    name = public.hostname or ""
    # On loopback, other host names are refused, which defeats DNS rebinding.
    hosts = [*defaults.ALLOWED_HOSTS, f"[{name}]" if ":" in name else name]
    chosen = {
        "DATABASES": {"default": connection_settings(options.database)},
        "PUBLIC_URL": options.url,
        "DEVELOPMENT": options.development,
        "ALLOWED_HOSTS": hosts if options.loopback else ["*"],
        "CSRF_TRUSTED_ORIGINS": [f"{public.scheme}://{public.netloc}"],
        "FORCE_SCRIPT_NAME": public.path or None,
        "SESSION_COOKIE_PATH": f"{public.path}/",
        "CSRF_COOKIE_PATH": f"{public.path}/",
    }
    settings.configure(**{k: v for k, v in vars(defaults).items() if k.isupper()} | chosen)
    django.setup()


def open_database(database: str) -> None:
    from grader.web.models import Secret
    from grader.web.store.course.roster import identify_everyone

    try:
        with startup_lock(database):
            _migrate(database)
            identify_everyone()
            key, _ = Secret.objects.get_or_create(
                name="signing", defaults={"value": secrets.token_urlsafe(48)}
            )
    except (DatabaseError, sqlite3.Error, OSError) as error:
        raise unreachable(database, error) from None
    settings.SECRET_KEY = key.value


def unreachable(database: str, error: Exception) -> InputError:
    reason = str(error).strip().partition("\n")[0].rstrip(".")
    return InputError(
        describe(database),
        f"Cannot open the database: {reason}.",
        "Check that it is orbitset's, that it can be reached and that you may write to it.",
    )


def _migrate(database: str) -> None:
    from django.db.migrations.executor import MigrationExecutor

    executor = MigrationExecutor(connection)
    loader = executor.loader
    if set(loader.applied_migrations) - set(loader.disk_migrations):
        raise InputError(
            describe(database),
            "The database was last used by a newer orbitset, or by another program.",
            "Upgrade orbitset, or restore a backup made with this version.",
        )
    if plan := executor.migration_plan(loader.graph.leaf_nodes()):
        executor.migrate(loader.graph.leaf_nodes(), plan)
