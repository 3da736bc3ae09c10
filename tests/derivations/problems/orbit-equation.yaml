format: 1
title: The equation of the orbit
symbols:
  t: s
  m: kg
  k: J*m
  L: J*s
  theta: {unit: rad, domain: real, of: t}
  r: {unit: m, of: t}
  u: {unit: 1/m, of: theta}
relations: [u = 1/r]
text: |
  A body of mass $m$ and angular momentum $L$ moves under an attraction $k/r^2$. Write $u = 1/r$.
parts:
  binet:
    ask: Show that $d^2u/d\theta^2 + u = mk/L^2$.
    points: 4
    derivation:
      - law: L = m*r^2*theta_dot
        why: A central force keeps the angular momentum constant.
      - law: m*(r_ddot - r*theta_dot^2) = -k/r^2
        why: The radial part of Newton's second law.
      - r_dot = -(L/m)*diff(u, theta)
      - r_ddot = -(L*u/m)^2*diff(u, theta, 2)
      - diff(u, theta, 2) + u = m*k/L^2
