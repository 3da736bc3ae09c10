"""The addresses of the editing pages, below instructor/."""

from django.urls import path

from grader.web.views.editing import assignment, jobs, problems, roster

urlpatterns = [
    path("courses/<id:course>/job", jobs.job, name="job"),
    path("courses/<id:course>/roster", roster.roster, name="roster"),
    path("courses/<id:course>/roster/changes", roster.changes, name="roster-changes"),
    path("courses/<id:course>/roster/<id:person>", roster.person, name="roster-person"),
    path("courses/<id:course>/new-assignment", assignment.create, name="new-assignment"),
    path("<slug:id>/edit", assignment.edit, name="edit"),
    path("<slug:id>/catalogue", assignment.catalogue, name="edit-catalogue"),
    path("<slug:id>/rules", assignment.rules, name="edit-rules"),
    path("<slug:id>/problem", problems.problem, name="edit-problem"),
    path("<slug:id>/new-problem", problems.new, name="new-problem"),
    path("<slug:id>/edit/uploads", problems.upload, name="edit-upload"),
    path("<slug:id>/try", problems.as_student, name="try"),
    path("<slug:id>/publish", assignment.publish, name="publish"),
    path("<slug:id>/prepare", assignment.prepare, name="prepare"),
    path("<slug:id>/discard", assignment.discard, name="discard"),
]
