format: 1
title: The perihelion of Mercury
topic: nearly-circular
level: advanced

constants: [G, M_sun, c]
given:
  a_M: 5.791e10 m
  e_M: 0.2056
  T_M: 87.97 d
  a_1: {from: 0.60, to: 1.40, step: 0.01, unit: au}
  e_1: {from: 0.50, to: 0.85, step: 0.01}
symbols:
  p: m
  h: m
  u_0: 1/m
  theta: {unit: rad, domain: real}
  u: {unit: 1/m, of: theta}
  x: {unit: 1/m, domain: real, of: theta}
relations: [u = u_0 + x]
let:
  h_sun: {value: 3*G*M_sun/c^2, unit: m}
  p_M: {value: a_M*(1 - e_M^2), unit: m}
  p_1: {value: a_1*(1 - e_1^2), unit: m}
  T_1: {value: 2*pi*sqrt(a_1^3/(G*M_sun)), unit: yr}

text: |
  A planet has the polar coordinates $r$ and $\theta$ about the Sun. Write $u = 1/r$, and let a prime
  mean $d/d\theta$. General relativity adds a small term to Newton's equation of the orbit:
  $$u'' + u = \frac1p + hu^2.$$
  Here $p = a(1 - e^2)$ for an orbit of semi-major axis $a$ and eccentricity $e$. The length $h$ is
  $3GM_\odot/c^2$, which is very much less than $p$. A circular orbit has the constant value $u = u_0$.

figure:
  kind: precession
  e: 0.45
  apsidal_angle: 1.05*pi
  show: {focus: Sun}
  height: 4.2
  alt: An ellipse whose long axis turns forward a little in each orbit.
  caption: The turning of the orbit, made very much larger than it is.

parts:
  oscillation:
    ask: Put $u = u_0 + x$, and show that $x'' + (1 - 2hu_0)x = 0$, to first order in $x$.
    points: 3
    small: [x]
    solution: We subtract the equation of the circle from that of the nearby orbit.
    derivation:
      - law: u'' + u = 1/p + h*u^2
        why: Start from the equation of the orbit.
      - law: u_0 = 1/p + h*u_0^2
        why: The circle obeys it too, with $u'' = 0$.
      - step: x'' + u_0 + x = 1/p + h*u_0^2 + 2*h*u_0*x
        why: Put in $u = u_0 + x$, and drop the term in $x^2$.
      - step: x'' + (1 - 2*h*u_0)*x = 0
        why: Subtract the second line. With $h = 0$, $x$ would repeat after exactly one turn.
  advance:
    ask: |
      Through what angle, in radians, does the perihelion move forward in each orbit? Answer in terms
      of $h$ and $p$, to first order in $h/p$.
    formula: 2*pi*h/p
    in_terms_of: [h, p]
    points: 2
    mistakes:
      - formula: 4*pi*h/p
        name: square root left out
        hint: The coefficient of $x$ is the square of the frequency.
    solution: |
      The oscillation repeats when $\theta$ has grown by $2\pi/\sqrt{1 - 2hu_0} \approx 2\pi(1 + hu_0)$.
      To this order $u_0 = 1/p$, so the angle exceeds a full turn by ${{ advance }}$. With
      $h = 0$ the ellipse would stay still.
  mercury:
    ask: |
      This result holds for any eccentricity. Mercury has $a = {{ a_M }}$, $e = {{ e_M }}$ and a period
      of ${{ T_M }}$. How far does its perihelion move in 100 years?
    value: at(at(advance, h, h_sun), p, p_M)*100*unit(yr)/T_M
    unit: arcsec
    mistakes:
      - value: 2*pi*h_sun/a_M*100*unit(yr)/T_M
        name: semi-major axis for p
        hint: Is $p$ equal to $a$ for this orbit?
    solution: |
      Here $h = {{ h_sun }}$ and $p = {{ p_M }}$. Multiply $2\pi h/p$ by the number of orbits in 100
      years, which is 415.2. One radian is $206\,265$ seconds of arc, so the angle is ${{ mercury }}$.
      This is the part of the observed motion that the pull of the other planets cannot explain.
  asteroid:
    ask: Find the same angle in 100 years for an asteroid with $a = {{ a_1 }}$ and $e = {{ e_1 }}$.
    value: at(at(advance, h, h_sun), p, p_1)*100*unit(yr)/T_1
    unit: arcsec
    points: 2
    mistakes:
      - value: 2*pi*h_sun/p_1*100*unit(yr)/T_M
        name: Mercury's period for the asteroid's
        hint: How many orbits does the asteroid make in 100 years?
    solution: |
      Now $p = {{ p_1 }}$, and Kepler's third law gives the period ${{ T_1 }}$. Multiply $2\pi h/p$ by
      the number of orbits, as before, to get ${{ asteroid }}$. The effect is greatest for small, long orbits.

simulate:
  # The extra term is made 300 times larger, so that the integration can resolve it.
  - acceleration: -G*M_sun*(1 + 900*v_theta^2/c^2)/r^2
    start: {r: a_M*(1 - e_M), v_theta: sqrt(G*M_sun*p_M)/(a_M*(1 - e_M))}
    tolerance: 0.5%
    expect: {precession_rate*100*unit(yr)/300: mercury}
  - acceleration: -G*M_sun*(1 + 900*v_theta^2/c^2)/r^2
    start: {r: a_1*(1 + e_1), v_theta: sqrt(G*M_sun*p_1)/(a_1*(1 + e_1))}
    tolerance: 0.5%
    expect: {precession_rate*100*unit(yr)/300: asteroid}
