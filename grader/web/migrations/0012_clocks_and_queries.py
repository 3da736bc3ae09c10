"""Keep when a student began a time limit, and what they asked about their marks."""

from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = (("web", "0011_jobs"),)

    operations = (
        migrations.AddField("enrolment", "started_at", models.DateTimeField(null=True)),
        migrations.AddField("enrolment", "queries", models.JSONField(default=list)),
    )
