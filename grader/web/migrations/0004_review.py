# ruff: noqa: RUF012
"""Keep with each mark whether the checker asked for a person to look."""

from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("web", "0003_counts_from")]
    operations = [migrations.AddField("marking", "review", models.BooleanField(default=False))]
