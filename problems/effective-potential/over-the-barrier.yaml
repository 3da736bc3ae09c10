format: 1
title: An ion captures an atom
topic: effective-potential
level: advanced

given:
  gas:
    table:
      - {atom: neon, C: 0.284 meV nm^4}
      - {atom: argon, C: 1.18 meV nm^4}
      - {atom: krypton, C: 1.79 meV nm^4}
      - {atom: xenon, C: 2.91 meV nm^4}
  E: {from: 2.0, to: 20.0, step: 0.1, unit: meV}
  mu: {from: 1.00e-26, to: 2.50e-26, step: 0.05e-26, unit: kg}
  q: {from: 1.06, to: 1.20, step: 0.01}
symbols: {r: m, b: m}
let:
  b_1: {value: q*(4*C/E)^(1/4), unit: nm, figures: 3}

text: |
  A singly charged ion polarises a passing atom of {{ atom }} and attracts it, with the potential
  energy $U = -C/r^4$, where $C = {{ C }}$. Their reduced mass is $\mu = {{ mu }}$, and they
  approach from far apart with the energy $E = {{ E }}$ in their centre-of-mass frame. The impact
  parameter $b$ is the distance by which they would miss if there were no force. Treat both as
  classical points.

solution_figure:
  kind: potential
  potential: E*b_1^2/r^2 - C/r^4
  energy: E
  show: {maximum: barrier}
  height: 4
  alt: The effective potential rises from far below zero to a barrier, and then falls to zero.
  caption: The effective potential for the last two parts.

parts:
  U_eff:
    ask: Write the effective potential energy $U_\mathrm{eff}$ in terms of $E$, $b$, $C$ and $r$.
    formula: E*b^2/r^2 - C/r^4
    in_terms_of: [E, b, C, r]
    mistakes:
      - formula: -E*b^2/r^2 - C/r^4
        name: sign of the centrifugal term
        hint: Does angular momentum help the two to meet, or keep them apart?
    solution: |
      Far apart, $L = \mu vb$ and $E = \mu v^2/2$. So $L^2/2\mu = Eb^2$, the reduced mass drops
      out, and $U_\mathrm{eff} = {{ U_eff }}$.
  U_top:
    ask: Write the greatest value of $U_\mathrm{eff}$ in terms of $E$, $b$ and $C$.
    formula: E^2*b^4/(4*C)
    in_terms_of: [E, b, C]
    points: 2
    carry: at(U_eff, r, solve(diff(U_eff, r) = 0, r))
    solution: |
      The slope vanishes at $r^2 = 2C/Eb^2$. Putting this back gives a barrier of height
      ${{ U_top }}$. Inside it the attraction always beats the centrifugal force.
  b_c:
    ask: The two spiral together and collide if $b$ is less than some value $b_c$. Find $b_c$.
    value: (4*C/E)^(1/4)
    unit: nm
    carry: root(U_top - E, b, b_1/100, 100*b_1)
    mistakes:
      - value: (C/E)^(1/4)
        name: distance at which |U| equals E
        hint: Compare the energy with the top of the barrier, not with $U$ itself.
    solution: |
      They collide if there is no turning point, that is, if $E$ exceeds the barrier. This needs
      $b < (4C/E)^{1/4} = {{ b_c }}$. Slower pairs are captured from farther out.
  d:
    ask: Find the distance of closest approach when $b = {{ b_1 }}$.
    value: sqrt((b_1^2 + sqrt(b_1^4 - b_c^4))/2)
    unit: nm
    points: 2
    carry: root(at(U_eff, b, b_1) - E, r, at(solve(diff(U_eff, r) = 0, r), b, b_1), 100*b_1)
    mistakes:
      - value: sqrt((b_1^2 - sqrt(b_1^4 - b_c^4))/2)
        name: turning point inside the barrier
        hint: Coming from far away, which turning point do they meet first?
    solution: |
      Setting $U_\mathrm{eff} = E$ gives $r^4 - b^2r^2 + C/E = 0$. The smaller root lies inside the
      barrier and is never reached. The larger has $2r^2 = b^2 + \sqrt{b^4 - 4C/E}$, so
      $r = {{ d }}$.
  v:
    ask: Find their relative speed at that closest approach.
    value: (b_1/d)*sqrt(2*E/mu)
    unit: m/s
    mistakes:
      - value: sqrt(2*E/mu)
        name: speed far apart
        hint: The attraction has done work on the way in.
    solution: |
      At a turning point all the motion is across the radius, so $\mu vr = L = b\sqrt{2\mu E}$.
      With $E$ in joules, $v = (b/r)\sqrt{2E/\mu} = {{ v }}$.

simulate:
  - mass: mu
    potential: -C/r^4
    start: {speed: sqrt(2*E/mu), impact_parameter: b_1}
    expect: {closest_approach: d, v_periapsis: v}
  # At the critical impact parameter the pair ends up circling on top of the barrier.
  - mass: mu
    potential: -C/r^4
    start: {r: b_c/sqrt(2), v_theta: 2*sqrt(E/mu)}
    expect: {radial_acceleration: 0, energy: E, effective_potential: "at(U_top, b, b_c)"}
