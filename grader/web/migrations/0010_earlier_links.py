# ruff: noqa: RUF012
"""Keep the course links of people whose courses are joined."""

import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("web", "0009_bonus"),
    ]

    operations = [
        migrations.CreateModel(
            name="EarlierLink",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("token", models.CharField(max_length=64, unique=True)),
                ("revocations", models.IntegerField()),
                (
                    "person",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, to="web.person"),
                ),
            ],
        ),
    ]
