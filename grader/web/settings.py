"""Django's settings. `startup.configure` adds those that come from the command line."""

from typing import Any

# The address that people and an LMS use, with no slash at its end. Never taken from a request.
PUBLIC_URL = "http://127.0.0.1:8000"
# Lets an LMS be on plain HTTP or on this machine.
DEVELOPMENT = False

DEBUG = False
ALLOWED_HOSTS = ["127.0.0.1", "localhost", "[::1]"]
ROOT_URLCONF = "grader.web.urls"
INSTALLED_APPS = ["django.contrib.sessions", "grader.web", "grader.web.lti"]
MIDDLEWARE = [
    "grader.web.serving.middleware.SiteMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
]
DATABASES: dict[str, Any] = {
    "default": {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:"}
}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

USE_I18N = False
USE_TZ = True
TIME_ZONE = "UTC"

SESSION_COOKIE_NAME = "orbitset_instructor"
SESSION_COOKIE_AGE = 12 * 3600
CSRF_COOKIE_NAME = "orbitset_csrf"
CSRF_COOKIE_HTTPONLY = True
CSRF_FAILURE_VIEW = "grader.web.refusals.csrf_failure"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.ScryptPasswordHasher"]

DATA_UPLOAD_MAX_MEMORY_SIZE = 512 * 1024
DATA_UPLOAD_MAX_NUMBER_FIELDS = 2000
DATA_UPLOAD_MAX_NUMBER_FILES = 100
FILE_UPLOAD_MAX_MEMORY_SIZE = 11 * 1024 * 1024  # a student's upload, with the rest of their form
FILE_UPLOAD_HANDLERS = ["django.core.files.uploadhandler.MemoryFileUploadHandler"]

LOGGING_CONFIG = None


def body_limit(path: str) -> int:
    """The most bytes of a request with a file."""
    return FILE_UPLOAD_MAX_MEMORY_SIZE if path.endswith(("/uploads", "/paper")) else 2 * 1024 * 1024
