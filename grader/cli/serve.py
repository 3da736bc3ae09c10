"""`orbitset serve`: run the site."""

from __future__ import annotations

from pathlib import Path

import click

from grader.course.assignment.issued import read_issued
from grader.course.assignment.links import printed_url, site_url
from grader.errors import InputError
from grader.web.joining.plan import Plan, plan_site
from grader.web.store.database import databases


@click.command()
@click.argument("folders", nargs=-1, type=click.Path(path_type=Path), metavar="[DIR]...")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    show_default=True,
    help="The port to listen on; 0 takes a free one.",
)
@click.option(
    "--host",
    default="127.0.0.1",
    show_default=True,
    help="The address to listen on; 0.0.0.0 lets other machines in.",
)
@click.option("--url", help="The address that people use. [default: the one given to build]")
@click.option(
    "--database",
    envvar="ORBITSET_DATABASE",
    show_envvar=True,
    metavar="FILE|URL",
    help="A SQLite file or a postgresql:// URL. [default: the course's, or a new site.sqlite3]",
)
@click.option(
    "--join",
    "joined",
    multiple=True,
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Bring all that another site's SQLite file holds into this database.",
)
@click.option(
    "--workers",
    type=click.IntRange(1, 64),
    help="Processes to run. [default: 2, or 1 on one core or on Windows]",
)
@click.option("--proxy", metavar="ADDRESS", help="Believe X-Forwarded-For from this address.")
@click.option("--development", is_flag=True, help="Allow an LMS on plain HTTP or on this machine.")
@click.option("--verbose", is_flag=True, help="Log a line for every request.")
@click.option(
    "--setup-link", is_flag=True, help="Print a link that sets an instructor's password, and stop."
)
@click.option(
    "--backup",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Copy the SQLite database to FILE, and stop.",
)
def command(
    folders: tuple[Path, ...],
    port: int,
    host: str,
    url: str | None,
    database: str | None,
    joined: tuple[Path, ...],
    workers: int | None,
    proxy: str | None,
    development: bool,
    verbose: bool,
    setup_link: bool,
    backup: Path | None,
) -> None:
    """Run the site where students answer and instructors watch.

    With no DIR, it starts an empty course here, or goes on with the one that is here. Each DIR is
    a folder made by `orbitset build`. Building it again updates the running site. Folders that
    were served from other databases bring their work along, after a backup.

    \b
    Examples:
      orbitset serve
      orbitset serve set4 --port 8000
    """
    folders = tuple({folder.resolve(): folder for folder in folders}.values())
    for folder in folders:
        read_issued(folder)  # before anything is written into a wrong folder
    plan = plan_site(folders, database, joined)
    database = plan.database
    if backup or setup_link:
        _check_ready(plan, must_exist=not folders)
    if backup:
        databases.back_up(database, backup)
        click.echo(f"Backed up to {backup}")
        return

    from grader.web.serving import logs, runner, server, startup

    listener = None if setup_link else server.listen(host, port)
    local = server.local_url(host, listener.getsockname()[1] if listener else port)
    printed = filter(None, map(printed_url, (*folders, *plan.neighbours)))
    public = site_url(url or next(printed, local))
    options = startup.SiteOptions(database, public, host, proxy, development)
    logs.start_logging(requests=verbose)
    startup.configure(options)

    from grader.web import models
    from grader.web.auth import accounts
    from grader.web.joining import moves
    from grader.web.serving import background
    from grader.web.serving.watching import Watcher
    from grader.web.store import publishing
    from grader.web.store.grades.term import refresh_summaries

    publishing.check_distinct(folders)
    moves.bring_in(plan, click.echo)
    moves.check_work_is_here(folders, database)
    if listener is None:
        click.echo(accounts.setup_link())
        return
    watcher = Watcher(database)
    for folder in folders:
        title = watcher.add(folder).title
        click.echo(f"{title}: students' links are in {folder / publishing.LINKS_TABLE}")
    watcher.adopt(plan.neighbours)
    watcher.refresh()
    for note in plan.notes:
        click.echo(note, err=True)
    click.echo(f"Database: {databases.describe(database)}")
    if not models.Instructor.objects.exists():
        click.echo(f"Set up the instructor's account (works once): {accounts.setup_link()}")
    if not options.loopback and public.startswith("http:"):
        click.echo("Warning: without HTTPS, others on the network can read links.", err=True)
    background.every(120, refresh_summaries)
    background.every(1, watcher.refresh)
    background.every(3600, accounts.forget_expired)
    runner.run_jobs(options)
    where = public if public == local else f"{public} (listening on {local})"
    server.run(
        options,
        listener,
        workers=workers or server.usual_workers(),
        verbose=verbose,
        ready=lambda: click.echo(f"Serving at {where}. Stop with Ctrl+C."),
    )


def _check_ready(plan: Plan, *, must_exist: bool) -> None:
    """A backup or a set-up link must not start a site, nor a join."""
    if not plan.is_joined:
        cause = f"The work in {plan.sources[0].database} has not been brought in yet."
        raise InputError("", cause, "Start the site once with these folders, or name only one.")
    if must_exist and not ("://" in plan.database or Path(plan.database).is_file()):
        fix = "Run this where the site runs."
        raise InputError(plan.database, "There is no such database.", fix)
