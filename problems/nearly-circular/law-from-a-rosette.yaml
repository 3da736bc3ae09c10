format: 1
title: The law of force from a star's path
topic: nearly-circular
level: intermediate

given:
  Delta: {from: 228, to: 300, step: 1, unit: deg}
  q: {from: 2.0, to: 5.0, step: 0.1}
let:
  n: (2*pi/Delta)^2 - 3

text: |
  In the inner part of a galaxy, the attraction towards the centre is proportional to some power of
  the distance. One star moves there on a nearly circular orbit. From one point of greatest distance
  to the next, it turns through $\Delta = {{ Delta }}$ about the centre. A second star moves on a
  circle in the same region, with a radius $q = {{ q }}$ times as large.

figure:
  kind: precession
  e: 0.15
  apsidal_angle: Delta/2
  cycles: 4
  show: {circle: true}
  height: 4
  alt: The first star moves in and out about a circle, and its path does not repeat after one turn.

parts:
  ratio:
    ask: Find the time that the second star takes to go once round, divided by the average time that the first takes.
    value: q^((1 - n)/2)
    points: 5
    mistakes:
      - value: q^(3/2)
        name: inverse square assumed
        hint: Under an inverse-square force, what would the angle between two farthest points be?
      - value: q^((n - 1)/2)
        name: angular speeds for periods
        hint: Should the outer star take more time or less?
    solution: |
      The path of the first star tells us the law of force, and the law of force gives the periods.

      Let the attraction be proportional to $r^n$. Small radial oscillations then have the angular
      frequency $\Omega = \omega\sqrt{n + 3}$, where $\omega$ is the angular speed of the orbit. In one
      oscillation the star turns through $\Delta = 360^\circ/\sqrt{n + 3}$. So
      $$n = (360^\circ/\Delta)^2 - 3 = {{ n }}.$$
      On a circle, $\omega^2r$ is proportional to $r^n$, so the period is proportional to
      $r^{(1 - n)/2}$. The ratio of the periods is
      $$q^{(1 - n)/2} = {{ ratio }}.$$
      As a check, $\Delta = 360^\circ$ would give $n = -2$ and Kepler's third law.

simulate:
  - acceleration: -unit(m/s^2)*(r/unit(m))^n
    start: {r: 1*unit(m), v_theta: 1*unit(m/s)}
    expect: {2*apsidal_angle: Delta, orbital_period: 2*pi*unit(s)}
  - acceleration: -unit(m/s^2)*(r/unit(m))^n
    start: {r: q*unit(m), v_theta: q^((n + 1)/2)*unit(m/s)}
    expect: {eccentricity: 0, orbital_period: 2*pi*ratio*unit(s)}
