format: 1
title: When the third law needs both masses
topic: kepler-laws
level: intermediate

constants: [G]
given:
  M: {from: 1.10, to: 2.10, step: 0.01, unit: M_sun}
  a: {from: 10.0, to: 28.0, step: 0.1, unit: au}
  m_true: {from: 0.60, to: 1.10, step: 0.01, unit: M_sun}
  e: {from: 0.30, to: 0.60, step: 0.01}
require:
  - m_true > 0.45*M
symbols: {m: kg}
let:
  T: {value: 2*pi*sqrt(a^3/(G*(M + m_true))), unit: yr, figures: 3}

text: |
  A bright star, whose spectrum shows its mass to be $M = {{ M }}$, has a faint companion of
  unknown mass $m$. Measured *relative to the bright star*, the companion follows an ellipse of
  semi-major axis $a = {{ a }}$ and eccentricity $e = {{ e }}$, with a period $T = {{ T }}$.

figure:
  kind: conic
  e: e
  show: {focus: $M$, centre: true, a: $a$}
  points:
    - {at: 110 deg, label: $m$, velocity: true}
  height: 3.8
  alt: The companion's path relative to the bright star is an ellipse with that star at a focus.

parts:
  T_0:
    ask: What would the period be if the companion were a planet of negligible mass?
    value: 2*pi*sqrt(a^3/(G*M))
    unit: yr
    mistakes:
      - value: 2*pi*sqrt((a*(1 + e))^3/(G*M))
        name: greatest distance for a
        hint: Which length of the ellipse appears in the third law?
    solution: $T_0 = 2\pi\sqrt{a^3/GM} = {{ T_0 }}$, which is longer than the observed period.
  law:
    ask: Allow for the motion of both bodies. Write the period in terms of $G$, $M$, $m$ and $a$.
    formula: 2*pi*sqrt(a^3/(G*(M + m)))
    in_terms_of: [G, M, m, a]
    mistakes:
      - formula: 2*pi*sqrt(a^3*(M + m)/(G*M*m))
        name: reduced mass for the total
        hint: The reduced mass is the inertia of the relative motion. What is the force?
      - formula: 2*pi*sqrt(a^3/(G*M))
        name: bright star held fixed
        hint: The bright star accelerates too.
    solution: |
      The bodies accelerate towards each other at $GM/r^2$ and $Gm/r^2$. Their relative
      acceleration is $G(M + m)/r^2$, just as if one mass $M + m$ were held fixed. So
      $T = {{ law }}$.
  m_c:
    ask: Find the companion's mass.
    value: M*((T_0/T)^2 - 1)
    unit: M_sun
    tolerance: 2%
    points: 2
    carry: root(law - T, m, M/1000, 1000*M)
    mistakes:
      - value: M*(T_0/T)^2
        name: total mass for one mass
        hint: What mass does the third law measure?
    solution: |
      Dividing the two forms of the law gives $(T_0/T)^2 = (M + m)/M$, so $m = {{ m_c }}$. So
      faint a star with so much mass is probably a white dwarf.
  reach:
    ask: Find the greatest distance of the bright star from the centre of mass of the pair.
    value: a*(1 + e)*m_c/(M + m_c)
    unit: au
    tolerance: 2%
    mistakes:
      - value: a*(1 + e)
        name: separation for the orbit's radius
        hint: That reaches all the way to the companion.
      - value: a*m_c/(M + m_c)
        name: a for the greatest distance
        hint: The separation varies round the orbit. When is it greatest?
    solution: |
      The bright star is always a fraction $m/(M + m)$ of the separation from the centre of mass,
      and the separation is at most $a(1 + e)$. That gives ${{ reach }}$. Such a wobble betrayed
      the companion of Sirius before anyone had seen it.

simulate:
  - masses: [M, m_c]
    force: -G*M*m_c/r^2
    start: {r: a*(1 - e), v_theta: sqrt(G*(M + m_c)*(1 + e)/(a*(1 - e)))}
    until: apoapsis
    expect:
      semi_major_axis: a
      radial_period: T
      at(law, m, m_c)/radial_period: 1
      distance_1: reach
  - acceleration: -G*M/r^2
    start: {r: a, v_theta: 2*pi*a/T_0}
    expect: {eccentricity: 0}
