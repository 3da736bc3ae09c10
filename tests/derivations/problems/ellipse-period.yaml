format: 1
title: The third law for an ellipse
symbols:
  {G: N*m^2/kg^2, M: kg, m: kg, a: m, b: m, L: J*s, T: s, t: s, e: {unit: 1, domain: [0, 1]}}
relations: [b = a*sqrt(1 - e^2), L^2 = G*M*m^2*a*(1 - e^2)]
text: The symbols have their usual meanings.
parts:
  show:
    ask: Derive the result.
    derivation:
      - law: pi*a*b = L*T/(2*m)
      - T^2 = 4*pi^2*m^2*a^2*b^2/L^2
      - T^2 = 4*pi^2*m^2*a^4*(1 - e^2)/(G*M*m^2*a*(1 - e^2))
      - T^2 = 4*pi^2*a^3/(G*M)
