format: 1
title: An asteroid's conic from two sightings
topic: orbit-equation
level: introductory

constants: [G, M_sun]
given:
  r_p: {from: 0.70, to: 1.60, step: 0.01, unit: au}
  r_q: {from: 1.00, to: 2.70, step: 0.01, unit: au}
  phi: {from: 115, to: 160, step: 1, unit: deg}
require:
  - 1.3 < r_q/r_p < 1.75
symbols: {theta: {unit: 1, domain: real}}

text: |
  An asteroid passes perihelion at $r_p = {{ r_p }}$ from the Sun. When it has gone a further
  $90^\circ$ round the Sun, its distance is $r_q = {{ r_q }}$.

  A conic is the set of points whose distance from the focus is $e$ times their distance from a
  fixed line, the directrix.

figure:
  kind: diagram
  points:
    S: {at: [0, 0], label: Sun, style: star}
    P: {at: [1, 0]}
    Q: {at: [0, 1.5]}
    A: {r: 1.5/(1 + 0.5*cos(0.9)), angle: 0.9, style: body}
    T: {at: [3, 1.8], style: none, label: directrix}
    B: {at: [3, -2.1], style: none}
    F: {at: [0, -1.9], style: none}
    H: {at: [3, -1.9], style: none}
  paths:
    - {r: 1.5/(1 + 0.5*cos(theta))}
  segments:
    - {from: P, to: S, label: $r_p$}
    - {from: S, to: Q, label: $r_q$}
    - {from: S, to: A, label: $r$}
    - {from: T, to: B, style: dashed}
    - {from: S, to: F, style: dotted}
    - {from: H, to: F, label: $D$, style: measure}
  angles:
    - {at: S, from: P, to: A, label: $\theta$}
  height: 5.4
  alt: An ellipse with the Sun at a focus. The directrix is beyond perihelion, at D from the Sun.
  caption: The orbit, not to scale.

parts:
  e:
    ask: Find the eccentricity $e$.
    value: r_q/r_p - 1
    mistakes:
      - value: (r_q - r_p)/(r_q + r_p)
        name: second sighting taken for aphelion
        hint: The second sighting is a quarter of a turn from perihelion, not half a turn.
    solution: |
      If the directrix is a distance $D$ from the Sun, then $r_p = e(D - r_p)$ and $r_q = eD$.
      Subtracting, $e = r_q/r_p - 1 = {{ e }}$.
  D:
    ask: Find the distance $D$ from the Sun to the directrix.
    value: r_q/e
    unit: au
    carry: r_p*(1 + e)/e
    mistakes:
      - value: r_p/e
        name: directrix measured from perihelion
        hint: That is measured from the perihelion, not from the Sun.
    solution: $D = r_q/e = {{ D }}$.
  path:
    ask: Write the distance $r$ in terms of $e$, $D$ and the angle $\theta$ from perihelion.
    formula: e*D/(1 + e*cos(theta))
    in_terms_of: [r_p, r_q, e, D, theta]
    mistakes:
      - formula: e*D/(1 - e*cos(theta))
        name: angle measured from aphelion
        hint: Where is your $r$ least?
    solution: The distance to the directrix is $D - r\cos\theta$, so $r = e(D - r\cos\theta)$ and $r = {{ path }}$.
  r_1:
    ask: How far is the asteroid from the Sun at $\theta = {{ phi }}$?
    value: at(path, theta, phi)
    unit: au
    carry:
      - r_p*(1 + e)/(1 + e*cos(phi))
      - r_q/(1 + e*cos(phi))
    solution: The cosine is negative here, and $r = {{ r_1 }}$.
  v_p:
    ask: |
      Newton's laws give $r_q = L^2/(GM_\odot m^2)$, where $m$ is the asteroid's mass and $L$ is its
      angular momentum about the Sun. Find its speed at perihelion.
    value: sqrt(G*M_sun*r_q)/r_p
    unit: km/s
    solution: At perihelion $L = mr_pv_p$, so $v_p = \sqrt{GM_\odot r_q}/r_p = {{ v_p }}$.

simulate:
  acceleration: -G*M_sun/r^2
  start: {r: r_p, v_theta: v_p}
  until: {theta: pi/2}
  expect: {r: r_q, eccentricity: e, semi_latus_rectum/eccentricity: D}
  then:
    - until: {theta: phi}
      expect: {r: r_1}
