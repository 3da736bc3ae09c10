"""The real command: starting, racing, being killed, and being flooded. All on loopback."""

import itertools
import re
import shutil
import socket
import sqlite3
import threading
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress

import httpx

from grader.course.assignment.links import student_links
from grader.course.students import Student
from tests.web.sites import Learner, Set, Teacher, numbered, until


def stored_responses(database):
    if "://" in database:
        import psycopg
    with closing((psycopg if "://" in database else sqlite3).connect(database)) as connection:
        query = "SELECT response FROM web_attempt JOIN web_marking ON attempt_id = id"
        return [row[0] for row in connection.execute(query)]


def refuses(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) != 0


def test_two_processes_start_at_once_and_share_the_attempt_limit(serve, database, tmp_path):
    built = Set(tmp_path, students=numbered(4), attempts=3)
    servers = [serve(built.folder, "--database", database, wait=False) for _ in range(2)]
    for server in servers:
        server.wait()
    clients = [server.client() for server in servers]
    start = threading.Barrier(12)

    def race(index, n):
        learner = Learner(clients[n % 2], built.token(index))
        start.wait()
        return learner.answer("1a", f"{index + 1}{n:02} au")["outcome"]

    with ThreadPoolExecutor(12) as pool:
        for index in range(4):
            outcomes = Counter(pool.map(race, [index] * 12, range(12)))
            assert outcomes == {"recorded": 3, "no_attempts_left": 9}
    assert len(stored_responses(database)) == 12

    # What one process signed, the other accepts.
    learner, teacher = Learner(clients[0], built.token()), Teacher(clients[0])
    learner.open()
    teacher.set_up(servers[1].setup_link)
    assert "other courses" not in teacher.get("/instructor/").text
    for path in (learner.path, "/instructor/"):
        reply = clients[0].get(servers[1].url + path)
        assert (reply.status_code, reply.url.path) == (200, path)


def test_every_acknowledged_answer_outlasts_kill_9(serve, database, tmp_path):
    built = Set(tmp_path, students=numbered(40))
    server = serve(built.folder, "--database", database, "--workers", 2)
    tokens = [built.token(index) for index in range(40)]
    acknowledged, numbers = [], itertools.count(100)

    def submit():
        with server.client() as client, suppress(httpx.TransportError):
            while (n := next(numbers)) < 3000:
                reply = Learner(client, tokens[n % 40]).answer("1a", f"{n} au")
                assert reply["outcome"] == "recorded"
                acknowledged.append(f"{n} au")

    with ThreadPoolExecutor(8) as pool:
        load = [pool.submit(submit) for _ in range(8)]
        until(lambda: len(acknowledged) > 250 or any(job.done() for job in load))
        server.kill()
    assert [job.result() for job in load] and 250 < len(acknowledged) < 2900
    until(lambda: refuses(server.port))  # the worker does not outlive its parent

    again = serve("--database", database, "--port", server.port)
    stored = stored_responses(database)
    assert set(acknowledged) <= set(stored) and len(stored) == len(set(stored))
    assert Learner(again.client(), tokens[0]).answer("1b", built.keys()["1b"])["points"] == 1


def test_floods_and_big_bodies_are_refused_while_the_class_is_served(serve, tmp_path):
    built = Set(tmp_path, students=numbered(120))
    server = serve(built.folder)
    for size, kind in ((10**9, "application/json"), (10**7, "multipart/form-data; boundary=x")):
        # The answer comes though the body is never sent.
        with socket.create_connection(("127.0.0.1", server.port), 30) as connection:
            connection.sendall(
                f"POST /api/v1/answers HTTP/1.1\r\nHost: localhost\r\nContent-Type: {kind}\r\n"
                f"Content-Length: {size}\r\n\r\n".encode()
            )
            assert b" 413 " in connection.recv(100)

    client = server.client()
    flooder = Learner(client, built.token())
    floods = [
        lambda: flooder.send("1a", "(("),
        lambda: client.get("/s/aaaaaaaaaaaaaaaaaaaaaaaa"),
        lambda: Learner(client, "guess").api("grade"),
        lambda: client.get("/api/v1/variant"),
        lambda: client.get("/no-such-page"),
        lambda: client.get("/"),
    ]
    for flood in floods:
        refusal = next(reply for _ in range(5000) if (reply := flood()).status_code == 429)
        assert int(refusal.headers["Retry-After"]) >= 1
    for index in range(1, 120):
        learner = Learner(client, built.token(index))
        floods[index % 3]()
        if index % 10 == 0:
            assert learner.open().status_code == learner.get("/").status_code == 200
            client.cookies.clear()
        assert learner.answer("1a", "99 au")["outcome"] == "recorded"


def test_a_site_from_first_start_to_restored_backup(serve, cli, tmp_path):
    built, second = Set(tmp_path), Set(tmp_path, title="Problem set 5")
    server = serve(built.folder, "--verbose")
    assert built.token().encode() in built.links()
    learner, teacher = Learner(server.client(), built.token()), Teacher(server.client())
    learner.answer("1a", built.keys()["1a"])
    teacher.set_up(server.setup_link)
    secrets = [learner.token, teacher.api_token(), *teacher.client.cookies.values()]
    for path in (f"/s/{learner.token}", f"/x/{learner.token}", f"/?pass={secrets[1]}"):
        learner.get(path)
        learner.client.put(path)
    teacher.adjust(Learner(server.client(), built.token(1)), "revoke")

    built.students += (Student("late", "Late Student"),)
    built.build()
    until(lambda: "Took up the new build" in server.output)
    assert Learner(server.client(), built.token(3)).open().status_code == 200
    record = (built.folder / "issued.json").read_bytes()
    (built.folder / "issued.json").write_text("{")
    until(lambda: "Still serving the earlier build" in server.output)
    assert learner.points()["1a"] == 1
    (built.folder / "issued.json").write_bytes(record)

    cli("serve", built.folder, "--backup", tmp_path / "backup.sqlite3")
    assert server.stop() == 0
    alone = shutil.copy(built.folder / "site.sqlite3", tmp_path / "copy.sqlite3")
    assert stored_responses(str(alone)) == [built.keys()["1a"]]
    assert "GET /s/<str:token> 303" in server.output
    assert server.output.count(server.setup_link) == 1
    assert [secret for secret in secrets if secret in server.output] == []

    # The first folder leads the second to the same database, in whatever order they are given.
    server = serve(second.folder, built.folder)
    assert "/setup/" not in server.output
    assert Learner(server.client(), built.token()).points()["1a"] == 1
    assert Learner(server.client(), built.token(1)).open().status_code == 404
    recovery = serve(second.folder, "--port", server.port, "--setup-link", wait=False)
    assert recovery.process.wait(120) == 0
    Teacher(server.client()).set_up(recovery.setup_link, password="a new long password")
    assert Teacher(server.client()).sign_in().status_code == 403
    assert Teacher(server.client()).sign_in(password="a new long password").status_code == 200

    restored = serve("--database", tmp_path / "backup.sqlite3")
    assert Learner(restored.client(), built.token()).points()["1a"] == 1


def test_behind_an_https_proxy_under_a_path(serve, tmp_path):
    built = Set(tmp_path)
    link = student_links(built.folder, built.students, "https://physics.example.edu/sets/")
    server = serve(built.folder, "--proxy", "127.0.0.1")
    client = server.client(headers={"Host": "physics.example.edu"})
    path = httpx.URL(link["00100001"]).path
    reply = client.get(path, follow_redirects=False)
    assert reply.headers["Location"] == "/sets/sheet/1/"
    assert re.search("Path=/sets/sheet/1/;.*Secure", reply.headers["Set-Cookie"])
    assert "max-age" in reply.headers["Strict-Transport-Security"]
    assert all(
        url.startswith("/sets/") for url in re.findall('href="(/[^"]*)', client.get("/sets/").text)
    )

    def guess(address):
        return client.get("/sets/s/guess", headers={"X-Forwarded-For": address}).status_code

    assert any(guess("192.0.2.1") == 429 for _ in range(500))
    assert guess("192.0.2.2") == 404


def test_a_database_that_cannot_be_used_is_named(serve, tmp_path):
    built, damaged, newer = Set(tmp_path), tmp_path / "damaged", tmp_path / "newer"
    damaged.write_text("not a database " * 100)
    with closing(sqlite3.connect(newer, isolation_level=None)) as connection:
        connection.execute("CREATE TABLE django_migrations (id, app, name, applied)")
        connection.execute("INSERT INTO django_migrations VALUES (1, 'web', '9999_next', NULL)")
    for database, cause in ((damaged, "not a database"), (newer, "newer orbitset")):
        server = serve(built.folder, "--database", database, wait=False)
        assert server.process.wait(120) == 1
        assert cause in server.output and "Traceback" not in server.output
