"""Which code draws which kind of figure."""

from __future__ import annotations

import numpy as np

from grader.problems import Variant
from grader.problems import figures as specs
from grader.render.figures import conics, diagrams, graphs, orbits
from grader.render.figures.drawing import Drawing
from grader.render.figures.images import checked_image
from grader.render.figures.plotting.canvas import Canvas
from grader.render.figures.values import Values


def draw(spec: specs.FigureSpec, variant: Variant, decimal: str) -> Drawing:
    if isinstance(spec, specs.Image):
        return checked_image(variant.problem.images[spec.image], spec.image, spec.width)
    values, canvas = Values(variant), Canvas(variant, decimal)
    # Curves are sampled through their poles on purpose.
    with np.errstate(all="ignore"):
        match spec:
            case specs.Conic():
                conics.draw_conic(spec, values, canvas)
            case specs.TwoBodies():
                orbits.draw_two_bodies(spec, values, canvas)
            case specs.Precession():
                orbits.draw_precession(spec, values, canvas)
            case specs.Transfer():
                orbits.draw_transfer(spec, values, canvas)
            case specs.Scattering():
                orbits.draw_scattering(spec, values, canvas)
            case specs.Graph():
                graphs.draw_graph(spec, values, canvas)
            case specs.Potential():
                graphs.draw_potential(spec, values, canvas)
            case specs.Diagram():
                diagrams.draw_diagram(spec, values, canvas)
        return canvas.finish()
