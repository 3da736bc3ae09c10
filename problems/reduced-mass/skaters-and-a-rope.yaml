format: 1
title: Two skaters catch a rope
topic: reduced-mass
level: intermediate

given:
  m_1: {from: 45, to: 60, step: 1, unit: kg}
  m_2: {from: 72, to: 95, step: 1, unit: kg}
  v_1: {from: 1.0, to: 2.0, step: 0.1, unit: m/s}
  v_2: {from: 2.6, to: 4.2, step: 0.1, unit: m/s}
  d: {from: 2.5, to: 5.0, step: 0.1, unit: m}

text: |
  A skater of mass $m_1 = {{ m_1 }}$ glides along the $x$ axis in the $+x$ direction at
  $v_1 = {{ v_1 }}$. Another, of mass $m_2 = {{ m_2 }}$, glides along the line $y = d = {{ d }}$ in
  the $-x$ direction at $v_2 = {{ v_2 }}$. As they cross the $y$ axis together, they take hold of
  the ends of a light, taut rope of length $d$. Treat them as particles on frictionless ice, and
  count anticlockwise angular momentum as positive.

figure:
  kind: diagram
  points:
    A: {at: [0, 0], label: $m_1$, style: body}
    B: {at: [0, 1], label: $m_2$, style: body}
    P: {at: [-1.4, 0], style: none}
    Q: {at: [1.4, 1], style: none}
  segments:
    - {from: A, to: B, label: $d$, style: bold}
    - {from: P, to: A, style: dashed}
    - {from: Q, to: B, style: dashed}
  arrows:
    - {from: A, angle: 0, label: $v_1$, length: 0.9}
    - {from: B, angle: pi, label: $v_2$, length: 1.6}
  height: 3
  alt: Skater 1 moves to the right, and skater 2, a distance d above, moves to the left.
  caption: From above, with $x$ to the right, $y$ up the page and skater 1 at the origin.

parts:
  L:
    ask: Find their total angular momentum about the origin.
    value: m_2*v_2*d
    unit: kg m^2/s
    mistakes:
      - value: (m_1*v_1 + m_2*v_2)*d
        name: one lever arm for both
        hint: How far does each skater's line of motion pass from the origin?
    solution: |
      Skater 1 has no lever arm about the origin, so $L = m_2v_2d = {{ L }}$, anticlockwise.
  L_cm:
    ask: |
      Part of this is $M\vec R \times \vec V$, the angular momentum of the total mass $M$ moving
      with the centre of mass. Find that part, with its sign.
    value: m_2*d*(m_2*v_2 - m_1*v_1)/(m_1 + m_2)
    unit: kg m^2/s
    mistakes:
      - value: m_1*d*(m_2*v_2 - m_1*v_1)/(m_1 + m_2)
        name: masses swapped
        hint: To which skater is the centre of mass closer?
      - value: -m_2*d*(m_2*v_2 - m_1*v_1)/(m_1 + m_2)
        name: sign of the cross product
        hint: Which way does the centre of mass drift, and on which side of the origin?
    solution: |
      The centre of mass moves along $y = m_2d/M$, with momentum $m_2v_2 - m_1v_1$ in the $-x$
      direction. The product is ${{ L_cm }}$, anticlockwise.
  L_rel:
    ask: Find their angular momentum about the centre of mass.
    value: L - L_cm
    unit: kg m^2/s
    solution: |
      $\vec L = M\vec R \times \vec V + \mu\vec r \times \vec v$, so this is the remainder,
      ${{ L_rel }}$. As a check, it equals $\mu d(v_1 + v_2)$, wherever we put the origin.
  F:
    ask: Find the tension in the rope as they whirl round each other.
    value: L_rel^2*(m_1 + m_2)/(m_1*m_2*d^3)
    unit: N
    points: 2
    carry: L_rel*(v_1 + v_2)/d^2
    mistakes:
      - value: m_1*(v_1 + v_2)^2/d
        name: one mass for the reduced mass
        hint: That would hold if skater 2 were a post fixed in the ice.
      - value: (m_1 + m_2)*(v_1 + v_2)^2/d
        name: total mass for the reduced mass
        hint: Which mass goes with the relative motion?
    solution: |
      The relative motion is that of a mass $\mu$ on a circle of radius $d$ at the speed
      $v_1 + v_2$. It takes a force $\mu(v_1 + v_2)^2/d = {{ F }}$.

simulate:
  # A steady pull equal to the key must keep the skaters exactly a rope's length apart.
  masses: [m_1, m_2]
  force: -F
  start:
    position_1: (0*d, 0*d)
    velocity_1: (v_1, 0*v_1)
    position_2: (0*d, d)
    velocity_2: (-v_2, 0*v_2)
  until: {theta: 2}
  expect:
    r: d
    component(total_angular_momentum, 3): L
    (m_1 + m_2)*norm(cross(centre_of_mass, centre_of_mass_velocity)): L_cm
    angular_momentum: L_rel
