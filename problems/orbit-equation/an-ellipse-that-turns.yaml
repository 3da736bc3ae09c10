format: 1
title: An ellipse that turns
topic: orbit-equation
level: advanced

given:
  m: {from: 0.20, to: 0.50, step: 0.01, unit: kg}
  C: {from: 0.10, to: 0.40, step: 0.01, unit: N m^3}
  L_1: {from: 0.40, to: 0.80, step: 0.01, unit: kg m^2/s}
let:
  gamma_1: sqrt(1 - m*C/L_1^2)
require:
  - 0.15 < m*C/L_1^2 < 0.48
symbols:
  t: s
  k: J*m
  L: J*s
  gamma: 1
  theta: {unit: rad, domain: real, of: t}
  r: {unit: m, of: t}
  u: {unit: 1/m, of: theta}
  F: {unit: N, domain: real, of: t}
relations: [u = 1/r, F = -k/r^2 - C/r^3, gamma^2 = 1 - m*C/L^2]

text: |
  A body of mass $m = {{ m }}$ and angular momentum $L > 0$ has the polar coordinates $r$ and $\theta$
  at time $t$. It moves under the central force
  $$F = -\frac{k}{r^2} - \frac{C}{r^3},$$
  where $k$ is positive and $C = {{ C }}$. Assume that $L^2 > mC$, and write $u = 1/r$ and
  $\gamma = \sqrt{1 - mC/L^2}$.

solution_figure:
  kind: precession
  e: 0.4
  apsidal_angle: pi/gamma_1
  show: {focus: true, advance: $\Delta$}
  height: 4.5
  alt: A rosette, whose farthest point moves forward by the same angle in each oscillation.

parts:
  orbit:
    ask: Start from the equation of the orbit for any central force, and show that $\dfrac{d^2u}{d\theta^2} + \gamma^2u = \dfrac{mk}{L^2}$.
    points: 3
    solution: An inverse-cube force adds a term that is proportional to $u$, so the equation stays linear.
    derivation:
      - law: u'' + u = -m*F/(L^2*u^2)
        why: This holds for any central force.
      - step: u'' + u = m*k/L^2 + m*C*u/L^2
        why: Put in $F = -ku^2 - Cu^3$.
      - step: u'' + gamma^2*u = m*k/L^2
        why: Collect the terms in $u$ on the left.
  general:
    ask: Write the general solution $u(\theta)$, with two arbitrary constants $A$ and $B$.
    formula: m*k/(gamma^2*L^2) + A*cos(gamma*theta) + B*sin(gamma*theta)
    arbitrary: [A, B]
    points: 2
    solution: |
      A constant solution is $mk/(\gamma^2L^2)$. Add a free oscillation of frequency $\gamma$:
      $$u = {{ general }}.$$
      This is a conic with $\gamma\theta$ in place of $\theta$. It is exact, however long and thin the orbit is.
  Delta:
    ask: |
      A bound orbit has $L = {{ L_1 }}$. From one nearest point to the next, by how much more than a full
      turn does $\theta$ grow?
    value: 2*pi*(1/gamma_1 - 1)
    unit: deg
    points: 2
    carry: []
    mistakes:
      - value: 2*pi*(1 - gamma_1)
        name: frequency for period
        hint: By how much must $\theta$ grow for $\gamma\theta$ to grow by $2\pi$?
      - value: pi*(1/gamma_1 - 1)
        name: half an oscillation for a whole one
        hint: Go from a nearest point to the next nearest point, not to the farthest.
    solution: |
      The distance repeats when $\gamma\theta$ has grown by $2\pi$. Here $\gamma = {{ gamma_1 }}$, so
      $$\Delta = 360^\circ\left(\frac1\gamma - 1\right) = {{ Delta }}.$$
      It depends on neither $k$ nor the energy. With $C = 0$ it is zero, and the ellipse stays still.

simulate:
  # The angle does not depend on k, so the simulation takes one that gives a bound orbit.
  mass: m
  force: -0.7*L_1^2*gamma_1^2/(m*unit(m)*r^2) - C/r^3
  start: {r: 1*unit(m), v_theta: L_1/(m*unit(m))}
  expect: {precession: Delta}
