format: 1
title: Catching up with a space station
topic: transfers-and-scattering
level: intermediate

constants: [G, M_earth]
given:
  r_0: {from: 8000, to: 12000, step: 50, unit: km}
  phi: {from: 12, to: 30, step: 1, unit: deg}
let:
  v_0: {value: sqrt(G*M_earth/r_0), unit: km/s}
  q: (1 - phi/(2*pi))^(2/3)

text: |
  A supply ship and a space station move on the same circle of radius $r_0 = {{ r_0 }}$ round the Earth.
  Seen from the Earth's centre, the station is $\phi = {{ phi }}$ ahead. The ship fires its engine once,
  briefly, along the line of its motion. It is to meet the station when it first returns to the point
  where it fired, before the station has passed that point.

figure:
  kind: diagram
  points:
    O: {at: [0, 0], label: Earth, style: body}
    P: {r: 1, angle: 0, label: ship}
    Q: {r: 1, angle: phi, label: station, style: open}
  circles:
    - {centre: O, radius: 1}
  segments:
    - {from: O, to: P}
    - {from: O, to: Q}
  angles:
    - {at: O, from: P, to: Q, label: $\phi$}
  height: 4
  alt: A ship and a station on one circle round the Earth, with the station a small angle ahead.

parts:
  Delta_v:
    ask: Find the change in the ship's speed, positive if it must speed up and negative if it must slow down.
    value: v_0*(sqrt(2 - 1/q) - 1)
    unit: m/s
    tolerance: 3%
    points: 5
    mistakes:
      - value: v_0*(1 - sqrt(2 - 1/q))
        name: speeding up to catch up
        hint: Does a greater speed at this point make the period shorter or longer?
      - value: v_0*(sqrt(2 - 1/(2*q - 1)) - 1)
        name: change of the major axis for that of a
        hint: Which length of the new orbit does the third law give you?
    solution: |
      The meeting fixes the ship's new period. The period fixes the size of its orbit, and that fixes
      its speed.

      The station reaches the meeting point after turning through $360^\circ - \phi$. So the ship's
      period must be $1 - \phi/360^\circ$ times that of the circle. By Kepler's third law, its
      semi-major axis $a$ obeys
      $$a/r_0 = (1 - \phi/360^\circ)^{2/3} = {{ q }}.$$
      The speed on the circle is $v_0 = \sqrt{GM/r_0} = {{ v_0 }}$. Just after the engine fires,
      $v^2 = GM(2/r_0 - 1/a)$. So
      $$\Delta v = v_0\left(\sqrt{2 - r_0/a} - 1\right) = {{ Delta_v }}.$$
      To catch up, the ship must slow down. It then falls to a lower orbit, which takes less time.

simulate:
  acceleration: -G*M_earth/r^2
  start: {r: r_0, v_theta: v_0}
  burn: {forward: Delta_v}
  tolerance: 0.02%
  expect: {orbital_period: (2*pi - phi)*r_0/v_0}
