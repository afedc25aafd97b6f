"""Puts the window, and the layers under it, into the user's language."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from meterroute import language
from meterroute.folders import RESOURCES

TRANSLATIONS = RESOURCES / "translations"
_PREFIX = "meterroute_"


def languages() -> dict[str, str]:
    """Each language that is shipped, by its locale, named in itself."""
    codes = sorted(path.stem.removeprefix(_PREFIX) for path in TRANSLATIONS.glob(f"{_PREFIX}*.qm"))
    return {"en": "English"} | {code: QLocale(code).nativeLanguageName().capitalize() for code in codes}


def install_translation(app: QCoreApplication, code: str) -> None:
    """`code` is a locale such as pt_BR, or "" for the system's. English needs no file."""
    locale = QLocale(code) if code else QLocale.system()
    ours = QTranslator(app)
    # By name: given the locale, Qt would take a user's second language over English as their first.
    first = QLocale(locale.uiLanguages()[0])
    if not ours.load(_PREFIX + first.name(), str(TRANSLATIONS)):
        return
    app.installTranslator(ours)
    # lupdate files every `tr(...)` that is not `self.tr(...)` under the empty context.
    language.install(lambda text: QCoreApplication.translate("", text))
    QLocale.setDefault(locale)
    qts = QTranslator(app)
    if qts.load(first, "qtbase", "_", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        app.installTranslator(qts)
