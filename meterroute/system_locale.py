"""The user's language, for the layers that may not ask Qt."""

import ctypes
import locale
import os
import sys


def system_locale() -> str:
    """As the system writes it, such as pt_BR or pt_BR.UTF-8; "en" if it names none."""
    for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if value := os.environ.get(name):
            return value.split(":")[0]
    if sys.platform == "win32":
        return locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "en")
    return "en"
