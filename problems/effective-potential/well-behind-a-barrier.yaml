format: 1
title: The effective potential of a screened force
topic: effective-potential
level: advanced

given:
  q: {from: 0.640, to: 0.690, step: 0.002}
  m: 6.63e-26 kg
  k: {from: 2.0e-25, to: 9.0e-25, step: 0.1e-25, unit: J m}
  a: {from: 200, to: 800, step: 10, unit: µm}
symbols:
  s: {unit: 1, domain: [0.2, 6]}
  L: J*s
let:
  s_c: (1 + sqrt(5))/2
  q_c: s_c*(1 + s_c)*exp(-s_c)

text: |
  An ion of mass $m$ and angular momentum $L$ moves near a fixed grain of dust in a plasma. At a
  distance $r$ it has Yukawa's potential energy $U = -(k/r)\,e^{-r/a}$, where $k$ and $a$ are positive
  constants. It helps to use the pure numbers
  $$s = \frac ra, \qquad q = \frac{L^2}{mka}, \qquad W = \frac{a\,U_\text{eff}}{k},$$
  where $U_\text{eff}$ is the effective potential.

parts:
  W:
    ask: Write $W$ in terms of $s$ and $q$.
    formula: q/(2*s^2) - exp(-s)/s
    in_terms_of: [s, q]
    mistakes:
      - formula: -q/(2*s^2) - exp(-s)/s
        name: sign of the centrifugal term
        hint: Does angular momentum keep the ion away from the grain, or draw it in?
    solution: |
      The effective potential is $L^2/(2mr^2) + U$. Put in $r = as$ and $L^2 = qmka$, and multiply by $a/k$:
      $$W = {{ W }}.$$
      So the shape of the curve depends on the single number $q$.
  shape:
    ask: Sketch $W$ for $q = {{ q }}$. Work out a few values first, between $s = 0.5$ and $s = 4$.
    points: 3
    sketch:
      variable: s
      curve: W
      x: {from: 0, to: 8, unit: 1, label: $s$}
      y: {from: -0.08, to: 0.08, unit: 1, label: $W$}
    solution: |
      The centrifugal term is the larger at small $s$. It is also the larger at large $s$, because the
      exponential dies away faster than any power. Near $s = 0.8$ the attraction is the larger. So the
      curve has a well below zero, then a barrier near $s = 2.8$, and then it tends to zero from above.
      Unlike gravity, this force can hold an ion that has a positive energy.
  has_well:
    ask: |
      Take $m = {{ m }}$, $k = {{ k }}$ and $a = {{ a }}$, and let $L$ be any positive value. For which
      $L$ does the effective potential have a local minimum?
    condition: L < sqrt(q_c*m*k*a)
    unit: kg m^2/s
    points: 3
    mistakes:
      - condition: L < sqrt(2*exp(-1)*m*k*a)
        name: minimum required to be below zero
        hint: A local minimum may lie above zero. Look at the slope, not at the value.
    solution: |
      The slope $dW/ds$ is zero where $q = s(1 + s)e^{-s}$. The right side rises from zero and falls
      again. Its greatest value is at $s^2 = 1 + s$, that is, at $s = {{ s_c }}$, and is ${{ q_c }}$.
      For a smaller $q$ there are two roots, the well and the barrier. For a larger $q$ there are none.
      So we need $L^2 < {{ q_c }}\,mka$, or ${{ has_well }}$.
