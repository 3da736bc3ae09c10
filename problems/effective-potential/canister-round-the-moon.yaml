format: 1
title: The turning points of a drifting canister
topic: effective-potential
level: intermediate

constants: [G]
given:
  M: 7.346e22 kg
  m: {from: 120, to: 900, step: 10, unit: kg}
  r_0: {from: 4000, to: 7500, step: 50, unit: km}
  u: {from: 300, to: 520, step: 5, unit: m/s}
  w: {from: 750, to: 1150, step: 5, unit: m/s}
require:
  - 0.9 < w^2*r_0/(G*M) < 1.15
  - (u^2 + w^2)*r_0/(G*M) < 1.35
symbols: {r: m}
let:
  r_1: {value: 1.15*r_0, unit: km, figures: 2}

text: |
  A canister of mass $m = {{ m }}$ coasts near the Moon, whose mass is $M = {{ M }}$. At
  $r_0 = {{ r_0 }}$ from the Moon's centre it is moving outward at $u = {{ u }}$, and across the
  radius at $w = {{ w }}$. The only force on it is $F = -GMm/r^2$. Take the potential energy to be
  zero at infinity.

figure:
  kind: diagram
  points:
    O: {at: [0, 0], label: Moon, style: star}
    P: {r: r_0, angle: 0, label: $m$, style: body}
  segments:
    - {from: O, to: P, label: $r_0$, style: dashed}
  arrows:
    - {from: P, angle: 0, label: $u$, length: 0.8}
    - {from: P, angle: pi/2, label: $w$, length: 1.6}
  height: 2.5
  alt: The canister's velocity has a part u away from the Moon and a part w at right angles to it.

solution_figure:
  kind: potential
  potential: U_eff
  energy: E
  show: {inner: '$r_\mathrm{min}$', outer: '$r_\mathrm{max}$'}
  height: 4
  alt: The effective potential, cut by the energy line at two turning points.

parts:
  L:
    ask: Find the angular momentum $L$ about the Moon's centre.
    value: m*r_0*w
    unit: kg m^2/s
    mistakes:
      - value: m*r_0*sqrt(u^2 + w^2)
        name: sine lost from r × v
        hint: Does motion along the radius carry any angular momentum?
    solution: Only the motion across the radius counts, so $L = mr_0w = {{ L }}$.
  U_eff:
    ask: |
      Write the effective potential energy $U_\mathrm{eff}(r)$ in terms of $G$, $M$, $m$, $L$
      and $r$.
    formula: L^2/(2*m*r^2) - G*M*m/r
    in_terms_of: [G, M, m, L, r, r_0, w]
    mistakes:
      - formula: L^2/(2*m*r^2) + G*M*m/r
        name: sign of U = -∫F dr
        hint: Gravity attracts. Should the potential energy rise or fall with distance?
      - formula: -L^2/(2*m*r^2) - G*M*m/r
        name: sign of the centrifugal term
        hint: The term in $L$ is a kinetic energy. Can it be negative?
    solution: |
      $U = -\int_\infty^r F\,dr = -GMm/r$. Adding the kinetic energy of the motion across the
      radius gives $U_\mathrm{eff} = {{ U_eff }}$.
  E:
    ask: Find the total energy $E$.
    value: m*u^2/2 + at(U_eff, r, r_0)
    unit: MJ
    carry: m*u^2/2 + L^2/(2*m*r_0^2) - G*M*m/r_0
    mistakes:
      - value: m*(u^2 + w^2)/2 + at(U_eff, r, r_0)
        name: transverse motion counted twice
        hint: Which part of the kinetic energy is already inside $U_\mathrm{eff}$?
    solution: $E = mu^2/2 + U_\mathrm{eff}(r_0) = {{ E }}$. It is negative, so the orbit is bound.
  u_1:
    ask: Find the radial speed $|\dot r|$ as the canister passes $r_1 = {{ r_1 }}$.
    value: sqrt(2*(E - at(U_eff, r, r_1))/m)
    unit: m/s
    mistakes:
      - value: sqrt(2*(E + G*M*m/r_1)/m)
        name: whole speed for radial speed
        hint: Some of that speed is across the radius.
    solution: $m\dot r^2/2 = E - U_\mathrm{eff}(r_1)$, so $|\dot r| = {{ u_1 }}$.
  r_far:
    ask: Find the canister's greatest distance from the Moon's centre.
    value: (G*M*m + sqrt((G*M*m)^2 + 2*E*L^2/m))/(-2*E)
    unit: km
    points: 2
    carry: root(U_eff - E, r, r_0, 1000*r_0)
    mistakes:
      - value: -G*M*m/E
        name: at rest at the turning point
        hint: At its farthest the canister is still going round.
      - value: (G*M*m - sqrt((G*M*m)^2 + 2*E*L^2/m))/(-2*E)
        name: inner turning point
        hint: The quadratic has two roots. Compare yours with $r_0$.
    solution: |
      At a turning point $U_\mathrm{eff} = E$, which is the quadratic $Er^2 + GMmr - L^2/2m = 0$.
      Its larger root is ${{ r_far }}$.

simulate:
  mass: m
  force: -G*M*m/r^2
  start: {r: r_0, v_r: u, v_theta: w}
  until: {r: r_1}
  expect: {angular_momentum: L, energy: E, v_r: u_1, r_max: r_far}
