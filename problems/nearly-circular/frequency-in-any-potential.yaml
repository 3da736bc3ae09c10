format: 1
title: The radial frequency in any potential
topic: nearly-circular
level: advanced

given:
  m: {from: 0.10, to: 0.40, step: 0.01, unit: kg}
  U_0: {from: 0.20, to: 0.90, step: 0.01, unit: J}
  a: {from: 0.40, to: 0.90, step: 0.01, unit: m}
  r_1: {from: 0.20, to: 0.70, step: 0.01, unit: m}
require:
  - 0.45 < r_1/a < 1
symbols:
  t: s
  L: J*s
  r_0: m
  r: {unit: m, of: t}
  x: {unit: m, domain: real, of: t}
  U: {unit: J, domain: real, of: r}
relations: [r = r_0 + x]

text: |
  A body of mass $m$ and angular momentum $L$ moves on a circle of radius $r_0$, with the potential
  energy $U(r)$. A small push along the radius leaves $L$ unchanged. At a later time $t$ the distance
  from the centre is $r = r_0 + x$, where $x$ is small.

parts:
  oscillation:
    ask: |
      Start from the radial equation of motion, and show that to first order in $x$
      $$m\ddot x = -\left(U''(r_0) + \frac{3U'(r_0)}{r_0}\right)x.$$
    points: 4
    small: [x]
    solution: We expand the radial equation about the circle, where its two forces balance.
    derivation:
      - law: m*r_ddot = L^2/(m*r^3) - U'(r)
        why: The radial equation contains the centrifugal force and the real force.
      - law: L^2/(m*r_0^3) = U'(r_0)
        why: On the circle they cancel.
      - step: m*x_ddot = L^2/(m*r_0^3)*(1 - 3*x/r_0) - U'(r_0) - U''(r_0)*x
        why: Put in $r = r_0 + x$, and keep the first two terms of each Taylor series.
      - step: m*x_ddot = -(U''(r_0) + 3*U'(r_0)/r_0)*x
        why: Use the second line to remove $L$. If the bracket is positive, it is $m\Omega^2$, where $\Omega$ is the angular frequency of the oscillation.
  is_stable:
    ask: Take $U = -U_0e^{-r^2/a^2}$, with $U_0 = {{ U_0 }}$ and $a = {{ a }}$. For which radii $r_0$ is the circle stable?
    condition: r_0 < sqrt(2)*a
    unit: m
    points: 2
    mistakes:
      - condition: r_0 < a/sqrt(2)
        name: centrifugal term left out
        hint: Stability depends on the effective potential, not on $U$ alone.
    solution: |
      Here $U' = (2U_0r/a^2)e^{-r^2/a^2}$ and $U'' = (2U_0/a^2)(1 - 2r^2/a^2)e^{-r^2/a^2}$. So
      $$m\Omega^2 = \frac{4U_0}{a^2}\left(2 - \frac{r_0^2}{a^2}\right)e^{-r_0^2/a^2}.$$
      The circle is stable if this is positive, which needs $r_0 < \sqrt2\,a$, or ${{ is_stable }}$.
      Farther out, the attraction weakens too quickly to bring the body back.
  Omega:
    ask: For this potential, with $m = {{ m }}$ and $r_0 = {{ r_1 }}$, find the angular frequency of the small radial oscillations.
    value: sqrt(4*U_0*(2 - r_1^2/a^2)*exp(-r_1^2/a^2)/(m*a^2))
    unit: rad/s
    points: 2
    mistakes:
      - value: sqrt(2*U_0*exp(-r_1^2/a^2)/(m*a^2))
        name: orbital frequency for the radial frequency
        hint: Have you found how fast the body goes round, or how fast it moves in and out?
    solution: |
      Part (a) has the form $\ddot x = -\Omega^2x$. With the derivatives from part (b),
      $$\Omega = \sqrt{\frac{4U_0}{ma^2}\left(2 - \frac{r_0^2}{a^2}\right)e^{-r_0^2/a^2}} = {{ Omega }}.$$
      Near the centre the well acts like a spring, and $\Omega$ tends to twice the angular speed of the orbit.

simulate:
  mass: m
  potential: -U_0*exp(-r^2/a^2)
  start: {r: r_1, v_theta: sqrt(2*U_0*exp(-r_1^2/a^2)/m)*r_1/a}
  expect: {radial_frequency: Omega}
