format: 1
title: The radial equation of a spinning dumbbell
topic: effective-potential
level: intermediate

given:
  m_1: {from: 0.20, to: 0.60, step: 0.01, unit: kg}
  m_2: {from: 0.30, to: 0.90, step: 0.01, unit: kg}
  k: {from: 8.0, to: 30.0, step: 0.5, unit: N/m}
  b: {from: 0.20, to: 0.50, step: 0.01, unit: m}
  omega_0: {from: 4.0, to: 9.0, step: 0.1, unit: rad/s}
let:
  mu: {value: m_1*m_2/(m_1 + m_2), unit: kg}
  U_eff: {formula: k*(r - b)^2/2 + L^2/(2*mu*r^2)}
  r_1: {value: 1.3*b, unit: m, figures: 2}
require:
  - 0.3 < mu*omega_0^2/k < 0.9
symbols:
  r: m
  r_ddot: {unit: m/s^2, domain: real}

text: |
  Pucks of masses $m_1 = {{ m_1 }}$ and $m_2 = {{ m_2 }}$ on an air table are joined by a light
  spring of stiffness $k = {{ k }}$ and natural length $b = {{ b }}$. With $\mu$ the reduced mass,
  their separation $r$ and its direction $\theta$ have the Lagrangian
  $$\mathcal{L} = \tfrac12\mu\left(\dot r^2 + r^2\dot\theta^2\right) - \tfrac12k(r - b)^2.$$
  They are released with $r = b$, $\dot r = 0$ and $\dot\theta = {{ omega_0 }}$.

figure:
  kind: two-bodies
  m1: m_1
  m2: m_2
  orbits: false
  link: spring
  show: {m1: $m_1$, m2: $m_2$, r: $r$}
  height: 2.5
  alt: Two pucks a distance r apart, joined by a spring.

parts:
  L:
    ask: The momentum $L = \partial\mathcal{L}/\partial\dot\theta$ is conserved. Find its value.
    value: mu*b^2*omega_0
    unit: kg m^2/s
    mistakes:
      - value: (m_1 + m_2)*b^2*omega_0
        name: total mass for reduced mass
        hint: Neither puck is a whole distance $r$ from the centre of mass. Check your $\mu$.
    solution: $\mu = m_1m_2/(m_1 + m_2) = {{ mu }}$, and $L = \mu r^2\dot\theta = {{ L }}$.
  motion:
    ask: |
      Write the equation of motion for $r$ in terms of $\ddot r$, $r$, $\mu$, $L$, $k$ and $b$.
    equation: mu*r_ddot = L^2/(mu*r^3) - k*(r - b)
    points: 2
    mistakes:
      - equation: mu*r_ddot = -L^2/(mu*r^3) - k*(r - b)
        name: L put into the Lagrangian before varying it
        hint: Does spinning pull the pucks together? Derive the equation first, and then use $L$.
    solution: |
      Lagrange's equation for $r$ is $\mu\ddot r = \mu r\dot\theta^2 - k(r - b)$. Only now may we
      put $\dot\theta = L/\mu r^2$:
      $$ {{ motion }}. $$
      Doing so inside $\mathcal{L}$ would reverse the centrifugal term, because
      $\partial\mathcal{L}/\partial r$ is taken at fixed $\dot\theta$, not at fixed $L$.
  F_c:
    ask: Find the size of the centrifugal force in that equation when $r = {{ r_1 }}$.
    value: L^2/(mu*r_1^3)
    unit: N
    carry: abs(mu*at(at(solve(motion, r_ddot), k, 0*k), r, r_1))
    mistakes:
      - value: mu*r_1*omega_0^2
        name: angular speed held fixed instead of L
        hint: Does the dumbbell turn as fast once it has stretched?
    solution: It is $L^2/\mu r^3 = {{ F_c }}$, less than at release because the spin has slowed.
  r_far:
    ask: Find the greatest separation. You will need to solve an equation numerically.
    value: root(k*r^2*(r - b) - L^2*(r + b)/(mu*b^2), r, b, 20*b)
    unit: m
    points: 2
    carry: root(integrate(solve(motion, r_ddot), r, b, r), r, 1.001*b, 20*b)
    mistakes:
      - value: root(diff(U_eff, r), r, b, 20*b)
        name: equilibrium for turning point
        hint: Where the forces balance, the pucks are still moving apart.
    solution: |
      The equation of motion conserves $\mu\dot r^2/2 + U_\mathrm{eff}$, where
      $U_\mathrm{eff} = L^2/2\mu r^2 + k(r - b)^2/2$. So $\dot r$ is zero again when
      $U_\mathrm{eff}(r) = U_\mathrm{eff}(b)$. Dividing out the known root $r = b$ leaves the cubic
      $kr^2(r - b) = L^2(r + b)/\mu b^2$, whose positive root is ${{ r_far }}$.

simulate:
  masses: [m_1, m_2]
  force: -k*(r - b)
  start: {r: b, v_theta: b*omega_0}
  until: {r: r_1}
  expect: {angular_momentum: L, r_max: r_far, mu*radial_acceleration - force: F_c}
