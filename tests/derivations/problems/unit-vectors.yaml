format: 1
title: The polar unit vectors turn
symbols:
  t: s
  theta: {unit: rad, domain: real, of: t}
  r_hat: {unit: 1, of: t, vector: true}
  theta_hat: {unit: 1, of: t, vector: true}
relations: ["r_hat = (cos(theta), sin(theta))", "theta_hat = (-sin(theta), cos(theta))"]
text: The symbols have their usual meanings.
parts:
  show:
    ask: Derive the result.
    derivation:
      - d(r_hat)/dt = (-sin(theta)*theta_dot, cos(theta)*theta_dot)
      - d(r_hat)/dt = theta_dot*theta_hat
