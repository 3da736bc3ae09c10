format: 1
title: Momentum from the symmetry of translation
symbols:
  t: s
  m_1: kg
  m_2: kg
  x_1: {unit: m, domain: real, of: t}
  x_2: {unit: m, domain: real, of: t}
  x: {unit: m, domain: real, of: t}
  V: {unit: J, domain: real, of: x}
  Lag: {unit: J, domain: real, of: t}
relations: [x = x_1 - x_2, Lag = m_1*x_1_dot^2/2 + m_2*x_2_dot^2/2 - V(x)]
text: The symbols have their usual meanings.
parts:
  show:
    ask: Derive the result.
    derivation:
      - law: d/dt(∂Lag/∂x_1_dot) = ∂Lag/∂x_1
      - law: d/dt(∂Lag/∂x_2_dot) = ∂Lag/∂x_2
      - ∂Lag/∂x_1 = -V'(x) = -∂Lag/∂x_2
      - d/dt(m_1*x_1_dot + m_2*x_2_dot) = 0
