"""The convergence curves of a race, above the lower bound."""

from typing import Any

from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, NullFormatter

from meterroute.bench.plot import METHOD_COLOURS
from meterroute.bench.race import Race
from meterroute.gui.widgets.method_titles import method_title
from meterroute.gui.widgets.theme import colour
from meterroute.language import tr
from meterroute.solver.methods import METHODS

_FIRST_SECONDS = 0.001


def method_colour(method: str) -> str:
    return METHOD_COLOURS[list(METHODS).index(method) % len(METHOD_COLOURS)]


class Curves(FigureCanvasQTAgg):
    """Time runs on a logarithmic axis, as most of the gain comes in the first moments."""

    def __init__(self) -> None:
        super().__init__(Figure(figsize=(5, 3), layout="constrained"))
        self.axes = self.figure.subplots()
        self.setMinimumSize(360, 220)
        self.show_race(None)

    def show_race(self, race: Race | None) -> None:
        axes, ink, paper = self.axes, colour("text").name(), colour("base").name()
        axes.clear()
        self.figure.legends.clear()
        self.figure.set_facecolor(paper)
        axes.set_facecolor(paper)
        if race and any(lane.costs for lane in race.lanes):
            self._draw_race(race, ink)
        else:
            text = tr("Waiting for the first plan…") if race else tr("Choose a case and two or more methods.")
            axes.text(0.5, 0.5, text, color=colour("muted").name(), ha="center", transform=axes.transAxes)
            axes.set_axis_off()
        self.draw_idle()

    def _draw_race(self, race: Race, ink: str) -> None:
        axes = self.axes
        for lane in race.lanes:
            if points := list(lane.costs):
                seconds = [max(_FIRST_SECONDS, at) for at in (*(at for at, _ in points), lane.seconds)]
                costs = [cost for _, cost in (*points, points[-1])]
                mark: dict[str, Any] = {"marker": "o", "markersize": 5, "markevery": [len(points) - 1]}
                axes.step(
                    seconds,
                    costs,
                    where="post",
                    color=method_colour(lane.method),
                    label=method_title(lane.method),
                    **mark,
                )
        if published := race.published:
            axes.axhline(published.best, color=ink, linestyle=":", linewidth=1, label=tr("the papers' best"))
        if known := race.best_known:
            name = tr("optimum, from {source}") if known.optimal else tr("best known, from {source}")
            label = name.format(source=known.credit)
            axes.axhline(known.cost, color=ink, linestyle="-.", linewidth=1, label=label)
        axes.axhline(race.lower_bound, color=ink, linestyle="--", linewidth=1, label=tr("proven lower bound"))
        axes.set_xscale("log")
        axes.set_xlim(right=1.2 * max(race.seconds, *(lane.seconds for lane in race.lanes)))
        axes.xaxis.set_major_formatter(FuncFormatter(lambda seconds, _: f"{seconds:g}"))
        axes.xaxis.set_minor_formatter(NullFormatter())
        axes.ticklabel_format(axis="y", style="plain", useOffset=False)
        axes.set_title(race.district.name, color=ink, size=10, parse_math=False)
        axes.set_xlabel(tr("Seconds"), color=ink, size=9)
        axes.set_ylabel(tr("Cost of the best plan"), color=ink, size=9)
        axes.tick_params(which="both", colors=ink, labelsize=8)
        axes.spines[["top", "right"]].set_visible(False)
        axes.spines[["left", "bottom"]].set_color(colour("line").name())
        # The standings under the chart have the methods' colours.
        levels = [line for line in axes.lines if line.get_linestyle() != "-"]
        self.figure.legend(
            handles=levels, loc="outside lower center", ncols=3, frameon=False, fontsize=8, labelcolor=ink
        )
