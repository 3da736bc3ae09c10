format: 1
title: The energy of an ellipse, and the speed on it
topic: kepler-laws
level: intermediate

constants: [G, M_earth]
given:
  r_1: {from: 6800, to: 8000, step: 50, unit: km}
  r_2: {from: 30000, to: 46000, step: 500, unit: km}
  r_3: {from: 10000, to: 16000, step: 200, unit: km}
let:
  a_1: {value: (r_1 + r_2)/2, unit: km}
symbols:
  {M: kg, m: kg, a: m, r: m, v: m/s, r_p: m, r_a: m, v_p: m/s, v_a: m/s, L: J*s,
   E: {unit: J, domain: real}}
relations: [r_p + r_a = 2*a, L = m*r_p*v_p]

text: |
  A satellite of mass $m$ moves on an ellipse round a much heavier planet of mass $M$. It has the
  speed $v_p$ at its least distance $r_p$, and the speed $v_a$ at its greatest distance $r_a$. The
  semi-major axis is $a = (r_p + r_a)/2$. The angular momentum is $L = mr_pv_p$, and the energy is $E$,
  with zero potential energy far away.

figure:
  kind: conic
  e: 0.6
  show: {focus: $M$, r_p: $r_p$, r_a: $r_a$}
  points:
    - {at: 0, velocity: $v_p$}
    - {at: pi, velocity: $v_a$}
  height: 4
  alt: At both ends of the long axis of an ellipse, the velocity is perpendicular to the radius.

parts:
  total_energy:
    ask: Apply the conservation laws to the two ends of the long axis, and show that $E = -GMm/(2a)$.
    points: 4
    solution: We have three equations, and use two of them to remove the two speeds.
    derivation:
      - law: E = m*v_p^2/2 - G*M*m/r_p
        why: Write the energy at the nearest point.
      - law: E = m*v_a^2/2 - G*M*m/r_a
        why: It is the same at the farthest point.
      - law: r_p*v_p = r_a*v_a
        why: The angular momentum is the same too, and at both points the velocity is perpendicular to the radius.
      - step: v_p^2*(1 - r_p^2/r_a^2)/2 = G*M*(1/r_p - 1/r_a)
        why: Set the two energies equal, and remove $v_a$.
      - step: v_p^2 = G*M*r_a/(a*r_p)
        why: Divide by $r_a - r_p$, and use $r_p + r_a = 2a$.
      - step: E = -G*M*m/(2*a)
        why: Put this into the first line. The energy depends on the length of the ellipse, and not on its shape.
  any_speed:
    ask: Use part (a) to show that the speed $v$ at any distance $r$ obeys $v^2 = GM(2/r - 1/a)$.
    points: 2
    solution: The energy has the same value at every point of the orbit.
    derivation:
      - law: E = m*v^2/2 - G*M*m/r
        why: Write the energy at the distance $r$.
      - law: E = -G*M*m/(2*a)
        why: This is part (a).
      - step: m*v^2/2 = G*M*m/r - G*M*m/(2*a)
        why: Set the two equal.
      - step: v^2 = G*M*(2/r - 1/a)
        why: Multiply by $2/m$. With $a = r$ this gives the speed on a circle, and with a very large $a$ the escape speed.
  v_3:
    ask: A satellite of the Earth has $r_p = {{ r_1 }}$ and $r_a = {{ r_2 }}$. Find its speed at $r = {{ r_3 }}$.
    value: sqrt(G*M_earth*(2/r_3 - 1/a_1))
    unit: km/s
    points: 2
    mistakes:
      - value: sqrt(G*M_earth/r_3)
        name: circular speed on an ellipse
        hint: Is the satellite on a circle of this radius?
      - value: sqrt(G*M_earth*(2/r_3 - 1/r_2))
        name: greatest distance for the semi-major axis
        hint: How is $a$ related to the least and greatest distances?
    solution: |
      The semi-major axis is $a = {{ a_1 }}$. With the distances in metres,
      $$v = \sqrt{GM\left(\frac2r - \frac1a\right)} = {{ v_3 }}.$$
      Since $r < a$, this lies between the circular speed and the escape speed at that distance.

simulate:
  acceleration: -G*M_earth/r^2
  start: {r: r_1, v_theta: sqrt(G*M_earth*r_2/(r_1*a_1))}
  until: {r: r_3}
  expect: {r_max: r_2, speed: v_3}
