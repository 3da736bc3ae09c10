format: 1
title: Weighing a planet with one of its moons
topic: kepler-laws
level: introductory

constants: [G]
given:
  system:
    table:
      - {planet: Jupiter, moon: Io, r: 421700 km, T: 1.77 d, R: 69900 km}
      - {planet: Jupiter, moon: Callisto, r: 1883000 km, T: 16.69 d, R: 69900 km}
      - {planet: Saturn, moon: Titan, r: 1222000 km, T: 15.95 d, R: 58200 km}
      - {planet: Saturn, moon: Rhea, r: 527100 km, T: 4.518 d, R: 58200 km}
      - {planet: Uranus, moon: Titania, r: 436300 km, T: 8.706 d, R: 25400 km}
      - {planet: Uranus, moon: Ariel, r: 190900 km, T: 2.520 d, R: 25400 km}
      - {planet: Neptune, moon: Triton, r: 354800 km, T: 5.877 d, R: 24600 km}
      - {planet: Neptune, moon: Proteus, r: 117600 km, T: 1.122 d, R: 24600 km}
      - {planet: Mars, moon: Deimos, r: 23460 km, T: 30.30 h, R: 3390 km}
      - {planet: Mars, moon: Phobos, r: 9376 km, T: 7.654 h, R: 3390 km}
  k: {from: 1.60, to: 3.80, step: 0.05}

text: |
  The moon {{ moon }} goes round {{ planet }} once in $T = {{ T }}$, on a nearly circular orbit of
  radius $r = {{ r }}$. Treat the planet as a sphere of radius $R = {{ R }}$, far heavier than
  its moon.

parts:
  M:
    ask: Find the mass of {{ planet }}.
    value: 4*pi^2*r^3/(G*T^2)
    unit: kg
    mistakes:
      - value: 4*pi^2*R^3/(G*T^2)
        name: planet's radius for the orbit's
        hint: Which of the two radii belongs in the third law?
      - value: r^3/(G*T^2)
        name: 2π lost
        hint: Through what angle does the moon turn in one period?
    solution: |
      For a moon of mass $m$, $GMm/r^2 = m(2\pi/T)^2r$. Hence $M = 4\pi^2r^3/(GT^2) = {{ M }}$. The
      moon's own mass cancels: an orbit weighs the body at its centre, not the body that follows it.
  rho:
    ask: Find the planet's mean density $\rho$.
    value: 3*M/(4*pi*R^3)
    unit: kg/m^3
    mistakes:
      - value: 3*M/(4*pi*r^3)
        name: orbit's radius for the planet's
        hint: The planet does not fill the moon's orbit.
    solution: |
      $\rho = M/(\tfrac43\pi R^3) = {{ rho }}$. Compare water, at $1000\ \mathrm{kg\,m^{-3}}$, and
      rock, at about three times that.
  skim:
    ask: |
      Imagine a satellite that just skims the surface. Write its period in terms of $G$ and the
      mean density $\rho$ alone.
    formula: sqrt(3*pi/(G*rho))
    in_terms_of: [G, rho]
    mistakes:
      - formula: sqrt(3/(4*pi*G*rho))
        name: 2π lost
        hint: That is the time in which it turns through one radian.
    solution: |
      Put $r = R$ and $M = \tfrac43\pi R^3\rho$ into the third law. The radius cancels, leaving
      ${{ skim }}$: the same for a boulder as for a planet of equal density.
  T_probe:
    ask: A probe circles {{ planet }} on an orbit of radius ${{ k }}\,r$. Find its period.
    value: T*k^(3/2)
    unit: d
    carry:
      - 2*pi*sqrt((k*r)^3/(G*M))
      - skim*(k*r/R)^(3/2)
    mistakes:
      - value: T*k
        name: same speed assumed
        hint: The probe has further to go, but does it move as fast as the moon?
      - value: T*k^(2/3)
        name: powers swapped in the third law
        hint: Which is squared in the third law, and which is cubed?
    solution: |
      Both orbit the same mass, so they share $T^2/r^3$ and neither $G$ nor $M$ is needed. The
      probe's period is ${{ k }}^{3/2}\,T = {{ T_probe }}$.

simulate:
  - acceleration: -G*M/r^2
    start: {r: r, v_theta: 2*pi*r/T}
    expect: {eccentricity: 0, orbital_period: T}
  - acceleration: -G*(4*pi*R^3*rho/3)/r^2
    start: {r: k*r, v_theta: 2*pi*k*r/T_probe}
    expect: {eccentricity: 0}
  - acceleration: -G*M/r^2
    start: {r: R, v_theta: 2*pi*R/skim}
    expect: {eccentricity: 0}
