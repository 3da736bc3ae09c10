format: 1
title: Deriving the equation of the orbit
topic: orbit-equation
level: intermediate

given:
  n: {from: 2, to: 5, step: 1}
  r_1: {from: 0.40, to: 1.20, step: 0.02, unit: m}
  v_1: {from: 0.50, to: 2.00, step: 0.05, unit: m/s}
  m: {from: 0.10, to: 0.50, step: 0.01, unit: kg}
symbols:
  t: s
  L: J*s
  theta: {unit: rad, domain: real, of: t}
  r: {unit: m, of: t}
  u: {unit: 1/m, of: theta}
  F: {unit: N, domain: real, of: t}
relations: [u = 1/r]

text: |
  A body of mass $m$ and angular momentum $L$ has the polar coordinates $r$ and $\theta$ at time $t$.
  It moves under a central force $F$, which is negative if it attracts. To find the shape of the path,
  we write $u = 1/r$ and treat $u$ as a function of $\theta$.

parts:
  radial_speed:
    ask: Show that $\dot r = -\dfrac Lm\,\dfrac{du}{d\theta}$.
    points: 2
    solution: The angular momentum turns a derivative in time into a derivative in angle.
    derivation:
      - law: L = m*r^2*theta_dot
        why: A central force keeps the angular momentum constant.
      - step: r_dot = -diff(u, theta)*theta_dot/u^2
        why: Differentiate $r = 1/u$ by the chain rule.
      - step: r_dot = -(L/m)*diff(u, theta)
        why: Put in $\dot\theta = Lu^2/m$. The powers of $u$ cancel, which is why $u$ is a good variable.
  orbit:
    ask: Show that $\dfrac{d^2u}{d\theta^2} + u = -\dfrac{mF}{L^2u^2}$.
    points: 4
    solution: We remove the time from the radial part of Newton's second law.
    derivation:
      - law: m*(r_ddot - r*theta_dot^2) = F
        why: Write the second law along the radius.
      - law: L = m*r^2*theta_dot
        why: The angular momentum gives $\dot\theta = Lu^2/m$.
      - step: r_dot = -(L/m)*diff(u, theta)
        why: This is part (a).
      - step: r_ddot = -(L*u/m)^2*diff(u, theta, 2)
        why: Differentiate again. The chain rule brings one more factor $\dot\theta$.
      - step: -L^2*u^2*diff(u, theta, 2)/m - L^2*u^3/m = F
        why: Put $\ddot r$ and $\dot\theta$ into the first line.
      - step: diff(u, theta, 2) + u = -m*F/(L^2*u^2)
        why: Divide by $-L^2u^2/m$. With $F = 0$ the solution is $u = A\cos(\theta - \delta)$, a straight line.
  F_1:
    ask: |
      A body with $m = {{ m }}$ follows the path $r = r_1/\cos(\theta/{{ n }})$, where
      $r_1 = {{ r_1 }}$. At $\theta = 0$ its speed is $v_1 = {{ v_1 }}$. Find the force $F$ there, with
      its sign.
    value: -m*v_1^2*(1 - 1/n^2)/r_1
    unit: N
    points: 2
    mistakes:
      - value: -m*v_1^2*(1 + 1/n^2)/r_1
        name: sign of the second derivative
        hint: What is the second derivative of a cosine?
      - value: -m*v_1^2/r_1
        name: path taken as a circle
        hint: Is the second derivative of $u$ zero on this path?
    solution: |
      With $n = {{ n }}$ the path is $u = \cos(\theta/n)/r_1$, so $d^2u/d\theta^2 = -u/n^2$. The equation
      of the orbit gives $F = -L^2u^3(1 - 1/n^2)/m$, an inverse-cube attraction. At $\theta = 0$ the
      velocity is across the radius, so $L = mr_1v_1$ and
      $$F = -\frac{mv_1^2}{r_1}\left(1 - \frac1{n^2}\right) = {{ F_1 }}.$$
      For $n = 1$ the path would be a straight line, and the force would be zero.

simulate:
  mass: m
  force: F_1*(r_1/r)^3
  start: {r: r_1, v_theta: v_1}
  until: {theta: n*pi/3}
  expect: {r: 2*r_1}
