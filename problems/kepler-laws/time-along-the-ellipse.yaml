format: 1
title: Kepler's equation and an asteroid's timetable
topic: kepler-laws
level: advanced

given:
  a: {from: 1.60, to: 3.20, step: 0.01, unit: au}
  e: {from: 0.35, to: 0.65, step: 0.01}
  r_1: {from: 1.10, to: 3.60, step: 0.01, unit: au}
  t_2: {from: 120, to: 400, step: 5, unit: d}
require:
  - -0.6 < (1 - r_1/a)/e < 0.6
  - 0.1 < t_2/T < 0.3
symbols: {psi: {unit: 1, domain: [0, 3.14]}}
let:
  T: {value: unit(yr)*(a/unit(au))^(3/2), unit: d, figures: 4}
  psi_1: {value: acos((1 - r_1/a)/e), unit: rad}
  mean: {value: 2*pi*t_2/T, unit: rad}

text: |
  An asteroid's orbit has semi-major axis $a = {{ a }}$, eccentricity $e = {{ e }}$ and period
  $T = {{ T }}$. Measured from the centre $C$ of the ellipse, its position is
  $(a\cos\psi,\ b\sin\psi)$, where $b$ is the semi-minor axis and the angle $\psi$ is called the
  eccentric anomaly. The Sun $S$ is at $(ae,\ 0)$, and the asteroid passes perihelion at $t = 0$.

figure:
  kind: diagram
  points:
    S: {at: [0, 0], label: $S$, style: star}
    C: {at: [-0.6, 0], label: $C$}
    A: {at: [0.4, 0], style: none}
    Q: {at: [-0.6 + cos(1.2), sin(1.2)], style: open}
    P: {at: [-0.6 + cos(1.2), 0.8*sin(1.2)]}
  circles:
    - {centre: C, radius: 1, style: dashed}
  paths:
    - {r: 0.64/(1 + 0.6*cos(theta))}
  segments:
    - {from: C, to: A}
    - {from: C, to: Q, label: $a$}
    - {from: Q, to: P, style: dotted}
    - {from: S, to: P, label: $r$}
  angles:
    - {at: C, from: A, to: Q, label: $\psi$}
  height: 5
  alt: |
    The ellipse inside a circle of radius a. The angle psi is measured at the centre, from
    perihelion to the point of the circle directly above the asteroid.
  caption: The ellipse is a circle squashed by the factor $b/a$. Not to scale.

parts:
  distance:
    ask: Write the distance $r$ from the Sun in terms of $a$, $e$ and $\psi$.
    formula: a*(1 - e*cos(psi))
    in_terms_of: [a, e, psi]
    mistakes:
      - formula: a*(1 - e^2)/(1 + e*cos(psi))
        name: true anomaly for eccentric anomaly
        hint: That holds for the angle at the Sun, and $\psi$ is not that angle.
    solution: |
      With $b^2 = a^2(1 - e^2)$, the sum $r^2 = a^2(\cos\psi - e)^2 + b^2\sin^2\psi$ is a perfect
      square, and $r = {{ distance }}$.
  clock:
    ask: Use Kepler's second law to write the time $t$ in terms of $T$, $e$ and $\psi$.
    formula: T*(psi - e*sin(psi))/(2*pi)
    in_terms_of: [T, e, psi]
    points: 2
    mistakes:
      - formula: T*psi/(2*pi)
        name: area swept from the centre
        hint: From which point are equal areas swept in equal times?
    solution: |
      The area swept from $C$ is a squashed sector of the circle, $\tfrac12ab\psi$. Take away the
      triangle between $C$, $S$ and the asteroid, $\tfrac12(ae)(b\sin\psi)$, to get the area swept
      from $S$. This is a fraction $t/T$ of $\pi ab$, so $t = {{ clock }}$.
  t_1:
    ask: How long after perihelion does the asteroid first reach $r = {{ r_1 }}$?
    value: at(clock, psi, psi_1)
    unit: d
    carry: at(clock, psi, root(distance - r_1, psi, 0, pi))
    mistakes:
      - value: T*psi_1/(2*pi)
        name: constant angular speed assumed
        hint: The angle $\psi$ does not grow at a steady rate.
    solution: |
      Part (a) gives $\cos\psi = (1 - r/a)/e$, so $\psi = {{ psi_1 }}$. Then $t = {{ t_1 }}$.
  psi_2:
    ask: Find $\psi$ at $t = {{ t_2 }}$, in radians. You will have to solve numerically.
    value: root(psi - e*sin(psi) - 2*pi*t_2/T, psi, 0, pi)
    unit: rad
    carry: root(clock - t_2, psi, 0, 2*pi)
    mistakes:
      - value: mean
        name: constant angular speed assumed
        hint: That is a good first guess. Put it back into your equation and improve it.
    solution: |
      We need $\psi = 2\pi t/T + e\sin\psi$, with $2\pi t/T = {{ mean }}$. Start from that value
      and feed each result back into the right-hand side. It settles at $\psi = {{ psi_2 }}$.
  r_2:
    ask: How far is the asteroid from the Sun at that time?
    value: at(distance, psi, psi_2)
    unit: au
    solution: From part (a), $r = {{ r_2 }}$.

simulate:
  - acceleration: -4*pi^2*a^3/(T^2*r^2)
    start: {r: a*(1 - e), v_theta: (2*pi*a/T)*sqrt((1 + e)/(1 - e))}
    until: {r: r_1}
    expect: {t: t_1, semi_major_axis: a, radial_period: T}
  - acceleration: -4*pi^2*a^3/(T^2*r^2)
    start: {r: a*(1 - e), v_theta: (2*pi*a/T)*sqrt((1 + e)/(1 - e))}
    until: {t: t_2}
    expect: {r: r_2, acos(r*cos(theta)/a + e): psi_2}
