"""Keep staff's previews apart from the class's work."""

from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = (("web", "0007_courses"),)

    operations = (migrations.AddField("enrolment", "preview", models.BooleanField(default=False)),)
