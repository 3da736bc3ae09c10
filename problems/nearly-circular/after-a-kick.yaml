format: 1
title: The distance after a kick
topic: nearly-circular
level: intermediate

given:
  n_1: [-2.5, -1.5, -1, -0.5, 0.5]
  f: {from: 0.040, to: 0.060, step: 0.001}
  T: {from: 2.0, to: 9.0, step: 0.1, unit: s}
symbols:
  t: s
  m: kg
  L: J*s
  F_0: N
  r_0: m
  omega: rad/s
  n: {unit: 1, domain: real}
  r: {unit: m, of: t}
  theta: {unit: rad, domain: real, of: t}
  x: {unit: m, domain: real, of: t}
relations: [r = r_0 + x, L = m*r_0^2*omega, L = m*r^2*theta_dot]

text: |
  An attraction of magnitude $F_0(r/r_0)^n$ holds a body of mass $m$ on a circle of radius $r_0$, at
  the angular speed $\omega$. At time $t = 0$ the body gets a small kick straight outwards. Afterwards
  its polar coordinates are $r = r_0 + x$ and $\theta$. The kick does not change the angular momentum,
  so $L = mr^2\dot\theta = mr_0^2\omega$.

parts:
  oscillation:
    ask: Show that $\ddot x = -(n + 3)\omega^2x$, to first order in $x$.
    points: 4
    small: [x]
    solution: We expand the radial equation about the circle. It is $L$ that stays fixed, not $\dot\theta$.
    derivation:
      - law: m*r_ddot = L^2/(m*r^3) - F_0*(r/r_0)^n
        why: Write the radial equation, with its centrifugal term.
      - law: m*omega^2*r_0 = F_0
        why: On the circle, the attraction is the centripetal force.
      - step: m*x_ddot = m*omega^2*r_0*(1 - 3*x/r_0) - F_0*(1 + n*x/r_0)
        why: Put in $r = r_0 + x$, and use $(1 + x/r_0)^p \approx 1 + px/r_0$ in both terms.
      - step: x_ddot = -(n + 3)*omega^2*x
        why: The constant terms cancel, by the second line.
  is_stable:
    ask: For which $n$ does the body oscillate about the circle?
    condition: n > -3
    mistakes:
      - condition: n < -3
        name: sign of the restoring force
        hint: Must $\ddot x$ have the same sign as $x$, or the opposite sign?
    solution: |
      The acceleration must point back towards the circle, so $n + 3$ must be positive:
      ${{ is_stable }}$. Gravity, with $n = -2$, passes this test. An attraction that falls faster than
      $1/r^3$ loses to the centrifugal force as the body moves out.
  t_far:
    ask: Take $n = {{ n_1 }}$, and let the period of the circle be $T = {{ T }}$. When is the body first at its greatest distance?
    value: T/(4*sqrt(n_1 + 3))
    unit: s
    mistakes:
      - value: T/(2*sqrt(n_1 + 3))
        name: half an oscillation for a quarter
        hint: Does the body start at its least distance, or in the middle of its oscillation?
      - value: T/4
        name: orbital frequency for the radial frequency
        hint: Does one radial oscillation take as long as one turn?
    solution: |
      The radial frequency is $\Omega = \omega\sqrt{n + 3}$. The body starts from $x = 0$, moving
      outwards, so $x$ is proportional to $\sin\Omega t$. Its first maximum comes after a quarter of an
      oscillation:
      $$t = \frac{T}{4\sqrt{n + 3}} = {{ t_far }}.$$
      A stronger restoring force, with a greater $n$, turns the body back sooner.
  shape:
    ask: The kick gives the body the radial speed ${{ f }}\,\omega r_0$. With the same $n$, sketch $r/r_0$ against $t/T$.
    points: 2
    sketch:
      variable: s
      curve: 1 + f*sin(pi*s*T/(2*t_far))*4*t_far/T
      x: {from: 0, to: 1.5, unit: 1, label: $t/T$}
      y: {from: 0.9, to: 1.1, unit: 1, label: $r/r_0$}
    solution: |
      The amplitude of $x$ is the starting radial speed divided by $\Omega$. So
      $$\frac{r}{r_0} = 1 + \frac{ {{ f }} }{\sqrt{n + 3}}\,\sin\left(2\pi\sqrt{n + 3}\,\frac tT\right).$$
      The curve starts at 1 and rises first. It keeps its amplitude, because no energy is lost.

simulate:
  # The time does not depend on the radius or on the size of a small kick.
  acceleration: -(2*pi/T)^2*unit(m)*(r/unit(m))^n_1
  start: {r: 1*unit(m), v_r: 0.0001*unit(m)/T, v_theta: 2*pi*unit(m)/T}
  until: apoapsis
  expect: {t: t_far}
