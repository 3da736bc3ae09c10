"""Which code draws which kind of figure."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from grader.problems import Variant
from grader.problems import figures as specs
from grader.problems.scales import Values
from grader.render.figures.conics import draw_conic
from grader.render.figures.diagrams import draw_diagram
from grader.render.figures.drawing import Drawing
from grader.render.figures.graphs import draw_graph, draw_potential
from grader.render.figures.images import checked_image
from grader.render.figures.orbits import (
    draw_precession,
    draw_scattering,
    draw_transfer,
    draw_two_bodies,
)
from grader.render.figures.plotting.canvas import Canvas

_DRAW: dict[type[specs.Drawn], Callable[[Any, Values, Canvas], None]] = {
    specs.Conic: draw_conic,
    specs.TwoBodies: draw_two_bodies,
    specs.Precession: draw_precession,
    specs.Transfer: draw_transfer,
    specs.Scattering: draw_scattering,
    specs.Graph: draw_graph,
    specs.Potential: draw_potential,
    specs.Diagram: draw_diagram,
}


def draw(spec: specs.FigureSpec, variant: Variant, decimal: str) -> Drawing:
    if isinstance(spec, specs.Image):
        return checked_image(variant.problem.images[spec.image], spec.image, spec.width)
    values, canvas = Values(variant.scope), Canvas(variant, decimal)
    # Curves are sampled through their poles on purpose.
    with np.errstate(all="ignore"):
        _DRAW[type(spec)](spec, values, canvas)
        return canvas.finish()
