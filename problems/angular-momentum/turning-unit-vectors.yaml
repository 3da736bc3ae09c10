format: 1
title: Acceleration in polar coordinates
topic: angular-momentum
level: intermediate

given:
  omega_0: {from: 0.60, to: 1.60, step: 0.02, unit: rad/s}
  u: {from: 0.30, to: 0.90, step: 0.02, unit: m/s}
  r_0: {from: 0.80, to: 2.00, step: 0.05, unit: m}
symbols:
  t: s
  r: {unit: m, of: t}
  theta: {unit: rad, domain: real, of: t}
  r_vec: {unit: m, of: t, vector: true}
  v: {unit: m/s, of: t, vector: true}
  a: {unit: m/s^2, of: t, vector: true}
  r_hat: {unit: 1, of: t, vector: true}
  theta_hat: {unit: 1, of: t, vector: true}
relations:
  - r_hat = (cos(theta), sin(theta))
  - theta_hat = (-sin(theta), cos(theta))
  - r_vec = r*r_hat
  - v = diff(r_vec, t)
  - a = diff(v, t)

text: |
  A particle has the polar coordinates $r$ and $\theta$ at time $t$. In Cartesian components, the
  unit vectors along the radius and across it are
  $$\hat r = (\cos\theta, \sin\theta), \qquad \hat\theta = (-\sin\theta, \cos\theta).$$
  The particle's position is $\vec r = r\hat r$, its velocity is $\vec v$ and its acceleration is
  $\vec a$. Type the three vectors $\hat r$, $\hat\theta$ and $\vec r$ as `r_hat`, `theta_hat` and `r_vec`.

figure:
  kind: diagram
  axes: [$x$, $y$]
  points:
    O: {at: [0, 0], style: open}
    X: {at: [3, 0], style: none}
    P: {r: 3, angle: 35 deg, style: body}
  segments:
    - {from: O, to: P, label: $r$}
  arrows:
    - {from: P, angle: 35 deg, label: $\hat r$, length: 1}
    - {from: P, angle: 125 deg, label: $\hat\theta$, length: 1}
  angles:
    - {at: O, from: X, to: P, label: $\theta$}
  height: 4
  alt: At the particle, one unit vector points away from the origin, and the other towards greater theta.

parts:
  radial_turns:
    ask: Show that $d\hat r/dt = \dot\theta\,\hat\theta$.
    solution: The Cartesian axes are fixed, so we may differentiate each component by itself.
    derivation:
      - step: diff(r_hat, t) = (-sin(theta)*theta_dot, cos(theta)*theta_dot)
        why: Use the chain rule, since $\theta$ depends on $t$.
      - step: diff(r_hat, t) = theta_dot*theta_hat
        why: Take out the factor $\dot\theta$. A unit vector can only turn, so its derivative is perpendicular to it.
  transverse_turns:
    ask: Show that $d\hat\theta/dt = -\dot\theta\,\hat r$.
    solution: The same method works for the second unit vector.
    derivation:
      - step: diff(theta_hat, t) = (-cos(theta)*theta_dot, -sin(theta)*theta_dot)
        why: Differentiate each component by the chain rule.
      - step: diff(theta_hat, t) = -theta_dot*r_hat
        why: Take out the factor $-\dot\theta$. As the particle goes round, $\hat\theta$ turns towards the origin.
  polar_form:
    ask: Show that $\vec a = (\ddot r - r\dot\theta^2)\,\hat r + (r\ddot\theta + 2\dot r\dot\theta)\,\hat\theta$.
    points: 3
    solution: We differentiate $\vec r = r\hat r$ twice, and remember that the unit vectors change too.
    derivation:
      - step: v = r_dot*r_hat + r*theta_dot*theta_hat
        why: The product rule and part (a) give the velocity.
      - step: a = r_ddot*r_hat + r_dot*theta_dot*theta_hat + (r_dot*theta_dot + r*theta_ddot)*theta_hat - r*theta_dot^2*r_hat
        why: Differentiate again, with parts (a) and (b).
      - step: a = (r_ddot - r*theta_dot^2)*r_hat + (r*theta_ddot + 2*r_dot*theta_dot)*theta_hat
        why: Collect the terms. For steady motion on a circle, only the centripetal term $-r\dot\theta^2\hat r$ is left.
  a_0:
    ask: |
      A platform turns steadily at $\omega_0 = {{ omega_0 }}$. A child walks outwards along a radius
      painted on it, at a constant $u = {{ u }}$. Find the magnitude of her acceleration relative to
      the ground when she is $r_0 = {{ r_0 }}$ from the axis.
    value: sqrt((r_0*omega_0^2)^2 + (2*u*omega_0)^2)
    unit: m/s^2
    points: 2
    mistakes:
      - value: r_0*omega_0^2
        name: transverse term left out
        hint: Is the component along $\hat\theta$ zero while she walks outwards?
      - value: sqrt((r_0*omega_0^2)^2 + (u*omega_0)^2)
        name: factor 2 lost from the transverse term
        hint: Look again at the term in $\dot r\dot\theta$.
    solution: |
      Here $\dot r = u$, $\dot\theta = \omega_0$ and $\ddot r = \ddot\theta = 0$. The two components
      are $-r_0\omega_0^2$ and $2u\omega_0$. They are perpendicular, so
      $$|\vec a| = \sqrt{(r_0\omega_0^2)^2 + (2u\omega_0)^2} = {{ a_0 }}.$$
      She needs a sideways force from the floor, because her speed across the radius grows as she walks.
