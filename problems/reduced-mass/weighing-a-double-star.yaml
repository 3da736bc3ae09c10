format: 1
title: Weighing both stars of a binary
topic: reduced-mass
level: intermediate

constants: [G]
given:
  T: {from: 4.0, to: 16.0, step: 0.1, unit: d}
  v_1: {from: 35.0, to: 75.0, step: 0.5, unit: km/s}
  v_2: {from: 60.0, to: 115.0, step: 0.5, unit: km/s}
require:
  - 1.25 < v_2/v_1 < 2.4

text: |
  Two stars eclipse each other, so we see their circular orbits edge on. The period is
  $T = {{ T }}$. The Doppler shifts of their spectral lines show that star 1 moves at
  $v_1 = {{ v_1 }}$ and star 2 at $v_2 = {{ v_2 }}$, relative to the centre of mass.

figure:
  kind: graph
  variable: t
  x: {label: time, from: 0, to: 1.5*T}
  y: {label: velocity away from us}
  curves:
    - {y: v_1*sin(2*pi*t/T), label: star 1}
    - {y: -v_2*sin(2*pi*t/T), label: star 2}
  height: 4
  alt: Two sine curves of one period and opposite sign. That of star 2 has the larger amplitude.

parts:
  q:
    ask: Find the ratio of the masses, $q = m_1/m_2$.
    value: v_2/v_1
    mistakes:
      - value: v_1/v_2
        name: masses swapped
        hint: The momenta are equal and opposite. Is the faster star the heavier or the lighter?
    solution: |
      In the frame of the centre of mass the momenta cancel, so $m_1v_1 = m_2v_2$ and
      $q = v_2/v_1 = {{ q }}$.
  a:
    ask: Find the distance $a$ between the centres of the stars.
    value: (v_1 + v_2)*T/(2*pi)
    unit: au
    mistakes:
      - value: v_2*T/(2*pi)
        name: orbit's radius for the separation
        hint: That reaches from one star only as far as the centre of mass.
      - value: (v_2 - v_1)*T/(2*pi)
        name: speeds subtracted
        hint: The stars are on opposite sides of the centre of mass, and move in opposite senses.
    solution: |
      Each star's circle has radius $v_iT/2\pi$, and the centre of mass lies between the stars.
      So $a = (v_1 + v_2)T/2\pi = {{ a }}$.
  law:
    ask: |
      Apply Newton's second law to the relative motion, and write the total mass $M = m_1 + m_2$
      in terms of $a$, $T$ and $G$.
    formula: 4*pi^2*a^3/(G*T^2)
    mistakes:
      - formula: pi^2*a^3/(2*G*T^2)
        name: half the separation for the radius
        hint: The vector from one star to the other traces a circle. What is its radius?
    solution: |
      A body of mass $\mu = m_1m_2/M$ goes round a circle of radius $a$, so
      $\mu(2\pi/T)^2a = Gm_1m_2/a^2$. The product of the masses cancels, leaving $M = {{ law }}$.
  m_1:
    ask: Find the mass of star 1.
    value: law*q/(1 + q)
    unit: M_sun
    points: 2
    mistakes:
      - value: law
        name: total mass for one mass
        hint: The period and the separation weigh both stars together.
      - value: law/(1 + q)
        name: masses swapped
        hint: Which star has the larger share of the total?
    solution: Star 1 has $q$ shares to star 2's one, so $m_1 = Mq/(1 + q) = {{ m_1 }}$.
  m_2:
    ask: Find the mass of star 2.
    value: m_1/q
    unit: M_sun
    carry: law - m_1
    solution: |
      $m_2 = m_1/q = {{ m_2 }}$. Most of the accurately known masses of stars were found this way.

simulate:
  masses: [m_1, m_2]
  force: -G*m_1*m_2/r^2
  start: {r: a, v_theta: v_1 + v_2}
  expect: {r_min: a, r_max: a, orbital_period: T, speed_1: v_1, speed_2: v_2}
