# ruff: noqa: RUF012
"""Keep people's marks, students' uploads, and each part's last unreadable answer."""

from typing import Any

from django.db import migrations, models


def _owned() -> list[tuple[str, Any]]:
    return [
        ("id", models.BigAutoField("ID", auto_created=True, primary_key=True, serialize=False)),
        ("enrolment", models.ForeignKey("web.enrolment", models.PROTECT, db_index=False)),
        ("column", models.TextField()),
    ]


class Migration(migrations.Migration):
    dependencies = [("web", "0004_review")]
    operations = [
        migrations.AddField("enrolment", "marks", models.JSONField(default=dict)),
        migrations.CreateModel(
            "Unreadable",
            [
                *_owned(),
                ("text", models.TextField()),
                ("error", models.TextField()),
                ("at", models.DateTimeField()),
            ],
        ),
        migrations.AddConstraint(
            "unreadable",
            models.UniqueConstraint(fields=["enrolment", "column"], name="one_unreadable"),
        ),
        migrations.CreateModel(
            "Upload",
            [
                *_owned(),
                ("digest", models.CharField(max_length=16)),
                ("name", models.TextField()),
                ("media_type", models.CharField(max_length=20)),
                ("size", models.IntegerField()),
                ("at", models.DateTimeField(auto_now_add=True)),
                ("content", models.BinaryField()),
            ],
        ),
        migrations.AddConstraint(
            "upload",
            models.UniqueConstraint(fields=["enrolment", "column", "digest"], name="one_upload"),
        ),
    ]
