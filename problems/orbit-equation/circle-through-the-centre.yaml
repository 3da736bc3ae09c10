format: 1
title: A circle that passes through the centre of force
topic: orbit-equation
level: intermediate

given:
  m: {from: 0.20, to: 0.90, step: 0.01, unit: kg}
  D: {from: 0.60, to: 2.40, step: 0.02, unit: m}
  v_0: {from: 0.50, to: 3.00, step: 0.05, unit: m/s}
  phi: {from: 25, to: 60, step: 1, unit: deg}
symbols: {r: m}
let:
  r_1: {value: D*cos(phi), unit: m}

text: |
  Not every circular path is centred on the force. A particle of mass $m = {{ m }}$, attracted to
  a point $O$, follows the circle $r = D\cos\theta$, whose diameter is $D = {{ D }}$ and which
  passes through $O$. At $\theta = 0$ its speed is $v_0 = {{ v_0 }}$.

figure:
  kind: diagram
  points:
    O: {at: [0, 0], label: $O$, style: star}
    A: {r: D, angle: 0, style: dot}
    P: {r: r_1, angle: phi, label: $m$, style: body}
  paths:
    - {r: D*cos(theta), from: -pi/2, to: pi/2}
  segments:
    - {from: O, to: A, label: $D$, style: dashed}
    - {from: O, to: P, label: $r$}
  arrows:
    - {from: A, angle: pi/2, label: $\vec v_0$}
  angles:
    - {at: O, from: A, to: P, label: $\theta$}
  height: 4
  alt: A circle of diameter D through the point O. The particle starts at the far end of the diameter.

parts:
  L:
    ask: Find the angular momentum $L$ about $O$.
    value: m*D*v_0
    unit: kg m^2/s
    mistakes:
      - value: m*D*v_0/2
        name: radius of the circle for r
        hint: Take moments about the centre of force, not the centre of the circle.
    solution: At $\theta = 0$ the velocity is perpendicular to the radius, so $L = mDv_0 = {{ L }}$.
  F:
    ask: |
      Use the orbit equation to find the force $F(r)$, negative if it attracts, in terms of $L$,
      $m$, $D$ and $r$.
    formula: -2*L^2*D^2/(m*r^5)
    points: 2
    mistakes:
      - formula: -L^2/(m*r^3)
        name: u'' left out
        hint: The distance from $O$ changes along this circle, so $u''$ is not zero.
    solution: |
      With $u = \sec\theta/D$ we have $u'' = (2\sec^3\theta - \sec\theta)/D$, so
      $u'' + u = 2D^2u^3$. Then
      $$F = -\frac{L^2u^2}{m}\left(u'' + u\right) = {{ F }},$$
      an inverse fifth power.
  v:
    ask: Find the speed at $\theta = {{ phi }}$.
    value: L/(m*D*cos(phi)^2)
    unit: m/s
    carry: sqrt(v_0^2 + 2*integrate(F, r, D, r_1)/m)
    mistakes:
      - value: L/(m*D*cos(phi))
        name: radial velocity left out
        hint: That is only the transverse part of the velocity.
    solution: |
      $v^2 = (L/m)^2(u'^2 + u^2) = (L/mD)^2\sec^4\theta$, so $v = v_0/\cos^2\theta = {{ v }}$.
  t_fall:
    ask: How long does the particle take from $\theta = 0$ to reach $O$?
    value: pi*m*D^2/(4*L)
    unit: s
    mistakes:
      - value: pi*D/(2*v_0)
        name: constant speed assumed
        hint: The speed changes along the way. What does stay constant?
    solution: |
      The radius sweeps half the disc, $\pi D^2/8$, at the steady rate $L/2m$. That takes
      $\pi mD^2/4L = {{ t_fall }}$.

simulate:
  mass: m
  force: F
  start: {r: D, v_theta: v_0}
  until: {theta: phi}
  expect: {r: r_1, speed: v, angular_momentum: L}
  then:
    - until: {r: D/50}
      expect: {t: t_fall}
