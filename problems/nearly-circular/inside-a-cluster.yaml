format: 1
title: A star inside a uniform cluster
topic: nearly-circular
level: introductory

constants: [G]
given:
  M: {from: 2.0e4, to: 3.0e5, figures: 2, unit: M_sun}
  R: {from: 3.0, to: 6.0, step: 0.1, unit: pc}
  r_0: {from: 0.80, to: 2.40, step: 0.01, unit: pc}
  f: {from: 1.05, to: 1.24, step: 0.01}
symbols: {t: {unit: s, domain: real}}

text: |
  Model a star cluster as a uniform sphere of mass $M = {{ M }}$ and radius $R = {{ R }}$. Inside
  it gravity acts like a spring: a star at a distance $r$ from the centre accelerates towards the
  centre at $GMr/R^3$.

  At $t = 0$ a star crosses the positive $x$ axis at $r_0 = {{ r_0 }}$, moving in the $+y$
  direction. Its speed is $f = {{ f }}$ times that of a circular orbit of this radius.

figure:
  kind: diagram
  axes: [$x$, $y$]
  points:
    O: {at: [0, 0], style: cross}
    P: {r: r_0, angle: 0, style: body}
    Q: {r: r_0, angle: 215 deg, style: none}
  circles:
    - {centre: O, radius: r_0}
  segments:
    - {from: O, to: Q, label: $r_0$}
  arrows:
    - {from: P, angle: pi/2, label: $\vec v$}
  height: 4
  alt: A circle of radius r0. The star is where it cuts the x axis, moving in the y direction.
  caption: The star at $t = 0$, and the circular orbit of the same radius.

parts:
  omega:
    ask: Find the angular speed $\omega$ of a circular orbit of radius $r_0$.
    value: sqrt(G*M/R^3)
    unit: rad/s
    mistakes:
      - value: sqrt(G*M/r_0^3)
        name: whole mass placed at the centre
        hint: The star is inside the cluster. Use the acceleration that is given.
    solution: $\omega^2r_0 = GMr_0/R^3$, so $\omega = \sqrt{GM/R^3} = {{ omega }}$ at any radius.
  path:
    ask: |
      Write the star's position in terms of $r_0$, $f$, $\omega$ and $t$. Give it as two formulas
      in one pair of brackets, with a comma between them: $(x, y)$.
    formula: (r_0*cos(omega*t), f*r_0*sin(omega*t))
    points: 2
    mistakes:
      - formula: (r_0*cos(f*omega*t), r_0*sin(f*omega*t))
        name: same circle at a higher speed
        hint: Write Newton's law for $x$ and for $y$. Does the frequency depend on the launch?
    solution: |
      The components separate: $\ddot x = -\omega^2x$ and $\ddot y = -\omega^2y$. The star starts
      at $(r_0, 0)$ with the velocity $(0, f\omega r_0)$, so its position is ${{ path }}$.
  r_far:
    ask: Find the star's greatest distance from the centre.
    value: f*r_0
    unit: pc
    carry: max(norm(at(path, t, 0/omega)), norm(at(path, t, pi/(2*omega))))
    solution: $r^2 = r_0^2[1 + (f^2 - 1)\sin^2\omega t]$, so $r$ reaches $fr_0 = {{ r_far }}$.
  T_osc:
    ask: Find the time from one moment of greatest distance to the next.
    value: pi/omega
    unit: Myr
    carry: pi*sqrt(-r_0/at(diff(component(path, 1), t, 2), t, 0/omega))
    mistakes:
      - value: 2*pi/omega
        name: orbital for radial frequency
        hint: How many times in one lap is the star at its greatest distance?
    solution: |
      $\sin^2\omega t$ repeats after $\pi/\omega = {{ T_osc }}$. There are two radial oscillations
      in a lap, as $\Omega = \omega\sqrt{n + 3}$ predicts for a force with the exponent $n = 1$.
  e:
    ask: The star's orbit is an ellipse. Find its eccentricity.
    value: sqrt(1 - 1/f^2)
    tolerance: 2%
    carry: sqrt(1 - (r_0/r_far)^2)
    mistakes:
      - value: (f - 1)/(f + 1)
        name: centre of force taken for a focus
        hint: That formula needs distances from a focus. Where in this ellipse is the origin?
    solution: |
      Eliminating $t$ gives $(x/r_0)^2 + (y/fr_0)^2 = 1$. The cluster's centre is at the centre of
      this ellipse, not at a focus, so the semi-axes are $a = fr_0$ and $b = r_0$. Then
      $e = \sqrt{1 - b^2/a^2} = {{ e }}$.

simulate:
  acceleration: -G*M*r/R^3
  start: {r: r_0, v_theta: f*omega*r_0}
  until: {t: 1/omega}
  expect:
    r_max: r_far
    radial_period: T_osc
    eccentricity: e
    r: norm(at(path, t, 1/omega))
