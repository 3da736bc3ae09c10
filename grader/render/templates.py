"""The sandboxed jinja2 environments, and the static files that pages need."""

from __future__ import annotations

import importlib.util
import json
import traceback
from collections.abc import Callable
from contextvars import ContextVar
from functools import lru_cache
from pathlib import Path

from jinja2 import (
    BaseLoader,
    ChoiceLoader,
    Environment,
    FileSystemLoader,
    PrefixLoader,
    StrictUndefined,
    TemplateNotFound,
    TemplateSyntaxError,
    Undefined,
    pass_eval_context,
)
from jinja2.loaders import split_template_path
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from grader.encoding import decode_text
from grader.errors import InputError
from grader.files import read_bytes, write_file
from grader.render.math.typst_math import string_literal
from grader.render.prose import TypstContent, math_html
from grader.resources import resource

MAX_FILE_BYTES = 20_000_000

_typst_data: ContextVar[list[str]] = ContextVar("typst_data")


class _Overrides(BaseLoader):
    """An instructor's templates, in whatever encoding their editor saved them."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def get_source(
        self, environment: Environment, template: str
    ) -> tuple[str, str, Callable[[], bool]]:
        path = self._folder.joinpath(*split_template_path(template))
        if not path.is_file():
            raise TemplateNotFound(template)
        data = read_bytes(path, MAX_FILE_BYTES)
        return (
            decode_text(data, str(path)),
            str(path),
            lambda: path.is_file() and path.read_bytes() == data,
        )


def _environment(overrides: Path | None) -> Environment:
    built_in = FileSystemLoader(resource("templates"))
    # The prefix lets an override extend the very template that it replaces.
    loaders = [built_in, PrefixLoader({"built-in": built_in})]
    return SandboxedEnvironment(
        loader=ChoiceLoader([_Overrides(overrides), *loaders] if overrides else loaders),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )


@lru_cache(maxsize=8)
def environment(overrides: Path | None = None) -> Environment:
    """For HTML, SVG and XML. It is shared: change an `overlay()` of it, not itself."""
    pages = _environment(overrides)
    pages.filters["math"] = math_html
    return pages


@lru_cache(maxsize=8)
def _typst_environment(overrides: Path | None) -> Environment:
    documents = _environment(overrides)
    documents.finalize = _by_reference
    return documents


def fill_typst(
    name: str, overrides: Path | None, /, **values: object
) -> tuple[str, dict[str, bytes]]:
    """A Typst source, and the file that holds the value of each {{ x }} in it.

    Values reach Typst as data, so text is never read as markup. A whole class also shares one
    source, so Typst lays out again only what differs between students, several times faster.
    """
    data: list[str] = []
    token = _typst_data.set(data)
    try:
        source = fill_template(_typst_environment(overrides), name, **values)
    finally:
        _typst_data.reset(token)
    head = '#let sheet-value = json("values.json").map(code => eval(code));'
    return head + source, {"values.json": json.dumps(data).encode()}


@pass_eval_context  # stops jinja2 from calling this at compile time, on constants
def _by_reference(context: object, value: object) -> Markup:
    if type(value) is Markup:  # what a macro gave, or the template marked as safe
        return value
    data = _typst_data.get()
    data.append(_typst_code(value))
    return Markup(f"sheet-value.at({len(data) - 1})")


def _typst_code(value: object) -> str:
    if isinstance(value, TypstContent | Undefined):
        return str(value)  # raises if it is undefined
    if value is None or isinstance(value, bool | int | float):
        return str(value).lower()
    if isinstance(value, list | tuple):
        return f"({''.join(f'{_typst_code(item)},' for item in value)})"
    return string_literal(str(value))


def fill_template(templates: Environment, name: str, /, **values: object) -> str:
    """The template filled in. A mistake in it is reported with its file and line."""
    try:
        return templates.get_template(name).render(values)
    except InputError:
        raise
    except TemplateSyntaxError as error:
        place, cause = f"{error.filename}:{error.lineno}", error.message
    except Exception as error:  # an instructor's template can raise anything
        frames = traceback.extract_tb(error.__traceback__)
        lines = [f"{f.filename}:{f.lineno}" for f in frames if not f.filename.endswith(".py")]
        place = lines[-1] if lines else name
        missing = isinstance(error, TemplateNotFound)
        cause = f"there is no template {error}" if missing else str(error)
    raise InputError(
        place,
        f"The template cannot be filled in: {str(cause).rstrip('.')}.",
        "Correct it, or remove it to use the built-in one.",
    )


def package_folder(name: str) -> Path | None:
    """Where an installed package of data files is, found without importing it."""
    spec = importlib.util.find_spec(name)
    return Path(spec.origin).parent if spec and spec.origin else None


def static_files(templates: Path | None) -> dict[str, Path]:
    """The files in static/ of a folder of templates, by their path inside it."""
    if templates is None:
        return {}
    folder = templates / "static"
    paths = (path for path in sorted(folder.rglob("*")) if path.is_file())
    return {p.relative_to(folder).as_posix(): p for p in paths if not p.name.startswith(".")}


def asset_files() -> dict[str, Path]:
    """Every file that a page may ask for, by its address below the page's `assets`."""
    return static_files(resource("templates")) | _mathjax_files()


def _mathjax_files() -> dict[str, Path]:
    package = package_folder("mathjax")
    if package is None:  # pages then show their MathML as the browser sets it
        return {}
    folder = package / "static" / "mathjax" / "es5"
    paths = [folder / "mml-chtml.js", *sorted(folder.glob("output/chtml/fonts/woff-v2/*.woff"))]
    files = {f"mathjax/{path.relative_to(folder).as_posix()}": path for path in paths}
    return files | {"mathjax/LICENSE": folder.parent / "LICENSE"}


def write_assets(folder: Path, overrides: Path | None = None) -> None:
    """Write what standalone pages load: MathJax, our script for it, and an instructor's files."""
    ours = {"math.js": resource("templates") / "static" / "math.js"}
    for name, path in (ours | _mathjax_files() | static_files(overrides)).items():
        write_file(folder / name, read_bytes(path, MAX_FILE_BYTES))
