import pytest

from tests.web.routes.histories import Routes


@pytest.fixture(scope="module")
def new_database(tmp_path_factory):
    """SQLite alone: the rules that these tests compare do not depend on the database."""
    return lambda: str(tmp_path_factory.mktemp("database") / "site.sqlite3")


@pytest.fixture(scope="module")
def api_tokens(own_database):
    """Holds one instructor's token for a whole module, since hashing a password is slow."""
    return []


@pytest.fixture
def routes(site, cli, api_tokens):
    if not api_tokens:
        api_tokens.append(site.teacher().api_token())
    return lambda students=1, **rules: Routes(site, cli, api_tokens[0], students, **rules)
