format: 1
title: A star in a galaxy with a flat rotation curve
topic: nearly-circular
level: intermediate

given:
  v_c: {from: 170, to: 290, step: 1, unit: km/s}
  r_0: {from: 5.0, to: 16.0, step: 0.1, unit: kpc}
  u: {from: 0.50, to: 1.40, step: 0.01, unit: km/s}
symbols: {r: m, m: kg, t: {unit: s, domain: real}}

text: |
  Outside the central region of a spiral galaxy, circular orbits in the disc have the same speed
  $v_c = {{ v_c }}$ at every radius. A star of mass $m$ is born there at $t = 0$, at
  $r_0 = {{ r_0 }}$ from the centre. It is moving at right angles to the radius, but faster than
  $v_c$ by $u = {{ u }}$. Work to lowest order in $u/v_c$.

figure:
  kind: graph
  x: {label: $r$, to: 2*r_0}
  y: {label: circular speed, from: 0, to: 1.4*v_c}
  curves:
    - {y: v_c*tanh(8*r/r_0)}
  points:
    - {x: r_0, y: v_c, label: star}
  height: 3.5
  alt: The circular speed rises from the centre and then levels off. The star is on the level part.

solution_figure:
  kind: precession
  e: 0.2
  apsidal_angle: psi
  cycles: 5
  height: 4
  alt: A rosette that does not close.
  caption: The star's path, with the oscillation much exaggerated.

parts:
  U:
    ask: |
      Write the star's potential energy $U(r)$ outside the central region in terms of $m$, $v_c$,
      $r$ and $r_0$, taking $U(r_0) = 0$.
    formula: m*v_c^2*ln(r/r_0)
    in_terms_of: [m, v_c, r, r_0]
    mistakes:
      - formula: -m*v_c^2*ln(r/r_0)
        name: sign of U = -∫F dr
        hint: The force attracts. Should $U$ rise or fall with distance?
    solution: Circular motion needs $F = -mv_c^2/r$, so $U = -\int_{r_0}^r F\,dr = {{ U }}$.
  Omega:
    ask: Find the angular frequency $\Omega$ of small radial oscillations.
    value: sqrt(2)*v_c/r_0
    unit: rad/s
    carry:
      - sqrt(at(diff(U, r, 2) + 3*diff(U, r)/r, r, r_0)/m)
      - sqrt(at(diff(U, r, 2), r, r_0)/m + 3*v_c^2/r_0^2)
    mistakes:
      - value: v_c/r_0
        name: orbital for radial frequency
        hint: The two frequencies agree only for an inverse-square force.
      - value: sqrt(3)*v_c/r_0
        name: potential's exponent for the force's
        hint: Which power of $r$ does the force follow?
    solution: |
      With $L = mv_cr_0$, $m\Omega^2 = U_\mathrm{eff}''(r_0) = (-1 + 3)mv_c^2/r_0^2$. Hence
      $\Omega = \sqrt2\,v_c/r_0 = {{ Omega }}$.
  x:
    ask: |
      Write the star's displacement $x = r - r_0$ in terms of $r_0$, $u$, $v_c$, $\Omega$ and $t$.
    formula: (r_0*u/v_c)*(1 - cos(Omega*t))
    in_terms_of: [r_0, u, v_c, Omega, t]
    points: 2
    mistakes:
      - formula: (u/Omega)*sin(Omega*t)
        name: extra speed taken as radial
        hint: The extra speed adds to $L$. Where is the minimum of the effective potential?
    solution: |
      The angular momentum $mr_0(v_c + u)$ belongs to a circle of radius $r_0(1 + u/v_c)$, and
      the star oscillates about that. It starts with $x = 0$ and $\dot x = 0$, so
      $$x = {{ x }}.$$
  x_max:
    ask: Find the greatest value of $x$.
    value: at(x, t, pi/Omega)
    unit: pc
    carry: max(at(x, t, pi/(2*Omega)), at(x, t, pi/Omega), at(x, t, 0/Omega))
    solution: Half an oscillation later $x = 2r_0u/v_c = {{ x_max }}$.
  psi:
    ask: Through what angle has the star gone round the galaxy when it first gets that far out?
    value: pi*v_c/(r_0*Omega)
    unit: deg
    carry: if(at(x, t, pi/(2*Omega)) > at(x, t, pi/Omega), 1/2, 1)*pi*v_c/(r_0*Omega)
    mistakes:
      - value: 2*pi*v_c/(r_0*Omega)
        name: angle between successive periapsides
        hint: By then the star is back at $r_0$.
    solution: |
      It turns at $v_c/r_0$ for a time $\pi/\Omega$, through $\pi/\sqrt2$, or ${{ psi }}$. That is
      less than half a turn, so the apsides drift backwards, and the orbit never closes.

simulate:
  - acceleration: -v_c^2/r
    start: {r: r_0, v_theta: v_c}
    expect: {radial_frequency: Omega, apsidal_angle: psi}
  - acceleration: -v_c^2/r
    start: {r: r_0, v_theta: v_c + u}
    tolerance: 0.8%
    expect: {r_max - r_0: x_max}
