format: 1
title: From two bodies to one
topic: reduced-mass
level: introductory

given:
  m_1: {from: 90, to: 140, step: 1, unit: kg}
  m_2: {from: 180, to: 480, step: 5, unit: kg}
  F_0: {from: 8.0, to: 24.0, step: 0.5, unit: N}
  d: {from: 8.0, to: 25.0, step: 0.5, unit: m}
symbols:
  t: s
  M: kg
  mu: kg
  r_1: {unit: m, of: t, vector: true}
  r_2: {unit: m, of: t, vector: true}
  a_1: {unit: m/s^2, of: t, vector: true}
  a_2: {unit: m/s^2, of: t, vector: true}
  r: {unit: m, of: t, vector: true}
  R: {unit: m, of: t, vector: true}
  F: {unit: N, of: t, vector: true}
relations:
  - M = m_1 + m_2
  - mu = m_1*m_2/(m_1 + m_2)
  - r = r_1 - r_2
  - R = (m_1*r_1 + m_2*r_2)/M
  - a_1 = r_1_ddot
  - a_2 = r_2_ddot

text: |
  Two bodies of masses $m_1$ and $m_2$ have positions $\vec r_1$ and $\vec r_2$ and accelerations
  $\vec a_1$ and $\vec a_2$ at time $t$. Body 2 exerts a force $\vec F$ on body 1, and nothing else
  acts on the pair. The total mass is $M = m_1 + m_2$, and the reduced mass is $\mu = m_1m_2/M$.
  The centre of mass and the relative position are
  $$\vec R = \frac{m_1\vec r_1 + m_2\vec r_2}{M}, \qquad \vec r = \vec r_1 - \vec r_2.$$

figure:
  kind: diagram
  points:
    O: {at: [0, 0], label: $O$, style: open}
    A: {at: [4, 1.2], label: $m_1$, style: body}
    B: {at: [0.6, 2.6], label: $m_2$, style: body}
  arrows:
    - {from: O, to: A, label: $\vec r_1$}
    - {from: O, to: B, label: $\vec r_2$}
    - {from: B, to: A, label: $\vec r$}
  height: 3.2
  alt: Position vectors lead from the origin to two bodies, and the vector r leads from body 2 to body 1.

parts:
  centre:
    ask: Show that the centre of mass does not accelerate, $\ddot{\vec R} = 0$.
    points: 2
    solution: The two forces are equal and opposite, so they cancel when we add the equations of motion.
    derivation:
      - law: m_1*r_1_ddot = F
        why: Write Newton's second law for body 1.
      - law: m_2*r_2_ddot = -F
        why: By the third law, body 2 feels the opposite force.
      - step: m_1*r_1_ddot + m_2*r_2_ddot = 0
        why: Add the two equations.
      - step: R_ddot = 0
        why: The left side is $M\ddot{\vec R}$. So the centre of mass moves at constant velocity.
  relative:
    ask: Show that $\mu\ddot{\vec r} = \vec F$.
    points: 3
    solution: To find the relative motion, we subtract the two accelerations.
    derivation:
      - law: r_1_ddot = F/m_1
        why: Newton's second law gives the acceleration of body 1.
      - law: r_2_ddot = -F/m_2
        why: Body 2 feels the opposite force.
      - step: r_ddot = (1/m_1 + 1/m_2)*F
        why: Subtract the second equation from the first.
      - step: mu*r_ddot = F
        why: The bracket is $1/\mu$. What remains is the equation of one body of mass $\mu$.
  t_meet:
    ask: |
      An astronaut with $m_1 = {{ m_1 }}$ and a satellite with $m_2 = {{ m_2 }}$ float at rest, a
      distance $d = {{ d }}$ apart. She pulls on a light rope between them with a constant force
      $F_0 = {{ F_0 }}$. How long do they take to meet?
    value: sqrt(2*d*m_1*m_2/((m_1 + m_2)*F_0))
    unit: s
    points: 2
    mistakes:
      - value: sqrt(2*d*m_1/F_0)
        name: one mass for the reduced mass
        hint: The rope pulls on the satellite too. Does the satellite stay where it is?
      - value: sqrt(2*d*(m_1 + m_2)/F_0)
        name: total mass for the reduced mass
        hint: Which mass appears in the equation for the separation?
    solution: |
      The separation behaves like one body of mass $\mu$, so it closes from rest with the constant
      acceleration $F_0/\mu$. Then $d = F_0t^2/(2\mu)$, and
      $$t = \sqrt{\frac{2d}{F_0}\,\frac{m_1m_2}{m_1 + m_2}} = {{ t_meet }}.$$
      For a very heavy satellite $\mu$ tends to $m_1$, and only the astronaut moves.

simulate:
  masses: [m_1, m_2]
  force: -F_0
  start: {r: d}
  until: {r: d/4}
  expect: {t: t_meet*sqrt(3)/2}
