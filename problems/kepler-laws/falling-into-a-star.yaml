format: 1
title: A straight fall as the thinnest ellipse
topic: kepler-laws
level: advanced

constants: [G]
given:
  M: {from: 0.50, to: 1.20, step: 0.01, unit: M_sun}
  r_0: {from: 0.80, to: 5.00, step: 0.05, unit: au}
symbols: {f: {unit: 1, domain: [0, 1]}}

text: |
  A boulder circles a white dwarf of mass $M = {{ M }}$ at a distance $r_0 = {{ r_0 }}$. A head-on
  collision suddenly cuts its speed to a fraction $f$ of what it was, without changing its
  direction. Treat the star as a point.

figure:
  kind: diagram
  points:
    S: {at: [0, 0], label: $M$, style: star}
    P: {at: [1, 0], label: collision, style: body}
  circles:
    - {centre: S, radius: 1, style: dashed}
  paths:
    - {r: 0.45/(1 - 0.55*cos(theta))}
  segments:
    - {from: S, to: P, label: $r_0$, style: dotted}
  height: 5
  alt: The old circular orbit, and an ellipse inside it that touches it at the point of collision.
  caption: The old orbit (dashed), and the new one for one value of $f$.

parts:
  axis:
    ask: Write the semi-major axis of the new orbit in terms of $r_0$ and $f$.
    formula: r_0/(2 - f^2)
    in_terms_of: [r_0, f]
    mistakes:
      - formula: f^2*r_0
        name: new orbit taken for a circle
        hint: The boulder is still at $r_0$ just after the collision. What is its energy?
    solution: |
      The old speed was $\sqrt{GM/r_0}$, so the energy per unit mass is now
      $f^2GM/2r_0 - GM/r_0$. Setting this equal to $-GM/2a$ gives $a = {{ axis }}$.
  fall:
    ask: |
      Now suppose that the boulder is stopped dead. Use the limit $f \to 0$ to write the time that
      it takes to fall to the star, in terms of $G$, $M$ and $r_0$.
    formula: pi*sqrt(r_0^3/(8*G*M))
    in_terms_of: [G, M, r_0]
    points: 2
    carry: pi*sqrt(at(axis, f, 0)^3/(G*M))
    mistakes:
      - formula: pi*sqrt(r_0^3/(G*M))
        name: greatest distance for a
        hint: In this limit the star is at one end of the ellipse, not at its centre.
      - formula: 2*pi*sqrt(r_0^3/(8*G*M))
        name: whole period for the fall
        hint: How much of the orbit does the fall cover?
      - formula: sqrt(2*r_0^3/(G*M))
        name: uniform gravity assumed
        hint: The acceleration grows during the fall.
    solution: |
      The ellipse closes up into a line from the boulder to the star, with $a = r_0/2$. The third
      law does not care about eccentricity, and the fall takes half a period:
      $t = \pi\sqrt{a^3/GM} = {{ fall }}$.
  t_fall:
    ask: Find this time.
    value: fall
    unit: d
    solution: $t = {{ t_fall }}$, which is $1/(4\sqrt2)$ of the old period.
  t_half:
    ask: |
      How long does the first half of the distance take, from $r_0$ to $r_0/2$? Apply Kepler's
      second law to a very thin ellipse.
    value: t_fall*(1/2 + 1/pi)
    unit: d
    points: 2
    mistakes:
      - value: t_fall/2
        name: constant speed assumed
        hint: The boulder starts from rest, and is fastest at the end.
      - value: t_fall*(1/2 - 1/pi)
        name: wrong half of the fall
        hint: Is the first half of the fall the slow one or the quick one?
    solution: |
      At $r = a$ the boulder is at the end of the minor axis. The radius has swept a quarter of the
      ellipse, $\pi ab/4$, and a triangle of base $ae \to a$ and height $b$. The whole fall sweeps
      $\pi ab/2$. The width $b$ cancels in the ratio, which is $\tfrac12 + 1/\pi$, so the time is
      ${{ t_half }}$.

simulate:
  - acceleration: -G*M/r^2
    start: {r: r_0}
    until: {r: r_0/2}
    expect: {t: t_half}
    then:
      - until: {r: 0}
        expect: {t: t_fall}
  - acceleration: -G*M/r^2
    start: {r: r_0, v_theta: 0.6*sqrt(G*M/r_0)}
    expect: {semi_major_axis: "at(axis, f, 0.6)"}
