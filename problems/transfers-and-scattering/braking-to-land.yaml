format: 1
title: One braking burn to reach the lunar surface
topic: transfers-and-scattering
level: intermediate

constants: [G, M_moon, R_moon]
given:
  r_0: {from: 2600, to: 7000, step: 20, unit: km}
let:
  v_a: {value: after, unit: m/s}

text: |
  A lander waits in a circular orbit of radius $r_0 = {{ r_0 }}$ about the Moon. It fires its
  engine once, briefly, against its motion, so that the new orbit just grazes the surface on the
  far side.

figure:
  kind: transfer
  r1: 3.6*R_moon
  r2: R_moon
  body: R_moon
  show: {r1: $r_0$, burn1: $\Delta v$, arrival: landing}
  height: 6
  alt: After a backward burn, half an ellipse leads from the circular orbit down to the surface.
  caption: Not to scale.

parts:
  v_0:
    ask: Find the lander's speed $v_0$ before the burn.
    value: sqrt(G*M_moon/r_0)
    unit: m/s
    solution: Gravity supplies $v_0^2/r_0$, so $v_0 = \sqrt{GM/r_0} = {{ v_0 }}$.
  after:
    ask: Write its speed just after the burn in terms of $v_0$, $r_0$ and $R_\text{moon}$.
    formula: v_0*sqrt(2*R_moon/(r_0 + R_moon))
    points: 2
    mistakes:
      - formula: v_0*sqrt(2*r_0/(r_0 + R_moon))
        name: apsides swapped
        hint: Is the burn at the nearest or the farthest point of the new orbit?
    solution: |
      The burn point becomes the farthest point, and $2a = r_0 + R_\text{moon}$. Then
      $v^2 = GM(2/r_0 - 1/a)$ with $GM = v_0^2r_0$ gives $v = {{ after }}$.
  dv:
    ask: How much speed must the burn remove?
    value: v_0 - v_a
    unit: m/s
    solution: The speed falls to ${{ v_a }}$, a change of ${{ dv }}$.
  v_land:
    ask: How fast is the lander moving when it grazes the surface?
    value: (v_0 - dv)*r_0/R_moon
    unit: m/s
    carry: sqrt((v_0 - dv)^2 + 2*G*M_moon*(1/R_moon - 1/r_0))
    mistakes:
      - value: sqrt(G*M_moon/R_moon)
        name: circular speed on an ellipse
        hint: The lander is not on a circle. Use a conserved quantity.
    solution: |
      At both ends the velocity is transverse, so $vR_\text{moon} = (v_0 - \Delta v)r_0$ and
      $v = {{ v_land }}$. Braking has made the lander faster, and most of the fuel is still to be spent.

simulate:
  acceleration: -G*M_moon/r^2
  start: {r: r_0, v_theta: v_0}
  expect: {eccentricity: 0}
  then:
    - burn: {forward: -dv}
      until: periapsis
      expect: {r: R_moon, speed: v_land}
