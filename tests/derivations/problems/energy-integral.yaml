format: 1
title: Energy from the second law
symbols:
  t: s
  m: kg
  E: {unit: J, domain: real}
  x: {unit: m, domain: real, of: t}
  V: {unit: J, domain: real, of: x}
text: The symbols have their usual meanings.
parts:
  show:
    ask: Derive the result.
    derivation:
      - law: m*x_ddot = -V'(x)
      - m*x_dot*x_ddot + V'(x)*x_dot = 0
      - d/dt(m*x_dot^2/2 + V) = 0
      - m*x_dot^2/2 + V = E
