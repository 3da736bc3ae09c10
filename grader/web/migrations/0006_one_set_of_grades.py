# ruff: noqa: RUF012
"""Keep drops, answers from paper, kept marks and the term's weights with the site's answers."""

import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("web", "0005_marking_by_hand"),
    ]

    operations = [
        migrations.CreateModel(
            name="Grading",
            fields=[
                (
                    "assignment",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        primary_key=True,
                        serialize=False,
                        to="web.assignment",
                    ),
                ),
                ("record", models.TextField()),
            ],
        ),
        migrations.AddField(
            model_name="assignment",
            name="droppable",
            field=models.BooleanField(default=True),
        ),
        migrations.AddField(
            model_name="assignment",
            name="dropped",
            field=models.JSONField(default=list),
        ),
        migrations.AddField(
            model_name="assignment",
            name="given",
            field=models.JSONField(default=list),
        ),
        migrations.AddField(
            model_name="assignment",
            name="weight",
            field=models.TextField(default=""),
        ),
        migrations.AddField(
            model_name="enrolment",
            name="excused",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="enrolment",
            name="kept",
            field=models.JSONField(default=dict),
        ),
        migrations.AddField(
            model_name="enrolment",
            name="paper",
            field=models.JSONField(default=dict),
        ),
        migrations.AddField(
            model_name="enrolment",
            name="regraded",
            field=models.JSONField(default=list),
        ),
        migrations.AddField(
            model_name="enrolment",
            name="summary",
            field=models.TextField(default=""),
        ),
        migrations.AddField(
            model_name="enrolment",
            name="summary_version",
            field=models.BigIntegerField(default=-1),
        ),
    ]
