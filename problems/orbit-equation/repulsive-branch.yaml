format: 1
title: The far branch of the hyperbola
topic: orbit-equation
level: advanced

given:
  m: {from: 2.0, to: 6.0, step: 0.1, unit: g}
  K: {from: 2.0e-5, to: 9.0e-5, step: 0.1e-5, unit: N m^2}
  d: {from: 8.0, to: 20.0, step: 0.5, unit: cm}
  v_d: {from: 0.15, to: 0.50, step: 0.01, unit: m/s}
symbols: {theta: {unit: 1, domain: [-0.3, 0.3]}, e: {domain: [1.1, 6]}}
require:
  - 0.25 < m*d*v_d^2/K < 3

text: |
  In a demonstration on a space station, a charged bead of mass $m = {{ m }}$ drifts past a fixed
  ball of like charge, which repels it with the force $F = K/r^2$, where $K = {{ K }}$. At its
  closest the bead is $d = {{ d }}$ from the ball's centre, and moves at $v_d = {{ v_d }}$.
  The bead's polar coordinates $r$ and $\theta$ have their origin at the ball's centre, with
  $\theta = 0$ towards that closest point.

figure:
  kind: diagram
  points:
    O: {at: [0, 0], label: ball, style: star}
    P: {at: [1, 0]}
    B: {r: 1/(2*cos(0.5) - 1), angle: 0.5, label: bead, style: body}
  paths:
    - {r: 1/(2*cos(theta) - 1), from: -0.58, to: 0.62}
  segments:
    - {from: P, to: O, label: $d$, style: dashed}
    - {from: O, to: B, label: $r$}
  angles:
    - {at: O, from: P, to: B, label: $\theta$}
  height: 4.5
  alt: A path that bends away from the ball, passing it at distance d, where theta is zero.
  caption: The bead's path, not to scale.

parts:
  p:
    ask: Find the length $p = L^2/(mK)$, where $L$ is the bead's angular momentum about the ball.
    value: m*d^2*v_d^2/K
    unit: cm
    solution: At the closest point $L = mdv_d$, so $p = md^2v_d^2/K = {{ p }}$.
  e:
    ask: Find the eccentricity $e$.
    value: 1 + p/d
    mistakes:
      - value: abs(p/d - 1)
        name: attractive branch used
        hint: That is the result for attraction. Which sign changes when the force repels?
    solution: |
      For repulsion the orbit equation is $u'' + u = -1/p$, so $u = (e\cos\theta - 1)/p$. At
      $\theta = 0$, $u = 1/d$, and so $e = 1 + p/d = {{ e }}$. It always exceeds 1.
  path:
    ask: Write $r$ in terms of $p$, $e$ and $\theta$.
    formula: p/(e*cos(theta) - 1)
    in_terms_of: [d, p, e, theta]
    mistakes:
      - formula: p/(1 + e*cos(theta))
        name: attractive branch used
        hint: That branch curves round the centre. This one curves away from it.
    solution: Inverting $u$ gives $r = {{ path }}$, the branch that does not enclose the focus.
  theta_inf:
    ask: What positive angle does $\theta$ approach as the bead recedes?
    value: acos(1/e)
    unit: deg
    carry: root(1/path, theta, 0, pi)
    mistakes:
      - value: acos(-1/e)
        name: attractive branch used
        hint: A repelled body never gets round to the far side of the centre.
    solution: $r \to \infty$ where $\cos\theta = 1/e$, at $\theta = {{ theta_inf }}$.
  v_inf:
    ask: How fast does the bead move when it is far away?
    value: sqrt(v_d^2 + 2*K/(m*d))
    unit: m/s
    carry:
      - sqrt(K*(e^2 - 1)/(m*p))
      - v_d*sqrt((e + 1)/(e - 1))
    solution: |
      All the potential energy $K/d$ becomes kinetic: $v_\infty = \sqrt{v_d^2 + 2K/md} = {{ v_inf }}$.

simulate:
  mass: m
  force: K/r^2
  start: {r: d, v_theta: v_d}
  expect: {semi_latus_rectum: p, eccentricity: e, (pi - deflection)/2: theta_inf, speed_at_infinity: v_inf}
  then:
    - until: {theta: 0.25}
      expect: {r: "at(path, theta, 0.25)"}
