"""Writes that share a transaction."""

from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest
from django.db import connection

from grader.web.models import Secret
from grader.web.store.database import transactions
from tests.web.sites import until


def together(*names):
    """Each name is written by a thread of its own, all waiting for the same turn."""

    def write(name):
        Secret.objects.create(name=name, value="")
        if name.endswith("fault"):
            raise ValueError(name)
        return name

    def run(name):
        try:
            return transactions.write_together(partial(write, name))
        except ValueError as error:
            return type(error)
        finally:
            connection.close()

    with ThreadPoolExecutor(len(names)) as pool, transactions._writer:
        jobs = []
        for name in names:
            jobs.append(pool.submit(run, name))
            until(lambda: len(transactions._waiting) == len(jobs))
    stored = Secret.objects.filter(name__in=names).values_list("name", flat=True)
    return [job.result() for job in jobs], set(stored)


@pytest.mark.parametrize("new_database", ["sqlite"], indirect=True)
def test_each_caller_hears_what_became_of_their_own_write(site):
    assert together("a", "b", "c") == (["a", "b", "c"], {"a", "b", "c"})
    assert together("d", "e-fault", "f") == ([None, ValueError, None], set())
