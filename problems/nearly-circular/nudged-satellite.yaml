format: 1
title: A small satellite pushed away from its carrier
topic: nearly-circular
level: introductory

constants: [G, M_earth, R_earth]
given:
  h: {from: 400, to: 6000, step: 10, unit: km}
  u: {from: 0.50, to: 2.00, step: 0.01, unit: m/s}
symbols: {t: {unit: s, domain: real}}
let:
  # For `carry`: the frequency of a student's own sinusoid x, and its two terms about the time t_0.
  t_0: 1/omega
  x_rate: >-
    at(((diff(x, t, 4)^2 + (omega*diff(x, t, 3))^2)/(diff(x, t, 2)^2 + (omega*diff(x, t))^2))^(1/4),
    t, t_0)
  x_sin: at(diff(x, t), t, t_0)/x_rate
  x_cos: -at(diff(x, t, 2), t, t_0)/x_rate^2

text: |
  A carrier rocket circles the Earth at an altitude $h = {{ h }}$. At $t = 0$ a spring pushes a
  small satellite straight up, away from the Earth, at $u = {{ u }}$ relative to the carrier. The
  carrier's orbit does not change.

  Under a force $F = -Kr^n$, the radius of a slightly disturbed circular orbit of angular speed
  $\omega$ oscillates harmonically, with the angular frequency $\omega\sqrt{n + 3}$.

parts:
  omega:
    ask: Find the carrier's angular speed $\omega$.
    value: sqrt(G*M_earth/(R_earth + h)^3)
    unit: rad/s
    mistakes:
      - value: sqrt(G*M_earth/h^3)
        name: altitude for radius
        hint: Distances in the law of gravity are measured from the Earth's centre.
    solution: With $r_0 = R_\oplus + h$, gravity supplies the acceleration $\omega^2r_0$, so
      $\omega = \sqrt{GM_\oplus/r_0^3} = {{ omega }}$.
  x:
    ask: |
      Write the satellite's height $x$ above the carrier's circular orbit, to first order in $u$,
      in terms of $u$, $\omega$ and $t$.
    formula: (u/omega)*sin(omega*t)
    points: 2
    mistakes:
      - formula: (u/omega)*cos(omega*t)
        name: started at the extreme
        hint: Where is the satellite at $t = 0$?
      - formula: (u/(sqrt(2)*omega))*sin(sqrt(2)*omega*t)
        name: potential's exponent for the force's
        hint: The exponent $n$ belongs to the force, not to the potential energy.
    solution: |
      Gravity has $n = -2$, so the radial frequency is $\omega$ itself. A radial push leaves the
      angular momentum unchanged, so the oscillation is about the old radius. It starts with
      $x = 0$ and $\dot x = u$, which gives $x = {{ x }}$.
  A:
    ask: Find the greatest value of $x$.
    value: u/omega
    unit: km
    carry: at(x, t, t_0) - x_cos + sqrt(x_sin^2 + x_cos^2)
    solution: The amplitude is $u/\omega = {{ A }}$. It is tiny beside $r_0$, as it must be.
  t_top:
    ask: How long after the push does the satellite first reach that height?
    value: pi/(2*omega)
    unit: min
    carry: t_0 + atan2(x_sin, x_cos)/x_rate
    mistakes:
      - value: pi/omega
        name: half an oscillation for a quarter
        hint: The satellite starts in the middle of its oscillation, not at the bottom.
    solution: The sine peaks after a quarter of a period, at $t = \pi/2\omega = {{ t_top }}$.
  shape:
    ask: What is the satellite's new orbit?
    choice:
      - {text: An ellipse with the Earth's centre at one focus, right: true}
      - text: An ellipse centred on the Earth's centre
        hint: Such an ellipse has two highest points. How many does the satellite pass in a lap?
      - text: A slightly larger circle about the Earth's centre
        hint: Does $x$ settle at a new value?
      - text: A rosette, whose highest point moves on with each lap
        hint: Compare the time for one oscillation with the time for one lap.
    solution: |
      One oscillation takes exactly one lap, so the path closes, with one highest point opposite
      one lowest point. It is a Kepler ellipse of eccentricity $u/\omega r_0$.

simulate:
  acceleration: -G*M_earth/r^2
  start: {r: R_earth + h, v_r: u, v_theta: omega*(R_earth + h)}
  until: apoapsis
  tolerance: 0.3%
  expect: {r - R_earth - h: A, t: t_top}
