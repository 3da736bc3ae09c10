format: 1
title: The radial equation from the Lagrangian
symbols:
  t: s
  m: kg
  L: J*s
  r: {unit: m, of: t}
  theta: {unit: rad, domain: real, of: t}
  V: {unit: J, domain: real, of: r}
  Lag: {unit: J, domain: real, of: t}
text: The symbols have their usual meanings.
parts:
  show:
    ask: Derive the result.
    derivation:
      - law: Lag = m*(r_dot^2 + r^2*theta_dot^2)/2 - V(r)
      - law: d/dt(∂Lag/∂r_dot) = ∂Lag/∂r
      - m*r_ddot = m*r*theta_dot^2 - V'(r)
      - law: L = ∂Lag/∂theta_dot = m*r^2*theta_dot
      - m*r_ddot = L^2/(m*r^3) - V'(r)
