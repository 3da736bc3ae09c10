format: 1
title: A mass driver on an airless world
topic: transfers-and-scattering
level: introductory

constants: [G]
given:
  world:
    table:
      - {body: the Moon, M: 7.35e22 kg, R: 1737 km}
      - {body: Mercury, M: 3.30e23 kg, R: 2440 km}
      - {body: Ceres, M: 9.38e20 kg, R: 470 km}
      - {body: Ganymede, M: 1.48e23 kg, R: 2634 km}
      - {body: Callisto, M: 1.08e23 kg, R: 2410 km}
      - {body: Europa, M: 4.80e22 kg, R: 1561 km}
      - {body: Rhea, M: 2.31e21 kg, R: 764 km}
      - {body: Charon, M: 1.59e21 kg, R: 606 km}
  slow: {from: 55, to: 88, step: 1, unit: "%"}
  fast: {from: 115, to: 180, step: 1, unit: "%"}

text: |
  An electromagnetic catapult fires cargo straight up from {{ body }}, whose mass is $M = {{ M }}$
  and whose radius is $R = {{ R }}$. Ignore its rotation and the pull of all other bodies.

parts:
  escape:
    ask: Write the least launch speed for which the cargo never returns, in terms of $G$, $M$ and $R$.
    formula: sqrt(2*G*M/R)
    mistakes:
      - formula: sqrt(G*M/R)
        name: circular speed for escape speed
        hint: That speed keeps a body in a low circular orbit. What total energy does escape need?
    solution: |
      The cargo just escapes if it reaches infinity at rest, with zero energy:
      $\tfrac12 v^2 - GM/R = 0$, so $v = {{ escape }}$.
  v_esc:
    ask: Find this escape speed.
    value: escape
    unit: km/s
    solution: With $R$ in metres, $v_\text{esc} = {{ v_esc }}$.
  h:
    ask: A test shot leaves at {{ slow }} of the escape speed. How high above the surface does it rise?
    value: R*slow^2/(1 - slow^2)
    unit: km
    carry: 1/(1/R - (slow*v_esc)^2/(2*G*M)) - R
    mistakes:
      - value: R/(1 - slow^2)
        name: radius for altitude
        hint: That is measured from the centre.
      - value: R*slow^2
        name: uniform gravity assumed
        hint: Gravity weakens appreciably over such a height.
    solution: |
      For a fraction $f$ of the escape speed, energy gives $f^2GM/R - GM/R = -GM/(R + h)$. So
      $h = Rf^2/(1 - f^2) = {{ h }}$.
  v_inf:
    ask: A real shot leaves at {{ fast }} of the escape speed. How fast does it move when far away?
    value: v_esc*sqrt(fast^2 - 1)
    unit: km/s
    carry: sqrt((fast*v_esc)^2 - 2*G*M/R)
    mistakes:
      - value: v_esc*(fast - 1)
        name: speeds subtracted
        hint: Escape costs a fixed energy, not a fixed speed.
    solution: Energies subtract, so $v_\infty = \sqrt{v^2 - v_\text{esc}^2} = {{ v_inf }}$.

simulate:
  - acceleration: -G*M/r^2
    start: {r: R, v_r: v_esc}
    expect: {energy: 0}
  - acceleration: -G*M/r^2
    start: {r: R, v_r: slow*v_esc}
    until: apoapsis
    expect: {r - R: h}
  - acceleration: -G*M/r^2
    start: {r: R, v_r: fast*v_esc}
    until: escape
    expect: {speed: v_inf}
