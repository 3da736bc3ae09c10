from pathlib import Path

import pytest
from django.db import connection

from grader.web.models import Secret
from grader.web.serving.startup import open_database
from grader.web.store.database.databases import use_database

RELEASED = Path(__file__).parents[2] / "released"


@pytest.fixture(scope="session")
def migrated(tmp_path_factory):
    """An empty SQLite database to copy, which is quicker than migrating each."""
    database = str(tmp_path_factory.mktemp("migrated") / "site.sqlite3")
    use_database(database)
    open_database(database)
    Secret.objects.all().delete()
    connection.close()
    return database
