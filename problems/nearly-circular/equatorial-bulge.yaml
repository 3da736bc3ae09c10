format: 1
title: A planet's bulge turns an orbit
topic: nearly-circular
level: advanced

constants: [G]
given:
  body:
    table:
      - {planet: the Earth, M: 5.972e24 kg, R: 6378 km, J_2: 1.083e-3}
      - {planet: Mars, M: 6.417e23 kg, R: 3396 km, J_2: 1.96e-3}
      - {planet: Jupiter, M: 1.898e27 kg, R: 71492 km, J_2: 1.470e-2}
      - {planet: Saturn, M: 5.683e26 kg, R: 60268 km, J_2: 1.629e-2}
  q: {from: 2.40, to: 4.50, step: 0.01}
symbols: {epsilon: {unit: 1, domain: [0.0001, 0.3]}}
let:
  r_0: {value: q*R, unit: km, figures: 3}

text: |
  A probe of mass $m$ follows a nearly circular orbit of radius $r_0 = {{ r_0 }}$ in the equatorial
  plane of {{ planet }}. The planet has mass $M = {{ M }}$ and equatorial radius $R = {{ R }}$. Its
  bulge adds a small term to the probe's potential energy:
  $$U = -\frac{GMm}{r}\left(1 + \frac{J_2R^2}{2r^2}\right), \qquad J_2 = {{ J_2 }}.$$

solution_figure:
  kind: precession
  e: 0.35
  apsidal_angle: 1.06*pi
  show: {advance: $\Delta\phi$}
  height: 4
  alt: An ellipse whose long axis turns a little in the sense of the motion on each lap.
  caption: The eccentricity and the advance are both much exaggerated.

parts:
  extra:
    ask: |
      At $r_0$ the bulge increases the attraction by a fraction $\epsilon$ of $GMm/r_0^2$. Find
      $\epsilon$.
    value: 3*J_2*R^2/(2*r_0^2)
    mistakes:
      - value: J_2*R^2/(2*r_0^2)
        name: fraction of the potential for that of the force
        hint: The two terms are different powers of $r$. Differentiate before you compare them.
    solution: |
      $F = -dU/dr = -GMm/r^2 - 3GMmJ_2R^2/2r^4$, so $\epsilon = 3J_2R^2/2r_0^2 = {{ extra }}$.
  ratio:
    ask: |
      The probe goes round with angular speed $\omega$, and its radius oscillates with angular
      frequency $\Omega$. Write $\Omega^2/\omega^2$ in terms of $\epsilon$, without expanding in
      $\epsilon$.
    formula: (1 - epsilon)/(1 + epsilon)
    in_terms_of: [epsilon]
    points: 2
    mistakes:
      - formula: 1 - epsilon
        name: bulge left out of the orbital frequency
        hint: The extra attraction changes the speed of the circular orbit too.
      - formula: 1 - 2*epsilon
        name: expanded to first order
        hint: That is right to first order. This part asks for the ratio before it is expanded.
        credit: 50%
    solution: |
      At fixed $L$, $m\Omega^2 = -F' - 3F/r_0$, while $m\omega^2 = -F/r_0$. In units of $GM/r_0^3$,
      $\omega^2$ is $1 + \epsilon$ and $\Omega^2$ is $-(2 + 4\epsilon) + 3(1 + \epsilon)$. So
      $$\frac{\Omega^2}{\omega^2} = {{ ratio }}.$$
  advance:
    ask: |
      To first order in $\epsilon$, by what angle $\Delta\phi$ does the periapsis shift from one
      passage to the next? Count a shift in the sense of the motion as positive.
    value: 2*pi*extra
    unit: deg
    carry: -pi*extra*at(diff(ratio, epsilon), epsilon, 0)
    mistakes:
      - value: pi*extra
        name: shift over half an oscillation
        hint: From one periapsis to the next there are two apsidal angles.
      - value: -2*pi*extra
        name: frequency ratio inverted
        hint: If the radius oscillates more slowly than the probe circles, is the periapsis late?
    solution: |
      In one radial period the probe turns through $2\pi\omega/\Omega \approx 2\pi(1 + \epsilon)$.
      The excess over a full turn is $\Delta\phi = 2\pi\epsilon$, or ${{ advance }}$, forwards.
  T_turn:
    ask: How long does the periapsis take to go once round the planet?
    value: (2*pi/advance)*2*pi*sqrt(r_0^3/(G*M))
    unit: d
    carry: (2*pi/abs(advance))*2*pi*sqrt(r_0^3/(G*M))
    solution: |
      It takes $2\pi/\Delta\phi$ laps, each lasting very nearly $2\pi\sqrt{r_0^3/GM}$, which makes
      ${{ T_turn }}$. Timing this drift is one way to measure a planet's $J_2$.

simulate:
  acceleration: -G*M/r^2 - 3*G*M*J_2*R^2/(2*r^4)
  start: {r: r_0, v_theta: sqrt(G*M*(1 + extra)/r_0)}
  tolerance: 0.4%
  expect: {precession: advance, 2*pi/precession_rate: T_turn}
