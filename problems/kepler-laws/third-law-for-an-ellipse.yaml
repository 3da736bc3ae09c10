format: 1
title: Kepler's third law for an ellipse
topic: kepler-laws
level: intermediate

constants: [G, M_sun]
given:
  r_1: {from: 0.60, to: 1.80, step: 0.02, unit: au}
  r_2: {from: 4.0, to: 12.0, step: 0.1, unit: au}
let:
  a_1: {value: (r_1 + r_2)/2, unit: au}
symbols:
  M: kg
  m: kg
  a: m
  b: m
  p: m
  e: {unit: 1, domain: [0, 1]}
  L: J*s
  T: s
  A: m^2
  r_p: m
  r_a: m
relations: [b^2 = a^2*(1 - e^2), p = L^2/(G*M*m^2), r_p + r_a = 2*a, A = pi*a*b]

text: |
  A comet of mass $m$ and angular momentum $L$ goes round a much heavier star of mass $M$, with period
  $T$. Its path is the ellipse
  $$r = \frac{p}{1 + e\cos\theta}, \qquad p = \frac{L^2}{GMm^2}.$$
  The least and greatest distances are $r_p$ and $r_a$, and $r_p + r_a = 2a$. The semi-minor axis $b$
  obeys $b^2 = a^2(1 - e^2)$, and the area of the ellipse is $A = \pi ab$.

figure:
  kind: conic
  e: 0.65
  show: {focus: star, a: $a$, b: $b$, p: $p$}
  height: 4
  alt: An ellipse with its two semi-axes marked, and the distance p from the focus at right angles to the long axis.

parts:
  width:
    ask: Find $r_p$ and $r_a$ from the path, and so show that $p = b^2/a$.
    points: 2
    solution: The two ends of the long axis tie $p$ to the size of the ellipse.
    derivation:
      - law: r_p = p/(1 + e)
        why: The distance is least at $\theta = 0$.
      - law: r_a = p/(1 - e)
        why: It is greatest at $\theta = \pi$.
      - step: 2*a = 2*p/(1 - e^2)
        why: Add the two.
      - step: p = b^2/a
        why: Put in $1 - e^2 = b^2/a^2$. For a circle, $p$, $a$ and $b$ are all the radius.
  third_law:
    ask: Use part (a) and Kepler's second law to show that $T^2 = 4\pi^2a^3/(GM)$.
    points: 3
    solution: The period is the area of the ellipse divided by the areal velocity.
    derivation:
      - law: pi*a*b = L*T/(2*m)
        why: The radius sweeps area at the constant rate $L/(2m)$, and covers the ellipse in one period.
      - step: T^2 = 4*pi^2*m^2*a^2*b^2/L^2
        why: Solve for $T$, and square.
      - law: p = b^2/a
        why: This is part (a).
      - step: L^2 = G*M*m^2*b^2/a
        why: Combine it with the definition of $p$.
      - step: T^2 = 4*pi^2*a^3/(G*M)
        why: Put in $L^2$. The factor $b^2$ cancels, so the period does not depend on the eccentricity.
  T_1:
    ask: A comet of the Sun has $r_p = {{ r_1 }}$ and $r_a = {{ r_2 }}$. Find its period.
    value: 2*pi*sqrt(a_1^3/(G*M_sun))
    unit: yr
    points: 2
    mistakes:
      - value: 2*pi*sqrt(r_2^3/(G*M_sun))
        name: greatest distance for the semi-major axis
        hint: Which length of the ellipse appears in the third law?
    solution: |
      The semi-major axis is $a = (r_p + r_a)/2 = {{ a_1 }}$, so
      $$T = 2\pi\sqrt{\frac{a^3}{GM_\odot}} = {{ T_1 }}.$$
      As a check, $T^2 = a^3$ for any orbit round the Sun, in years and astronomical units.

simulate:
  acceleration: -G*M_sun/r^2
  start: {r: r_1, v_theta: sqrt(G*M_sun*r_2/(r_1*a_1))}
  expect: {r_max: r_2, orbital_period: T_1}
