format: 1
title: Orbits round a screened charge
topic: nearly-circular
level: advanced

given:
  a: {from: 200, to: 800, step: 5, unit: µm}
  r_0: {from: 150, to: 1000, step: 5, unit: µm}
require:
  - 0.6 < r_0/a < 1.4
symbols:
  r: m
  k: J m
  s: {unit: 1, domain: [0.1, 1.6]}
let:
  U: {formula: -k*exp(-r/a)/r}
  # Angles and stability do not depend on the strength, so the simulation may take any.
  strength: 1*unit(m^3/s^2)
  pull: {formula: "-diff(-strength*exp(-r/a)/r, r)"}

text: |
  An ion moves round a charged dust grain in a plasma. The plasma screens the grain's charge, so
  that the ion has the Yukawa potential energy
  $$U = -\frac{k}{r}\,e^{-r/a},$$
  where $k$ is a positive constant and the screening length is $a = {{ a }}$. Treat the grain as
  fixed, and ignore collisions.

figure:
  kind: graph
  x: {label: $r$, to: 3*a}
  y: {label: $U$, from: -4, to: 0.4}
  curves:
    - {y: -a*exp(-r/a)/r}
    - {y: -a/r}
  height: 4
  alt: The screened potential energy approaches zero much faster than the bare Coulomb one.
  caption: The potential energy with screening (solid) and without it (dashed).

parts:
  F:
    ask: Write the force $F(r)$, negative if it attracts, in terms of $k$, $a$ and $r$.
    formula: -k*exp(-r/a)*(1 + r/a)/r^2
    in_terms_of: [k, a, r]
    mistakes:
      - formula: -k*exp(-r/a)/r^2
        name: exponential not differentiated
        hint: Both factors of $U$ depend on $r$.
    solution: By the product rule, $$F = -\frac{dU}{dr} = {{ F }}.$$
  ratio:
    ask: |
      A circular orbit of radius $r = sa$ has angular speed $\omega$, and small radial oscillations
      about it have angular frequency $\Omega$. Write $\Omega^2/\omega^2$ in terms of $s$.
    formula: (1 + s - s^2)/(1 + s)
    in_terms_of: [s]
    points: 2
    carry: at(at(at(3 + r*diff(F, r)/F, k, 1), a, 1), r, s)
    mistakes:
      - formula: -3 - s^2/(1 + s)
        name: angular speed held fixed instead of L
        hint: Which quantity stays constant as the ion moves in and out? Try $s = 0$ as a check.
    solution: |
      Expanding $m\ddot r = F + L^2/mr^3$ at fixed $L$ gives $m\Omega^2 = -F' - 3F/r$, while
      $m\omega^2 = -F/r$. So $\Omega^2/\omega^2 = 3 + rF'/F$ for any force. Here
      $rF'/F = -2 - s^2/(1 + s)$, and
      $$\frac{\Omega^2}{\omega^2} = {{ ratio }}.$$
      At small $s$ this tends to 1, as it must for an inverse square.
  psi:
    ask: |
      For a nearly circular orbit of radius $r_0 = {{ r_0 }}$, find the angle that the ion turns
      through from a nearest point to the next farthest point.
    value: pi/sqrt(at(ratio, s, r_0/a))
    unit: deg
    mistakes:
      - value: 2*pi/sqrt(at(ratio, s, r_0/a))
        name: angle between successive periapsides
        hint: What fraction of an oscillation takes the ion from nearest to farthest?
    solution: |
      With $s = r_0/a$, the angle is $\pi\omega/\Omega$, or ${{ psi }}$. It exceeds half a turn, so
      the apsides advance.
  r_c:
    ask: Beyond what radius are circular orbits unstable?
    value: a*(1 + sqrt(5))/2
    unit: µm
    carry: a*root(ratio, s, 0.01, 100)
    solution: |
      Stability needs $\Omega^2 > 0$, that is, $s^2 < 1 + s$. The limit is the golden ratio
      $s = (1 + \sqrt5)/2$, at a radius of ${{ r_c }}$.

simulate:
  - acceleration: pull
    start: {r: r_0, v_theta: "sqrt(-r_0*at(pull, r, r_0))"}
    expect: {apsidal_angle: psi}
  - acceleration: pull
    start: {r: 0.99*r_c, v_theta: "sqrt(-0.99*r_c*at(pull, r, 0.99*r_c))"}
    expect: {stable: yes}
  - acceleration: pull
    start: {r: 1.01*r_c, v_theta: "sqrt(-1.01*r_c*at(pull, r, 1.01*r_c))"}
    expect: {stable: no}
