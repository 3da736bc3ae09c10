format: 1
title: What changes angular momentum?
topic: angular-momentum
level: introductory

given:
  m: {from: 0.20, to: 0.80, step: 0.02, unit: kg}
  r_0: {from: 0.50, to: 1.50, step: 0.05, unit: m}
  F_0: {from: 0.20, to: 0.90, step: 0.02, unit: N}
  phi: {from: 20, to: 38, step: 1, unit: deg}
  t_1: {from: 2.0, to: 6.0, step: 0.2, unit: s}
symbols:
  t: s
  r: {unit: m, of: t, vector: true}
  v: {unit: m/s, of: t, vector: true}
  a: {unit: m/s^2, of: t, vector: true}
  p: {unit: kg*m/s, of: t, vector: true}
  F: {unit: N, of: t, vector: true}
  L: {unit: J*s, of: t, vector: true}
relations: [v = r_dot, a = v_dot, p = m*v, "L = cross(r, p)"]

text: |
  At time $t$ a particle of mass $m$ has position $\vec r$, velocity $\vec v$, acceleration $\vec a$
  and momentum $\vec p = m\vec v$. The total force on it is $\vec F$. Its angular momentum about the
  origin is $\vec L = \vec r \times \vec p$. Type a vector product as `r × p` or `cross(r, p)`.

parts:
  torque_law:
    ask: Show that $d\vec L/dt = \vec r \times \vec F$.
    points: 3
    solution: We differentiate the definition of $\vec L$, and find that one of its two terms is zero.
    derivation:
      - step: L_dot = cross(r_dot, p) + cross(r, p_dot)
        why: The product rule holds for a vector product, if we keep the order of the factors.
      - step: cross(r_dot, p) = m*cross(v, v) = 0
        why: The velocity is parallel to the momentum.
      - law: F = p_dot
        why: Newton's second law gives the other term.
      - step: L_dot = cross(r, F)
        why: So the rate of change of $\vec L$ is the torque.
  conserved:
    ask: Under which of these forces is $\vec L$ constant for every motion?
    several: true
    choice:
      - {text: An attraction towards the origin that grows with time, right: true}
      - {text: A repulsion from the origin that is proportional to the distance, right: true}
      - {text: Uniform gravity, hint: "Is this force always parallel to the position vector?"}
      - {text: Air resistance against the velocity, hint: "Is this force always parallel to the position vector?"}
    solution: |
      The torque $\vec r \times \vec F$ is zero when $\vec F$ lies along $\vec r$. Only the direction
      matters: the force may attract or repel, and its strength may change in any way. Uniform gravity
      and air resistance do not in general point along $\vec r$.
  v_1:
    ask: |
      A puck with $m = {{ m }}$ rests on smooth ice, tied to the origin by a tight string of length
      $r_0 = {{ r_0 }}$. A small fan on it pushes with a horizontal force $F_0 = {{ F_0 }}$, always at
      $\phi = {{ phi }}$ to the outward radius. Find the puck's speed after $t_1 = {{ t_1 }}$.
    value: F_0*sin(phi)*t_1/m
    unit: m/s
    points: 2
    mistakes:
      - value: F_0*cos(phi)*t_1/m
        name: cosine for sine in the torque
        hint: Which component of the force has a torque about the origin?
      - value: F_0*t_1/m
        name: sine lost from the vector product
        hint: Would a force along the string make the puck go round?
    solution: |
      The string pulls along the radius, so we do not need its tension. The fan has the constant
      torque $r_0F_0\sin\phi$. So $L = mr_0v = r_0F_0t_1\sin\phi$, and
      $$v = \frac{F_0t_1\sin\phi}{m} = {{ v_1 }}.$$
      At $\phi = 0$ the force would be central, and the puck would stay at rest.
