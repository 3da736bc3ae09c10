format: 1
title: A planet sweeps up dust
topic: transfers-and-scattering
level: intermediate

constants: [G]
given:
  M: {from: 2.0e24, to: 9.0e24, step: 0.1e24, unit: kg}
  R: {from: 5000, to: 7500, step: 50, unit: km}
  v_0: {from: 4.0, to: 12.0, step: 0.1, unit: km/s}
  rho: {from: 1.0e-19, to: 9.0e-19, step: 0.1e-19, unit: kg/m^3}
let:
  b: {value: R*sqrt(1 + 2*G*M/(R*v_0^2)), unit: km}
require:
  - 3500*unit(kg/m^3) < 3*M/(4*pi*R^3) < 7000*unit(kg/m^3)

text: |
  A planet with no atmosphere has mass $M = {{ M }}$ and radius $R = {{ R }}$. It moves at
  $v_0 = {{ v_0 }}$ through a very large cloud of dust. Far from the planet the dust is at rest, and has
  the density $\rho = {{ rho }}$. The grains do not collide with each other, and every grain that hits
  the planet stays on it.

parts:
  gain:
    ask: At what rate does the planet gain mass?
    value: rho*v_0*pi*b^2
    unit: kg/s
    points: 5
    mistakes:
      - value: rho*v_0*pi*R^2
        name: gravity left out
        hint: Can a grain hit the planet even if it is not aimed at it?
      - value: rho*v_0*pi*2*G*M*R/v_0^2
        name: first kinetic energy left out
        hint: Without gravity, your result should still give the dust in the planet's path.
    solution: |
      In the planet's frame the dust arrives with speed $v_0$, and gravity bends its paths inwards. We
      need the greatest impact parameter $b$ for which a grain hits. Such a grain just touches the
      surface, with a speed $v$ at right angles to the radius.

      Conservation of angular momentum gives $v_0b = vR$, and conservation of energy gives
      $v^2 = v_0^2 + 2GM/R$. So
      $$b = R\sqrt{1 + \frac{2GM}{Rv_0^2}} = {{ b }}.$$
      The planet collects all the dust that crosses a disc of this radius far ahead of it:
      $$\frac{dM}{dt} = \rho v_0\pi b^2 = {{ gain }}.$$
      For a very fast planet, $b$ tends to $R$ and gravity makes no difference.

simulate:
  acceleration: -G*M/r^2
  start: {speed: v_0, impact_parameter: sqrt(gain/(pi*rho*v_0))}
  expect: {closest_approach: R}
