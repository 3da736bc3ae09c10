format: 1
title: Capture by an inverse-cube force
topic: effective-potential
level: intermediate

given:
  m: {from: 0.10, to: 0.50, step: 0.01, unit: kg}
  k: {from: 0.20, to: 0.90, step: 0.01, unit: N m^3}
  v_0: {from: 1.5, to: 4.0, step: 0.1, unit: m/s}
symbols:
  r: m
  L: J*s
  b: m

text: |
  A particle of mass $m = {{ m }}$ and angular momentum $L$ is attracted to a fixed centre by the
  force $F = -k/r^3$, where $r$ is its distance and $k = {{ k }}$. Take the potential energy to be
  zero far away.

parts:
  U_eff:
    ask: Write the effective potential in terms of $L$, $m$, $k$ and $r$.
    formula: (L^2/m - k)/(2*r^2)
    in_terms_of: [L, m, k, r]
    mistakes:
      - formula: (L^2/m + k)/(2*r^2)
        name: sign of the potential energy
        hint: Does an attraction have a positive or a negative potential energy?
      - formula: L^2/(2*m*r^2) - k/r^2
        name: factor lost in the integral
        hint: Differentiate your potential energy. Do you get the force back?
    solution: |
      From $F = -dU/dr$ we find $U = -k/(2r^2)$. Add the centrifugal term $L^2/(2mr^2)$:
      $$U_\text{eff} = {{ U_eff }}.$$
      Both terms have the same power of $r$, so the one that is larger is larger at every distance.
  fast_shape:
    ask: Sketch the effective potential for $L^2 > mk$.
    sketch:
      variable: s
      curve: 1/s^2
      x: {from: 0, to: 4, label: $r$}
      y: {from: -3, to: 3, label: '$U_\mathrm{eff}$'}
    solution: |
      The coefficient of $1/r^2$ is positive. The curve is a wall that falls towards zero as $r$ grows,
      and it turns back every particle that comes in.
  slow_shape:
    ask: Sketch it for $L^2 < mk$.
    sketch:
      variable: s
      curve: -1/s^2
      x: {from: 0, to: 4, label: $r$}
      y: {from: -3, to: 3, label: '$U_\mathrm{eff}$'}
    solution: |
      The coefficient is now negative. The curve tends to zero from below at large $r$, and falls
      without limit at small $r$. Nothing stops a particle that moves inwards.
  captured:
    ask: |
      The particle comes from far away with speed $v_0 = {{ v_0 }}$, along a line that passes a
      distance $b$ from the centre. For which $b$ does it fall into the centre? Leave out the
      borderline case.
    condition: b < sqrt(k/m)/v_0
    unit: m
    points: 2
    mistakes:
      - condition: b < sqrt(2*k/m)/v_0
        name: factor lost in the integral
        hint: For which $L$ does the effective potential change its sign?
    solution: |
      Far away, the angular momentum is $L = mv_0b$. The particle meets no wall if $L^2 < mk$. So
      $b < \sqrt{k/m}/v_0$, or ${{ captured }}$. A slower particle is captured from farther out, as we
      should expect.

simulate:
  mass: m
  force: -k/r^3
  start: {speed: v_0, impact_parameter: sqrt(2*k/m)/v_0}
  expect: {closest_approach: sqrt(k/m)/v_0}
