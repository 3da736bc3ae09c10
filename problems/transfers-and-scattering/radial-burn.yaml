format: 1
title: A thruster fired in the wrong direction
topic: transfers-and-scattering
level: advanced

given:
  r_0: {from: 9000, to: 20000, step: 100, unit: km}
  GM: 4.283e4 km^3/s^2
  u: {from: 250, to: 700, step: 5, unit: m/s}

text: |
  A probe circles Mars, for which $GM = {{ GM }}$, at a radius $r_0 = {{ r_0 }}$. A fault leaves
  its thruster pointing the wrong way during a short burn. The burn adds to the probe's orbital
  velocity an extra $u = {{ u }}$, directed straight away from the planet.

solution_figure:
  kind: conic
  e: ecc
  show: {focus: Mars, p: $r_0$, r_p: $r_p$}
  points:
    - {at: pi/2, label: burn}
  height: 4
  alt: The new ellipse. The burn is a quarter of a turn after the nearest point.

parts:
  kept:
    ask: Which of these does the burn leave unchanged? Ignore the mass of the fuel.
    several: true
    choice:
      - {text: The angular momentum about the centre of Mars, right: true}
      - {text: The semi-latus rectum, right: true}
      - {text: The energy, hint: Compare the speeds before and after.}
      - {text: The period, hint: The period depends on the energy.}
    solution: |
      A radial impulse has no moment about the centre, so $L$ stays, and with it
      $p = L^2/GMm^2 = r_0$. The speed rises, and so do the energy and the period.
  v_0:
    ask: Find the speed $v_0$ before the burn.
    value: sqrt(GM/r_0)
    unit: km/s
    solution: $v_0 = \sqrt{GM/r_0} = {{ v_0 }}$.
  ecc:
    ask: Write the eccentricity of the new orbit in terms of $u$ and $v_0$.
    formula: u/v_0
    mistakes:
      - formula: (u/v_0)^2
        name: root of e² forgotten
        hint: The energy gives the square of the eccentricity.
      - formula: (1 + u/v_0)^2 - 1
        name: burn taken as tangential
        hint: The two velocities are perpendicular.
    solution: |
      The energy per unit mass becomes $\epsilon = \tfrac12(u^2 - v_0^2)$. With $GM = v_0^2r_0$,
      $e^2 = 1 + 2\epsilon r_0/GM = u^2/v_0^2$, so $e = {{ ecc }}$.
  r_p:
    ask: How close to the centre of Mars does the probe now come?
    value: r_0/(1 + ecc)
    unit: km
    carry: (r_0*v_0)^2/(GM*(1 + ecc))
    mistakes:
      - value: r_0
        name: burn point taken for an apsis
        hint: At an apsis the radial velocity is zero. Is it zero just after the burn?
    solution: $r_p = p/(1 + e) = {{ r_p }}$. A push outward has lowered the orbit's nearest point.
  T:
    ask: Find the new period.
    value: 2*pi*sqrt((r_0/(1 - ecc^2))^3/GM)
    unit: h
    carry:
      - 2*pi*sqrt((r_p/(1 - ecc))^3/GM)
      - 2*pi*sqrt((2/r_0 - (v_0^2 + u^2)/GM)^(-3)/GM)
    solution: $a = r_0/(1 - e^2)$, so $T = 2\pi\sqrt{a^3/GM} = {{ T }}$.

simulate:
  acceleration: -GM/r^2
  start: {r: r_0, v_theta: v_0}
  expect: {eccentricity: 0}
  then:
    - burn: {radial: u}
      expect: {eccentricity: ecc, semi_latus_rectum: r_0, r_min: r_p, radial_period: T}
