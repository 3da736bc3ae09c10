format: 1
title: Angular momentum and torque
symbols:
  t: s
  m: kg
  r: {unit: m, of: t, vector: true}
  v: {unit: m/s, of: t, vector: true}
  a: {unit: m/s^2, of: t, vector: true}
  p: {unit: kg*m/s, of: t, vector: true}
  F: {unit: N, of: t, vector: true}
  L: {unit: J*s, of: t, vector: true}
relations: [v = r_dot, a = v_dot, p = m*v, "L = cross(r, p)"]
text: The symbols have their usual meanings.
parts:
  show:
    ask: Derive the result.
    derivation:
      - law: F = p_dot
      - L_dot = cross(r_dot, p) + cross(r, p_dot)
      - cross(r_dot, p) = m*cross(v, v) = 0
      - L_dot = cross(r, F)
