format: 1
title: Time for a telescope to work
topic: areal-velocity
level: advanced

constants: [G, M_earth]
given:
  r_p: {from: 8000, to: 16000, step: 200, unit: km}
  r_a: {from: 70000, to: 130000, step: 1000, unit: km}
  r_1: {from: 38000, to: 56000, step: 500, unit: km}
let:
  a: {value: (r_p + r_a)/2, unit: km}
  e: (r_a - r_p)/(r_a + r_p)
  T: {value: 2*pi*sqrt(a^3/(G*M_earth)), unit: h}
  psi: {value: acos((r_1 - a)/(a*e)), unit: rad}

text: |
  An X-ray telescope goes round the Earth on an ellipse. Its least and greatest distances from the
  Earth's centre are $r_p = {{ r_p }}$ and $r_a = {{ r_a }}$. Charged particles near the Earth disturb
  it, so it can work only while it is more than $r_1 = {{ r_1 }}$ from the centre.

figure:
  kind: diagram
  points:
    O: {at: [0, 0], label: Earth, style: body}
    B: {r: r_1, angle: 60 deg, style: none}
  circles:
    - {centre: O, radius: r_1}
  segments:
    - {from: O, to: B, label: $r_1$}
  paths:
    - {r: a*(1 - e^2)/(1 + e*cos(theta))}
  height: 4
  alt: A long ellipse reaches far outside a circle that is centred on the Earth.

parts:
  t_work:
    ask: For how long can it work in each orbit?
    value: T*(psi + e*sin(psi))/pi
    unit: h
    points: 5
    mistakes:
      - value: T - T*(psi + e*sin(psi))/pi
        name: time inside for time outside
        hint: Does the telescope spend most of its time near the Earth or far from it?
      - value: T*psi/pi
        name: area swept about the centre of the ellipse
        hint: About which point does the radius sweep equal areas in equal times?
    solution: |
      By Kepler's second law, the share of the period is the share of the ellipse's area that the
      radius sweeps. The ellipse has $a = (r_p + r_a)/2 = {{ a }}$ and
      $e = (r_a - r_p)/(r_a + r_p) = {{ e }}$. The third law gives $T = 2\pi\sqrt{a^3/(GM)} = {{ T }}$.

      Stretch the ellipse along its minor axis into a circle of radius $a$. This changes no ratio of
      areas. Let $\psi$ be the angle at the centre of this circle, measured from apogee. The true
      distance from the Earth is $r = a(1 + e\cos\psi)$, so $r = r_1$ at $\psi = {{ psi }}$.

      The area swept from $-\psi$ to $\psi$ is a sector of the circle, $a^2\psi$, and two triangles,
      each with base $ae$ and height $a\sin\psi$. Divide by the whole area $\pi a^2$:
      $$t = \frac{T}{\pi}(\psi + e\sin\psi) = {{ t_work }}.$$
      As a check, $r_1 = r_p$ gives $\psi = \pi$ and the whole period.

simulate:
  acceleration: -G*M_earth/r^2
  start: {r: r_a, v_theta: sqrt(2*G*M_earth*r_p/(r_a*(r_a + r_p)))}
  until: {r: r_1}
  expect: {2*t: t_work}
