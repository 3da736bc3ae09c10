format: 1
title: The kinetic energy of two bodies
symbols:
  t: s
  m_1: kg
  m_2: kg
  M: kg
  mu: kg
  x_1: {unit: m, domain: real, of: t}
  x_2: {unit: m, domain: real, of: t}
  x: {unit: m, domain: real, of: t}
  X: {unit: m, domain: real, of: t}
  K: {unit: J, of: t}
relations: [x = x_1 - x_2, M*X = m_1*x_1 + m_2*x_2, M = m_1 + m_2, mu = m_1*m_2/M]
text: The symbols have their usual meanings.
parts:
  show:
    ask: Derive the result.
    derivation:
      - law: K = m_1*x_1_dot^2/2 + m_2*x_2_dot^2/2
      - x_1 = X + m_2*x/M
      - x_2 = X - m_1*x/M
      - K = m_1*(X_dot + m_2*x_dot/M)^2/2 + m_2*(X_dot - m_1*x_dot/M)^2/2
      - K = M*X_dot^2/2 + mu*x_dot^2/2
