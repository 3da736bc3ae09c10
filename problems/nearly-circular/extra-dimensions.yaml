format: 1
title: Could a planet last in more dimensions?
topic: nearly-circular
level: advanced

given:
  D: {choices: [6, 7, 8]}
  T: {from: 80, to: 700, step: 5, unit: d}
  r_0: {from: 0.60e8, to: 2.40e8, step: 0.05e8, unit: km}
  x_0: {from: 10, to: 90, step: 1, unit: km}
  x_1: {from: 20000, to: 90000, step: 1000, unit: km}
symbols: {t: {unit: s, domain: real}}

text: |
  In a space of $D$ dimensions, a star's gravity would spread out as $F = -K/r^{D-1}$, and an orbit
  would still lie in a plane. Imagine a universe with $D = {{ D }}$, in which a planet circles its
  star at a radius $r_0 = {{ r_0 }}$ with a period $T = {{ T }}$.

  At $t = 0$ the planet is displaced outward by $x_0 = {{ x_0 }}$, with no radial velocity and no
  change of angular momentum. Write $r = r_0 + x$, and work to first order in $x/r_0$.

solution_figure:
  kind: potential
  potential: (r_0/r)^2/2 - (r_0/r)^(D - 2)/(D - 2)
  show: {maximum: $r_0$}
  height: 4
  alt: An effective potential with a hilltop at the circular orbit, and no valley.

parts:
  C:
    ask: |
      The displacement obeys $\ddot x = C\omega^2x$, where $\omega = 2\pi/T$. Write $C$ in terms of
      $D$, so that it holds in a space of any dimension.
    formula: D - 4
    in_terms_of: [D]
    points: 2
    mistakes:
      - formula: D
        name: angular speed held fixed instead of L
        hint: As the planet moves out, does its angular speed stay the same? What does?
      - formula: 4 - D
        name: sign of the net force
        hint: Try your answer on our own space, where planets stay in their orbits.
    solution: |
      In $m\ddot r = L^2/mr^3 - K/r^{D-1}$ both terms have the size $m\omega^2r_0$ on the circle.
      They change by the fractions $-3x/r_0$ and $-(D - 1)x/r_0$, so $C = {{ C }}$. When this is
      positive, gravity weakens faster than the centrifugal force does.
  lambda:
    ask: |
      For $D = {{ D }}$, $x$ comes to grow in proportion to $e^{\lambda t}$. Find the growth rate
      $\lambda$.
    value: sqrt(C)*2*pi/T
    unit: 1/d
    mistakes:
      - value: sqrt(C)/T
        name: 1/T for the angular speed
        hint: How many radians are there in a lap?
    solution: Trying $x = e^{\lambda t}$ gives $\lambda = \omega\sqrt{C} = {{ lambda }}$.
  x:
    ask: Write $x$ for all $t \ge 0$ in terms of $x_0$, $\lambda$ and $t$.
    formula: x_0*cosh(lambda*t)
    in_terms_of: [x_0, lambda, t, D, T]
    mistakes:
      - formula: x_0*exp(lambda*t)
        name: decaying solution left out
        hint: What radial velocity does your answer give at $t = 0$?
    solution: |
      The general solution is $Ae^{\lambda t} + Be^{-\lambda t}$. No initial radial velocity means
      $A = B = x_0/2$, so $x = {{ x }}$.
  t_1:
    ask: When does the displacement reach $x_1 = {{ x_1 }}$?
    value: acosh(x_1/x_0)/lambda
    unit: d
    carry: root(x - x_1, t, 0*T, 40/lambda)
    mistakes:
      - value: ln(x_1/x_0)/lambda
        name: decaying solution left out
        hint: How much of the initial displacement belongs to the growing solution?
    solution: |
      By then only the growing term matters, so $t = \ln(2x_1/x_0)/\lambda = {{ t_1 }}$. The orbit
      is lost within a lap or two.
  stable_in:
    ask: In which of these spaces would the displacement stay small and oscillate?
    shuffle: false
    choice:
      - {text: $D = 3$ only, hint: Try each value in your equation for $x$.}
      - {text: $D = 2$ and $D = 3$ only, right: true}
      - {text: '$D = 2$, $D = 3$ and $D = 4$', hint: 'Is there any restoring force when $C = 0$?'}
    solution: |
      An oscillation needs $C = D - 4 < 0$. In terms of $F = -Kr^n$ this is $n > -3$. At $D = 4$
      nothing restores the planet, and the least radial velocity carries it away.

simulate:
  - acceleration: -(2*pi/T)^2*r_0*(r_0/r)^(D - 1)
    start: {r: r_0, v_theta: 2*pi*r_0/T}
    expect: {stable: no, growth_rate: lambda}
  - acceleration: -(2*pi/T)^2*r_0*(r_0/r)^(D - 1)
    start: {r: r_0 + x_0, v_theta: 2*pi*r_0^2/(T*(r_0 + x_0))}
    until: {r: r_0 + x_1}
    expect: {t: t_1}
