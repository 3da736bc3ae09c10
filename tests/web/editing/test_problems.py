"""One's own problems, previews, served folders and who may do what."""

import io
import re
import struct
import zipfile
import zlib

import pytest

from grader.errors import InputError
from grader.problems import bank_ids
from grader.web.editing import sources
from grader.web.editing.uploads import read_uploads
from grader.web.models import Attempt, Draft, Enrolment
from grader.web.serving.watching import Watcher
from grader.web.store.folders import build_warnings
from tests.web.editing.conftest import Lecturer, field
from tests.web.sites import JSON, PROBLEMS, text_of

PROBLEM = """format: 1
title: Doubling <i>it</i>
given:
  r: {from: 100, to: 900, step: 1, unit: km}
text: A circle has radius $r = {{ r }}$.
parts:
  d:
    ask: Find the diameter.
    value: 2*r
    unit: km
    solution: It is {{ d }}.
"""
FIGURE = "figure: {kind: image, image: %s, alt: A square}\n"


def upload(lecturer, files, **fields):
    stamp = field(lecturer.get(f"{lecturer.path}edit"), "stamp")
    sent = [("files", item) for item in files.items()]
    return lecturer.post(f"{lecturer.path}edit/uploads", {"stamp": stamp, **fields}, files=sent)


def zipped(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def png():
    """One red pixel."""
    header = b"IHDR" + struct.pack(">IIBBBBB", 1, 1, 8, 2, 0, 0, 0)
    chunks = (header, b"IDAT" + zlib.compress(b"\0\xff\0\0"), b"IEND")
    framed = (struct.pack(f">I{len(c)}sI", len(c) - 4, c, zlib.crc32(c)) for c in chunks)
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed)


def test_a_zipped_folder_with_an_image_is_published(lecturer):
    lecturer.make()
    files = {
        "set/week.yaml": "format: 1\ntitle: Zipped\nproblems: [own/double]\n",
        "set/own/double.yaml": (PROBLEM + FIGURE % "square.png").encode("utf-16"),
        "set/own/square.png": png(),
        "__MACOSX/set/._week.yaml": "\0",
    }
    assert "Doubling <i>it</i>" in text_of(upload(lecturer, {"set.zip": zipped(files)}))
    assert "published for 2" in text_of(lecturer.publish())
    (problem,) = lecturer.issued.problems
    assert (problem.id, problem.images) == ("own/double", {"square.png": png()})
    assert (lecturer.assignment.title, lecturer.issued.settings.seed) == ("Zipped", "week")


def test_many_zips_are_refused_before_all_are_unpacked(monkeypatch):
    monkeypatch.setattr(sources, "MAX_BYTES", 250)
    zips = ((f"{n}.zip", zipped({f"{n}.png": bytes(100)})) for n in range(10))
    with pytest.raises(InputError, match="holds at most"):
        read_uploads(zips)
    assert len(list(zips)) == 7


def test_uploads_reach_no_file_of_the_server(lecturer, tmp_path):
    lecturer.make()
    secret = tmp_path / "secret.yaml"
    secret.write_text(PROBLEM, encoding="utf-8")
    (tmp_path / "secret.png").write_bytes(png())
    head = "format: 1\ntitle: T\n"
    for reference in (secret, f"../../../../../..{secret}", secret.with_suffix("")):
        page = upload(lecturer, {"a.yaml": f"{head}problems: ['{reference}']".encode()})
        assert "neither one of this assignment's files" in text_of(page)
    assert "must be a list" in text_of(upload(lecturer, {"a.yaml": f"{head}problems: 7".encode()}))
    templates = f"{head}problems: [{bank_ids()[0]}]\ntemplates: '{tmp_path}'"
    assert "does not take" in text_of(upload(lecturer, {"a.yaml": templates.encode()}))
    escaping = zipped({"../up.yaml": PROBLEM, "ok.yaml": PROBLEM})
    assert "not a name" in text_of(upload(lecturer, {"a.zip": escaping}))
    upload(lecturer, {"p.yaml": (PROBLEM + FIGURE % f"'{tmp_path}/secret.png'").encode()})
    assert re.search("p.yaml:12: .* is not an image in", text_of(lecturer.publish()))
    assert not lecturer.assignment.published


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"a.zip": b"PK"}, "zip is damaged"),
        ({"notes.docx": b"x"}, "not a name for a problem"),
        ({"assignment.yaml": b"format: 1\ntitle: T\nproblems: [p]"}, "would replace assignment"),
        ({"P.yaml": PROBLEM.encode()}, "clashes with p.yaml"),
        ({"p.yaml": b"title: other"}, "would replace p.yaml"),
    ],
)
def test_a_bad_upload_changes_nothing(lecturer, files, cause):
    lecturer.make()
    before = field(upload(lecturer, {"p.yaml": PROBLEM.encode()}), "stamp")
    page = upload(lecturer, files)
    assert cause in text_of(page)
    assert field(page, "stamp") == before


def test_the_editor_previews_lints_and_keeps_both_authors_text(lecturer):
    lecturer.make()
    page = lecturer.post(f"{lecturer.path}new-problem")

    def preview(text):
        job = lecturer.post(page.url, {"action": "check", "text": text}, headers=JSON).json()["job"]
        lecturer.finish(lecturer.get(job))
        return lecturer.get(job, headers=JSON).json()

    good = preview(PROBLEM)
    assert "No faults" in good["html"]
    assert "Find the diameter" in good["picture"]
    assert "<i>" not in good["picture"]
    assert ">problem-1.yaml:9: " in preview(PROBLEM.replace("2*r", "2*q"))["html"]
    form = {"action": "save", "stamp": field(page, "stamp")}
    assert "It is saved" in text_of(lecturer.post(page.url, form | {"text": PROBLEM}))
    second = text_of(lecturer.post(page.url, form | {"text": "title: Mine"}))
    assert all(text in second for text in ("Someone else changed", "Mine", "Find the diameter"))


def test_editing_a_problem_of_the_catalogue_keeps_its_numbers(lecturer):
    lecturer.make(bank_ids()[0])
    lecturer.publish()
    draws, source = lecturer.issued.draws, lecturer.issued.problems[0].source
    page = lecturer.post(f"{lecturer.path}new-problem", {"copy": bank_ids()[0]})
    text = source.replace("title: ", "title: Our ", 1)
    lecturer.post(page.url, {"action": "save", "stamp": field(page, "stamp"), "text": text})
    lecturer.publish()
    assert lecturer.issued.problems[0].title.startswith("Our ")
    assert lecturer.issued.draws == draws


def test_a_preview_marks_answers_and_leaves_no_trace(lecturer):
    lecturer.make()
    fixed = PROBLEM.replace("{from: 100, to: 900, step: 1, unit: km}", "300 km")
    upload(lecturer, {"p.yaml": fixed.encode()})
    before = [model.objects.count() for model in (Enrolment, Attempt, Draft)]
    for answer, points in (("600 km", 1), ("700 km", 0)):
        page = lecturer.finish(lecturer.post(f"{lecturer.path}try", {"answer:1a": answer}))
        assert f"Points: {points}" in text_of(page)
    assert [model.objects.count() for model in (Enrolment, Attempt, Draft)] == before


def test_a_rebuilt_folder_waits_until_edits_are_discarded(site, caplog):
    built = site.assign()
    lecturer = Lecturer(site, built.assignment.course)
    lecturer.follow(built.assignment.pk)
    learner = site.learner(built)
    learner.answer("1a", built.keys()["1a"])
    lecturer.send("rules", title="Edited here")
    assert "published for 3" in text_of(lecturer.publish())
    assert lecturer.issued.draws == built.issued.draws
    assert [p.source for p in lecturer.issued.problems] == [p.read_text("utf-8") for p in PROBLEMS]
    assert learner.points()["1a"] > 0
    built.build(title="From the folder")
    site.publish(built)
    assert lecturer.assignment.title == "Edited here"
    assert "build is not taken up" in caplog.text
    lecturer.teacher.confirm(f"{lecturer.path}discard")
    site.publish(built)
    assert lecturer.assignment.title == "From the folder"


def test_a_late_add_and_build_both_say_that_the_folder_is_left(site, cli):
    built, watcher = site.assign(), Watcher(site.database)
    watcher.add(built.folder)
    lecturer = Lecturer(site, built.assignment.course)
    lecturer.follow(built.assignment.pk)
    watcher.refresh()
    assert build_warnings(built.folder) == []
    review = lecturer.upload_roster("id,name\n9009,Cy Late\n", part="yes")
    assert "no longer takes up its folder's builds" in text_of(lecturer.agree(review))
    watcher.refresh()
    (roster := built.source / "roster.csv").write_text(f"id\n{built.students[0].key}\n", "utf-8")
    ran = cli("build", built.source / "set.yaml", "--roster", roster, "--out", built.folder)
    assert "was changed on the site" in ran.output
    lecturer.teacher.confirm(f"{lecturer.path}discard")
    watcher.refresh()
    assert build_warnings(built.folder) == []


def test_a_folder_for_a_few_students_is_not_handed_to_the_class(site):
    built = site.assign()
    Watcher(site.database).add(built.folder)
    lecturer = Lecturer(site, built.assignment.course)
    lecturer.follow(built.assignment.pk)
    other = lecturer.course.people.create(key="9009", name="Not Resitting")
    path = f"{lecturer.home}roster/{other.pk}"
    form = {"action": "save", "stamp": field(lecturer.get(path), "stamp"), "name": "Renamed"}
    assert "The roster is saved" in text_of(lecturer.finish(lecturer.post(path, form)))
    assert not lecturer.assignment.sources.exists()
    assert "published for 3" in text_of(lecturer.publish())
    lecturer.finish(lecturer.post(f"{lecturer.home}roster", {"action": "follow"}))
    assert lecturer.learner("9009").open().status_code == 200


def test_assistants_look_and_other_courses_do_not(site, lecturer):
    lecturer.make()
    lecturer.post(f"{lecturer.path}new-problem")
    job = lecturer.post(f"{lecturer.path}prepare", {"what": "folder"}).url
    assistant, stranger = site.colleague(lecturer.course), Lecturer(site)
    problem = f"{lecturer.path}problem?path=problem-1.yaml"
    pages = [f"{lecturer.home}roster", f"{lecturer.path}edit", problem, job]
    assert [assistant.get(path).status_code for path in pages] == [200] * 4
    assert [stranger.get(path).status_code for path in pages] == [404] * 4
    assert stranger.get(f"{stranger.home}job?{job.query.decode()}").status_code == 404
    routes = ("catalogue", "rules", "publish", "discard", "new-problem", "edit/uploads")
    for path in [*pages, *(lecturer.path + route for route in routes)]:
        assert assistant.post(path).status_code == 403, path
    assert assistant.post(f"{lecturer.path}try").status_code == 200
