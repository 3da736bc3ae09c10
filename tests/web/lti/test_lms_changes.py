"""What LMSs do in the course of a term: throttle, reinstall, delete, and switch roles."""

import pytest

from grader.web.lti.models import Score
from grader.web.lti.passback import requeue, send_due
from tests.web.lti.visits import ONE, TEACHER, TWO, return_to_lms

pytestmark = pytest.mark.parametrize("new_database", ["sqlite"], indirect=True, scope="module")
canvas = pytest.mark.parametrize("kind", ["canvas"])


def work(school, user, **options):
    student = school.launch(user, **options)
    student.answer("1a", school.built.keys()["1a"])
    return student


@canvas
@pytest.mark.parametrize(
    ("words", "state", "posts"),
    [("403 Forbidden (Rate Limit Exceeded)", "retrying", 1), ("Not allowed", "refused", 2)],
)
def test_throttling_is_no_refusal(school, words, state, posts):
    lms = school.lms
    work(school, ONE), work(school, TWO)
    lms.intercept = lambda call: call.path.endswith("/scores") and (403, words)
    send_due()
    assert {cell.state for cell in Score.objects.all()} == {state}
    assert len(lms.calls_to("/scores")) == posts
    lms.intercept = lambda call: None
    requeue(Score.objects.all())
    send_due()
    assert lms.grade(ONE) > 0


@canvas
@pytest.mark.parametrize(
    ("placement", "graded"), [("link_selection", False), ("assignment_selection", True)]
)
def test_a_module_link_asks_for_no_column(school, placement, graded):
    claims = {"https://www.instructure.com/placement": placement}
    return_to_lms(school.launch(TEACHER, choosing=True, claims=claims).choose(school.id))
    assert ["lineItem" in item for item in school.lms.chosen] == [graded]
