format: 1
title: A spring and a repulsion
topic: effective-potential
level: introductory

given:
  m: {from: 0.20, to: 0.60, step: 0.01, unit: kg}
  L: {from: 0.20, to: 0.50, step: 0.01, unit: kg m^2/s}
  k: {from: 2.0, to: 8.0, step: 0.1, unit: N/m}
  C: {from: 0.30, to: 0.90, step: 0.01, unit: J m}
  E: {from: 0.50, to: 1.50, step: 0.02, unit: J}

text: |
  A puck of mass $m = {{ m }}$ slides on a smooth table, with an angular momentum $L = {{ L }}$ about
  a fixed point $O$. Its distance from $O$ is $r$. We compare two central forces by their effective
  potentials $U_\text{eff}(r)$.

parts:
  spring_shape:
    ask: First a spring pulls the puck towards $O$, with $U = kr^2/2$ and $k = {{ k }}$. Sketch $U_\text{eff}$.
    points: 2
    sketch:
      variable: s
      curve: (1/s^2 + s^2)/2
      x: {from: 0, to: 2.7, label: $r$}
      y: {from: -4.5, to: 4.5, label: '$U_\mathrm{eff}$'}
    solution: |
      The effective potential is $L^2/(2mr^2) + kr^2/2$. Both terms are positive. The first grows
      without limit at small $r$, and the second at large $r$. So there is one minimum, above zero, and
      every orbit is bound.
  E_min:
    ask: Find the least energy that the puck can have on the spring, with this angular momentum.
    value: L*sqrt(k/m)
    unit: J
    points: 2
    mistakes:
      - value: L*sqrt(k/m)/2
        name: centrifugal term left out
        hint: Have you counted the kinetic energy as well as the energy of the spring?
    solution: |
      The energy is least when the puck stays at the minimum, on a circle. There
      $dU_\text{eff}/dr = -L^2/(mr^3) + kr = 0$, so $r^2 = L/\sqrt{mk}$. The two terms of $U_\text{eff}$
      are then equal, and their sum is
      $$L\sqrt{k/m} = {{ E_min }}.$$
      With $L = 0$ the puck could rest at $O$ with no energy.
  repulsion_shape:
    ask: The spring is replaced by a repulsion from $O$, with $U = C/r$ and $C = {{ C }}$. Sketch $U_\text{eff}$.
    points: 2
    sketch:
      variable: s
      curve: 1/(2*s^2) + 1/s
      x: {from: 0, to: 8, label: $r$}
      y: {from: -3, to: 3, label: '$U_\mathrm{eff}$'}
    solution: |
      Now $U_\text{eff} = L^2/(2mr^2) + C/r$. Both terms are positive and both fall as $r$ grows, so
      the curve falls steadily towards zero. It has no minimum, and no orbit is bound.
  r_near:
    ask: Under this repulsion the puck moves inwards with the energy $E = {{ E }}$. How close to $O$ does it come?
    value: (C + sqrt(C^2 + 2*E*L^2/m))/(2*E)
    unit: m
    points: 2
    mistakes:
      - value: C/E
        name: centrifugal term left out
        hint: Is the puck at rest at its closest point?
    solution: |
      The puck turns back where $U_\text{eff} = E$. Multiply by $r^2$ to get
      $Er^2 - Cr - L^2/(2m) = 0$. The positive root is
      $$r = \frac{C + \sqrt{C^2 + 2EL^2/m}}{2E} = {{ r_near }}.$$
      With $L = 0$ this is $C/E$, the distance at which a puck aimed straight at $O$ would stop.

simulate:
  - mass: m
    potential: k*r^2/2
    start: {r: (L^2/(m*k))^(1/4), v_theta: L/(m*(L^2/(m*k))^(1/4))}
    expect: {eccentricity: 0, energy: E_min}
  - mass: m
    potential: C/r
    start: {speed: sqrt(2*E/m), impact_parameter: L/sqrt(2*m*E)}
    expect: {closest_approach: r_near}
