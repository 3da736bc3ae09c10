format: 1
title: The virial theorem
topic: effective-potential
level: advanced

constants: [G, M_sun]
given:
  R: {from: 4.0, to: 15.0, step: 0.1, unit: pc}
  v_rms: {from: 5.0, to: 14.0, step: 0.1, unit: km/s}
symbols:
  t: s
  m: kg
  r: {unit: m, of: t, vector: true}
  v: {unit: m/s, of: t, vector: true}
  a: {unit: m/s^2, of: t, vector: true}
  p: {unit: kg*m/s, of: t, vector: true}
  F: {unit: N, of: t, vector: true}
  Q: {unit: J*s, domain: real, of: t}
  K: {unit: J, of: t}
  n: {unit: 1, domain: real}
relations: [v = r_dot, a = v_dot, p = m*v, "Q = dot(r, p)", "K = m*dot(v, v)/2"]

text: |
  At time $t$ a particle of mass $m$ has position $\vec r$, velocity $\vec v$, acceleration $\vec a$,
  momentum $\vec p = m\vec v$ and kinetic energy $K$. The force on it is $\vec F$. Define
  $Q = \vec r \cdot \vec p$. Type a scalar product as `r · p` or `dot(r, p)`.

parts:
  rate:
    ask: Show that $dQ/dt = 2K + \vec r \cdot \vec F$.
    points: 3
    solution: We differentiate the definition of $Q$, and recognise each of the two terms.
    derivation:
      - step: Q_dot = dot(r_dot, p) + dot(r, p_dot)
        why: Use the product rule.
      - step: dot(r_dot, p) = m*dot(v, v) = 2*K
        why: The first term is twice the kinetic energy.
      - law: F = p_dot
        why: Newton's second law gives the second term.
      - step: Q_dot = 2*K + dot(r, F)
        why: Put the two together.
  ratio:
    ask: |
      The potential energy is $U = Cr^n$, where $C$ and $n$ are constants. The orbit is bound, so $Q$
      stays finite. Write the ratio $\langle K\rangle/\langle U\rangle$ of the averages over a long time
      in terms of $n$.
    formula: n/2
    in_terms_of: [n]
    points: 2
    mistakes:
      - formula: -n/2
        name: sign of the force
        hint: Try a spring, where both energies are positive.
    solution: |
      The average of $dQ/dt$ is the change in $Q$ divided by the time, which tends to zero. Also
      $\vec r \cdot \vec F = -r\,dU/dr = -nU$. So $2\langle K\rangle = n\langle U\rangle$, and the ratio
      is ${{ ratio }}$. For a spring $n = 2$, and the two averages are equal, as we know.
  M_c:
    ask: |
      The same result holds for the total energies of a cluster of stars held together by gravity.
      A cluster of mass $M$ and radius $R = {{ R }}$ has $U = -3GM^2/(5R)$. The root-mean-square speed
      of its stars is $v_\text{rms} = {{ v_rms }}$. Find $M$.
    value: -5*R*v_rms^2/(6*G*at(ratio, n, -1))
    unit: M_sun
    points: 2
    mistakes:
      - value: 5*R*v_rms^2/(6*G)
        name: total energy taken as zero
        hint: Does the kinetic energy of a bound cluster cancel all of its potential energy?
    solution: |
      Gravity has $n = -1$, so $2K = -U$. With $K = Mv_\text{rms}^2/2$ this is
      $Mv_\text{rms}^2 = 3GM^2/(5R)$, and
      $$M = \frac{5Rv_\text{rms}^2}{3G} = {{ M_c }}.$$
      The method weighs all the matter in the cluster, whether or not it shines.
