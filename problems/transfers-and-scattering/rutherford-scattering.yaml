format: 1
title: How close did the alpha particle come?
topic: transfers-and-scattering
level: intermediate

constants: [k_e, e]
given:
  foil:
    table:
      - {metal: gold, Z: 79}
      - {metal: platinum, Z: 78}
      - {metal: tantalum, Z: 73}
      - {metal: tin, Z: 50}
      - {metal: silver, Z: 47}
  E: {from: 4.00, to: 7.70, step: 0.05, unit: MeV}
  Theta: {from: 30, to: 120, step: 1, unit: deg}
let:
  m: 6.645e-27*unit(kg)

text: |
  Alpha particles of charge $2e$ and kinetic energy $E = {{ E }}$ strike a thin foil of
  {{ metal }}, whose nuclei have charge $Ze$ with $Z = {{ Z }}$. A detector catches one that was
  turned through $\Theta = {{ Theta }}$. Treat the nucleus as fixed, and ignore the electrons.

figure:
  kind: scattering
  deflection: Theta
  show: {target: $Ze$, projectile: $\alpha$, impact: $b$, deflection: $\Theta$, closest: '$r_\mathrm{min}$'}
  height: 4.5
  alt: An alpha particle aimed a distance b to one side of a nucleus is turned away through the angle Theta.

parts:
  d:
    ask: Find the distance $d$ at which an alpha particle aimed straight at a nucleus would stop.
    value: 2*Z*k_e*e^2/E
    unit: fm
    mistakes:
      - value: Z*k_e*e^2/E
        name: the alpha particle's charge
        hint: What is the charge of the alpha particle?
    solution: There all its energy is potential, $E = 2Zk_ee^2/d$, so $d = {{ d }}$.
  aim:
    ask: Write the impact parameter $b$ in terms of $d$ and $\Theta$.
    formula: d/(2*tan(Theta/2))
    points: 2
    mistakes:
      - formula: d*tan(Theta/2)/2
        name: tangent for cotangent
        hint: Should a wide miss give a large deflection or a small one?
    solution: |
      The hyperbola has $\sin(\Theta/2) = 1/\varepsilon$, where the eccentricity obeys
      $\varepsilon^2 = 1 + (2b/d)^2$. So $\cot(\Theta/2) = 2b/d$ and $b = {{ aim }}$.
  b:
    ask: Find the impact parameter of the detected particle.
    value: aim
    unit: fm
    solution: $b = {{ b }}$.
  r_min:
    ask: How close to the centre of the nucleus did it come?
    value: d/2 + sqrt(d^2/4 + b^2)
    unit: fm
    carry: b*cos(Theta/2)/(1 - sin(Theta/2))
    mistakes:
      - value: d
        name: head-on distance for closest approach
        hint: This particle has angular momentum, so it never stops.
    solution: |
      At the closest point $v = v_0b/r$, so energy gives $1 = b^2/r^2 + d/r$. The positive root is
      $r_\text{min} = d/2 + \sqrt{d^2/4 + b^2} = {{ r_min }}$, well outside a nucleus of radius 7 fm.

simulate:
  - mass: m
    force: 2*Z*k_e*e^2/r^2
    start: {speed: sqrt(2*E/m), impact_parameter: b}
    expect: {deflection: Theta, closest_approach: r_min}
  - mass: m
    force: 2*Z*k_e*e^2/r^2
    start: {speed: sqrt(2*E/m), impact_parameter: 0*b}
    expect: {closest_approach: d}
