"""A deadline rush on loopback: a whole class submits answers to a real `orbitset serve`.

    python benchmarks/rush.py [--students 1000] [--rate 200] [--workers 2] [--database URL]

Each student opens their link, and then submits as the page's script does, on a new connection
each time. About a third of the answers are wrong. The load generator shares the machine.

  paced      Submissions arrive at --rate whether or not the site keeps up, and each is timed from
             when it was due. Every student is new to the server's caches.
  flat out   16 connections, each sending as soon as it is answered.
  empty      The same, for /health.

The server is then killed, and the acknowledged answers are looked for in its database.
Exits 1 if one is missing, a request failed, or the paced run's 99th percentile is over 250 ms.
"""

import argparse
import asyncio
import importlib
import json
import random
import re
import socket
import subprocess
import sys
import tempfile
import time
from collections import Counter
from contextlib import closing
from pathlib import Path
from urllib.parse import urlencode

from grader.course.assignment.links import student_tokens
from grader.course.students import Student
from grader.jobs.build import issue

ASSIGNMENT = Path(__file__).parents[1] / "tests/examples/assignment.yaml"
CSRF = "r" * 32  # any value passes, if the cookie and the form agree
CONNECTIONS = 16
MOST_P99 = 0.250


def request(method, path, cookie="", body=""):
    return (
        f"{method} {path} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n"
        f"Accept: application/json\r\nCookie: orbitset_csrf={CSRF}; {cookie}\r\n"
        f"Content-Type: application/x-www-form-urlencoded\r\nContent-Length: {len(body)}\r\n\r\n"
        f"{body}"
    ).encode()


async def exchange(port, data):
    """Bare sockets: asyncio's streams would take a good share of the two cores."""
    loop, reply = asyncio.get_running_loop(), b""
    with socket.socket() as connection:
        connection.connect(("127.0.0.1", port))
        connection.sendall(data)
        connection.setblocking(False)
        while more := await loop.sock_recv(connection, 65536):
            reply += more
    return reply


async def flat_out(port, requests):
    """The replies with their latencies, in order, and the time for all."""
    waiting, results = iter(enumerate(requests)), [None] * len(requests)

    async def connection():
        for index, data in waiting:
            sent = time.perf_counter()
            results[index] = await exchange(port, data), time.perf_counter() - sent

    start = time.perf_counter()
    await asyncio.gather(*(connection() for _ in range(CONNECTIONS)))
    return results, time.perf_counter() - start


async def paced(port, requests, rate):
    async def one(data, due):
        return await exchange(port, data), time.perf_counter() - due

    start, sending = time.perf_counter(), []
    for index, data in enumerate(requests):
        due = start + index / rate
        await asyncio.sleep(due - time.perf_counter())
        sending.append(asyncio.create_task(one(data, due)))
    return await asyncio.gather(*sending), time.perf_counter() - start


def wrong(key, kind, chance):
    if kind == "quantity":
        return re.sub(
            r"\d[\d.]*", lambda n: f"{float(n[0]) * chance.uniform(1.2, 3):.4g}", key, count=1
        )
    return f"{chance.randint(2, 9)}*({key})" if kind == "formula" else key


def answers(issued, count):
    """(student, column, response): all work side by side, each from some problem onward."""
    chance, own = random.Random(1), {}
    for student in issued.students:
        keys, own[student.key] = issued.answers(student.key), []
        first = chance.randint(1, len(issued.problems))
        for column in sorted(issued.parts, key=lambda column: column.number < first):
            key = keys[column.label]
            tries = [wrong(key, column.part.kind, chance)] if chance.random() < 0.5 else []
            own[student.key] += [(student.key, column.id, t) for t in dict.fromkeys([*tries, key])]
    turns = [key for key, tries in own.items() for _ in tries]
    chance.shuffle(turns)
    return [own[key].pop(0) for key in turns[:count]]


def stored(database):
    driver = importlib.import_module("psycopg" if "://" in database else "sqlite3")
    with closing(driver.connect(database)) as connection:
        query = (
            'SELECT e.key, a."column", a.response FROM web_attempt a '
            "JOIN web_enrolment e ON e.id = enrolment_id JOIN web_marking ON attempt_id = a.id"
        )
        return Counter(map(tuple, connection.execute(query)))


def show(name, results, seconds):
    latencies = sorted(latency for _, latency in results)
    p50, p99 = (latencies[int(share * len(latencies))] for share in (0.5, 0.99))
    rate = len(results) / seconds
    print(f"{name:10}{len(results):9}{rate:11.0f}{p50 * 1e3:9.1f}{p99 * 1e3:9.1f}", flush=True)
    return rate, p99


def taken(reply):
    """None if the request failed. False if the rules refused it: the part was solved already."""
    if not reply.startswith(b"HTTP/1.1 200"):
        return None
    return json.loads(reply.split(b"\r\n\r\n")[1])["taken"]


async def rush(port, tokens, work, rate):
    opened, _ = await flat_out(port, [request("GET", f"/s/{token}") for token in tokens.values()])
    doors = {
        key: [
            re.search(p, reply.decode())[1]
            for p in (r"Location: (\S+)", r"(orbitset_student=[^;]+)")
        ]
        for key, (reply, _) in zip(tokens, opened, strict=True)
    }
    requests = [
        request(
            "POST",
            *doors[key],
            urlencode({"check": id, f"answer:{id}": text, "csrfmiddlewaretoken": CSRF}),
        )
        for key, id, text in work
    ]
    half = len(requests) // 2
    print(f"{'':10}{'requests':>9}{'a second':>11}{'p50 ms':>9}{'p99 ms':>9}")
    first = await paced(port, requests[:half], rate)
    _, p99 = show("paced", *first)
    second = await flat_out(port, requests[half:])
    most, _ = show("flat out", *second)
    empty, _ = show("empty", *await flat_out(port, [request("GET", "/health")] * half))
    print(f"A graded submission costs {empty / most:.1f} empty pages.")
    return [taken(reply) for reply, _ in first[0] + second[0]], p99


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("--assignment", type=Path, default=ASSIGNMENT)
    parser.add_argument("--students", type=int, default=1000)
    parser.add_argument("--rate", type=float, default=200)
    parser.add_argument("--submissions", type=int, default=8000, help="half paced, half flat out")
    parser.add_argument("--workers", type=int, default=2)
    parser.add_argument(
        "--database", help="the URL of an empty PostgreSQL database on this machine"
    )
    options = parser.parse_args()

    issued = issue(
        options.assignment, [Student(f"s{n}", f"Student {n}") for n in range(options.students)]
    )
    work = answers(issued, options.submissions)
    print(f"{options.students} students, {len(issued.parts)} parts, {options.workers} workers")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name)
        (folder / "issued.json").write_text(issued.to_json(), encoding="utf-8")
        database = options.database or str(folder / "site.sqlite3")
        command = [sys.executable, "-m", "grader", "serve", name, "--port", "0"]
        command += ["--workers", str(options.workers), "--database", database]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                line = next(line for line in server.stdout if line.startswith("Serving at"))
                port = int(re.search(r":(\d+)\. Stop", line)[1])
                tokens = student_tokens(folder, issued.students)
                accepted, p99 = asyncio.run(
                    asyncio.wait_for(rush(port, tokens, work, options.rate), 900)
                )
            finally:
                server.kill()
        acknowledged = Counter(answer for answer, ok in zip(work, accepted, strict=True) if ok)
        lost = (acknowledged - stored(database)).total()
    failed = accepted.count(None)
    print(f"{acknowledged.total()} of {len(work)} acknowledged, {failed} failed, {lost} lost.")
    return 1 if lost or failed or p99 > MOST_P99 else 0


if __name__ == "__main__":
    sys.exit(main())
