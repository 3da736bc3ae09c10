"""Run the site: waitress, in one process or in several that share a socket."""

from __future__ import annotations

import copy
import gc
import logging
import multiprocessing
import os
import signal
import socket
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.process import BaseProcess
from typing import Any

from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser
from waitress.server import create_server
from waitress.task import WSGITask

from grader.errors import InputError
from grader.jobs.workers import follow_parent
from grader.web.serving import background
from grader.web.serving.logs import start_logging
from grader.web.serving.startup import SiteOptions, open_site
from grader.web.settings import body_limit
from grader.web.store.database.databases import checkpoint

log = logging.getLogger(__name__)

_THREADS = 5
# Waitress looks at every open connection on each turn of its loop. Past this many, a connection
# is closed after its response, so that a thousand idle browsers do not slow the busy ones.
_KEPT_ALIVE = 48
_SMALL_REPLY = 64 * 1024


class _Task(WSGITask):
    def build_response_header(self) -> bytes:
        task: Any = self
        if len(task.channel.server.active_channels) > _KEPT_ALIVE:
            task.request.headers["CONNECTION"] = "close"
        return super().build_response_header()


class _Parser(HTTPRequestParser):
    path: str

    def parse_header(self, header_plus: bytes) -> None:
        """Only a student's upload may be large. Any other body is refused before it is read."""
        super().parse_header(header_plus)
        limit = body_limit(self.path)
        if self.chunked or self.content_length >= limit:
            self.adj = copy.copy(self.adj)
            self.adj.max_request_body_size = limit


class _Channel(HTTPChannel):
    parser_class = _Parser
    task_class = _Task

    def writable(self) -> bool:
        # A request's thread sends a small reply itself. If the main loop also polled for writing,
        # it would spin and compete with that thread for the GIL.
        if self.requests and self.total_outbufs_len < _SMALL_REPLY:
            return False
        return bool(super().writable())


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        # The workers of a server that was just killed take a moment to let go of the port.
        for _ in range(20):
            with suppress(OSError):
                return socket.create_server((host, port), family=family, backlog=2048)
            time.sleep(0.1)
        return socket.create_server((host, port), family=family, backlog=2048)
    except (OSError, TypeError) as error:  # TypeError: a name that cannot be encoded
        reason = str(getattr(error, "strerror", error)).partition(" (")[0]
        raise InputError(
            f"{host}:{port}",
            f"Cannot listen there: {reason}.",
            "Choose another --port or --host, or stop the program that is using it.",
        ) from None


def usual_workers() -> int:
    return 1 if os.name == "nt" else min(2, os.cpu_count() or 1)


def local_url(host: str, port: int) -> str:
    name = socket.gethostname() if host in ("0.0.0.0", "::", "") else host
    return f"http://[{name}]:{port}" if ":" in name else f"http://{name}:{port}"


def run(
    options: SiteOptions,
    listener: socket.socket,
    *,
    workers: int,
    verbose: bool,
    ready: Callable[[], None],
) -> None:
    """Answer requests until interrupted or terminated. The site must be open."""
    stop = threading.Event()
    context = multiprocessing.get_context("spawn")
    started, announce = context.Pipe(duplex=False)

    def spawn() -> BaseProcess:
        worker = context.Process(target=_work, args=(options, listener, verbose, announce))
        worker.start()
        return worker

    def wait_for_others() -> None:
        for _ in others:
            if started.poll(60):
                started.recv_bytes()
        ready()

    def replace_dead() -> None:
        for index, worker in enumerate(others):
            if not worker.is_alive() and not stop.is_set():
                log.warning("A worker process ended (%s); starting another.", worker.exitcode)
                others[index] = spawn()

    others = [spawn() for _ in range(workers - 1)]
    background.every(2, replace_dead)
    background.start(stop)
    try:
        _serve(options, listener, wait_for_others)
    finally:
        stop.set()
        for worker in others:
            worker.terminate()
        for worker in others:
            worker.join(10)
            worker.kill()
        checkpoint(options.database)


def _work(options: SiteOptions, listener: socket.socket, verbose: bool, announce: Any) -> None:
    follow_parent()  # or a restart would find the port taken
    start_logging(requests=verbose)
    open_site(options)
    with suppress(KeyboardInterrupt):
        _serve(options, listener, lambda: announce.send_bytes(b""))


def _serve(options: SiteOptions, listener: socket.socket, ready: Callable[[], None]) -> None:
    from django.conf import settings
    from django.core.handlers.wsgi import WSGIHandler
    from django.urls import reverse

    from grader.web.store.publishing import warm_up

    reverse("home")  # imports every view
    warm_up()
    # A full garbage collection would stop every request while it walked the modules and the caches.
    gc.freeze()
    gc.set_threshold(20_000, 20, 200)
    proxy: dict[str, Any] = {
        "trusted_proxy": options.proxy,
        "trusted_proxy_headers": {"x-forwarded-for"},
    }
    server = create_server(
        WSGIHandler(),
        sockets=[listener],
        threads=_THREADS,
        backlog=2048,
        connection_limit=_connection_limit(),
        asyncore_use_poll=True,
        channel_timeout=30,
        cleanup_interval=5,
        max_request_header_size=32 * 1024,
        max_request_body_size=settings.FILE_UPLOAD_MAX_MEMORY_SIZE,
        ident="orbitset",
        url_prefix=settings.FORCE_SCRIPT_NAME or "",
        **(proxy if options.proxy else {}),
    )
    server.channel_class = _Channel  # type: ignore[union-attr]
    # On an interrupt, waitress lets the requests in hand finish.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    ready()
    server.run()


def _connection_limit() -> int:
    try:
        import resource
    except ImportError:
        return 500  # Windows' select() takes 512 sockets.
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    if 0 <= soft < 4096:
        soft = 4096 if hard == resource.RLIM_INFINITY else min(4096, hard)
        resource.setrlimit(resource.RLIMIT_NOFILE, (soft, hard))
    return 2000 if soft < 0 else min(2000, soft // 2)
