format: 1
title: The radial equation from the Lagrangian
topic: effective-potential
level: advanced

given:
  m: {from: 0.20, to: 0.60, step: 0.01, unit: kg}
  k: {from: 2.0, to: 6.0, step: 0.1, unit: N/m}
  r_1: {from: 0.20, to: 0.50, step: 0.01, unit: m}
  v_1: {from: 2.00, to: 3.50, step: 0.05, unit: m/s}
require:
  - v_1^2/r_1 > 2*k*r_1/m
symbols:
  t: s
  L: J*s
  p: {unit: J*s, of: t}
  r: {unit: m, of: t}
  theta: {unit: rad, domain: real, of: t}
  U: {unit: J, domain: real, of: r}
  Lag: {unit: J, domain: real, of: t}

text: |
  A body of mass $m$ moves in a plane with the potential energy $U(r)$. At time $t$ it has the polar
  coordinates $r$ and $\theta$. Call its Lagrangian $\mathcal L$, typed `Lag`, and its angular momentum $L$. Let $p$
  be the generalised momentum that belongs to $\theta$. Type a partial derivative as `∂Lag/∂r` or
  `\partial Lag/\partial r`.

parts:
  symmetry:
    ask: |
      Turning the whole motion about the centre changes nothing. Write down the Lagrangian, find $p$, and
      write Lagrange's equation for $\dot p$. So show that $\dfrac{d}{dt}(mr^2\dot\theta) = 0$.
    points: 3
    solution: If a coordinate is missing from the Lagrangian, the momentum that belongs to it is conserved.
    derivation:
      - law: Lag = m*(r_dot^2 + r^2*theta_dot^2)/2 - U(r)
        why: The Lagrangian is the kinetic energy minus the potential energy.
      - law: p = ∂Lag/∂theta_dot = m*r^2*theta_dot
        why: The momentum that belongs to $\theta$ is the angular momentum.
      - law: p_dot = ∂Lag/∂theta
        why: Write Lagrange's equation for the angle.
      - step: ∂Lag/∂theta = 0
        why: The angle itself does not appear. This is the symmetry.
      - step: d/dt(m*r^2*theta_dot) = 0
        why: So $p$ does not change.
  radial_equation:
    ask: Use Lagrange's equation for $r$ to show that $m\ddot r = L^2/(mr^3) - U'(r)$.
    points: 3
    solution: |
      The order matters. We must take the partial derivatives first and bring in $L$ afterwards.
      Putting $L$ into the Lagrangian first gives the centrifugal term the wrong sign.
    derivation:
      - law: Lag = m*(r_dot^2 + r^2*theta_dot^2)/2 - U(r)
        why: Start from the same Lagrangian.
      - law: d/dt(∂Lag/∂r_dot) = ∂Lag/∂r
        why: Write Lagrange's equation for the distance.
      - step: m*r_ddot = m*r*theta_dot^2 - U'(r)
        why: Take the partial derivatives, with $\dot\theta$ held fixed.
      - law: L = m*r^2*theta_dot
        why: By part (a), this quantity is constant.
      - step: m*r_ddot = L^2/(m*r^3) - U'(r)
        why: Replace $\dot\theta$ by $L/(mr^2)$.
  a_r:
    ask: |
      A puck with $m = {{ m }}$ has $U = kr^2/2$, where $k = {{ k }}$. It is launched at
      $r_1 = {{ r_1 }}$ with speed $v_1 = {{ v_1 }}$, at right angles to the radius. Find $\ddot r$
      at that moment, with its sign.
    value: v_1^2/r_1 - k*r_1/m
    unit: m/s^2
    points: 2
    mistakes:
      - value: -v_1^2/r_1 - k*r_1/m
        name: sign of the centrifugal term
        hint: With no force, would the distance begin to grow or to shrink?
      - value: -k*r_1/m
        name: centrifugal term left out
        hint: Is $\ddot r$ the whole radial component of the acceleration?
    solution: |
      Here $L = mr_1v_1$ and $U' = kr_1$. The radial equation gives
      $$\ddot r = \frac{v_1^2}{r_1} - \frac{kr_1}{m} = {{ a_r }}.$$
      This is positive although the force points inwards: the puck is too fast for a circle, so its
      distance begins to grow.

simulate:
  mass: m
  force: -k*r
  start: {r: r_1, v_theta: v_1}
  expect: {radial_acceleration: a_r}
