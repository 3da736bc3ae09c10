format: 1
title: How dense is the star?
topic: kepler-laws
level: intermediate

constants: [G]
given:
  T: {from: 12.0, to: 40.0, step: 0.2, unit: d}
  tau: {from: 3.00, to: 6.50, step: 0.05, unit: h}
let:
  q: 1/sin(pi*tau/T)
require:
  - 22 < q < 70

text: |
  A small planet moves on a circle round a distant star. Seen from the Earth, it passes straight across
  the middle of the star's disc, and the star looks a little fainter while it does. This happens once
  every $T = {{ T }}$, and each passage lasts $\tau = {{ tau }}$. The planet is much smaller and much
  lighter than the star.

parts:
  rho:
    ask: Find the average density of the star.
    value: 3*pi*q^3/(G*T^2)
    unit: kg/m^3
    points: 5
    mistakes:
      - value: 3*pi*q^3/(8*G*T^2)
        name: radius for diameter
        hint: How far does the planet move while it crosses the whole disc?
      - value: 3*pi/(G*T^2)
        name: radius of the star for that of the orbit
        hint: Does the planet move just above the surface of the star?
    solution: |
      We know neither the star's mass $M$, nor its radius $R$, nor the radius $r$ of the orbit. But the
      density needs only a ratio of the two radii. Kepler's third law gives $M = 4\pi^2r^3/(GT^2)$, so
      $$\rho = \frac{M}{\frac43\pi R^3} = \frac{3\pi}{GT^2}\left(\frac rR\right)^3.$$
      During a passage the planet turns through the angle $2\pi\tau/T$, and moves sideways by $2R$. So
      $R = r\sin(\pi\tau/T)$, which is very nearly $\pi r\tau/T$. This gives $r/R = {{ q }}$, and
      $$\rho = {{ rho }}.$$
      For comparison, the Sun's average density is about $1400\ \mathrm{kg/m^3}$.

simulate:
  # The times do not depend on the size of the star, so the simulation takes a radius of 1 km.
  acceleration: -G*rho*4*pi*unit(km)^3/(3*r^2)
  start: {r: q*unit(km), v_theta: 2*pi*q*unit(km)/T}
  until: {t: tau/2}
  expect: {eccentricity: 0, "component(position, 2)": 1*unit(km)}
