format: 1
title: Scattering from a hard sphere
topic: transfers-and-scattering
level: intermediate

given:
  R: {from: 1.50, to: 4.00, step: 0.05, unit: cm}
  J: {from: 2.0e4, to: 9.0e4, step: 0.1e4, unit: m^-2 s^-1}
  Theta_1: {from: 50, to: 130, step: 1, unit: deg}
require:
  - abs(Theta_1 - 90*unit(deg)) > 5*unit(deg)
symbols:
  b: m
  alpha: {unit: rad, domain: [0, 1.57]}
  Theta: {unit: rad, domain: [0, 3.14]}

text: |
  A wide, uniform beam of tiny pellets hits a smooth, fixed sphere of radius $R$, and the pellets bounce
  off elastically. A pellet with impact parameter $b$ arrives at an angle $\alpha$ to the normal of the
  surface, and is turned through an angle $\Theta$.

figure:
  kind: diagram
  points:
    O: {at: [0, 0]}
    P: {r: 1, angle: 145 deg}
    N: {r: 2.1, angle: 145 deg, style: none}
    S: {at: [-2.8, 0.5736], style: none}
    X: {at: [-2.8, 0], style: none}
    F: {at: [1.3, 0.5736], style: none}
    Q: {at: [-1.2638, 1.7952], style: none}
  circles:
    - {centre: O, radius: 1, style: bold}
  segments:
    - {from: O, to: P, label: $R$}
    - {from: P, to: N, style: dotted}
    - {from: X, to: O, style: dashed}
    - {from: P, to: F, style: dashed}
    - {from: X, to: S, style: measure, label: $b$}
  arrows:
    - {from: S, to: P}
    - {from: P, to: Q}
  angles:
    - {at: P, from: S, to: N, label: $\alpha$}
    - {at: P, from: F, to: Q, label: $\Theta$}
  height: 4.5
  alt: A pellet hits a sphere at an angle alpha to the normal, and is turned through the angle Theta from its first direction.

parts:
  aim:
    ask: Show that $b = R\cos(\Theta/2)$.
    points: 2
    solution: We write both $b$ and $\Theta$ in terms of $\alpha$.
    derivation:
      - law: b = R*sin(alpha)
        why: The radius to the point of contact makes the angle $\alpha$ with the beam.
      - law: Theta = pi - 2*alpha
        why: The pellet leaves at the same angle to the normal as it arrived.
      - step: b = R*sin(pi/2 - Theta/2)
        why: Remove $\alpha$.
      - step: b = R*cos(Theta/2)
        why: So a pellet with $b = 0$ comes straight back, and one with $b = R$ is not turned.
  per_angle:
    ask: |
      Pellets that cross a ring of area $d\sigma = 2\pi b\,|db|$ leave into the solid angle
      $d\Omega = 2\pi\sin\Theta\,|d\Theta|$. Find the differential cross-section $d\sigma/d\Omega$, as simply as you can.
    formula: R^2/4
    in_terms_of: [R, Theta]
    points: 2
    mistakes:
      - formula: R^2/2
        name: factor lost in the chain rule
        hint: Over all directions, your result should add up to the area that the sphere blocks.
    solution: |
      Part (a) gives $|db/d\Theta| = (R/2)\sin(\Theta/2)$. With
      $\sin\Theta = 2\sin(\Theta/2)\cos(\Theta/2)$,
      $$\frac{d\sigma}{d\Omega} = \frac{b}{\sin\Theta}\left|\frac{db}{d\Theta}\right| = {{ per_angle }}.$$
      The pellets go equally in all directions. Multiplying by $4\pi$ gives $\pi R^2$, the area that the sphere blocks.
  rate:
    ask: |
      Take $R = {{ R }}$. The number of pellets in the beam per unit area and time is $J = {{ J }}$. How
      many pellets per second are turned through more than ${{ Theta_1 }}$?
    value: J*pi*R^2*cos(Theta_1/2)^2
    unit: s^-1
    points: 2
    carry: J*2*pi*integrate(per_angle*sin(Theta), Theta, Theta_1, pi)
    mistakes:
      - value: J*pi*R^2*sin(Theta_1/2)^2
        name: small angles for large ones
        hint: Do large angles come from small or from large impact parameters?
    solution: |
      A larger angle needs a smaller $b$. So we count the pellets that cross a disc of radius
      $R\cos(\Theta/2)$, with $\Theta = {{ Theta_1 }}$:
      $$J\pi R^2\cos^2(\Theta/2) = {{ rate }}.$$
      Multiplying $J\,d\sigma/d\Omega$ by the solid angle $2\pi(1 + \cos\Theta)$ gives the same number.
