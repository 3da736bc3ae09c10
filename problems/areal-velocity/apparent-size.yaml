format: 1
title: The law of areas without measuring a distance
topic: areal-velocity
level: introductory

given:
  delta_1: {from: 30.0, to: 48.0, step: 0.1, unit: arcmin}
  delta_2: {from: 18.0, to: 36.0, step: 0.1, unit: arcmin}
  omega_1: {from: 0.80, to: 2.40, step: 0.01, unit: deg/d}
  omega_3: {from: 0.40, to: 2.00, step: 0.01, unit: deg/d}
require:
  - 1.25 < delta_1/delta_2 < 1.8
  - 1.15*(delta_2/delta_1)^2 < omega_3/omega_1 < 0.85
symbols: {delta: {unit: 1}}

text: |
  An astronomer on another planet cannot measure the distance $r$ to her sun, but she can measure
  its small angular diameter $\delta$, which is proportional to $1/r$. She also measures how fast
  it drifts against the stars, which equals her planet's orbital angular speed $\omega$.

  Over a year, $\delta$ varies between $\delta_1 = {{ delta_1 }}$ and $\delta_2 = {{ delta_2 }}$.
  When the sun looks largest, it drifts at $\omega_1 = {{ omega_1 }}$.

parts:
  drift:
    ask: |
      Use the law of areas to write $\omega$ at any time in terms of $\delta$, $\delta_1$ and
      $\omega_1$.
    formula: omega_1*(delta/delta_1)^2
    in_terms_of: [delta, delta_1, omega_1]
    mistakes:
      - formula: omega_1*delta/delta_1
        name: constant speed assumed
        hint: That is what perspective alone would do, if the planet's speed never changed.
      - formula: omega_1*(delta_1/delta)^2
        name: ratio of distances inverted
        hint: Does a larger disc mean a greater distance or a smaller one?
    solution: |
      The areal velocity $\tfrac12r^2\omega$ is constant, and $r \propto 1/\delta$. So
      $\omega/\delta^2$ is constant and $\omega = {{ drift }}$.
  omega_2:
    ask: How fast does the sun drift when it looks smallest?
    value: at(drift, delta, delta_2)
    unit: deg/d
    solution: |
      $\omega_2 = \omega_1(\delta_2/\delta_1)^2 = {{ omega_2 }}$. Our own Sun
      passes this test: from
      January to July its diameter shrinks by 3.3 %, and its drift slows by twice as much.
  speeds:
    ask: Find the ratio of the planet's greatest orbital speed to its least.
    value: (omega_1/delta_1)/(omega_2/delta_2)
    mistakes:
      - value: omega_1/omega_2
        name: angular speed for speed
        hint: The speed at an apsis depends on the distance as well as on $\omega$.
    solution: |
      At the apsides $v = r\omega \propto \omega/\delta$, so the ratio is
      $\delta_1/\delta_2 = {{ speeds }}$.
  delta_3:
    ask: On another day the sun drifts at ${{ omega_3 }}$. Find its angular diameter on that day.
    value: delta_1*sqrt(omega_3/omega_1)
    unit: arcmin
    carry: root(drift - omega_3, delta, delta_1/100, 100*delta_1)
    mistakes:
      - value: delta_1*omega_3/omega_1
        name: constant speed assumed
        hint: Which combination of $\omega$ and $\delta$ stays constant?
    solution: |
      $\tfrac12r^2\omega$ is the areal velocity everywhere, not only at the apsides. So
      $\delta = \delta_1\sqrt{\omega/\omega_1} = {{ delta_3 }}$.

# The scale does not matter, so the least distance is taken as 1 au.
simulate:
  acceleration: -omega_1^2*unit(au^3)*(delta_1 + delta_2)/(2*delta_1*r^2)
  start: {r: unit(au), v_theta: omega_1*unit(au)}
  until: {r: unit(au)*delta_1/delta_3}
  expect: {angular_speed: omega_3, v_periapsis/v_apoapsis: speeds}
  then:
    - until: apoapsis
      expect: {r: unit(au)*delta_1/delta_2, angular_speed: omega_2}
