format: 1
title: The radial equation from the energy
topic: effective-potential
level: intermediate

constants: [G, M_earth]
given:
  r_1: {from: 9000, to: 20000, step: 100, unit: km}
  w: {from: 3.00, to: 4.80, step: 0.05, unit: km/s}
symbols:
  t: s
  m: kg
  L: J*s
  E: {unit: J, domain: real}
  r: {unit: m, of: t}
  theta: {unit: rad, domain: real, of: t}
  v: {unit: m/s, of: t}
  U: {unit: J, domain: real, of: r}
  u: m/s
relations: [v^2 = r_dot^2 + r^2*theta_dot^2]

text: |
  A body of mass $m$ moves with the potential energy $U(r)$. At time $t$ it has the polar coordinates
  $r$ and $\theta$, and a speed $v$ with $v^2 = \dot r^2 + r^2\dot\theta^2$. Its energy $E$ and its
  angular momentum $L$ are constant, and $L$ is not zero.

parts:
  radial_energy:
    ask: Show that $E = \tfrac12m\dot r^2 + L^2/(2mr^2) + U(r)$.
    points: 2
    solution: The angular momentum lets us remove the angle from the energy.
    derivation:
      - law: E = m*(r_dot^2 + r^2*theta_dot^2)/2 + U(r)
        why: The energy is the sum of the kinetic and potential energies.
      - law: L = m*r^2*theta_dot
        why: The angular momentum fixes $\dot\theta$ at each distance.
      - step: E = m*r_dot^2/2 + L^2/(2*m*r^2) + U(r)
        why: Put in $\dot\theta = L/(mr^2)$. The last two terms depend only on $r$, and together they are the effective potential.
  radial_equation:
    ask: Use the conservation of energy to show that $m\ddot r = L^2/(mr^3) - U'(r)$.
    points: 2
    solution: A constant has no time derivative, so we differentiate the energy.
    derivation:
      - law: E = m*r_dot^2/2 + L^2/(2*m*r^2) + U(r)
        why: Start from part (a).
      - step: 0 = m*r_dot*r_ddot - L^2*r_dot/(m*r^3) + U'(r)*r_dot
        why: Differentiate with respect to time. By the chain rule, every term has a factor $\dot r$.
      - step: m*r_ddot = L^2/(m*r^3) - U'(r)
        why: Divide by $\dot r$. The term in $L$ is positive, so it pushes outwards. It is called the centrifugal force.
  shape:
    ask: Sketch the effective potential $U_\text{eff} = L^2/(2mr^2) + U(r)$ for the gravity of a mass $M$, where $U = -GMm/r$.
    points: 2
    sketch:
      variable: s
      curve: 1/(2*s^2) - 1/s
      x: {from: 0, to: 8, label: $r$}
      y: {from: -0.8, to: 0.8, label: '$U_\mathrm{eff}$'}
    solution: |
      At small $r$ the positive term in $1/r^2$ is the larger, so the curve rises without limit. At
      large $r$ the negative term in $1/r$ is the larger, so the curve tends to zero from below.
      Between them it has one minimum, which is the circular orbit.
  stays_bound:
    ask: |
      A probe is $r_1 = {{ r_1 }}$ from the Earth's centre. Its velocity has a component $w = {{ w }}$
      across the radius, and a component $u > 0$ outwards. For which $u$ is it bound to the Earth?
    condition: u < sqrt(2*G*M_earth/r_1 - w^2)
    unit: km/s
    points: 2
    mistakes:
      - condition: u < sqrt(2*G*M_earth/r_1)
        name: angular momentum left out
        hint: The motion across the radius has kinetic energy too.
    solution: |
      The effective potential tends to zero far away, so there is an outer turning point only if
      $E < 0$. Here $L = mr_1w$, so we need $u^2/2 + w^2/2 - GM/r_1 < 0$. That is
      $u < \sqrt{2GM/r_1 - w^2}$, or ${{ stays_bound }}$. With $w = 0$ the limit is the escape speed.
