"""When the plan's days fall."""

import datetime

from PySide6.QtCore import QDate, QLocale, QSignalBlocker, Qt, QTimer
from PySide6.QtWidgets import QCheckBox, QDateEdit, QListWidget, QListWidgetItem, QWidget

from meterroute.errors import InputError
from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.widgets.controls import choice, column, form, group, label, row
from meterroute.language import tr
from meterroute.model import District
from meterroute.model.calendar import FIRST_YEAR, LAST_YEAR, holiday_regions, region_names
from meterroute.planning.edits.dates import set_dates, skipped_dates
from meterroute.planning.itinerary.wording import cycle_text, date_text, weekday_names

_DATE = Qt.ItemDataRole.UserRole


class DatesDialog(Dialog):
    """The list shows each date as it will be. Unticking one makes it a day off."""

    def __init__(self, parent: QWidget, district: District) -> None:
        super().__init__(parent, tr("Dates"))
        self.district = self._before = district
        calendar = district.calendar
        self._days_off = set(calendar.days_off)
        self.has_dates = QCheckBox(self.tr("Give each day of the plan a date"))
        self.has_dates.setChecked(True)
        self.first = QDateEdit()
        self.first.setCalendarPopup(True)
        self.first.setDisplayFormat("d MMM yyyy")
        self.first.setDateRange(QDate(FIRST_YEAR, 1, 1), QDate(LAST_YEAR, 12, 31))
        first = calendar.first_date or datetime.date.today() + datetime.timedelta(1)
        self.first.setDate(QDate(first.year, first.month, first.day))
        self.weekdays = [QCheckBox(name) for name in weekday_names()]
        for day in calendar.weekdays:
            self.weekdays[day].setChecked(True)
        country, _, region = calendar.holidays.partition("-")
        if not (calendar.first_date or country):
            country = QLocale.territoryToCode(QLocale.system().territory())
        countries = sorted((_country_name(code), code) for code in holiday_regions())
        self.country = choice([(self.tr("None"), ""), *countries], country)
        self.region = choice([])
        self._list_regions(region)
        self.dates = QListWidget()
        self.dates.setMinimumHeight(220)
        fields = form(
            (self.tr("First date"), self.first),
            (self.tr("Working days"), row(*self.weekdays)),
            (self.tr("Public holidays"), row(self.country, self.region)),
        )
        hint = label(self.tr("Untick a date to make it a day off."), "muted")
        settings = group(column(fields, hint, self.dates))
        self.arrange(self.has_dates, settings, width=520)
        self.has_dates.toggled.connect(settings.setEnabled)
        self.country.currentIndexChanged.connect(lambda: self._list_regions(""))
        changes = [self.first.dateChanged, self.country.currentIndexChanged, self.region.currentIndexChanged]
        for signal in (*changes, *(box.toggled for box in self.weekdays)):
            signal.connect(self._list_dates)
        self.dates.itemChanged.connect(self._toggle)
        self._list_dates()

    def finish(self) -> bool:
        self.district = self._dated() if self.has_dates.isChecked() else set_dates(self._before, None)
        return True

    def _dated(self) -> District:
        first = self.first.date()
        return set_dates(
            self._before,
            datetime.date(first.year(), first.month(), first.day()),
            weekdays=[day for day, box in enumerate(self.weekdays) if box.isChecked()],
            holidays="-".join(filter(None, [self.country.currentData(), self.region.currentData()])),
            days_off=self._days_off,
        )

    def _list_regions(self, chosen: str) -> None:
        names = region_names(self.country.currentData())
        with QSignalBlocker(self.region):
            self.region.clear()
            self.region.addItem(self.tr("The whole country"), "")
            for code in sorted(names, key=names.__getitem__):
                self.region.addItem(names[code], code)
            self.region.setCurrentIndex(max(0, self.region.findData(chosen)))
        self.region.setEnabled(bool(names))

    def _list_dates(self) -> None:
        place, current = self.dates.verticalScrollBar().value(), self.dates.currentRow()
        self.dates.clear()
        try:
            district = self._dated()
        except InputError as error:
            self.complain(str(error))
            return
        self.complain("")
        calendar, days = district.calendar, district.crew.days
        texts = dict(skipped_dates(calendar, days))
        for day, date in zip(range(1, days + 1), calendar.working_dates(), strict=False):
            name = tr("Day {number}").format(number=day)
            texts[date] = " · ".join(filter(None, [name, cycle_text(district, day)]))
        for date, text in sorted(texts.items()):
            item = QListWidgetItem(f"{date_text(date, with_year=True)}\t{text}")
            item.setData(_DATE, date.toordinal())
            is_off = date in self._days_off or calendar.holiday_on(date)
            item.setCheckState(Qt.CheckState.Unchecked if is_off else Qt.CheckState.Checked)
            if calendar.holiday_on(date):
                item.setFlags(Qt.ItemFlag.NoItemFlags)
            self.dates.addItem(item)
        self.dates.setCurrentRow(current)
        self.dates.doItemsLayout()
        self.dates.verticalScrollBar().setValue(place)

    def _toggle(self, item: QListWidgetItem) -> None:
        self._days_off ^= {datetime.date.fromordinal(item.data(_DATE))}
        # Later, since the list cannot be rebuilt while it handles the click.
        QTimer.singleShot(0, self, self._list_dates)


def _country_name(code: str) -> str:
    territory = QLocale.codeToTerritory(code)
    if territory == QLocale.Country.AnyTerritory:
        return code
    # Qt has the English name and the country's own, but none in the user's language.
    english, locale = QLocale.territoryToString(territory), QLocale(QLocale.Language.AnyLanguage, territory)
    own = locale.nativeTerritoryName() if locale.territory() == territory else ""
    return english if own in ("", english) else f"{english} ({own})"
