"""The marking queue and uploads, on both databases."""

import shutil

import pytest

from grader.web.models import Cohort, Upload
from grader.web.signed_tokens import SignedToken
from grader.web.store import uploads
from tests.web.marking import WITH_RUBRIC, MarkingPage, document, line_of, part_id, picture, upload
from tests.web.sites import hours, text_of


@pytest.fixture(scope="module")
def staff(own_database):
    """Holds two instructors for the module, since hashing a password is slow."""
    return []


@pytest.fixture
def teacher(site, staff):
    if not staff:
        staff += [site.teacher(), site.teacher()]
    return staff[0]


def grade(learner):
    found = learner.api("grade").json()
    return found["parts"][1]["points"], found["to_be_marked"]


def test_a_part_is_marked_across_the_class(site, teacher):
    built = site.assign(**WITH_RUBRIC)
    one, two = site.learner(built), site.learner(built, 1)
    assert one.answer("1b", "It <b>cancels</b>: $m$.")["mark"]["status"] == "pending"
    two.answer("1b", "Because.")
    assert grade(one) == (None, True) and "inertia" not in one.open().text
    assert "1b" in teacher.get(f"{built.path}grades.csv").text.splitlines()[1]
    marking = MarkingPage(teacher, built)
    assert "It &lt;b&gt;cancels" in marking.page.text
    assert "No mark was given" in marking.save().text
    assert "from 0 to 3" in marking.save(points="3.5", comment="Kept.").text
    assert ">Kept.</textarea>" in marking.page.text
    assert "Because." in marking.save(0, comment="Say <i>why</i>.").text
    assert "No total is waiting" in marking.save(points="0").text
    assert (grade(one), grade(two)) == ((2, False), (0, False))
    assert "Say &lt;i&gt;why" in one.open().text


@pytest.mark.parametrize("feedback", ["after_due", "never"])
def test_marks_and_comments_follow_the_feedback_rule(site, teacher, feedback):
    built = site.assign(**WITH_RUBRIC, feedback=feedback, due=hours(1))
    learner = site.learner(built)
    learner.answer("1b", "Because.")
    before = text_of(learner.open()), learner.api("grade").json()
    MarkingPage(teacher, built).save(0, 1, comment="Well put.")
    assert (text_of(learner.open()), learner.api("grade").json()) == before
    site.wait(hours=2)
    assert ("Well put." in learner.open().text) == (feedback == "after_due")


@pytest.mark.parametrize(("feedback", "so_far"), [("immediate", "2"), ("never", "")])
def test_a_newer_answer_waits_again(site, teacher, feedback, so_far):
    built = site.assign(**WITH_RUBRIC, feedback=feedback)
    learner = site.learner(built)
    learner.answer("1b", "First thoughts.")
    marking = MarkingPage(teacher, built)
    learner.answer("1b", "Second thoughts.")
    assert "still waits" in marking.save(0).text and "Second thoughts." in marking.page.text
    row = teacher.get(f"{built.path}grades.csv").text.splitlines()[1]
    assert row.endswith(f",{so_far},1b")


def test_two_markers_never_overwrite_each_other_in_silence(site, teacher, staff):
    built = site.assign(**WITH_RUBRIC)
    learner = site.learner(built)
    learner.answer("1b", "Because.")
    first, second = (MarkingPage(one, built) for one in staff)
    first.save(0)
    refused = second.save(1, comment="Mine.")
    assert refused.status_code == 409 and f"{teacher.name} changed this mark" in refused.text
    assert grade(learner) == (2, False) and ">Mine.</textarea>" in refused.text
    second.save(1)
    assert grade(learner) == (1, False)


def test_a_mark_takes_the_late_penalty_and_outlasts_regrading_but_not_new_numbers(site, teacher):
    built = site.assign(**WITH_RUBRIC, due=hours(-1), closes=hours(9), late_penalty="50%")
    shutil.copy(WITH_RUBRIC["problems"][0], built.source)
    built.build(problems=["weightless.yaml"])
    site.publish(built)
    learner = site.learner(built)
    learner.answer("1b", "Because.")
    MarkingPage(teacher, built).save(0)
    built.edit("weightless.yaml", "Double it.", "Add it to itself.")
    site.publish(built)
    teacher.post(f"{built.path}regrade", {"action": "apply"}).raise_for_status()
    assert grade(learner) == (1, False)
    built.edit("weightless.yaml", "from: 1.0, to: 9.0", "from: 11.0, to: 19.0", reissue=True)
    site.publish(built)
    assert grade(learner) == (1, False)
    learner.answer("1b", "Because.")
    assert grade(learner) == (1, True)


def test_unreadable_answers_and_automatic_marks_come_to_the_queue(site, teacher):
    built = site.assign(**WITH_RUBRIC, attempts=2)
    one, two = site.learner(built), site.learner(built, 1)
    one.answer("1a", "about (( twelve")
    two.answer("1a", "1 kg")
    marking = MarkingPage(teacher, built, "1a")
    assert "about (( twelve" in marking.page.text and built.keys()["1a"][:3] in marking.page.text
    one.answer("1a", "about (( eleven")
    assert marking.save(points="1").status_code == 409 and "eleven" in marking.page.text
    assert "No total is waiting" in marking.save(points="0,5").text
    (part, _) = one.api("grade").json()["parts"]
    assert (part["points"], part["attempts"]) == (0.5, 0)

    MarkingPage(teacher, built, "1a", student=two.id).save(action="query")
    assert grade(two)[1] is True
    MarkingPage(teacher, built, "1a").save(action="keep", comment="It is wrong.")
    assert grade(two)[1] is False and two.points()["1a"] == 0


def test_work_on_paper_is_marked_and_a_mark_can_be_removed(site, teacher):
    built = site.assign(**WITH_RUBRIC)
    learner = site.learner(built)
    MarkingPage(teacher, built, all=1).save(1)
    assert grade(learner) == (1, False) and "1 of 3 points" in learner.open().text
    assert "On paper" in teacher.get(f"/instructor/students/{learner.id}/").text
    assert teacher.get(f"{built.path}report").status_code == 200
    MarkingPage(teacher, built, all=1).save(action="remove")
    assert grade(learner) == (0, False)


def test_an_upload_is_kept_and_shown_only_to_its_student_and_their_staff(site, teacher):
    built = site.assign(**WITH_RUBRIC)
    owner, other = site.learner(built), site.learner(built, 1)
    line = line_of(upload(owner, built, picture(), "../<a> é.html"))
    assert line_of(upload(owner, built, picture())) == line
    assert f"{line}</textarea>" in owner.open().text  # in the draft, before any submission
    assert other.answer("1b", line)["outcome"] == "unreadable"
    assert owner.answer("1b", line)["outcome"] == "recorded"
    digest = line[-17:-1]
    own, theirs = f"{owner.path}uploads/{digest}", f"/instructor/students/{owner.id}/files/{digest}"
    assert theirs in MarkingPage(teacher, built).page.text

    def framed(role, subject, path):
        return site.client().get(path, params={"pass": SignedToken(role, subject).sign()})

    course, another = Cohort.objects.create(), Cohort.objects.create()
    course.enrolments.add(owner.id)
    allowed = [owner.get(own), teacher.get(theirs), framed("student", owner.id, own)]
    for reply in [*allowed, framed("instructor", course.pk, theirs)]:
        assert (reply.content, reply.headers["Content-Type"]) == (picture(), "image/png")
        assert reply.headers["Content-Disposition"] == "inline; filename*=utf-8''_a_%20%C3%A9.png"
        assert "sandbox" in reply.headers["Content-Security-Policy"]
    refused = [other.get(f"/sheet/{other.id}/uploads/{digest}"), other.get(own), owner.get(theirs)]
    refused += [site.client().get(own), site.client().get(theirs)]
    refused += [framed("student", other.id, own), framed("student", owner.id, theirs)]
    for reply in [*refused, framed("instructor", another.pk, theirs)]:
        assert reply.headers["Content-Type"].startswith("text/html")
    pdf = f"{owner.path}uploads/{line_of(upload(owner, built, document()))[-17:-1]}"
    assert framed("student", owner.id, pdf).headers["Content-Disposition"].startswith("attachment")


def test_uploads_are_held_to_their_limits(site, monkeypatch):
    built = site.assign(**WITH_RUBRIC, attempts=1)
    learner, before = site.learner(built), Upload.objects.count()
    thumbnail = b"\xff\xd8\xff\xe1\0\x06\xff\xd8\xff\xd9\xff\xda\0\x02"
    for data, words in [
        (b"<svg onload='alert(1)'/>", "not a JPEG"),
        (b"", "not a JPEG"),
        (b"\0\0\0\x18ftypheic", "HEIC"),
        (picture()[:-20], "stops short"),
        (document()[:-20], "stops short"),
        (thumbnail, "stops short"),
        (picture().ljust(uploads.MAX_BYTES + 1), "larger than 10 MB"),
    ]:
        assert words in upload(learner, built, data).json()["detail"]
    assert upload(learner, built, picture(), label="1a").status_code == 400
    assert Upload.objects.count() == before
    lines = [line_of(upload(learner, built, picture(str(page)))) for page in range(10)]
    lines.append(line_of(upload(learner, built, (thumbnail + b"\xff\xd9").ljust(5_000_000))))
    assert "at most 10 files" in learner.answer("1b", "\n".join(lines))["message"]
    monkeypatch.setattr(uploads, "MAX_FOR_PART", 11)
    assert "can hold 11 uploads" in upload(learner, built, document()).text
    id = part_id(built)
    chosen = {"check": id, f"answer:{id}": "See my photo.", f"file:{id}": "page.png"}
    assert "has not been added" in learner.post(learner.path, chosen).text
    assert learner.answer("1b", lines[0])["attempts_left"] == 0
    assert upload(learner, built, document()).status_code == 403


def test_a_file_added_without_scripts_and_never_submitted_can_still_be_marked(site, teacher):
    built = site.assign(**WITH_RUBRIC)
    learner, id = site.learner(built), part_id(built)
    fields = {"attach": id, f"answer:{id}": "See the scan."}
    files = {f"file:{id}": ("scan.pdf", document())}
    page = learner.post(f"/sheet/{learner.id}/uploads", fields, files=files)
    assert "See the scan.\n[file: scan.pdf #" in page.text and grade(learner) == (0, False)
    marking = MarkingPage(teacher, built)
    assert "has not been submitted" in marking.page.text and "<iframe" in marking.page.text
    marking.save(0, 1)
    assert grade(learner) == (3, False)
