format: 1
title: A circling puck holds up a weight
topic: nearly-circular
level: intermediate

constants: [g]
given:
  m: {from: 0.100, to: 0.400, step: 0.005, unit: kg}
  M: {from: 0.150, to: 0.900, step: 0.005, unit: kg}
  r_0: {from: 0.20, to: 0.80, step: 0.01, unit: m}
symbols:
  r: m
  r_ddot: {unit: m/s^2, domain: real}

text: |
  A puck of mass $m = {{ m }}$ slides on a smooth table. A light string runs from it through a
  small, smooth hole to a weight of mass $M = {{ M }}$, which moves only vertically. The puck
  circles the hole at a radius $r_0 = {{ r_0 }}$, and the weight hangs at rest.

figure:
  kind: diagram
  points:
    A: {at: [-3, -0.7], style: none}
    B: {at: [2.2, -0.7], style: none}
    C: {at: [3.2, 0.9], style: none}
    D: {at: [-2, 0.9], style: none}
    O: {at: [0, 0], style: open}
    P: {at: [1.8, 0.2], label: $m$, style: body}
    H: {at: [0, -0.7], style: none}
    W: {at: [0, -2], label: $M$, style: body}
  regions:
    - {corners: [A, B, C, D]}
  segments:
    - {from: O, to: P, label: $r$}
    - {from: O, to: H, style: dotted}
    - {from: H, to: W}
  height: 3.5
  alt: A puck on a table, tied to a weight that hangs below a hole in the table.

parts:
  L:
    ask: Find the puck's angular momentum $L$ about the hole.
    value: sqrt(m*M*g*r_0^3)
    unit: kg m^2/s
    solution: The tension is $Mg$, so $L^2/mr_0^3 = Mg$ and $L = \sqrt{mMgr_0^3} = {{ L }}$.
  motion:
    ask: |
      The weight is given a small tug and let go. Write the equation of motion for the puck's
      distance $r$ from the hole, in terms of $\ddot r$, $r$, $L$, $m$, $M$ and $g$.
    equation: (m + M)*r_ddot = L^2/(m*r^3) - M*g
    points: 2
    mistakes:
      - equation: m*r_ddot = L^2/(m*r^3) - M*g
        name: tension taken as constant
        hint: The weight accelerates too. Is the tension still equal to its weight?
      - equation: (m + M)*r_ddot = -L^2/(m*r^3) - M*g
        name: sign of the centrifugal term
        hint: Your equation should allow a circular orbit. Can its two forces balance?
    solution: |
      With the tension $S$, the puck obeys $m\ddot r = L^2/mr^3 - S$. The weight rises as $r$
      grows, so $M\ddot r = S - Mg$. Adding the two removes the tension:
      $$ {{ motion }}. $$
  Omega:
    ask: Find the angular frequency $\Omega$ with which the weight bobs up and down.
    value: sqrt(3*L^2/(m*(m + M)*r_0^4))
    unit: rad/s
    points: 2
    carry: sqrt(-at(diff(solve(motion, r_ddot), r), r, r_0))
    mistakes:
      - value: sqrt(3*M*g/(m*r_0))
        name: inertia of the weight left out
        hint: Which masses move when $r$ changes?
    solution: |
      Put $r = r_0 + x$ and keep $L$ fixed. To first order $(m + M)\ddot x = -(3L^2/mr_0^4)x$, so
      $$\Omega = \sqrt{\frac{3Mg}{(m + M)r_0}} = {{ Omega }}.$$
  ratio:
    ask: For what ratio $M/m$ would the weight bob exactly once in each lap of the puck?
    value: 2
    carry:
      - Omega^2*r_0*(m + M)/(M*g) - 1
      - (Omega*m*r_0^2/L)^2*(m + M)/m - 1
    solution: |
      The puck goes round at $\omega^2 = Mg/mr_0$, so $\Omega^2/\omega^2 = 3m/(m + M)$. This is 1
      when $M/m = 2$. A light weight gives $\sqrt3$ bobs a lap, the result for a constant force.

simulate:
  # The tension over m, from the two bodies' equations with the string's length fixed.
  - mass: m
    acceleration: -M*(g + v_theta^2/r)/(m + M)
    start: {r: r_0, v_theta: L/(m*r_0)}
    expect: {radial_acceleration: 0, radial_frequency: Omega}
  - acceleration: -ratio*(g + v_theta^2/r)/(1 + ratio)
    start: {r: r_0, v_theta: sqrt(ratio*g*r_0)}
    expect: {radial_period/orbital_period: 1}
