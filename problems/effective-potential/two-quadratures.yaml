format: 1
title: Time and angle from two integrals
topic: effective-potential
level: advanced

given:
  m: {from: 0.10, to: 0.40, step: 0.01, unit: kg}
  v_0: {from: 0.60, to: 1.80, step: 0.01, unit: m/s}
  b: {from: 0.10, to: 0.40, step: 0.01, unit: m}
  k: {from: 0.0040, to: 0.0300, step: 0.0005, unit: J m^2}
  R: {from: 0.80, to: 1.50, step: 0.01, unit: m}
require:
  - 0.6 < 2*k/(m*v_0^2*b^2) < 6
  - b^2 + 2*k/(m*v_0^2) < R^2/3
symbols: {r: {unit: m, domain: [0.9, 5]}}

text: |
  A puck of mass $m = {{ m }}$ glides towards a fixed centre $O$ that repels it, with the potential
  energy $U = k/r^2$, where $k = {{ k }}$. Far away its speed is $v_0 = {{ v_0 }}$, along a line
  that misses $O$ by $b = {{ b }}$.

figure:
  kind: scattering
  deflection: 70 deg
  show: {target: $O$, impact: $b$, closest: $r_0$, deflection: $\Theta$}
  height: 6
  alt: The puck comes in with impact parameter b, passes O at a distance r_0, and is turned aside.
  caption: A sketch of the path, not to scale.

parts:
  r_0:
    ask: Find the distance $r_0$ of closest approach.
    value: sqrt(b^2 + 2*k/(m*v_0^2))
    unit: m
    mistakes:
      - value: sqrt(2*k/(m*v_0^2))
        name: centrifugal term left out
        hint: The puck is not aimed at $O$. Is it at rest at its closest?
    solution: |
      With $E = mv_0^2/2$ and $L = mv_0b$, $U_\mathrm{eff} = (k + Eb^2)/r^2$. This equals $E$ at
      $r_0 = \sqrt{b^2 + k/E} = {{ r_0 }}$. From here on we can write $U_\mathrm{eff} = Er_0^2/r^2$.
  time_rate:
    ask: Write $dt/dr$ on the way out, in terms of $v_0$, $r_0$ and $r$.
    formula: r/(v_0*sqrt(r^2 - r_0^2))
    in_terms_of: [v_0, r_0, r, b, k, m]
    mistakes:
      - formula: v_0*sqrt(r^2 - r_0^2)/r
        name: dr/dt for dt/dr
        hint: Check the dimensions of your answer.
    solution: |
      The energy gives $\dot r = \sqrt{2(E - U_\mathrm{eff})/m} = v_0\sqrt{1 - r_0^2/r^2}$, so
      $$\frac{dt}{dr} = {{ time_rate }}.$$
  t_in:
    ask: For how long, in all, is the puck within $R = {{ R }}$ of $O$?
    value: 2*sqrt(R^2 - r_0^2)/v_0
    unit: s
    carry: 2*integrate(time_rate, r, r_0, R)
    mistakes:
      - value: sqrt(R^2 - r_0^2)/v_0
        name: one leg only
        hint: The puck comes in as well as going out.
    solution: The way in takes as long as the way out, so the time is
      $2\int_{r_0}^R (dt/dr)\,dr = 2\sqrt{R^2 - r_0^2}/v_0 = {{ t_in }}$.
  angle_rate:
    ask: |
      Measure the polar angle $\theta$ about $O$ clockwise in the sketch, so that it increases as
      the puck moves. Write $d\theta/dr$ on the way out, in terms of $b$, $r_0$ and $r$.
    formula: b/(r*sqrt(r^2 - r_0^2))
    in_terms_of: [b, r_0, r, v_0, k, m]
    carry: b*v_0*time_rate/r^2
    solution: |
      Multiply $dt/dr$ by $\dot\theta = L/mr^2 = v_0b/r^2$:
      $$\frac{d\theta}{dr} = \frac{L}{r^2\sqrt{2m(E - U_\mathrm{eff})}} = {{ angle_rate }}.$$
  Theta:
    ask: Find the angle $\Theta$ between the puck's initial and final velocities.
    value: pi*(1 - b/r_0)
    unit: deg
    points: 2
    carry: abs(pi - 2*integrate(angle_rate, r, r_0, inf))
    mistakes:
      - value: pi*(1 - b/(2*r_0))
        name: one leg only
        hint: With no force at all, your method should give no deflection. Does it?
    solution: |
      Putting $r = r_0/\cos\alpha$ gives $\int_{r_0}^\infty (d\theta/dr)\,dr = \pi b/2r_0$.
      The whole path sweeps twice this, where a straight line would sweep $\pi$. The difference is
      $\Theta = \pi(1 - b/r_0)$, or ${{ Theta }}$.

simulate:
  mass: m
  potential: k/r^2
  start: {speed: v_0, impact_parameter: b}
  until: periapsis
  expect: {r: r_0, deflection: Theta}
  then:
    - until: {r: R}
      expect:
        2*leg_time: t_in
        1/v_r: at(time_rate, r, R)
        angular_speed/v_r: at(angle_rate, r, R)
