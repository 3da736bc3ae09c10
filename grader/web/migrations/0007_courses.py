# ruff: noqa: RUF012
"""Put what the site holds into one course, which every account owns.

The roster is made afterwards, by store.course.roster.identify_everyone.
"""

import json
import re

import django.db.models.deletion
from django.apps.registry import Apps
from django.db import migrations, models
from django.db.backends.base.schema import BaseDatabaseSchemaEditor

import grader.course.assignment.links


def gather(apps: Apps, editor: BaseDatabaseSchemaEditor) -> None:
    assignments = list(apps.get_model("web", "Assignment").objects.order_by("built_at"))
    accounts = list(apps.get_model("web", "Instructor").objects.all())
    if not assignments and not accounts:
        return
    latest = json.loads(assignments[-1].edition.record)["settings"] if assignments else {}
    course = apps.get_model("web", "Course").objects.create(
        title=latest.get("course", "").replace("\0", ""), timezone=latest.get("timezone") or "UTC"
    )
    # By title, with set 9 before set 10.
    assignments.sort(key=lambda a: re.sub(r"\d+", lambda n: n[0].zfill(9), a.title.casefold()))
    for position, assignment in enumerate(assignments, 1):
        assignment.course, assignment.position = course, position
        assignment.save()
    for account in accounts:
        course.appointment_set.create(instructor=account, role="owner")
    apps.get_model("web", "Invitation").objects.filter(may_reset=False).update(course=course)
    # PostgreSQL alters no table that has checks waiting for the commit.
    editor.connection.check_constraints()


class Migration(migrations.Migration):
    dependencies = [
        ("web", "0006_one_set_of_grades"),
    ]

    operations = [
        migrations.CreateModel(
            name="ServedFolder",
            fields=[
                (
                    "assignment",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="folder",
                        serialize=False,
                        to="web.assignment",
                    ),
                ),
                ("path", models.TextField()),
                ("fault", models.TextField(default="")),
            ],
        ),
        migrations.CreateModel(
            name="SourceFile",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("path", models.TextField()),
                ("edited_at", models.DateTimeField(null=True)),
                ("edited_by", models.TextField(default="")),
                ("content", models.BinaryField()),
            ],
        ),
        migrations.AddField(
            model_name="assignment",
            name="position",
            field=models.IntegerField(default=0),
        ),
        migrations.AddField(
            model_name="assignment",
            name="published",
            field=models.BooleanField(default=True),
        ),
        migrations.AddField(
            model_name="enrolment",
            name="dropped",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="invitation",
            name="role",
            field=models.CharField(
                choices=[("owner", "Owner"), ("assistant", "Assistant")],
                default="owner",
                max_length=10,
            ),
        ),
        migrations.CreateModel(
            name="Course",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("title", models.TextField(default="")),
                ("term", models.TextField(default="")),
                ("timezone", models.TextField(default="UTC")),
                ("archived", models.BooleanField(default=False)),
                ("drop_lowest", models.IntegerField(default=0)),
                (
                    "copied_from",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="copies",
                        to="web.course",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Appointment",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "role",
                    models.CharField(
                        choices=[("owner", "Owner"), ("assistant", "Assistant")], max_length=10
                    ),
                ),
                (
                    "instructor",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, to="web.instructor"
                    ),
                ),
                (
                    "course",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, to="web.course"),
                ),
            ],
        ),
        migrations.AddField(
            model_name="assignment",
            name="course",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="assignments",
                to="web.course",
            ),
        ),
        migrations.AddField(
            model_name="invitation",
            name="course",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.CASCADE, to="web.course"
            ),
        ),
        migrations.CreateModel(
            name="Person",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("key", models.TextField()),
                ("name", models.TextField()),
                ("aliases", models.JSONField(default=list)),
                ("listed_as", models.TextField(default="")),
                ("section", models.TextField(default="")),
                ("dropped", models.BooleanField(default=False)),
                ("on_roster", models.BooleanField(default=True)),
                ("accommodations", models.JSONField(default=dict)),
                (
                    "token",
                    models.CharField(
                        default=grader.course.assignment.links.new_token, max_length=64, unique=True
                    ),
                ),
                ("revocations", models.IntegerField(default=0)),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="people",
                        to="web.course",
                    ),
                ),
            ],
        ),
        migrations.AddField(
            model_name="enrolment",
            name="person",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.PROTECT, to="web.person"
            ),
        ),
        migrations.AddConstraint(
            model_name="enrolment",
            constraint=models.UniqueConstraint(
                fields=("assignment", "person"), name="one_sheet_each"
            ),
        ),
        migrations.AddField(
            model_name="sourcefile",
            name="assignment",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="sources",
                to="web.assignment",
            ),
        ),
        migrations.AddConstraint(
            model_name="appointment",
            constraint=models.UniqueConstraint(fields=("course", "instructor"), name="one_role"),
        ),
        migrations.AddConstraint(
            model_name="person",
            constraint=models.UniqueConstraint(fields=("course", "key"), name="one_person"),
        ),
        migrations.AddConstraint(
            model_name="sourcefile",
            constraint=models.UniqueConstraint(fields=("assignment", "path"), name="one_source"),
        ),
        migrations.RunPython(gather),
        migrations.AlterField(
            model_name="assignment",
            name="course",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="assignments",
                to="web.course",
            ),
        ),
    ]
