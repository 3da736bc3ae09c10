format: 1
title: The speed of escape
symbols:
  {G: N*m^2/kg^2, M: kg, m: kg, R: m, r: m, v: m/s, W: J}
text: The symbols have their usual meanings.
parts:
  show:
    ask: Derive the result.
    derivation:
      - law: W = integrate(G*M*m/r^2, r, R, inf)
      - W = G*M*m/R
      - law: m*v^2/2 = W
      - v = sqrt(2*G*M/R)
