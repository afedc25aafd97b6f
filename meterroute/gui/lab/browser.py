"""The sets of benchmark cases, with their sizes and published results."""

from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFileDialog, QWidget

from meterroute.bench.catalogue import Entry, shipped_entries, suite_entries
from meterroute.bench.data import instances
from meterroute.bench.published import Case, suites
from meterroute.gui.state.jobs import run_job
from meterroute.gui.state.preferences import Preferences
from meterroute.gui.tables.rows import Column, RowTable
from meterroute.gui.widgets.controls import button, choice, column, form, label, row, say
from meterroute.model import District

_SHIPPED = ""
_DATA_FOLDER = "lab/data"


class CaseBrowser(QWidget):
    case_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._preferences = Preferences()
        sets = [(self.tr("Samples, which need no download"), _SHIPPED)]
        sets += [(self._set_title(name), name) for name in suites()]
        self.sets = choice(sets, self._preferences.text("lab/set"))
        self.table = RowTable()
        self._credit = label(look="muted")
        self._source = label(look="muted")
        self._choose = button(self.tr("Use local copies…"), self._choose_folder)
        self._download = button(self.tr("Download instead"), lambda: self.use_folder(None))
        source = row(self._source, self._download, self._choose)
        source.setStretch(0, 1)
        self.setLayout(column(form((self.tr("&Set"), self.sets)), self.table, self._credit, source))
        self.sets.currentIndexChanged.connect(self._show_set)
        self.table.chosen.connect(self.case_changed)
        self._show_set()

    @property
    def entry(self) -> Entry | None:
        return next(iter(self.table.chosen_rows()), None)

    def load(self) -> District | None:
        """The chosen case; None if the planner cancelled, or has been told why it cannot be had."""
        entry, folder = self.entry, self._folder
        if entry is None:
            return None
        title = self.tr("Fetching {name}…").format(name=entry.case.instance)
        return run_job(self, title, lambda progress: entry.open(folder))

    def use_folder(self, folder: Path | None) -> None:
        self._preferences.remember(_DATA_FOLDER, str(folder or ""))
        self._show_source()

    @property
    def _folder(self) -> Path | None:
        name = self._preferences.text(_DATA_FOLDER)
        return Path(name) if name else None

    def _set_title(self, name: str) -> str:
        titles = {
            "ogdb": self.tr("Small graphs, open routes"),
            "oval": self.tr("Medium graphs, open routes"),
            "oegl": self.tr("Country roads, open routes"),
            "large": self.tr("Hefei and Beijing, open routes"),
            "gdb": self.tr("Small graphs, from a depot"),
            "egl": self.tr("Country roads, from a depot"),
            "egl-large": self.tr("Larger road networks, from a depot"),
            "large-depot": self.tr("Whole cities and regions, from a depot"),
            "mval": self.tr("Medium graphs with one-way streets, from a depot"),
            "lpr": self.tr("Refuse collection with one-way streets, from a depot"),
        }
        suite = suites()[name]
        text = self.tr("{title}: {count} cases ({name})")
        return text.format(title=titles.get(name, suite.title), count=len(suite.cases), name=name)

    def _show_set(self) -> None:
        name = self.sets.currentData()
        self._preferences.remember("lab/set", name)
        entries = suite_entries(name) if name else shipped_entries()
        self.table.fill(self._columns(entries), entries)
        self.table.choose(0)
        credit = self.tr("These instances are made up, so nothing is published for them.")
        if name:
            authors = "; ".join(dict.fromkeys(instances()[entry.case.instance].authors for entry in entries))
            credit = self.tr("Instances by {authors}.").format(authors=authors)
            if papers := suites()[name].papers:
                credit += " " + self.tr("Results from: {papers}.").format(papers="; ".join(papers))
            if sources := {entry.case.best_known.credit for entry in entries if entry.case.best_known}:
                text = self.tr("Best known costs from: {sources}.")
                credit += " " + text.format(sources="; ".join(sorted(sources)))
        say(self._credit, credit)
        self._show_source()
        self.case_changed.emit()

    def _show_source(self) -> None:
        public, folder = self.sets.currentData() != _SHIPPED, self._folder
        if folder:
            text = self.tr("Files are read from {folder}.").format(folder=folder)
        else:
            text = self.tr("A file is downloaded when it is first opened.")
        say(self._source, text if public else "")
        self._choose.setVisible(public)
        self._download.setVisible(public and folder is not None)

    def _choose_folder(self) -> None:
        title = self.tr("The folder that holds the benchmark files")
        if name := QFileDialog.getExistingDirectory(self, title, str(self._folder or Path.home())):
            self.use_folder(Path(name))

    def _columns(self, entries: list[Entry]) -> list[Column]:
        def readers(count: int) -> str:
            return str(count) if count else self.tr("from a depot")

        depots = [entry.case.depot for entry in entries]
        columns = [Column(self.tr("Instance"), lambda entry: entry.case.instance, characters=0)]
        if not all(depots):
            width = 11 if any(depots) else 4
            columns.append(Column(self.tr("Readers"), lambda entry: entry.case.readers or 0, readers, width))
        columns += [
            Column(self.tr("Junctions"), lambda entry: entry.size.junctions, str, 4),
            Column(self.tr("Segments"), lambda entry: entry.size.segments, str, 4),
            Column(self.tr("Required"), lambda entry: entry.size.required, str, 4),
        ]
        return columns + self._literature_columns([entry.case for entry in entries])

    def _literature_columns(self, cases: list[Case]) -> list[Column]:
        columns = []
        if all(case.published for case in cases):
            if not any(case.best_known for case in cases):
                tip = self.tr("The lower bound as the papers print it. We have not proven it.")
                bound = Column(self.tr("Bound"), lambda entry: entry.case.published.lower_bound, str, 6, tip)
                columns.append(bound)
            tip = self.tr("The least cost that the papers report.")
            columns.append(Column(self.tr("Published"), lambda entry: entry.case.published.best, str, 6, tip))
        if known := [case.best_known for case in cases if case.best_known]:
            if all(each.optimal for each in known):
                title, tip = self.tr("Optimum"), self.tr("The source's cost, which equals its lower bound.")
            else:
                title = self.tr("Best known")
                tip = self.tr("The least cost that the source lists. Later work may have done better.")
            columns.append(Column(title, lambda entry: entry.case.best_known.cost, str, 7, tip))
        return columns
