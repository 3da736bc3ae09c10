"""The parts of the site that need no database."""

import logging
import socket

import pytest
from django.http import HttpRequest

from grader.course.assignment.links import printed_url, site_url, student_links
from grader.errors import InputError
from grader.web.auth import limits
from grader.web.refusals import Refusal
from grader.web.serving import logs
from grader.web.store.database.databases import connection_settings, describe
from grader.web.store.folders import choose_database, write_site_file
from tests.web.sites import STUDENTS, Set


def test_links_are_stable_and_differ_between_students_and_folders(tmp_path):
    first = student_links(tmp_path / "a", STUDENTS[:2], "https://x.example")
    later = student_links(tmp_path / "a", STUDENTS[::-1], "HTTPS://X.example:443/")
    other = student_links(tmp_path / "b", STUDENTS, "https://x.example")
    assert first.items() < later.items()
    assert len({*later.values(), *other.values()}) == 6
    assert (printed_url(tmp_path / "a"), printed_url(tmp_path)) == ("https://x.example", None)


@pytest.mark.parametrize(
    "url",
    ["x.example", "ftp://x", "http://", "http://x:y", "http://a@x", "http://x/?q", "http://x y"],
)
def test_a_bad_address_is_refused(url):
    with pytest.raises(InputError, match="not the address"):
        site_url(url)


def test_damaged_links_are_never_replaced_in_silence(tmp_path):
    (tmp_path / "links.json").write_text('{"format": 2}')
    with pytest.raises(InputError, match="damaged"):
        student_links(tmp_path, STUDENTS, "https://x.example")


def test_a_folder_never_starts_an_empty_site_by_accident(tmp_path):
    a, b = tmp_path / "a", tmp_path / "b"
    for folder in (a, b):
        write_site_file(folder, "set", str(folder / "site.sqlite3"))
    with pytest.raises(InputError, match="is gone"):
        choose_database([a], None)
    for folder in (a, b):
        (folder / "site.sqlite3").touch()
    with pytest.raises(InputError, match="different databases"):
        choose_database([a, b], None)
    write_site_file(a, "set", "postgresql://me:secret@localhost/db?password=secret")
    assert "secret" not in (a / "site.json").read_text()
    with pytest.raises(InputError, match="postgresql://localhost/db"):
        choose_database([a], None)
    assert choose_database([b.rename(tmp_path / "c")], None) == str(tmp_path / "c/site.sqlite3")


def test_a_postgresql_url_is_read_by_its_driver():
    pytest.importorskip("psycopg")
    url = "postgres://me:p%40ss@localhost:5433/db?sslmode=require"
    options = connection_settings(url)["OPTIONS"]
    assert (options["password"], options["port"], options["sslmode"]) == ("p@ss", "5433", "require")
    assert describe(url) == "postgresql://localhost:5433/db"


def test_wrong_usage_writes_nothing(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "no such database" in cli("serve", "--setup-link", status=1).output
    assert "no issued.json" in cli("serve", tmp_path, status=1).output
    assert list(tmp_path.iterdir()) == []
    folder = Set(tmp_path).folder
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "--port" in cli("serve", folder, "--port", taken.getsockname()[1], status=1).output
    assert "no such database" in cli("serve", folder, "--backup", tmp_path / "b", status=1).output


def test_a_bucket_empties_and_refills():
    now = [0.0]
    limit = limits.Limit(burst=2, per_second=0.5, clock=lambda: now[0])
    limit.spend("a", 2)
    limit.spend("b")
    with pytest.raises(Refusal) as refusal:
        limit.spend("a")
    assert refusal.value.headers == {"Retry-After": "2"}
    now[0] = 2
    limit.spend("a")


def test_one_subscribers_ipv6_addresses_count_as_one():
    def address(text):
        request = HttpRequest()
        request.META["REMOTE_ADDR"] = text
        return limits.address(request)

    assert address("2001:db8::1") == address("2001:db8::2") != address("2001:db8:0:1::1")
    assert address("::ffff:192.0.2.1") == address("192.0.2.1")


@pytest.mark.parametrize(
    "line",
    [
        "Internal Server Error: /s/SECRET",
        "failed on '/sets/setup/SECRET'",
        "GET /sheet/1/?pass=SECRET",
        "Authorization: Bearer SECRET",
        f"token = orbitset_SECRET{'x' * 37}",
        f"DETAIL: Key (token)=(SECRET{'a' * 18}) already exists",
    ],
)
def test_the_log_blanks_tokens_wherever_they_turn_up(line):
    record = logging.makeLogRecord({"msg": "%s", "args": (line,)})
    assert "SECRET" not in logs._Redacting().format(record)
