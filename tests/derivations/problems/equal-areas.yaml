format: 1
title: Equal areas
symbols:
  t: s
  m: kg
  L: J*s
  r: {unit: m, of: t}
  theta: {unit: rad, domain: real, of: t}
  A: {unit: m^2, of: t}
text: The symbols have their usual meanings.
parts:
  show:
    ask: Derive the result.
    derivation:
      - law: A_dot = r^2*theta_dot/2
      - law: L = m*r^2*theta_dot
      - A_dot = L/(2*m)
