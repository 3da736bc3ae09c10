format: 1
title: How much energy must the buffer take?
topic: reduced-mass
level: intermediate

given:
  m_1: {from: 40000, to: 80000, step: 500, unit: kg}
  m_2: {from: 14000, to: 32000, step: 500, unit: kg}
  v_1: {from: 1.60, to: 2.80, step: 0.05, unit: m/s}
  v_2: {from: 0.30, to: 0.90, step: 0.05, unit: m/s}
  n: {choices: [2, 3], inline: true}
  b: {from: 2.0e7, to: 9.0e7, figures: 2, unit: "N/m^{{ n }}"}
symbols: {x: m}
let:
  F: {formula: b*x^n}
  gap: 10*unit(m)

text: |
  In a shunting yard a loaded wagon of mass $m_1 = {{ m_1 }}$ rolls at $v_1 = {{ v_1 }}$. It
  catches up with an empty one of mass $m_2 = {{ m_2 }}$, which rolls the same way at
  $v_2 = {{ v_2 }}$. When the rubber buffer between them is compressed by $x$, it pushes on each
  with a force ${{ F }}$, where $b = {{ b }}$. Ignore all losses, and the rotation of the wheels.

parts:
  K_cm:
    ask: |
      Find the part of the kinetic energy that belongs to the motion of the centre of mass, in the
      frame of the track.
    value: (m_1*v_1 + m_2*v_2)^2/(2*(m_1 + m_2))
    unit: kJ
    mistakes:
      - value: (m_1 + m_2)*(v_1 + v_2)^2/8
        name: plain mean of the velocities
        hint: The velocity of the centre of mass is a mean weighted by mass.
    solution: |
      The total mass $M$ moves at $V = (m_1v_1 + m_2v_2)/M$, and $MV^2/2 = {{ K_cm }}$. No force
      between the wagons can change this part.
  split:
    ask: |
      Write the rest of the kinetic energy, before the wagons touch, in terms of $m_1$, $m_2$,
      $v_1$ and $v_2$.
    formula: m_1*m_2*(v_1 - v_2)^2/(2*(m_1 + m_2))
    in_terms_of: [m_1, m_2, v_1, v_2]
    mistakes:
      - formula: (m_1 + m_2)*(v_1 - v_2)^2/2
        name: total mass for the reduced mass
        hint: Which mass goes with the relative velocity?
    solution: |
      With $v = v_1 - v_2$, the velocities are $V + m_2v/M$ and $V - m_1v/M$. When we square and
      add, the cross terms cancel and leave $K = MV^2/2 + \mu v^2/2$. The second term is
      $${{ split }}.$$
  E:
    ask: Find the greatest energy $E$ stored in the buffer.
    value: split
    unit: kJ
    carry: (m_1*v_1^2 + m_2*v_2^2)/2 - K_cm
    mistakes:
      - value: (m_1*v_1^2 + m_2*v_2^2)/2
        name: all the kinetic energy stored
        hint: Are the wagons at rest when the buffer is shortest?
      - value: m_2*(v_1 - v_2)^2/2
        name: one mass for the reduced mass
        hint: That would hold if the loaded wagon were not slowed at all.
    solution: |
      When the buffer is shortest the relative velocity is zero, so it holds all of
      $\mu v^2/2 = {{ E }}$. Every observer agrees on this value.
  x_max:
    ask: Find the greatest compression.
    value: ((n + 1)*E/b)^(1/(n + 1))
    unit: cm
    points: 2
    mistakes:
      - value: (E/b)^(1/(n + 1))
        name: work taken as the final force times the distance
        hint: The force grows from zero as the buffer shortens, so the work is an integral.
    solution: |
      With $n = {{ n }}$, the work done on the buffer is $\int_0^x bs^n\,ds = bx^{n+1}/(n + 1)$.
      This equals $E$ at $x = {{ x_max }}$.

simulate:
  masses: [m_1, m_2]
  force: b*(gap - r)^n
  start: {position_1: 0*gap, velocity_1: v_1, position_2: gap, velocity_2: v_2}
  expect: {kinetic_energy: E}
  then:
    - until: periapsis
      expect: {gap - r: x_max, total_kinetic_energy: K_cm}
