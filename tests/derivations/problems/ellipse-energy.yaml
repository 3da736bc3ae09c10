format: 1
title: The energy of an ellipse
symbols:
  {G: N*m^2/kg^2, M: kg, m: kg, a: m, r_p: m, r_a: m, v_p: m/s, v_a: m/s, L: J*s,
   E: {unit: J, domain: real}}
relations: [r_p + r_a = 2*a, L = m*r_p*v_p]
text: The symbols have their usual meanings.
parts:
  show:
    ask: Derive the result.
    derivation:
      - law: E = m*v_p^2/2 - G*M*m/r_p
      - law: E = m*v_a^2/2 - G*M*m/r_a
      - law: r_p*v_p = r_a*v_a
      - v_p^2*(1 - r_p^2/r_a^2)/2 = G*M*(1/r_p - 1/r_a)
      - v_p^2 = G*M*r_a/(a*r_p)
      - E = -G*M*m/(2*a)
