format: 1
title: The angular momentum of a ball in flight
topic: angular-momentum
level: intermediate

constants: [g]
given:
  m: {from: 0.400, to: 0.450, step: 0.005, unit: kg}
  v_0: {from: 10.0, to: 22.0, step: 0.1, unit: m/s}
  alpha: {from: 28, to: 62, step: 1, unit: deg}
symbols: {t: s}
let:
  # For the simulation: the field of a very distant centre is uniform.
  depth: 1e6*unit(m)
  origin: (0*depth, depth, 0*depth)

text: |
  A football of mass $m = {{ m }}$ is kicked at $t = 0$ from the origin $O$, on level ground, with
  speed $v_0 = {{ v_0 }}$ at $\alpha = {{ alpha }}$ above the horizontal. Take $x$ forwards, $y$
  upwards and $z$ out of the page. Treat the ball as a particle and ignore the air. All torques and
  angular momenta are about $O$.

figure:
  kind: diagram
  axes: [$x$, $y$]
  points:
    O: {at: [0, 0], label: $O$}
    P: {at: [2.8, 0.84], style: body}
    X: {at: [4, 0], style: none}
  paths:
    - {r: 4*(1 - tan(theta))/cos(theta), from: 0, to: pi/4, style: dashed}
  arrows:
    - {from: O, angle: pi/4, label: $\vec v_0$, length: 2}
    - {from: O, to: P, label: $\vec r$}
    - {from: P, angle: -pi/2, label: $m\vec g$, length: 0.9}
  height: 3.2
  alt: A ball on a parabola from O, with its position vector and its weight.
  caption: Not to scale.

parts:
  tau:
    ask: |
      Write the $z$ component of the torque on the ball during its flight, in terms of $m$, $g$,
      $v_0$, $\alpha$ and $t$.
    formula: -m*g*v_0*t*cos(alpha)
    mistakes:
      - formula: m*g*v_0*t*cos(alpha)
        name: cross product reversed
        hint: Does the weight turn the ball clockwise or anticlockwise about the origin?
      - formula: -m*g*v_0*t*sin(alpha)
        name: wrong lever arm
        hint: The lever arm of a vertical force is a horizontal distance.
    solution: |
      The weight has the lever arm $x = v_0t\cos\alpha$ and turns clockwise, so
      $\tau_z = xF_y - yF_x = {{ tau }}$.
  L:
    ask: Write the $z$ component of its angular momentum in terms of the same symbols.
    formula: integrate(tau, t)
    mistakes:
      - formula: -m*g*v_0*t^2*cos(alpha)
        name: torque held fixed
        hint: The torque has not had its present value for the whole flight.
    solution: |
      The ball starts at $O$ with $L_z = 0$, and $dL_z/dt = \tau_z$. So $L_z = {{ L }}$. Working
      out $m(x\dot y - y\dot x)$ gives the same, with more labour.
  L_top:
    ask: Find $L_z$, with its sign, at the highest point.
    value: at(L, t, v_0*sin(alpha)/g)
    unit: kg m^2/s
    mistakes:
      - value: -m*v_0^3*sin(alpha)^2/(2*g)
        name: launch speed used at the top
        hint: How fast is the ball moving at the top?
    solution: |
      The top is reached at $t = v_0\sin\alpha/g$, when $L_z = {{ L_top }}$. As a check, the
      momentum $mv_0\cos\alpha$ is then horizontal, and its lever arm is the height.
  b:
    ask: |
      Just before the ball lands, what is the lever arm of its momentum: the perpendicular distance
      from $O$ to the line along which it is moving?
    value: -4*L_top/(m*v_0)
    unit: m
    carry:
      - abs(4*L_top/(m*v_0))
      - abs(at(L, t, 2*v_0*sin(alpha)/g))/(m*v_0)
    mistakes:
      - value: v_0^2*sin(2*alpha)/g
        name: sine lost from the cross product
        hint: That is the distance to the ball, whose velocity is not perpendicular to it.
    solution: |
      The flight lasts twice as long as the climb and $L_z \propto t^2$, so $L_z$ is four times its
      value at the top. The speed is $v_0$ again, so the lever arm is $|L_z|/mv_0 = {{ b }}$. It is
      also the range times $\sin\alpha$.

simulate:
  acceleration: -g
  start: {position: origin, velocity: "(v_0*cos(alpha), v_0*sin(alpha), 0*v_0)"}
  until: {t: v_0*sin(alpha)/g}
  expect:
    m*component(cross(position - origin, velocity), 3): L_top
  then:
    - until: {t: 2*v_0*sin(alpha)/g}
      expect:
        norm(cross(position - origin, velocity))/speed: b
