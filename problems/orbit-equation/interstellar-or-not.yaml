format: 1
title: Does the newcomer belong to the Sun?
topic: orbit-equation
level: intermediate

constants: [G, M_sun]
given:
  r_0: {from: 1.20, to: 3.00, step: 0.01, unit: au}
  v_0: {from: 18.0, to: 48.0, step: 0.1, unit: km/s}
  phi: {from: 115, to: 150, step: 1, unit: deg}
let:
  ratio: r_0*v_0^2/(2*G*M_sun)
require:
  - ratio < 0.8 or ratio > 1.25

text: |
  A survey telescope finds an object at $r_0 = {{ r_0 }}$ from the Sun, moving at
  $v_0 = {{ v_0 }}$. Its velocity makes an angle $\phi = {{ phi }}$ with the outward radius.

figure:
  kind: diagram
  points:
    S: {at: [0, 0], label: Sun, style: star}
    P: {at: [3, 0], style: body}
    Q: {at: [4, 0], style: none}
  segments:
    - {from: S, to: P, label: $r_0$}
    - {from: P, to: Q, style: dashed}
  arrows:
    - {from: P, angle: phi, label: $\vec v_0$, name: V, length: 1.8}
  angles:
    - {at: P, from: Q, to: V, label: $\phi$}
  height: 2.5
  alt: The object's velocity points partly towards the Sun, at an angle phi to the outward radius.

solution_figure:
  kind: conic
  e: e
  show: {focus: Sun, r_p: $r_p$}
  alt: The object's path about the Sun, with the perihelion distance marked.

parts:
  epsilon:
    ask: Find its energy per unit mass $\epsilon$, with the potential energy zero at infinity.
    value: v_0^2/2 - G*M_sun/r_0
    unit: MJ/kg
    mistakes:
      - value: v_0^2/2 + G*M_sun/r_0
        name: sign of the potential energy
        hint: Must work be done on the object, or by it, to take it to infinity?
    solution: $\epsilon = \tfrac12 v_0^2 - GM_\odot/r_0 = {{ epsilon }}$.
  shape:
    ask: What is the shape of its path?
    choice:
      - {text: An ellipse, right: epsilon < 0}
      - {text: A parabola, hint: A parabola needs one exact value of the energy.}
      - {text: A hyperbola, right: epsilon > 0}
      - {text: A circle, hint: On a circle the velocity is perpendicular to the radius.}
    solution: |
      The sign of the energy alone decides: negative is bound, on an ellipse, and positive is
      unbound, on a hyperbola. The direction of the velocity does not matter.
  p:
    ask: The path is $r = p/(1 + e\cos\theta)$. Find the semi-latus rectum $p$.
    value: (r_0*v_0*sin(phi))^2/(G*M_sun)
    unit: au
    mistakes:
      - value: (r_0*v_0)^2/(G*M_sun)
        name: sine lost from r × v
        hint: Only the transverse part of the velocity carries angular momentum.
    solution: With $L/m = r_0v_0\sin\phi$, $p = (L/m)^2/GM_\odot = {{ p }}$.
  e:
    ask: Find the eccentricity $e$.
    value: sqrt(1 + 2*epsilon*p/(G*M_sun))
    solution: $e^2 = 1 + 2\epsilon (L/m)^2/(GM_\odot)^2 = 1 + 2\epsilon p/GM_\odot$, so $e = {{ e }}$.
  r_p:
    ask: How close to the Sun will it come?
    value: p/(1 + e)
    unit: au
    carry: G*M_sun*(e - 1)/(2*epsilon)
    solution: The distance is least at $\theta = 0$, where $r_p = p/(1 + e) = {{ r_p }}$.

simulate:
  acceleration: -G*M_sun/r^2
  start: {r: r_0, v_r: v_0*cos(phi), v_theta: v_0*sin(phi)}
  expect: {energy: epsilon, bound: epsilon < 0, semi_latus_rectum: p, eccentricity: e, r_min: r_p}
