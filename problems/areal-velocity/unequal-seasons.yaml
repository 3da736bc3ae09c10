format: 1
title: The length of summer on an eccentric planet
topic: areal-velocity
level: intermediate

given:
  T: {from: 180, to: 900, step: 1, unit: d}
  e: {from: 0.25, to: 0.65, step: 0.01}
  a: 1.5e11 m  # for the simulation: no answer depends on the size of the orbit
let:
  b: a*sqrt(1 - e^2)

text: |
  A planet with no axial tilt owes its seasons to the shape of its orbit, an ellipse with
  semi-axes $a$ and $b$, eccentricity $e = {{ e }}$ and period $T = {{ T }}$. The star $S$ is a
  distance $ae$ from the centre $C$. Call it summer while the planet is on the half of the ellipse
  nearer to the star, from $B$ through $P$ to $D$.

figure:
  kind: diagram
  points:
    S: {at: [0, 0], label: $S$, style: star}
    C: {at: [-e, 0], label: $C$}
    P: {at: [1 - e, 0], label: $P$}
    A: {at: [-1 - e, 0], style: none}
    B: {at: [-e, -sqrt(1 - e^2)], label: $B$}
    D: {at: [-e, sqrt(1 - e^2)], label: $D$}
  paths:
    - {r: (1 - e^2)/(1 + e*cos(theta)), style: thin}
    - {r: (1 - e^2)/(1 + e*cos(theta)), from: -acos(-e), to: acos(-e), style: bold}
  segments:
    - {from: C, to: A, label: $a$, style: dashed}
    - {from: C, to: D, label: $b$, style: dashed}
    - {from: C, to: B, style: dashed}
    - {from: S, to: B}
    - {from: S, to: D}
  height: 4.4
  alt: An ellipse with minor axis BD. Lines join the star S to B and D, and P is the nearest point.

parts:
  swept:
    ask: |
      Write the area that the line from the star to the planet sweeps during summer, in terms of
      $a$, $b$ and $e$.
    formula: a*b*(pi/2 - e)
    in_terms_of: [a, b, e]
    mistakes:
      - formula: pi*a*b/2
        name: area swept from the centre
        hint: The line is drawn from $S$, not from $C$.
      - formula: a*b*(pi/2 + e)
        name: wrong half of the orbit
        hint: Is the triangle $SBD$ swept in summer or in winter?
    solution: |
      Take half of the ellipse, $\pi ab/2$, and remove the triangle $SBD$, whose base is $2b$ and
      whose height is $ae$. This leaves ${{ swept }}$.
  share:
    ask: Write the length of summer in terms of $T$ and $e$.
    formula: T*(1/2 - e/pi)
    in_terms_of: [T, e]
    carry: T*at(at(swept/(pi*a*b), b, sqrt(1 - e^2)), a, 1)
    mistakes:
      - formula: T/2
        name: constant speed assumed
        hint: The two halves of the path are equally long, but are they covered equally fast?
    solution: |
      The whole area $\pi ab$ takes $T$, and time is proportional to area. So $t = {{ share }}$.
  t_summer:
    ask: Find the length of summer.
    value: share
    unit: d
    solution: $t = {{ t_summer }}$, well short of half the year.
  ratio:
    ask: |
      The starlight that reaches the planet varies as $1/r^2$, where $r$ is its distance from the
      star. What fraction of a year's starlight arrives during summer? Give a number from 0 to 1.
    value: acos(-e)/pi
    points: 2
    mistakes:
      - value: t_summer/T
        name: starlight taken as steady
        hint: The light is stronger in summer. What else varies as $1/r^2$ along the orbit?
    solution: |
      By the law of areas $\dot\theta$ also varies as $1/r^2$, so equal *angles* at the star bring
      equal amounts of light. Since $SD = a$ and $SC = ae$, the angle $PSD$ has cosine $-e$. The
      fraction is $\arccos(-e)/\pi = {{ ratio }}$: summer gets most of the light
      in less of the time.

# The planet starts at B, moving parallel to the major axis.
simulate:
  acceleration: -4*pi^2*a^3/(T^2*r^2)
  start: {r: a, v_r: -2*pi*e*a/T, v_theta: 2*pi*b/T}
  until: periapsis
  expect: {2*t: t_summer, 2*area: swept, theta/pi: ratio, eccentricity: e, radial_period: T}
