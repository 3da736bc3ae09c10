format: 1
title: The shape of a returning comet's orbit
topic: kepler-laws
level: introductory

given:
  orbit:
    table:
      - {comet: Halley, T: 75.3 yr, r_p: 0.586 au}
      - {comet: Encke, T: 3.30 yr, r_p: 0.336 au}
      - {comet: Swift–Tuttle, T: 133 yr, r_p: 0.960 au}
      - {comet: Tempel–Tuttle, T: 33.2 yr, r_p: 0.976 au}
      - {comet: Tuttle, T: 13.6 yr, r_p: 1.03 au}
      - {comet: Churyumov–Gerasimenko, T: 6.44 yr, r_p: 1.24 au}
      - {comet: Wirtanen, T: 5.43 yr, r_p: 1.05 au}
      - {comet: Crommelin, T: 28.1 yr, r_p: 0.748 au}
      - {comet: Stephan–Oterma, T: 37.7 yr, r_p: 1.57 au}
      - {comet: Holmes, T: 6.89 yr, r_p: 2.06 au}
      - {comet: Machholz 1, T: 5.28 yr, r_p: 0.116 au}
      - {comet: Olbers, T: 69.5 yr, r_p: 1.18 au}

text: |
  Comet {{ comet }} returns every $T = {{ T }}$, and at perihelion it is $r_p = {{ r_p }}$ from
  the Sun. These two numbers fix the size and shape of its ellipse. For comparison, the Earth's
  orbit has a semi-major axis of 1 au and a period of 1 yr.

figure:
  kind: conic
  e: 0.7
  show: {focus: Sun, centre: true, a: $a$, b: $b$, p: $p$, r_p: $r_p$}
  height: 4.5
  alt: |
    An ellipse with semi-axes a and b and the Sun at one focus. The distance p runs from the Sun
    to the ellipse, at right angles to the major axis.
  caption: Not to scale.

parts:
  a:
    ask: Find the semi-major axis $a$.
    value: unit(au)*(T/unit(yr))^(2/3)
    unit: au
    mistakes:
      - value: unit(au)*(T/unit(yr))^(3/2)
        name: powers swapped in the third law
        hint: Which is squared in the third law, and which is cubed?
    solution: |
      The comet and the Earth share $a^3/T^2$, so
      $a = (T/1\,\mathrm{yr})^{2/3}\,\mathrm{au} = {{ a }}$.
  e:
    ask: Find the eccentricity $e$.
    value: 1 - r_p/a
    mistakes:
      - value: r_p/a
        name: perihelion distance for ae
        hint: The eccentricity measures how far the Sun is from the centre of the ellipse.
    solution: The Sun is $ae$ from the centre, so $r_p = a(1 - e)$ and $e = 1 - r_p/a = {{ e }}$.
  r_a:
    ask: Find the comet's greatest distance from the Sun.
    value: a*(1 + e)
    unit: au
    carry:
      - 2*a - r_p
      - r_p*(1 + e)/(1 - e)
    mistakes:
      - value: a - r_p
        name: a for the major axis
        hint: The least and greatest distances together span the whole ellipse.
    solution: The two apsides span the major axis, so $r_a = 2a - r_p = a(1 + e) = {{ r_a }}$.
  b:
    ask: Find the semi-minor axis $b$.
    value: a*sqrt(1 - e^2)
    unit: au
    carry: sqrt(r_p*r_a)
    mistakes:
      - value: r_p
        name: perihelion distance for b
        hint: The Sun is at a focus of the ellipse, not at its centre.
    solution: |
      The Sun is $ae$ from the centre, and each end of the minor axis is $a$ from the
      Sun. By Pythagoras $b^2 = a^2(1 - e^2) = r_pr_a$, so $b = {{ b }}$.
  p:
    ask: |
      Find the comet's distance $p$ from the Sun when it is $90^\circ$ round the Sun from
      perihelion.
    value: b^2/a
    unit: au
    carry:
      - a*(1 - e^2)
      - r_p*(1 + e)
      - 2*r_p*r_a/(r_p + r_a)
    solution: |
      Putting $\theta = 90^\circ$ in $r = a(1 - e^2)/(1 + e\cos\theta)$ gives
      the semi-latus rectum,
      $p = a(1 - e^2) = b^2/a = {{ p }}$. It is always less than $2r_p$.

simulate:
  acceleration: -4*pi^2*unit(au^3/yr^2)/r^2
  start: {r: r_p, v_theta: 2*pi*a*b/(T*r_p)}
  until: {theta: pi/2}
  expect: {r: p, r_max: r_a, radial_period: T, semi_minor_axis: b, eccentricity: e}
