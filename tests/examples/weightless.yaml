format: 1
title: A planet's own mass
given:
  m: {from: 1.0, to: 9.0, unit: M_earth}
text: A planet of mass {{ m }} circles a star.
parts:
  twice: {ask: Find twice its mass., value: 2*m, unit: M_earth, solution: Double it.}
  why:
    ask: Explain why its own mass does not change its period.
    rubric:
      - {text: "Gravity is proportional to $m$, here {{ m }}.", points: 2}
      - {text: "So is the inertia, and the two cancel."}
    solution: Both sides of $GMm/r^2 = ma$ hold the mass {{ m }}.
