format: 1
title: Two asteroids fall together
topic: reduced-mass
level: advanced

constants: [G]
given:
  m_1: {from: 2.0e12, to: 4.5e12, figures: 2, unit: kg}
  m_2: {from: 6.0e12, to: 9.9e12, figures: 2, unit: kg}
  d: {from: 6.0, to: 16.0, step: 0.1, unit: km}
symbols:
  r: {unit: m, domain: [2000, 5000]}
  r_ddot: {unit: m/s^2, domain: real}
let:
  density: 2000*unit(kg/m^3)
  s: {value: (3/(4*pi*density))^(1/3)*(m_1^(1/3) + m_2^(1/3)), unit: km, figures: 3}

text: |
  Some asteroids are two lobes that once came gently together. Two spherical bodies of masses
  $m_1 = {{ m_1 }}$ and $m_2 = {{ m_2 }}$ start from rest with their centres $d = {{ d }}$ apart.
  They touch when the distance $r$ between their centres has fallen to $s = {{ s }}$. Only their
  mutual gravity acts.

figure:
  kind: diagram
  points:
    A: {at: [0, 0], label: $m_1$}
    B: {at: [6, 0], label: $m_2$}
  circles:
    - {centre: A, radius: 0.8, style: thin}
    - {centre: B, radius: 1.1, style: thin}
  segments:
    - {from: A, to: B, label: $r$, style: dashed}
  height: 2.2
  alt: Two bodies with their centres a distance r apart.
  caption: Not to scale.

parts:
  motion:
    ask: |
      Write Newton's second law for each body, and combine the two into one equation for
      $\ddot r$ in terms of $G$, $m_1$, $m_2$ and $r$.
    equation: r_ddot = -G*(m_1 + m_2)/r^2
    in_terms_of: [G, m_1, m_2, r, r_ddot]
    mistakes:
      - equation: r_ddot = -G*m_2/r^2
        name: one body held fixed
        hint: That is the acceleration of one body. The gap closes from both ends.
      - equation: (m_1 + m_2)*r_ddot = -G*m_1*m_2/r^2
        name: total mass for the reduced mass
        hint: Divide each body's equation by its own mass before you combine them.
      - equation: r_ddot = G*(m_1 + m_2)/r^2
        name: sign of the force
        hint: Does gravity make the separation grow or shrink?
    solution: |
      With $r = x_2 - x_1$, the equations are $m_1\ddot x_1 = Gm_1m_2/r^2$ and
      $m_2\ddot x_2 = -Gm_1m_2/r^2$. Divide each by its mass and subtract: ${{ motion }}$. This is
      $\mu\ddot r = F(r)$, the equation of a single body.
  speed:
    ask: |
      Integrate once, and write the speed $|\dot r|$ at which the gap closes in terms of $G$,
      $m_1$, $m_2$, $d$ and $r$.
    formula: sqrt(2*G*(m_1 + m_2)*(1/r - 1/d))
    in_terms_of: [G, m_1, m_2, d, r]
    carry: sqrt(2*abs(integrate(solve(motion, r_ddot), r, d, r)))
    mistakes:
      - formula: sqrt(2*G*(m_1 + m_2)/r)
        name: fall from infinity
        hint: Your speed should vanish at the starting distance.
    solution: |
      Multiply by $\dot r$ and integrate from $d$, or conserve the energy
      $\mu\dot r^2/2 - Gm_1m_2/r$. Either way $|\dot r| = {{ speed }}$.
  v_1:
    ask: Find the speed of body 1 as they touch, in the frame in which both started from rest.
    value: m_2/(m_1 + m_2)*at(speed, r, s)
    unit: m/s
    mistakes:
      - value: at(speed, r, s)
        name: relative speed for one body's speed
        hint: Body 2 is moving as well.
      - value: m_1/(m_1 + m_2)*at(speed, r, s)
        name: masses swapped
        hint: The momenta cancel. Which body must be the faster?
    solution: |
      The centre of mass stays at rest, so body 1 has the share $m_2/(m_1 + m_2)$ of the closing
      speed at $r = s$. That is ${{ v_1 }}$, slower than a walk.
  t_c:
    ask: How long after the start do they touch? The substitution $r = d\cos^2\eta$ helps.
    value: sqrt(d^3/(2*G*(m_1 + m_2)))*(acos(sqrt(s/d)) + sqrt(s/d*(1 - s/d)))
    unit: h
    points: 3
    carry: integrate(1/speed, r, s, d)
    mistakes:
      - value: sqrt(d^3/(2*G*m_2))*(acos(sqrt(s/d)) + sqrt(s/d*(1 - s/d)))
        name: one body held fixed
        hint: Both bodies fall. Which mass appears in your equation of motion?
      - value: sqrt(2*(d - s)*d^2/(G*(m_1 + m_2)))
        name: constant acceleration
        hint: The pull grows as the bodies approach.
    solution: |
      The time is $\int_s^d dr/|\dot r|$. With $M = m_1 + m_2$ and $r = d\cos^2\eta$ it becomes
      $$t = \sqrt{\frac{d^3}{2GM}}\int_0^{\eta_s} 2\cos^2\eta\,d\eta
      = \sqrt{\frac{d^3}{2GM}}\,(\eta_s + \sin\eta_s\cos\eta_s),$$
      where $\cos^2\eta_s = s/d$. This comes to ${{ t_c }}$.

simulate:
  masses: [m_1, m_2]
  force: -G*m_1*m_2/r^2
  start: {r: d}
  until: {r: s}
  expect: {t: t_c, speed_1: v_1}
