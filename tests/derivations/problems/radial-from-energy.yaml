format: 1
title: The radial equation from the energy
symbols:
  t: s
  m: kg
  L: J*s
  E: {unit: J, domain: real}
  r: {unit: m, of: t}
  theta: {unit: rad, domain: real, of: t}
  V: {unit: J, domain: real, of: r}
text: The symbols have their usual meanings.
parts:
  show:
    ask: Derive the result.
    derivation:
      - law: E = m*(r_dot^2 + r^2*theta_dot^2)/2 + V(r)
      - law: L = m*r^2*theta_dot
      - E = m*r_dot^2/2 + L^2/(2*m*r^2) + V(r)
      - 0 = m*r_dot*r_ddot - L^2*r_dot/(m*r^3) + V'(r)*r_dot
      - m*r_ddot = L^2/(m*r^3) - V'(r)
