"""Remember who is staff, and which gradebook columns are gone."""

from typing import Any

from django.db import migrations, models


def mark_staff(apps: Any, editor: Any) -> None:
    # Only learners and instructors can launch.
    members = apps.get_model("lti", "Member").objects.using(editor.connection.alias)
    members.filter(launched=True, learner=False).update(staff=True)


class Migration(migrations.Migration):
    dependencies = (("lti", "0001_initial"),)

    operations = (
        migrations.AddField("activity", "missing", models.BooleanField(default=False)),
        migrations.AddField("member", "staff", models.BooleanField(default=False)),
        migrations.RunPython(mark_staff, migrations.RunPython.noop),
    )
