format: 1
title: A puck on a shortening string
topic: angular-momentum
level: introductory

given:
  m: {from: 0.080, to: 0.300, step: 0.005, unit: kg}
  r_0: {from: 0.50, to: 0.90, step: 0.01, unit: m}
  r_1: {from: 0.18, to: 0.38, step: 0.01, unit: m}
  v_0: {from: 0.60, to: 1.80, step: 0.02, unit: m/s}
symbols: {r: m}

text: |
  A puck of mass $m = {{ m }}$ circles on an air table at $v_0 = {{ v_0 }}$, held at the radius
  $r_0 = {{ r_0 }}$ by a string that runs through a small hole. The string is pulled down very
  slowly, until the puck circles at the radius $r_1 = {{ r_1 }}$.

figure:
  kind: diagram
  points:
    O: {at: [0, 0], style: open}
    P: {r: 1, angle: 0, label: $m$, style: body}
    Q: {r: 0.55, angle: 140 deg, style: none}
    S: {r: 1, angle: 250 deg, style: none}
  circles:
    - {centre: O, radius: 1, style: thin}
    - {centre: O, radius: 0.55}
  segments:
    - {from: O, to: P, style: bold}
    - {from: O, to: S, label: $r_0$, style: dotted}
    - {from: O, to: Q, label: $r_1$, style: dotted}
  arrows:
    - {from: P, angle: pi/2, label: $\vec v_0$}
  height: 4.2
  alt: The puck from above, on the larger of two circles that are centred on the hole.
  caption: From above, not to scale.

parts:
  kept:
    ask: Which property of the puck stays the same while the string is pulled?
    choice:
      - {text: Its angular momentum about the hole, right: true}
      - text: Its kinetic energy
        hint: The puck moves inwards, along the pull of the string. Is work done?
      - text: Its angular momentum about a corner of the table
        hint: Does the line of the string always pass through that corner?
      - text: Its angular velocity about the hole
        hint: What torque would be needed for that, and could the string supply it?
      - text: The magnitude of its momentum
        hint: On a spiral the string is not quite perpendicular to the path.
    solution: |
      The tension points at the hole, so it has no torque about the hole, and $L = mr^2\dot\theta$
      is constant.
  v_1:
    ask: Find the final speed.
    value: v_0*r_0/r_1
    unit: m/s
    mistakes:
      - value: v_0*r_1/r_0
        name: angular velocity held fixed
        hint: Nothing makes the puck keep its rate of turning. What does it keep?
      - value: v_0*(r_0/r_1)^2
        name: speed scaled as the angular velocity
        hint: That is the factor by which the angular velocity grows.
    solution: $mr_0v_0 = mr_1v_1$, so $v_1 = {{ v_1 }}$.
  F:
    ask: Write the tension at any radius $r$ on the way, in terms of $m$, $v_0$, $r_0$ and $r$.
    formula: m*v_0^2*r_0^2/r^3
    in_terms_of: [m, v_0, r_0, r]
    mistakes:
      - formula: m*v_0^2/r
        name: speed held fixed
        hint: The speed changes with the radius too.
      - formula: m*v_0^2*r/r_0^2
        name: angular velocity held fixed
        hint: The rate of turning changes with the radius too.
      - formula: m*v_0^2*r_0^4/r^5
        name: speed scaled as the angular velocity
        hint: The angular velocity goes as $1/r^2$. How does the speed go?
    solution: |
      The path is always nearly a circle, so the tension is $mv^2/r$ with $v = v_0r_0/r$. That is
      ${{ F }}$: halving the radius takes eight times the pull.
  W:
    ask: Find the work done by the hand that pulls the string.
    value: m*(v_1^2 - v_0^2)/2
    unit: J
    points: 2
    carry: integrate(F, r, r_1, r_0)
    mistakes:
      - value: m*v_0^2*(r_0 - r_1)/r_0
        name: tension held fixed
        hint: The tension grows as the string is drawn in.
      - value: m*v_1^2/2
        name: initial kinetic energy left out
        hint: The puck was already moving before the pull.
    solution: |
      The work is the gain in kinetic energy, $m(v_1^2 - v_0^2)/2 = {{ W }}$. Integrating the
      tension from $r_1$ to $r_0$ gives the same.

simulate:
  mass: m
  radius: r_0 - v_0*t/40
  start: {r: r_0, v_theta: v_0}
  until: {r: r_1}
  expect: {v_theta: v_1, work: W, -force: "at(F, r, r_1)"}
