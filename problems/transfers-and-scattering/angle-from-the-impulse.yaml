format: 1
title: Rutherford's angle from the impulse
topic: transfers-and-scattering
level: advanced

constants: [k_e, e, m_p]
given:
  Z: [29, 47, 50, 74, 79]
  K: {from: 1.50, to: 4.00, step: 0.05, unit: MeV}
  b_1: {from: 15, to: 60, step: 1, unit: fm}
symbols:
  m: kg
  v: m/s
  b: m
  k: J*m
  L: J*s
  q: kg*m/s
  Theta: {unit: rad, domain: [0, 3.14]}
  phi: {unit: rad, domain: real}

text: |
  A particle of mass $m$ is repelled from a fixed nucleus by a force $k/r^2$. It comes from far away
  with speed $v$, impact parameter $b$ and angular momentum $L$, and is turned through an angle
  $\Theta$. The change in its momentum has magnitude $q$, and points along the line from the nucleus
  to the closest point of the path.

  Measure the polar angle $\phi$ from this line, so that $\phi$ runs from $-(\pi - \Theta)/2$ to
  $(\pi - \Theta)/2$. While $\phi$ grows by $d\phi$, a time $dt = mr^2\,d\phi/L$ passes. Type an
  integral as `integrate(f, phi, low, high)`.

figure:
  kind: scattering
  deflection: 70 deg
  show: {target: nucleus, impact: $b$, deflection: $\Theta$, closest: true, incoming: $v$}
  height: 4.2
  alt: A particle aimed a distance b to one side of a nucleus is turned away through the angle Theta.

parts:
  impulse:
    ask: Write the impulse along this line as an integral over $\phi$, and show that $q = 2k\cos(\Theta/2)/(vb)$.
    points: 3
    solution: The impulse across the line is zero by symmetry, so we need only the component $(k/r^2)\cos\phi$ of the force.
    derivation:
      - law: q = integrate(k*m*cos(phi)/L, phi, -(pi - Theta)/2, (pi - Theta)/2)
        why: Multiply this component by $dt$. The factors $r^2$ cancel, so we do not need the shape of the path.
      - step: q = 2*k*m*cos(Theta/2)/L
        why: Integrate, and use $\sin(\pi/2 - \Theta/2) = \cos(\Theta/2)$.
      - law: L = m*v*b
        why: Work out the angular momentum far away, where the lever arm is $b$.
      - step: q = 2*k*cos(Theta/2)/(v*b)
        why: Put in $L$.
  angle:
    ask: Write down the result of part (a). Find $q$ again from the first and last momenta, and so show that $\tan(\Theta/2) = k/(mv^2b)$.
    points: 2
    solution: Energy is conserved, so the particle leaves with the speed with which it came.
    derivation:
      - law: q = 2*m*v*sin(Theta/2)
        why: The two momenta are equal sides of a triangle, with the angle $\Theta$ between them.
      - law: q = 2*k*cos(Theta/2)/(v*b)
        why: This is part (a).
      - step: m*v*sin(Theta/2) = k*cos(Theta/2)/(v*b)
        why: Set the two equal.
      - step: tan(Theta/2) = k/(m*v^2*b)
        why: Divide by $mv\cos(\Theta/2)$. As $b$ tends to zero, the particle is sent straight back.
  Theta_1:
    ask: |
      A proton of kinetic energy $K = {{ K }}$ approaches a fixed nucleus of charge ${{ Z }}e$, with
      $b = {{ b_1 }}$. Through what angle is it turned?
    value: 2*atan(Z*k_e*e^2/(2*K*b_1))
    unit: deg
    points: 2
    mistakes:
      - value: atan(Z*k_e*e^2/(2*K*b_1))
        name: half the angle
        hint: Which angle does the tangent give you?
      - value: 2*atan(Z*k_e*e^2/(K*b_1))
        name: kinetic energy for twice the kinetic energy
        hint: How is $mv^2$ related to the kinetic energy?
    solution: |
      For a nucleus of charge $Ze$, Coulomb's law gives $k = Zk_ee^2$. Also $mv^2 = 2K$, so
      $$\Theta = 2\arctan\frac{Zk_ee^2}{2Kb} = {{ Theta_1 }}.$$
      It saves work to know that $k_ee^2 = 1.44\ \mathrm{MeV\,fm}$.

simulate:
  mass: m_p
  force: Z*k_e*e^2/r^2
  start: {speed: sqrt(2*K/m_p), impact_parameter: b_1}
  expect: {deflection: Theta_1}
