format: 1
title: The conic from the orbit equation
symbols:
  m: kg
  k: J*m
  L: J*s
  e: 1
  theta: {unit: rad, domain: real}
  u: {unit: 1/m, of: theta}
  r: {unit: m, of: theta}
relations: [u = 1/r]
text: The symbols have their usual meanings.
parts:
  show:
    ask: Derive the result.
    derivation:
      - law: u'' + u = m*k/L^2
      - u = m*k/L^2*(1 + e*cos(theta))
      - r = L^2/(m*k*(1 + e*cos(theta)))
