format: 1
title: A particle in a cone
topic: effective-potential
level: advanced

constants: [g]
given:
  alpha: {from: 20, to: 42, step: 1, unit: deg}
  r_0: {from: 0.100, to: 0.400, step: 0.005, unit: m}
symbols:
  t: s
  m: kg
  L: J*s
  E: J
  r: {unit: m, of: t}
  z: {unit: m, of: t}
  theta: {unit: rad, domain: real, of: t}
relations: [z = r/tan(alpha)]

text: |
  A particle of mass $m$ slides inside a smooth cone. The axis is vertical, the tip is at the bottom,
  and the wall makes an angle $\alpha = {{ alpha }}$ with the axis. At time $t$ the particle is a
  distance $r$ from the axis, at an angle $\theta$ round it, and at a height $z = r/\tan\alpha$ above
  the tip. Its energy is $E$, with zero potential energy at the tip. Its angular momentum about the
  axis is $L$.

figure:
  kind: diagram
  points:
    O: {at: [0, 0], style: none}
    A: {at: [-3*tan(alpha), 3], style: none}
    B: {at: [3*tan(alpha), 3], style: none}
    Z: {at: [0, 3.2], style: none}
    C: {at: [0, 2.2], style: none}
    P: {at: [2.2*tan(alpha), 2.2], label: $m$, style: body}
  segments:
    - {from: O, to: A, style: bold}
    - {from: O, to: B, style: bold}
    - {from: O, to: Z, style: dashed}
    - {from: C, to: P, label: $r$}
  angles:
    - {at: O, from: Z, to: B, label: $\alpha$}
  height: 4
  alt: A cone seen from the side, tip down, with a particle on its wall at a distance r from the axis.

parts:
  radial_equation:
    ask: |
      Use the conservation of $E$ and $L$ to show that
      $$\ddot r = \frac{L^2\sin^2\alpha}{m^2r^3} - g\sin\alpha\cos\alpha.$$
    points: 4
    solution: The wall does no work and has no torque about the axis, so $E$ and $L$ are constant.
    derivation:
      - law: E = m*(r_dot^2 + r^2*theta_dot^2 + z_dot^2)/2 + m*g*z
        why: The velocity has three perpendicular components.
      - law: L = m*r^2*theta_dot
        why: Only the motion round the axis gives angular momentum about it.
      - step: E = m*r_dot^2/(2*sin(alpha)^2) + L^2/(2*m*r^2) + m*g*r/tan(alpha)
        why: Remove $z$ and $\dot\theta$, and use $1 + 1/\tan^2\alpha = 1/\sin^2\alpha$.
      - step: 0 = m*r_ddot/sin(alpha)^2 - L^2/(m*r^3) + m*g/tan(alpha)
        why: Differentiate with respect to time, and divide by $\dot r$.
      - step: r_ddot = L^2*sin(alpha)^2/(m^2*r^3) - g*sin(alpha)*cos(alpha)
        why: Solve for $\ddot r$. At $\alpha = 90^\circ$ this describes a free particle on a flat table.
  shape:
    ask: Sketch the effective potential, which is the part of $E$ that does not contain $\dot r$, for $L > 0$.
    points: 2
    sketch:
      variable: s
      curve: 1/(2*s^2) + s
      x: {from: 0, to: 4.5, label: $r$}
      y: {from: -5, to: 5, label: '$U_\mathrm{eff}$'}
    solution: |
      The effective potential is $L^2/(2mr^2) + mgr/\tan\alpha$. It rises without limit near the axis,
      has one minimum above zero, and approaches a rising straight line at large $r$. So the particle
      always moves between two heights, and never reaches the tip.
  v_0:
    ask: At what speed does the particle move on a horizontal circle of radius $r_0 = {{ r_0 }}$?
    value: sqrt(g*r_0/tan(alpha))
    unit: m/s
    mistakes:
      - value: sqrt(g*r_0*tan(alpha))
        name: angle measured from the horizontal
        hint: In a nearly flat cone, should the speed be large or small?
    solution: |
      On a circle $\ddot r = 0$ and $L = mr_0v_0$. The radial equation gives
      $v_0^2\sin\alpha = gr_0\cos\alpha$, so
      $$v_0 = \sqrt{gr_0/\tan\alpha} = {{ v_0 }}.$$
      This is $\sqrt{gz}$, so the speed depends only on the height.
  T_r:
    ask: The particle is pushed slightly off this circle. Find the period of its small oscillations up and down the wall.
    value: 2*pi*r_0/(sqrt(3)*v_0*sin(alpha))
    unit: s
    points: 2
    mistakes:
      - value: 2*pi*r_0/(sqrt(3)*v_0)
        name: vertical motion left out
        hint: When $r$ changes, the height changes too. Does your equation allow for that?
    solution: |
      Put $r = r_0 + x$ into the radial equation, with $L$ fixed. To first order,
      $\ddot x = -3L^2x\sin^2\alpha/(m^2r_0^4)$. The angular frequency is therefore
      $\sqrt3\,(v_0/r_0)\sin\alpha$, and the period is
      $$\frac{2\pi r_0}{\sqrt3\,v_0\sin\alpha} = {{ T_r }}.$$
      If $\sin\alpha = 1/\sqrt3$, there is exactly one oscillation in each turn.

simulate:
  # Seen from above, the motion is central: this is the horizontal part of the wall's push.
  acceleration: -cos(alpha)*(g*sin(alpha) + v_theta^2*cos(alpha)/r)
  start: {r: r_0, v_theta: v_0}
  expect: {radial_acceleration: 0, radial_period: T_r}
