"""Rules for the source that neither ruff nor import-linter can state."""

from graphlib import TopologicalSorter
from pathlib import Path

import grimp
from radon.complexity import cc_visit

import grader


def test_no_files_import_each_other_in_a_circle():
    # import-linter compares siblings, so it misses a circle through a package's __init__.py.
    graph = grimp.build_graph("grader", cache_dir=None)
    imports = {name: graph.find_modules_directly_imported_by(name) for name in graph.modules}
    assert len(list(TopologicalSorter(imports).static_order())) == len(imports) > 100


def test_no_function_is_too_dense():
    dense = [
        f"{path.name}: {block.name}"
        for path in Path(grader.__file__).parent.rglob("*.py")
        for block in cc_visit(path.read_text("utf-8"))
        if block.complexity > 20
    ]
    assert dense == []
