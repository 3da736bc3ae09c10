"""A throwaway PostgreSQL cluster that listens only on a private socket."""

import os
import secrets
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import quote

from tests import needs


@contextmanager
def cluster():
    """Gives a function that makes an empty database and returns its URL."""
    try:
        import psycopg
    except ImportError:
        needs.missing("psycopg is not installed")
    if os.name == "nt":
        needs.missing("the PostgreSQL tests need Unix sockets")
    installed = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), reverse=True)
    programs = Path(needs.program("initdb", *map(str, installed))).resolve().parent
    # Not pytest's folder: the postgres user cannot enter it, and sockets need short paths.
    home = Path(tempfile.mkdtemp(prefix="orbitset-pg-"))
    user = "postgres" if os.geteuid() == 0 else None
    if user:
        shutil.chown(home, user)

    def run(program, *arguments):
        command = [programs / program, "-D", home / "data", *arguments]
        subprocess.run(command, user=user, cwd=home, check=True, stdout=subprocess.DEVNULL)

    def url(name):
        return f"postgresql://orbitset@/{name}?host={quote(str(home))}"

    def new_database():
        name = f"site_{secrets.token_hex(4)}"
        with psycopg.connect(url("postgres"), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return url(name)

    try:
        run("initdb", "-U", "orbitset", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync")
        # Tests kill the site but never the database, so it need not wait for the disk.
        options = f"-c listen_addresses= -c fsync=off -k {home}"
        run("pg_ctl", "-w", "-l", home / "log", "-o", options, "start")
        try:
            yield new_database
        finally:
            run("pg_ctl", "-w", "-m", "immediate", "stop")
    finally:
        shutil.rmtree(home)
