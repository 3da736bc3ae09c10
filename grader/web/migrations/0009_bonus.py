# ruff: noqa: RUF012
"""Keep the bonus points that a student has for the term."""

from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("web", "0008_previews"),
    ]

    operations = [
        migrations.AddField(
            model_name="person",
            name="bonus",
            field=models.TextField(default=""),
        ),
    ]
