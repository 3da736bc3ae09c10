format: 1
title: Why orbits are conics
topic: orbit-equation
level: intermediate

constants: [G, M_earth]
given:
  r_1: {from: 6800, to: 9000, step: 20, unit: km}
  v_1: {from: 8.00, to: 9.60, step: 0.02, unit: km/s}
  theta_1: {from: 100, to: 140, step: 1, unit: deg}
let:
  p_1: {value: (r_1*v_1)^2/(G*M_earth), unit: km}
  e_1: p_1/r_1 - 1
require:
  - 0.25 < e_1 < 0.7
symbols:
  m: kg
  k: J*m
  L: J*s
  E: {unit: J, domain: real}
  p: m
  e: 1
  A: 1/m
  r_p: m
  v_p: m/s
  theta: {unit: rad, domain: real}
  u: {unit: 1/m, of: theta}
  r: {unit: m, of: theta}
relations: [u = 1/r, p = L^2/(m*k), e = A*p]

text: |
  A body of mass $m$, energy $E$ and angular momentum $L$ is attracted to a fixed centre by a force of
  magnitude $k/r^2$. Its polar angle $\theta$ is measured from its nearest point, where its distance is
  $r_p$ and its speed is $v_p$. With $u = 1/r$, the equation of its orbit is
  $$\frac{d^2u}{d\theta^2} + u = \frac{mk}{L^2}.$$
  Let $A$ be the amplitude with which $u$ oscillates, and define $p = L^2/(mk)$ and $e = Ap$.

figure:
  kind: conic
  e: 0.55
  show: {focus: true, r_p: $r_p$}
  points:
    - {at: 120 deg, radius: $r$, angle: $\theta$}
  height: 4
  alt: A body on an ellipse, at a distance r from the focus and an angle theta from the nearest point.

parts:
  conic:
    ask: Write down the solution $u(\theta)$ in terms of $A$, and so show that $r = p/(1 + e\cos\theta)$.
    points: 3
    solution: This is the equation of a harmonic oscillator with a constant force, with $\theta$ in place of time.
    derivation:
      - law: u = m*k/L^2 + A*cos(theta)
        why: Add a free oscillation to the constant solution. It has no sine term, because $u$ is greatest at $\theta = 0$.
      - step: u = (1 + e*cos(theta))/p
        why: Use the definitions of $p$ and $e$.
      - step: r = p/(1 + e*cos(theta))
        why: Take the reciprocal. This is a conic of eccentricity $e$, with a focus at the centre of force.
  from_energy:
    ask: Consider the nearest point, and show that $e^2 = 1 + 2EL^2/(mk^2)$.
    points: 3
    solution: The energy is constant, so we may work it out where that is easiest.
    derivation:
      - law: r_p = p/(1 + e)
        why: Put $\theta = 0$ into the conic.
      - law: L = m*r_p*v_p
        why: At the nearest point the velocity is perpendicular to the radius.
      - law: E = m*v_p^2/2 - k/r_p
        why: Write the energy there.
      - step: E = L^2/(2*m*r_p^2) - k/r_p
        why: Remove the speed.
      - step: E = m*k^2*((1 + e)^2 - 2*(1 + e))/(2*L^2)
        why: Put in $1/r_p = mk(1 + e)/L^2$.
      - step: e^2 = 1 + 2*E*L^2/(m*k^2)
        why: The bracket is $e^2 - 1$. So a negative energy gives an ellipse, zero a parabola, and a positive energy a hyperbola.
  r_2:
    ask: |
      A satellite of the Earth has $r_p = {{ r_1 }}$ and $v_p = {{ v_1 }}$. How far is it from the
      Earth's centre at $\theta = {{ theta_1 }}$?
    value: p_1/(1 + e_1*cos(theta_1))
    unit: km
    points: 2
    mistakes:
      - value: p_1/(1 - e_1*cos(theta_1))
        name: angle measured from apoapsis
        hint: Your formula should give the least distance at $\theta = 0$.
    solution: |
      Here $k = GMm$ and $L = mr_pv_p$, so $p = (r_pv_p)^2/(GM) = {{ p_1 }}$. The nearest point gives
      $e = p/r_p - 1 = {{ e_1 }}$. Then
      $$r = \frac{p}{1 + e\cos\theta} = {{ r_2 }}.$$
      This is greater than $p$, as it must be beyond $\theta = 90^\circ$.

simulate:
  acceleration: -G*M_earth/r^2
  start: {r: r_1, v_theta: v_1}
  until: {theta: theta_1}
  expect: {r: r_2}
