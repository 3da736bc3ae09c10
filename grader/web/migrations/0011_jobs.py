"""Background jobs, and which of an assignment's files were published."""

import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = (("web", "0010_earlier_links"),)

    operations = (
        migrations.AddField(
            model_name="assignment",
            name="published_files",
            field=models.CharField(default="", max_length=20),
        ),
        migrations.CreateModel(
            name="Job",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("work", models.TextField()),
                ("title", models.TextField()),
                ("by", models.TextField()),
                ("quick", models.BooleanField(default=False)),
                ("state", models.CharField(db_index=True, default="waiting", max_length=10)),
                ("seen_at", models.DateTimeField()),
                ("done", models.IntegerField(default=0)),
                ("total", models.IntegerField(default=0)),
                ("message", models.TextField(default="")),
                ("notes", models.JSONField(default=list)),
                ("file_name", models.TextField(default="")),
                ("arguments", models.JSONField(default=dict)),
                ("facts", models.JSONField(default=dict)),
                ("content", models.BinaryField(default=b"")),
                (
                    "assignment",
                    models.ForeignKey(
                        null=True, on_delete=django.db.models.deletion.CASCADE, to="web.assignment"
                    ),
                ),
                (
                    "course",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, to="web.course"),
                ),
            ],
        ),
    )
