"""Join the LTI tool to the site."""

from django.apps import AppConfig


class LtiConfig(AppConfig):
    name = "grader.web.lti"

    def ready(self) -> None:
        from grader.web.lti import passback, rosters
        from grader.web.lti.protocol import logins
        from grader.web.serving import background
        from grader.web.signals import score_changed

        score_changed.connect(passback.note_change)
        background.every(1, passback.send_due)
        background.every(2, rosters.read_due)
        background.every(3600, logins.forget_nonces)
