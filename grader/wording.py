"""Phrases that messages and pages share."""


def counted(count: object, noun: str, written: str = "") -> str:
    """As in "1 part" or "3 parts". `written` is the number, if it needs a format of its own."""
    return f"{written or count} {noun}{'' if count == 1 else 's'}"
