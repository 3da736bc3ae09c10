format: 1
title: Kepler's third law for a circle
topic: kepler-laws
level: introductory

constants: [G, M_sun]
given:
  r_1: {from: 0.050, to: 0.400, step: 0.005, unit: au}
  M_1: {from: 0.50, to: 1.60, step: 0.02, unit: M_sun}
require:
  - abs(M_1/M_sun - 1) > 0.07
symbols: {M: kg, m: kg, r: m, v: m/s, T: s, omega: rad/s, a: m/s^2, F: N}
relations: [omega = v/r, a = v^2/r, F = m*a]

text: |
  A planet of mass $m$ moves on a circle of radius $r$ round a much heavier star of mass $M$. It has
  speed $v$, angular speed $\omega$ and period $T$. The force on it has magnitude $F$, and its
  acceleration has magnitude $a$.

parts:
  third_law:
    ask: Start from Newton's law of gravity, and show that $T^2 = 4\pi^2r^3/(GM)$.
    points: 3
    solution: The force fixes the speed, and the speed fixes the period.
    derivation:
      - law: G*M*m/r^2 = m*v^2/r
        why: Gravity supplies the centripetal force.
      - law: v = 2*pi*r/T
        why: The planet travels one circumference in one period.
      - step: G*M/r = 4*pi^2*r^2/T^2
        why: Put this speed into the first line. The planet's own mass cancels.
      - step: T^2 = 4*pi^2*r^3/(G*M)
        why: Solve for $T^2$. The ratio $T^2/r^3$ is the same for all the planets of one star.
  shape:
    ask: Sketch the speed $v$ against the radius $r$, for circular orbits round one star.
    sketch:
      variable: s
      curve: 1/sqrt(s)
      x: {from: 0, to: 10, label: $r$}
      y: {from: 0, to: 2.2, label: $v$}
    solution: |
      The balance of forces gives $v = \sqrt{GM/r}$. The speed is very large near the star, and falls
      ever more slowly as $r$ grows. An outer planet has farther to go and also moves more slowly,
      which is why $T$ grows faster than $r$.
  T_1:
    ask: Find the period of a planet with $r = {{ r_1 }}$, round a star with $M = {{ M_1 }}$.
    value: 2*pi*sqrt(r_1^3/(G*M_1))
    unit: d
    points: 2
    mistakes:
      - value: 2*pi*sqrt(r_1^3/(G*M_sun))
        name: the Sun's mass for the star's
        hint: Does this star have the same mass as the Sun?
    solution: |
      Change the radius to metres and the mass to kilograms. Then
      $$T = 2\pi\sqrt{\frac{r^3}{GM}} = {{ T_1 }}.$$
      As a check, compare with the Earth: in years, astronomical units and solar masses, $T^2 = r^3/M$.

simulate:
  acceleration: -G*M_1/r^2
  start: {r: r_1, v_theta: 2*pi*r_1/T_1}
  expect: {eccentricity: 0, orbital_period: T_1}
