format: 1
title: The radial frequency in any potential
symbols:
  t: s
  m: kg
  L: J*s
  r_0: m
  r: {unit: m, of: t}
  x: {unit: m, domain: real, of: t}
  V: {unit: J, domain: real, of: r}
relations: [r = r_0 + x]
text: The symbols have their usual meanings.
parts:
  show:
    ask: Derive the result.
    derivation:
      - law: m*r_ddot = L^2/(m*r^3) - V'(r)
      - law: L^2/(m*r_0^3) = V'(r_0)
      - m*x_ddot = L^2/(m*r_0^3)*(1 - 3*x/r_0) - V'(r_0) - V''(r_0)*x
      - m*x_ddot = -(V''(r_0) + 3*V'(r_0)/r_0)*x
    small: x
