"""The queue, against the rules that Moodle and Canvas apply to scores."""

import time
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime

import pytest
from django.db import connection

from grader.web.lti.models import Context, Score
from grader.web.lti.passback import send_due
from tests.web.lti.platforms import GRADEBOOK, SCORE_SCOPE
from tests.web.lti.visits import ONE, TEACHER, TWO
from tests.web.marking import WITH_RUBRIC, MarkingPage
from tests.web.sites import hours, text_of


class Gradebook:
    """Student One has launched, and the column's maximum is the assignment's."""

    def __init__(self, school, **settings):
        if settings:
            school.built = school.site.assign(**settings)
        self.school, self.lms = school, school.lms
        self.lms.maximum = float(school.built.issued.points)
        self.student, self.teacher = school.launch(ONE), school.launch(TEACHER)

    def solve(self, part):
        self.student.answer(part, self.school.built.keys()[part])

    def worth(self, *labels):
        columns = self.school.built.issued.parts
        return pytest.approx(float(sum(c.part.points for c in columns if c.label in labels)))

    def adjust(self, action, **fields):
        path = f"/instructor/students/{self.student.id}/"
        self.teacher.post(path, action=action, **fields).raise_for_status()

    def press(self, action):
        self.teacher.post(self.school.tab, action=action, id=Context.objects.get().pk)

    def sent(self, **wait):
        self.school.site.wait(**wait)
        send_due()
        return self.lms.grade(ONE)

    @property
    def shown(self):
        return text_of(self.teacher.get(self.school.tab))

    @property
    def posts(self):
        return len(self.lms.calls_to("/scores"))


@pytest.mark.parametrize("kind", ["moodle", "canvas"])
def test_every_change_arrives_however_fast_they_come(school):
    book = Gradebook(school)
    assert book.sent() is None and book.posts == 0
    book.solve("1a")
    book.solve("1b")
    assert book.sent() == book.worth("1a", "1b") and book.posts == 1
    book.student.answer("1c", "1e9 yr")
    assert book.sent() == book.worth("1a", "1b") and book.posts == 1
    book.adjust("override", part="1a", points="0")
    assert book.sent() == book.worth("1b")
    book.adjust("restore", part="1a")
    assert book.sent() == book.worth("1a", "1b") and book.posts == 3
    history = school.lms.cells["1", ONE.sub].history
    stamps = [datetime.fromisoformat(score["timestamp"]).timestamp() for score in history]
    assert stamps == sorted(set(map(int, stamps)))
    assert history[0]["submission"]["submittedAt"] < history[1]["submission"]["submittedAt"]
    assert len(school.lms.calls_to("token.php")) == 1
    assert "Sent 1 Pending 0" in book.shown


def test_a_regrade_and_a_withdrawn_override_are_sent(school):
    book, built = Gradebook(school), school.built
    book.adjust("override", part="1a", points="1")
    assert book.sent() == 1
    book.adjust("restore", part="1a")
    assert book.sent() == 0
    book.solve("1a")
    assert book.sent() == book.worth("1a")
    built.edit("comet.yaml", "(r_p + r_a)/2", "(r_p + r_a)/3")
    school.site.publish(built)
    book.teacher.post(f"{built.path}regrade", action="apply")
    assert book.sent() == 0


def test_failures_back_off_and_are_shown(school):
    book, lms = Gradebook(school), school.lms
    school.launch(TWO).answer("1a", "99 au")
    book.solve("1a")
    lms.intercept, calls = lambda call: (503, "<html>Maintenance</html>"), len(lms.calls)
    for wait, tries in ((0, 1), (0, 1), (120, 2), (120, 3), (120, 4), (120, 5), (120, 6), (40, 6)):
        if tries == 6:
            Score.objects.update(failures=6)
        assert book.sent(seconds=wait) is None
        assert len(lms.calls) - calls == tries  # one call for both students
    book.solve("1b")
    assert book.sent() is None and len(lms.calls) - calls == 6
    assert "Pending 2" in book.shown and "busy or down (503 Service Unavailable)" in book.shown
    lms.intercept = lambda call: None
    assert book.sent(minutes=5) == book.worth("1a", "1b") and lms.grade(TWO) == 0


@pytest.mark.parametrize("kind", ["moodle", "canvas"])
def test_refusals_are_shown_with_the_reason_and_can_be_tried_again(school):
    book, lms = Gradebook(school), school.lms
    book.solve("1a")
    lms.scopes.remove(SCORE_SCOPE)
    assert book.sent() is None and "did not grant score" in book.shown
    lms.scopes.add(SCORE_SCOPE)
    lms.unpublished.add("1")
    assert book.sent(seconds=3) is None
    assert "Refused 1" in book.shown and "still unpublished" in book.shown
    lms.unpublished.clear()
    lms.tokens.clear()  # as when the LMS is restored from a backup
    assert book.sent(seconds=3) is None
    book.press("retry")
    assert book.sent() == book.worth("1a")
    # Someone grades in the LMS, whose clock is ahead of ours.
    cell = lms.cells["1", ONE.sub]
    cell.score, cell.written = 0, time.time() + 100
    book.press("resend")
    assert book.sent() == 0 and "Pending 1" in book.shown
    assert book.sent(minutes=2) == book.worth("1a")


def test_a_lost_reply_does_not_leave_a_wrong_score(school):
    book, lms = Gradebook(school), school.lms
    book.solve("1a")
    book.sent()
    book.adjust("override", part="1a", points="0")
    lms.intercept = lambda call: lms.answer(call) and (lambda connection: None)
    assert book.sent() == 0
    lms.intercept = lambda call: None
    book.adjust("restore", part="1a")
    assert book.sent(seconds=3) == book.worth("1a")


def test_a_stalled_sender_cannot_undo_a_newer_score(school):
    book, lms = Gradebook(school), school.lms
    book.solve("1a")

    def overtake(call):
        if call.path.endswith("/scores"):
            lms.intercept = lambda call: None
            book.solve("1b")
            assert book.sent() is None, "the cell is leased"
            book.sent(minutes=1)
            connection.close()

    lms.intercept = overtake
    assert book.sent() == book.worth("1a", "1b") and book.posts == 2
    assert "Sent 1 Pending 0" in book.shown


def test_senders_at_the_same_time_post_once(school):
    book = Gradebook(school)
    book.solve("1a")
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda _: (send_due(), connection.close()), range(4)))
    assert book.posts == 1


def test_withheld_scores_wait_for_each_students_own_deadline(school):
    book = Gradebook(school, feedback="after_due", due=hours(1))
    school.launch(TWO).answer("1a", "99 au")
    book.solve("1a")
    book.adjust("extend", until=hours(3))
    assert book.sent() is None and book.posts == 0 and "Held 2" in book.shown
    assert book.sent(hours=2) is None and school.lms.grade(TWO) == 0
    assert book.sent(hours=2) == book.worth("1a")


def test_scores_that_are_never_shown_wait_for_the_instructor(school):
    book = Gradebook(school, feedback="never")
    book.solve("1a")
    assert book.sent(hours=1) is None
    book.press("release")
    assert book.sent() == book.worth("1a")
    book.adjust("override", part="1a", points="0")
    assert book.sent() == 0
    book.solve("1b")
    assert book.sent() == 0 and "Held 1" in book.shown


def test_scores_go_only_to_a_column_at_the_lms_own_address(school):
    elsewhere = school.new_lms("moodle")
    student = school.launch(ONE, claims={GRADEBOOK: None})
    student.answer("1a", school.built.keys()["1a"])
    assert "no gradebook column" in school.teacher.get(school.tab).text
    school.launch(ONE, claims={GRADEBOOK: {"lineitem": f"{elsewhere.url}/courses/2/items/1"}})
    send_due()
    assert "not among this LMS" in school.teacher.get(school.tab).text and elsewhere.calls == []
    school.launch(TEACHER)
    school.launch(TEACHER, link="2")
    send_due()
    assert school.lms.grade(ONE) == school.lms.grade(ONE, link="2") > 0
    school.teacher.post(school.lms.page, {"action": "remove", "sure": "yes"})
    assert not Score.objects.exists() and school.site.learner(school.built).points()["1a"] > 0


def test_no_total_is_sent_while_a_mark_waits(school):
    book = Gradebook(school, **WITH_RUBRIC)
    book.solve("1a")
    assert book.sent() == 1
    book.student.answer("1b", "It cancels.")
    book.press("release")
    assert book.sent(seconds=2) == 1 and "To be marked by a person: 1b" in book.shown
    MarkingPage(school.teacher, school.built).save(0)
    assert book.sent(seconds=2) == 3


def test_paper_responses_and_drops_are_sent(school):
    book, built = Gradebook(school), school.built
    table = f"student,1a\n{built.students[0].key},{built.keys()['1a']}\n"
    school.teacher.post(f"{built.path}paper", files={"responses": ("paper.csv", table.encode())})
    assert book.sent() == book.worth("1a")
    drop = {"action": "apply", f"part:{built.issued.parts[1].id}": "drop"}
    assert book.teacher.post(f"{built.path}regrade", **drop).status_code == 403
    assert book.teacher.get(f"{built.path}paper").status_code == 403
    school.teacher.post(f"{built.path}regrade", drop)
    assert book.sent() == pytest.approx(book.lms.maximum / (book.lms.maximum - 1))
