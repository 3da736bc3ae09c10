# ruff: noqa: RUF012
"""Keep with each mark the time that its late penalty goes by. Earlier marks have none."""

from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("web", "0002_append_only")]
    operations = [migrations.AddField("marking", "counts_from", models.DateTimeField(null=True))]
