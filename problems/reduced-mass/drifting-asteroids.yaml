format: 1
title: How far apart do the asteroids drift?
topic: reduced-mass
level: intermediate

constants: [G]
given:
  m_1: {from: 2.0e15, to: 4.0e15, step: 0.1e15, unit: kg}
  m_2: {from: 4.5e15, to: 8.0e15, step: 0.1e15, unit: kg}
  d: {from: 40, to: 70, step: 1, unit: km}
  v_0: {from: 3.00, to: 4.60, step: 0.05, unit: m/s}
let:
  q: d*v_0^2/(G*(m_1 + m_2))
require:
  - 1.15 < q < 1.55

text: |
  Two small asteroids of masses $m_1 = {{ m_1 }}$ and $m_2 = {{ m_2 }}$ are alone in space. At one
  moment their centres are $d = {{ d }}$ apart. The second is then at rest, and the first moves with
  speed $v_0 = {{ v_0 }}$ at right angles to the line between them.

figure:
  kind: diagram
  points:
    B: {at: [0, 0], label: $m_2$, style: body}
    A: {at: [4, 0], label: $m_1$, style: body}
  segments:
    - {from: B, to: A, style: dashed, label: $d$}
  arrows:
    - {from: A, angle: 90 deg, label: $\vec v_0$}
  height: 2.5
  alt: One asteroid is at rest. The other moves at right angles to the line between them.

parts:
  r_far:
    ask: Find the greatest distance between their centres in the motion that follows.
    value: d*q/(2 - q)
    unit: km
    points: 5
    mistakes:
      - value: d/(2 - q)
        name: semi-major axis for the greatest distance
        hint: Have you found the greatest distance, or the semi-major axis?
      - value: 2*d/(2 - q)
        name: angular momentum left out
        hint: Does the relative motion stop at the greatest distance?
    solution: |
      Both asteroids move, so we study the separation. It behaves like one body of the reduced mass
      $\mu$, with the potential energy $-G\mu M/r$, where $M = m_1 + m_2$.

      At the start and at the greatest distance $r$, the relative velocity is perpendicular to the
      separation. Conservation of angular momentum gives the speed there as $v_0d/r$. Conservation
      of energy, divided by $\mu$, then gives
      $$\frac{v_0^2}{2} - \frac{GM}{d} = \frac{v_0^2d^2}{2r^2} - \frac{GM}{r}.$$
      One root is the start, $r = d$. Divide by $1/d - 1/r$ to find the other. With
      $q = v_0^2d/(GM) = {{ q }}$, it is
      $$r = \frac{qd}{2 - q} = {{ r_far }}.$$
      As a check, $q = 1$ gives a circle, and at $q = 2$ the asteroids escape from each other.

simulate:
  masses: [m_1, m_2]
  force: -G*m_1*m_2/r^2
  start: {r: d, v_theta: v_0}
  expect: {r_max: r_far}
