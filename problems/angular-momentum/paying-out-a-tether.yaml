format: 1
title: Paying out a tether in deep space
topic: angular-momentum
level: advanced

given:
  m: {from: 4.0, to: 15.0, step: 0.1, unit: kg}
  r_0: {from: 3.0, to: 9.0, step: 0.1, unit: m}
  omega_0: {from: 0.20, to: 0.40, step: 0.01, unit: rad/s}
  b: {from: 4.0, to: 9.0, step: 0.1, unit: s}
  t_1: {from: 8, to: 24, step: 1, unit: s}
  winch:
    table:
      - {length: {formula: r_0*sqrt(1 + t/b)}, growth: {formula: 1 + t/b}}
      - {length: {formula: r_0*sqrt(1 + t^2/b^2)}, growth: {formula: 1 + t^2/b^2}}
      - {length: {formula: r_0*(1 + t/b)^(1/3)}, growth: {formula: (1 + t/b)^(2/3)}}
      - {length: {formula: r_0*(1 + t/b)^(2/3)}, growth: {formula: (1 + t/b)^(4/3)}}
let:
  r_1: {value: "at(length, t, t_1)", unit: m}
  omega_1: {value: omega_0*r_0^2/r_1^2, unit: rad/s}
  a_1: {value: "at(diff(length, t, 2), t, t_1)", unit: m/s^2}
require:
  - omega_0*b > 1.3
  - abs(a_1) > 0.025*r_1*omega_1^2
symbols:
  t: s
  r: m
  r_dot: {unit: m/s, domain: real}
  theta_dot: {unit: 1/s, domain: real}
  theta_ddot: {unit: 1/s^2, domain: real}

text: |
  An instrument of mass $m = {{ m }}$ swings on a light, straight tether round a fixed point on a
  massive spacecraft. The tension is the only force on it. A winch is letting out the tether,
  so that for $t \ge 0$ its length is
  $$r(t) = {{ length }},$$
  where $r_0 = {{ r_0 }}$ and $b = {{ b }}$. At $t = 0$ the tether is at $\theta = 0$, and turns at
  $\dot\theta = \omega_0 = {{ omega_0 }}$. The instrument already has whatever outward velocity
  $\dot r$ this law gives at $t = 0$, so the tether stays taut.

parts:
  angular:
    ask: |
      Write the transverse component of Newton's second law, for any $r(t)$, as an equation in $r$,
      $\dot r$, $\dot\theta$ and $\ddot\theta$.
    equation: r*theta_ddot + 2*r_dot*theta_dot = 0
    in_terms_of: [m, r, r_dot, theta_dot, theta_ddot]
    mistakes:
      - equation: r*theta_ddot + r_dot*theta_dot = 0
        name: factor 2 lost from the transverse acceleration
        hint: The unit vectors turn as well. Differentiate them along with the components.
    solution: The tension has no transverse component, so ${{ angular }}$.
  rate:
    ask: |
      Integrate it, and write $\dot\theta$ for this winch in terms of $\omega_0$, $b$ and $t$.
    formula: omega_0/growth
    in_terms_of: [omega_0, b, t]
    carry: omega_0*growth^(at(at(at(solve(angular, theta_ddot), r, 1), r_dot, 1), theta_dot, 1)/2)
    mistakes:
      - formula: omega_0/sqrt(growth)
        name: speed held fixed
        hint: Multiply your equation by $r$. Of what is it then the derivative?
    solution: |
      Multiplied by $mr$, the equation says $d(mr^2\dot\theta)/dt = 0$: it is the conservation of
      angular momentum. So $\dot\theta = \omega_0r_0^2/r^2 = {{ rate }}$.
  angle:
    ask: Find the total angle through which the tether has turned by $t = {{ t_1 }}$.
    value: integrate(rate, t, 0*t_1, t_1)
    unit: rad
    points: 2
    mistakes:
      - value: omega_0*t_1
        name: angular velocity held fixed
        hint: The turning slows as the tether lengthens.
      - value: at(rate, t, t_1)*t_1
        name: final angular velocity used throughout
        hint: The tether turned faster at first, so you need an integral.
    solution: |
      The rate changes all the time, so integrate it:
      $$\theta = \int_0^{ {{ t_1 }} } {{ rate }}\,dt = {{ angle }}.$$
  F:
    ask: Find the tension at that time.
    value: m*at(length*rate^2 - diff(length, t, 2), t, t_1)
    unit: N
    points: 2
    mistakes:
      - value: m*at(length*rate^2, t, t_1)
        name: second derivative of the radius left out
        hint: The winch does not run at a steady speed. The radial acceleration has two terms.
    solution: |
      The radial equation is $m(\ddot r - r\dot\theta^2) = -F$. Here $r = {{ r_1 }}$,
      $\dot\theta = {{ omega_1 }}$ and $\ddot r = {{ a_1 }}$, so $F = {{ F }}$.

simulate:
  mass: m
  radius: length
  start: {r: r_0, v_theta: r_0*omega_0}
  until: {t: t_1}
  expect: {theta: angle, angular_speed: "at(rate, t, t_1)", -force: F}
