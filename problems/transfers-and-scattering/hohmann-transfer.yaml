format: 1
title: Raising a satellite's orbit with two burns
topic: transfers-and-scattering
level: intermediate

given:
  GM: 3.986e5 km^3/s^2
  R: 6378 km
  h_1: {from: 200, to: 1600, step: 10, unit: km}
  h_2: {from: 12000, to: 36000, step: 100, unit: km}
let:
  r_1: {value: R + h_1, unit: km}
  r_2: {value: R + h_2, unit: km}
  v_1: {value: sqrt(GM/r_1), unit: km/s}
  v_2: {value: sqrt(GM/r_2), unit: km/s}
  v_p: {value: sqrt(GM*(2/r_1 - 1/a)), unit: km/s}
  v_a: {value: sqrt(GM*(2/r_2 - 1/a)), unit: km/s}

text: |
  A satellite is parked in a circular orbit at an altitude of {{ h_1 }}, and must reach a circular
  orbit at an altitude of {{ h_2 }}. One short burn puts it on an ellipse that touches both
  circles, and a second, half a turn later, makes the orbit circular again. For the Earth,
  $GM = {{ GM }}$ and $R = {{ R }}$.

figure:
  kind: transfer
  r1: r_1
  r2: r_2
  body: R
  show: {burn1: $\Delta v_1$, burn2: $\Delta v_2$}
  alt: Half an ellipse leads from a low circular orbit to a high one, with a burn at each end.

parts:
  a:
    ask: Find the semi-major axis of the transfer ellipse.
    value: (r_1 + r_2)/2
    unit: km
    mistakes:
      - value: (h_1 + h_2)/2
        name: altitude for radius
        hint: The focus of the ellipse is at the Earth's centre.
    solution: The radii are $r_1 = {{ r_1 }}$ and $r_2 = {{ r_2 }}$, so $a = (r_1 + r_2)/2 = {{ a }}$.
  dv_1:
    ask: By how much must the first burn raise the speed?
    value: v_p - v_1
    unit: km/s
    carry: v_1*(sqrt(r_2/a) - 1)
    mistakes:
      - value: v_p
        name: speed for change of speed
        hint: The satellite was already moving before the burn.
    solution: |
      On the circle $v = \sqrt{GM/r_1} = {{ v_1 }}$. On the ellipse
      $v = \sqrt{GM(2/r_1 - 1/a)} = {{ v_p }}$. The difference is ${{ dv_1 }}$.
  dv_2:
    ask: By how much must the second burn raise the speed?
    value: v_2 - v_a
    unit: km/s
    carry:
      - v_2*(1 - sqrt(r_1/a))
      - v_2 - (v_1 + dv_1)*r_1/r_2
    solution: |
      The satellite arrives at $\sqrt{GM(2/r_2 - 1/a)} = {{ v_a }}$ and needs
      $\sqrt{GM/r_2} = {{ v_2 }}$, so $\Delta v_2 = {{ dv_2 }}$. It has sped up twice, yet ends
      slower than it began.
  t_transfer:
    ask: How long does it coast between the burns?
    value: pi*sqrt(a^3/GM)
    unit: h
    mistakes:
      - value: 2*pi*sqrt(a^3/GM)
        name: whole period for the transfer
        hint: How much of the ellipse does it travel?
    solution: Half a period, $\pi\sqrt{a^3/GM} = {{ t_transfer }}$.

simulate:
  acceleration: -GM/r^2
  start: {r: r_1, v_theta: v_1}
  expect: {eccentricity: 0}
  then:
    - burn: {forward: dv_1}
      until: apoapsis
      expect: {r: r_2, t: t_transfer, semi_major_axis: a}
    - burn: {forward: dv_2}
      expect: {eccentricity: 0}
