format: 1
title: Acceleration in polar coordinates
symbols:
  t: s
  r: {unit: m, of: t}
  theta: {unit: rad, domain: real, of: t}
  r_vec: {unit: m, of: t, vector: true}
  v: {unit: m/s, of: t, vector: true}
  a: {unit: m/s^2, of: t, vector: true}
  r_hat: {unit: 1, of: t, vector: true}
  theta_hat: {unit: 1, of: t, vector: true}
relations:
  - r_hat = (cos(theta), sin(theta))
  - theta_hat = (-sin(theta), cos(theta))
  - r_vec = r*r_hat
  - v = diff(r_vec, t)
  - a = diff(v, t)
text: The symbols have their usual meanings.
parts:
  show:
    ask: Derive the result.
    derivation:
      - diff(r_hat, t) = theta_dot*theta_hat
      - diff(theta_hat, t) = -theta_dot*r_hat
      - v = r_dot*r_hat + r*theta_dot*theta_hat
      - a = (r_ddot - r*theta_dot^2)*r_hat + (r*theta_ddot + 2*r_dot*theta_dot)*theta_hat
