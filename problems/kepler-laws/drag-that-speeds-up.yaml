format: 1
title: Air resistance makes a satellite faster
topic: kepler-laws
level: intermediate

constants: [G, M_earth, R_earth]
given:
  m: {from: 400, to: 1500, step: 10, unit: kg}
  h: {from: 250, to: 400, step: 5, unit: km}
  f: {from: 0.0040, to: 0.0200, step: 0.0002, unit: N}
let:
  r_1: {value: R_earth + h, unit: km}
symbols:
  t: s
  M: kg
  r: {unit: m, of: t}
  v: {unit: m/s, of: t}
  E: {unit: J, domain: real, of: t}

text: |
  A satellite of mass $m$ goes round a planet of mass $M$. Thin air exerts a small force $f$ against
  its velocity. The orbit shrinks so slowly that at every time $t$ we may treat it as a circle, with
  radius $r$, speed $v$ and energy $E$. The potential energy is zero far away.

parts:
  circle_energy:
    ask: Show that $E = -mv^2/2$.
    points: 2
    solution: On a circle, the balance of forces ties the potential energy to the kinetic energy.
    derivation:
      - law: G*M*m/r^2 = m*v^2/r
        why: Gravity supplies the centripetal force.
      - law: E = m*v^2/2 - G*M*m/r
        why: The energy is the sum of the kinetic and potential energies.
      - step: E = m*v^2/2 - m*v^2
        why: By the first line, $GMm/r = mv^2$.
      - step: E = -m*v^2/2
        why: So a satellite with less energy moves faster.
  speeds_up:
    ask: Consider the work done by the air, and show that $m\,dv/dt = +f$.
    points: 3
    solution: The air takes energy away, and part (a) says what that does to the speed.
    derivation:
      - law: G*M*m/r^2 = m*v^2/r
        why: The orbit stays a circle.
      - law: E = m*v^2/2 - G*M*m/r
        why: Its energy is as before.
      - step: E = -m*v^2/2
        why: This is part (a).
      - law: E_dot = -f*v
        why: The power of a force against the velocity is negative.
      - step: -m*v*v_dot = -f*v
        why: Differentiate the energy, and set the two rates equal.
      - step: m*v_dot = f
        why: Divide by $-v$. As the satellite sinks, gravity pulls it forward along its path with a force $2f$.
  drop:
    ask: |
      A satellite with $m = {{ m }}$ is at a height $h = {{ h }}$ above the Earth, where $f = {{ f }}$.
      How much height does it lose in one orbit?
    value: 4*pi*f*r_1^3/(G*M_earth*m)
    unit: m
    points: 2
    mistakes:
      - value: 2*pi*f*r_1^3/(G*M_earth*m)
        name: potential energy for the total energy
        hint: The kinetic energy changes too.
      - value: 4*pi*f*h^3/(G*M_earth*m)
        name: altitude for radius
        hint: From where is the radius of the orbit measured?
    solution: |
      The radius is $r = R_\oplus + h = {{ r_1 }}$. In one orbit the air takes the energy $2\pi rf$. Since
      $E = -GMm/(2r)$, a small fall $\Delta r$ lowers the energy by $GMm\,\Delta r/(2r^2)$. So
      $$\Delta r = \frac{4\pi fr^3}{GMm} = {{ drop }}.$$
      This is tiny beside $r$, so we were right to treat the orbit as a circle.
