format: 1
title: Why equal areas take equal times
topic: areal-velocity
level: introductory

given:
  r_1: {from: 1.20, to: 3.00, step: 0.02, unit: au}
  v_1: {from: 12.0, to: 22.0, step: 0.2, unit: km/s}
  phi: {from: 50, to: 72, step: 1, unit: deg}
  t_1: {from: 20, to: 90, step: 1, unit: d}
constants: [G, M_sun]
symbols:
  t: s
  m: kg
  L: J*s
  r: {unit: m, of: t}
  theta: {unit: rad, domain: real, of: t}
  omega: {unit: rad/s, domain: real, of: t}
  A: {unit: m^2, of: t}
relations: [omega = theta_dot]

text: |
  A body of mass $m$ moves in a plane under a central force. At time $t$ it has the polar coordinates
  $r$ and $\theta$ about the centre of force, and the angular velocity $\omega = \dot\theta$. Its
  angular momentum is $L$. The line from the centre to the body has swept out an area $A$.

figure:
  kind: sectors
  e: 0.5
  show: {focus: $O$}
  sectors:
    - {from: 105 deg, to: 122 deg, label: $dA$}
  points:
    - {at: 105 deg, radius: $r$}
  height: 3.8
  alt: In a short time the radius sweeps out a thin sector, which is nearly a triangle.

parts:
  area_rate:
    ask: Use the area of a thin sector to show that $dA/dt = L/(2m)$.
    points: 2
    solution: We write both the area swept and the angular momentum in terms of $r^2\dot\theta$.
    derivation:
      - law: A_dot = r^2*theta_dot/2
        why: A thin sector is a triangle of height $r$ and base $r\,d\theta$. Divide its area by $dt$.
      - law: L = m*r^2*theta_dot
        why: Only the velocity across the radius, $r\dot\theta$, gives angular momentum.
      - step: A_dot = L/(2*m)
        why: Eliminate $r^2\dot\theta$ between the two.
  steady_rate:
    ask: |
      Now do not assume that $L$ is constant. Start from the component of Newton's second law across
      the radius, and show that $d^2A/dt^2 = 0$.
    points: 3
    solution: This is Kepler's second law. It needs only the direction of the force, so it holds for every central force.
    derivation:
      - law: m*(r*theta_ddot + 2*r_dot*theta_dot) = 0
        why: A central force has no component across the radius.
      - law: A_dot = r^2*theta_dot/2
        why: The thin sector gives the areal velocity, as before.
      - step: A_ddot = r*(r*theta_ddot + 2*r_dot*theta_dot)/2
        why: Differentiate it by the product rule.
      - step: A_ddot = 0
        why: The bracket is zero, by the first line.
  swept:
    ask: |
      An asteroid is $r_1 = {{ r_1 }}$ from the Sun. It moves at $v_1 = {{ v_1 }}$, at an angle
      $\phi = {{ phi }}$ to the outward radius. What area does it sweep out in the next
      $t_1 = {{ t_1 }}$?
    value: r_1*v_1*sin(phi)*t_1/2
    unit: m^2
    points: 2
    mistakes:
      - value: r_1*v_1*sin(phi)*t_1
        name: half lost from the areal velocity
        hint: Is a thin sector like a rectangle or like a triangle?
      - value: r_1*v_1*t_1/2
        name: sine lost from the vector product
        hint: Does motion along the radius sweep out any area?
    solution: |
      The angular momentum is $mr_1v_1\sin\phi$, so the areal velocity is $r_1v_1\sin\phi/2$. It stays
      constant although the distance and the speed change. With all values in SI units,
      $$A = \tfrac12r_1v_1t_1\sin\phi = {{ swept }}.$$
      We did not need the mass of the Sun, or even the law of force.

simulate:
  acceleration: -G*M_sun/r^2
  start: {r: r_1, v_r: v_1*cos(phi), v_theta: v_1*sin(phi)}
  until: {t: t_1}
  expect: {area: swept}
