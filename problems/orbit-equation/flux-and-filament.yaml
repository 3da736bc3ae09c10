format: 1
title: The flux of gravity, and a filament of gas
topic: orbit-equation
level: introductory

constants: [G]
given:
  lambda: {from: 12.0, to: 60.0, step: 0.5, unit: M_sun/pc}
  R: {from: 0.20, to: 0.90, step: 0.01, unit: pc}
symbols: {r: m, M: kg}

text: |
  The flux of the gravitational field into any closed surface is $4\pi G$ times the mass inside.
  How the field falls off therefore depends on how fast the surface's area grows.

  Stars form in long, straight filaments of gas. One has a mass per unit length
  $\lambda = {{ lambda }}$, and a young star circles its axis at a distance $R = {{ R }}$, outside
  the gas.

parts:
  point:
    ask: |
      First enclose a point mass $M$ in a sphere of radius $r$. Write the magnitude of the field
      in terms of $G$, $M$ and $r$.
    formula: G*M/r^2
    in_terms_of: [G, M, r]
    solution: The field is the same all over the sphere, so $4\pi r^2g = 4\pi GM$ and $g = {{ point }}$.
  line:
    ask: |
      Now enclose part of the filament in a cylinder of radius $r$. Write the magnitude of the
      field in terms of $G$, $\lambda$ and $r$.
    formula: 2*G*lambda/r
    in_terms_of: [G, lambda, r]
    carry: at(2*r*lambda*point/M, M, 1)
    mistakes:
      - formula: G*lambda/r
        name: factor lost from the flux
        hint: Compare the $4\pi$ in the law with the area of the cylinder's side.
    solution: |
      No flux crosses the ends. For a length $\ell$, $2\pi r\ell g = 4\pi G\lambda\ell$, so $g = {{ line }}$.
  v:
    ask: Find the star's speed.
    value: sqrt(R*at(line, r, R))
    unit: m/s
    solution: $v^2/R = g$ gives $v = \sqrt{2G\lambda} = {{ v }}$, whatever the radius.
  T:
    ask: Find the star's period.
    value: 2*pi*R/v
    unit: Myr
    solution: |
      $T = 2\pi R/v = {{ T }}$. The period is proportional to $R$: Kepler's $R^{3/2}$ belongs to
      the inverse square alone.

simulate:
  acceleration: -2*G*lambda/r
  start: {r: R, v_theta: v}
  expect: {eccentricity: 0, orbital_period: T}
