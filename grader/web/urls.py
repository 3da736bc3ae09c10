"""Every address of the site."""

from django.urls import include, path, register_converter
from django.urls.converters import IntConverter

from grader.web import assets
from grader.web.api.reference import reference
from grader.web.api.routes import api
from grader.web.views import account, instructor, practice, staff, student, uploads
from grader.web.views.course import courses, term_gradebook
from grader.web.views.grades import grading, marking, record
from grader.web.views.health import health
from grader.web.views.students import history, home, people


class _Id(IntConverter):
    regex = "[1-9][0-9]{0,17}"  # what a database's integer holds


register_converter(_Id, "id")


_WORKSHEET, _SOLUTIONS = {"solutions": False}, {"solutions": True}

urlpatterns = [
    path("api/v1/", api.urls),
    path("sheet/<id:enrolment>/", student.work, name="work"),
    path("sheet/<id:enrolment>/start", student.start, name="start"),
    path("sheet/<id:enrolment>/read", student.read, name="read"),
    path("sheet/<id:enrolment>/drafts", student.drafts, name="drafts"),
    path("sheet/<id:enrolment>/worksheet.pdf", student.sheet, _WORKSHEET, name="worksheet"),
    path("sheet/<id:enrolment>/solutions.pdf", student.sheet, _SOLUTIONS, name="solutions"),
    path("sheet/<id:enrolment>/uploads", uploads.upload, name="upload"),
    path("sheet/<id:enrolment>/uploads/<slug:digest>", uploads.own_file, name="own-file"),
    path("sheet/<id:enrolment>/leave", student.leave, name="leave"),
    path("sheet/<id:enrolment>/query", history.query, name="query"),
    path("c/<str:token>", home.open_link, name="course-link"),
    path("c/<str:token>/", home.open_link),
    path("course/<id:person>/", home.home, name="my-course"),
    path("course/<id:person>/leave", home.leave, name="leave-course"),
    path("s/<str:token>", student.open_link, name="link"),
    path("s/<str:token>/", student.open_link),
    path("static/<slug:version>/<path:name>", assets.asset, name="asset"),
    path("", practice.home, name="home"),
    path("practice/", practice.catalogue, name="bank"),
    path("practice/<path:id>", practice.practise, name="practise"),
    path("api/", reference, name="api-reference"),
    path("health", health, name="health"),
    path("setup/<str:token>", account.setup, name="setup"),
    path("sign-in", account.sign_in, name="sign-in"),
    path("sign-out", account.sign_out, name="sign-out"),
    path("account", account.settings, name="account"),
    path("instructor/", courses.present, name="assignments"),
    path("instructor/courses/<id:course>/", courses.home, name="course"),
    path(
        "instructor/courses/<id:course>/gradebook", term_gradebook.gradebook, name="term-gradebook"
    ),
    path(
        "instructor/courses/<id:course>/gradebook.csv",
        term_gradebook.gradebook_file,
        name="term-file",
    ),
    path("instructor/courses/<id:course>/weights", term_gradebook.weights, name="term-weights"),
    path("instructor/courses/<id:course>/people", people.overview, name="people"),
    path("instructor/courses/<id:course>/people/<id:person>/", people.person, name="person"),
    path("instructor/courses/<id:course>/links.csv", people.links_file, name="course-links"),
    path("instructor/courses/<id:course>/staff", staff.overview, name="staff"),
    path("instructor/courses/<id:course>/settings", courses.settings, name="course-settings"),
    path("instructor/students/<id:id>/", record.record, name="record"),
    path("instructor/students/<id:id>/worksheet.pdf", record.sheet, _WORKSHEET, name="their-sheet"),
    path("instructor/students/<id:id>/solutions.pdf", record.sheet, _SOLUTIONS, name="their-key"),
    path("instructor/students/<id:id>/files/<slug:digest>", uploads.their_file, name="their-file"),
    path("instructor/<slug:id>/", instructor.progress, name="progress"),
    path("instructor/<slug:id>/marking", marking.overview, name="marking"),
    path("instructor/<slug:id>/mark", marking.mark, name="mark"),
    path("instructor/<slug:id>/report", instructor.report, name="report"),
    path("instructor/<slug:id>/gradebook", instructor.gradebook, name="gradebook"),
    path("instructor/<slug:id>/grades.csv", instructor.grades_file, name="grades-file"),
    path("instructor/<slug:id>/attempts.csv", instructor.attempts_file, name="attempts-file"),
    path("instructor/<slug:id>/links.csv", instructor.links_file, name="links-file"),
    path("instructor/<slug:id>/regrade", grading.regrade, name="regrade"),
    path("instructor/<slug:id>/paper", grading.paper, name="paper"),
    path("instructor/<slug:id>/archive", courses.archive, name="archive"),
    path("instructor/<slug:id>/move", courses.move, name="move"),
    path("instructor/", include("grader.web.views.editing.urls")),
    path("", include("grader.web.lti.urls")),
]

handler400 = "grader.web.refusals.handle_400"
handler404 = "grader.web.refusals.handle_404"
handler500 = "grader.web.refusals.handle_500"
