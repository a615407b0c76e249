"""The figures of `stats` as one HTML page that needs no other file."""

import base64
import io
from importlib.resources import files
from typing import Any

import jinja2
import matplotlib
from matplotlib.figure import Figure
from matplotlib.ticker import EngFormatter, NullFormatter

# Told apart with any kind of colour vision, and by the dashes in print.
_LINES = {"types": ("#0072b2", "-"), "stems": ("#d55e00", "--"), "endings": ("#009e73", ":")}
# A fixed salt, so that the same figures give the same page.
_STYLE: Any = {"svg.hashsalt": "trmorph", "axes.spines.top": False, "axes.spines.right": False}

_Curves = dict[str, tuple[list[float], list[float]]]


def report(figures: dict[str, Any]) -> str:
    growth = figures["growth"]
    grown = {name: (growth["words"], growth[name]) for name in _LINES}

    def by_rank(field: str, *names: str) -> _Curves:
        rows = {name: figures["ranks"][name] for name in names}
        return {n: ([r["rank"] for r in rows[n]], [r[field] for r in rows[n]]) for n in names}

    covered = by_rank("covered_percent", "types", "stems")
    plots = {
        "Growth with the corpus": _plot(grown, "words read", "distinct so far", "linear", "linear"),
        "Growth, on log axes": _plot(grown, "words read", "distinct so far", "log", "log"),
        "Rank against frequency": _plot(
            by_rank("frequency", *_LINES), "rank", "frequency", "log", "log"
        ),
        "Text covered by the top N": _plot(covered, "N", "% of the words", "log", "linear"),
    }
    environment = jinja2.Environment(autoescape=True, undefined=jinja2.StrictUndefined)
    environment.filters["number"] = "{:,}".format
    template = files(__package__).joinpath("report.html").read_text("utf-8")
    shares = {name: dict(zip(*curve, strict=True)) for name, curve in covered.items()}
    tops = [10**power for power in range(1, len(str(figures["types"])))]
    return environment.from_string(template).render(figures, plots=plots, shares=shares, tops=tops)


def _plot(curves: _Curves, across: str, up: str, x_scale: str, y_scale: str) -> str:
    with matplotlib.rc_context(_STYLE):
        figure = Figure(figsize=(5.4, 3.6), layout="constrained")
        axes = figure.subplots()
        for name, (xs, ys) in curves.items():
            colour, dashes = _LINES[name]
            axes.plot(xs, ys, dashes, color=colour, label=name, linewidth=2)
        axes.set(xlabel=across, ylabel=up, xscale=x_scale, yscale=y_scale)
        if y_scale == "linear":
            axes.set_ylim(bottom=0)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(EngFormatter(sep=""))
            axis.set_minor_formatter(NullFormatter())
        axes.grid(alpha=0.25)
        axes.legend(frameon=False)
        picture = io.BytesIO()
        figure.savefig(picture, format="svg", metadata={"Date": None})
    return "data:image/svg+xml;base64," + base64.b64encode(picture.getvalue()).decode()
