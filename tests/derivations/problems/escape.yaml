format: 1
title: The speed of escape, from one law
symbols: {G: N*m^2/kg^2, M: kg, m: kg, R: m, r: m, v: m/s}
text: The symbols have their usual meanings.
parts:
  show:
    ask: Derive the result.
    derivation:
      - law: m*v^2/2 - G*M*m/R = 0
      - v = sqrt(2*G*M/R)
