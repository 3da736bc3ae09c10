format: 1
title: Rutherford's angle
symbols:
  {m: kg, v: m/s, b: m, k: J*m, L: J*s, q: kg*m/s, Theta: {unit: rad, domain: [0, 3.14]},
   phi: {unit: rad, domain: real}}
text: The symbols have their usual meanings.
parts:
  show:
    ask: Derive the result.
    derivation:
      - law: q = 2*m*v*sin(Theta/2)
      - law: L = m*v*b
      - law: q = integrate(k*m*cos(phi)/L, phi, -(pi - Theta)/2, (pi - Theta)/2)
      - q = 2*k*cos(Theta/2)/(v*b)
      - tan(Theta/2) = k/(m*v^2*b)
