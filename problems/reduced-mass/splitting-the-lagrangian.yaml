format: 1
title: Splitting the Lagrangian
topic: reduced-mass
level: intermediate

given:
  m_1: {from: 0.20, to: 0.45, step: 0.01, unit: kg}
  m_2: {from: 0.50, to: 0.95, step: 0.01, unit: kg}
  v_0: {from: 0.60, to: 1.80, step: 0.02, unit: m/s}
symbols:
  t: s
  M: kg
  mu: kg
  x_1: {unit: m, domain: real, of: t}
  x_2: {unit: m, domain: real, of: t}
  x: {unit: m, domain: real, of: t}
  X: {unit: m, domain: real, of: t}
  U: {unit: J, domain: real, of: x}
  Lag: {unit: J, domain: real, of: t}
relations:
  - M = m_1 + m_2
  - mu = m_1*m_2/(m_1 + m_2)
  - x = x_1 - x_2
  - X = (m_1*x_1 + m_2*x_2)/M

text: |
  Two gliders of masses $m_1$ and $m_2$ are at $x_1$ and $x_2$ on a smooth, level track at time $t$.
  They repel each other with a potential energy $U(x)$ that depends only on $x = x_1 - x_2$. Write
  $M = m_1 + m_2$, $\mu = m_1m_2/M$ and $X = (m_1x_1 + m_2x_2)/M$. Call the Lagrangian
  $\mathcal L$, and type it as `Lag`.

parts:
  split:
    ask: |
      Start from the kinetic energy of each glider, and show that
      $$\mathcal L = \tfrac12M\dot X^2 + \tfrac12\mu\dot x^2 - U(x).$$
    points: 3
    solution: We write each glider's velocity as that of the centre of mass plus a share of $\dot x$.
    derivation:
      - law: Lag = m_1*x_1_dot^2/2 + m_2*x_2_dot^2/2 - U(x)
        why: The Lagrangian is the kinetic energy minus the potential energy.
      - step: x_1_dot = X_dot + m_2*x_dot/M
        why: Solve the definitions of $X$ and $x$ for $x_1$, and differentiate.
      - step: x_2_dot = X_dot - m_1*x_dot/M
        why: Do the same for $x_2$.
      - step: Lag = m_1*(X_dot + m_2*x_dot/M)^2/2 + m_2*(X_dot - m_1*x_dot/M)^2/2 - U(x)
        why: Put both velocities into the Lagrangian.
      - step: Lag = M*X_dot^2/2 + mu*x_dot^2/2 - U(x)
        why: Expand the squares. The terms in $\dot X\dot x$ cancel, and those in $\dot x^2$ add up to $\mu\dot x^2/2$.
  momentum:
    ask: |
      Moving both gliders by the same distance does not change the Lagrangian. Use Lagrange's
      equations for $x_1$ and $x_2$ to show that the total momentum is conserved:
      $$\frac{d}{dt}(m_1\dot x_1 + m_2\dot x_2) = 0.$$
    points: 2
    solution: |
      Because of the symmetry, $U$ contains $x_1$ and $x_2$ only as their difference. Its two partial
      derivatives are therefore equal and opposite.
    derivation:
      - law: Lag = m_1*x_1_dot^2/2 + m_2*x_2_dot^2/2 - U(x)
        why: Start from the Lagrangian.
      - law: d/dt(∂Lag/∂x_1_dot) = ∂Lag/∂x_1
        why: Write Lagrange's equation for the first glider.
      - step: m_1*x_1_ddot = -U'(x)
        why: Use the chain rule, with $\partial x/\partial x_1 = 1$.
      - law: d/dt(∂Lag/∂x_2_dot) = ∂Lag/∂x_2
        why: Write it for the second glider.
      - step: m_2*x_2_ddot = U'(x)
        why: This time $\partial x/\partial x_2 = -1$.
      - step: d/dt(m_1*x_1_dot + m_2*x_2_dot) = 0
        why: Add the two. In the other coordinates, this says that the Lagrangian does not contain $X$, so $M\dot X$ is constant.
  U_max:
    ask: |
      Take $m_1 = {{ m_1 }}$ and $m_2 = {{ m_2 }}$. Glider 1 comes from far away, where $U = 0$, with
      speed $v_0 = {{ v_0 }}$. Glider 2 starts at rest, and they never touch. Find the greatest value
      that $U$ reaches.
    value: m_1*m_2*v_0^2/(2*(m_1 + m_2))
    unit: J
    points: 2
    mistakes:
      - value: m_1*v_0^2/2
        name: one mass for the reduced mass
        hint: Are the gliders at rest when they are closest?
    solution: |
      The term $M\dot X^2/2$ never changes, so only the energy of the relative motion can become
      potential energy. At first $|\dot x| = v_0$, and at the closest point $\dot x = 0$. So
      $$U_\text{max} = \tfrac12\,\frac{m_1m_2}{m_1 + m_2}\,v_0^2 = {{ U_max }}.$$
      This is less than $m_1v_0^2/2$, because the pair must keep moving to carry its momentum.

simulate:
  # The result does not depend on the law of repulsion, so the simulation may take any.
  masses: [m_1, m_2]
  potential: 1*unit(J*m^2)/r^2
  start: {speed: v_0, impact_parameter: 0*unit(m)}
  expect: {1*unit(J*m^2)/r_min^2: U_max}
