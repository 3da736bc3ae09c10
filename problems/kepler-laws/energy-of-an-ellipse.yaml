format: 1
title: The energy of an X-ray observatory's orbit
topic: kepler-laws
level: intermediate

constants: [G, M_earth]
given:
  m: {from: 1500, to: 4800, step: 50, unit: kg}
  r_p: {from: 9000, to: 24000, step: 100, unit: km}
  r_a: {from: 90000, to: 140000, step: 1000, unit: km}
  r_1: {from: 30000, to: 70000, step: 500, unit: km}
let:
  a: {value: (r_p + r_a)/2, unit: km}

text: |
  An X-ray observatory of mass $m = {{ m }}$ follows a long ellipse, so as to spend most of its
  time outside the Earth's radiation belts. Its least and greatest distances from the Earth's
  centre are $r_p = {{ r_p }}$ and $r_a = {{ r_a }}$. Take the potential energy to be zero at
  infinity.

figure:
  kind: conic
  e: (r_a - r_p)/(r_a + r_p)
  show: {focus: Earth, r_p: $r_p$, r_a: $r_a$}
  points:
    - {at: acos((2*r_p*r_a/r_1 - r_p - r_a)/(r_a - r_p)), radius: $r_1$, velocity: $\vec v_1$}
  height: 4
  alt: An ellipse about the Earth, with the least and greatest distances and one between marked.

parts:
  perigee:
    ask: |
      The energy and the angular momentum are each the same at both ends of the ellipse. Use this
      to write the speed at perigee in terms of $G$, $M_\oplus$, $r_p$ and $r_a$.
    formula: sqrt(2*G*M_earth*r_a/(r_p*(r_p + r_a)))
    in_terms_of: [G, M_earth, r_p, r_a]
    points: 2
    mistakes:
      - formula: sqrt(G*M_earth/r_p)
        name: circular speed on an ellipse
        hint: At that speed the observatory would stay at the same distance.
      - formula: sqrt(2*G*M_earth*(1/r_p - 1/r_a))
        name: at rest at the apoapsis
        hint: The observatory is still moving at apogee.
    solution: |
      Angular momentum gives $v_a = v_pr_p/r_a$. Put this into
      $\tfrac12v_p^2 - GM_\oplus/r_p = \tfrac12v_a^2 - GM_\oplus/r_a$ and cancel a factor
      $r_a - r_p$, to leave $v_p = {{ perigee }}$.
  total:
    ask: Hence write the total energy in terms of $G$, $M_\oplus$, $m$, $r_p$ and $r_a$.
    formula: -G*M_earth*m/(r_p + r_a)
    in_terms_of: [G, M_earth, m, r_p, r_a]
    carry:
      - m*perigee^2/2 - G*M_earth*m/r_p
      - m*(perigee*r_p/r_a)^2/2 - G*M_earth*m/r_a
    mistakes:
      - formula: -G*M_earth*m/(2*r_a)
        name: greatest distance for a
        hint: That is the energy of a circular orbit through the apogee.
    solution: |
      $E = \tfrac12mv_p^2 - GM_\oplus m/r_p = {{ total }}$. This is $-GM_\oplus m/2a$: the energy
      depends on the length of the ellipse and not on its shape.
  E:
    ask: Find the total energy, with its sign.
    value: total
    unit: GJ
    mistakes:
      - value: 2*total
        name: ½ lost from the energy
        hint: That is the potential energy at $r = a$. The observatory is moving there too.
    solution: With $a = {{ a }}$, $E = {{ E }}$. It is negative because the orbit is bound.
  v_1:
    ask: The detectors are switched on at $r_1 = {{ r_1 }}$. Find the speed there.
    value: sqrt(2*(E/m + G*M_earth/r_1))
    unit: km/s
    carry: sqrt(perigee^2 + 2*G*M_earth*(1/r_1 - 1/r_p))
    mistakes:
      - value: perigee*r_p/r_1
        name: sine lost from r × v
        hint: The product $rv$ is the same only where the velocity is perpendicular to the radius.
    solution: |
      $\tfrac12mv_1^2 = E + GM_\oplus m/r_1$, which is $v_1^2 = GM_\oplus(2/r_1 - 1/a)$. So
      $v_1 = {{ v_1 }}$.

simulate:
  mass: m
  force: -G*M_earth*m/r^2
  start: {r: r_p, v_theta: perigee}
  until: {r: r_1}
  expect: {r_max: r_a, energy: E, speed: v_1}
