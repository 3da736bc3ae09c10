format: 1
title: The two forces whose orbits all close
topic: nearly-circular
level: advanced

given:
  s_0: {from: 3.0, to: 8.0, step: 0.1}
symbols:
  m: kg
  k: N/m
  L: J*s
  E: J
  theta: {unit: rad, domain: real}
  r: {unit: m, of: theta}
  u: {unit: 1/m, of: theta}
  w: {unit: 1/m^2, of: theta}
relations: [u = 1/r, w = u^2]

text: |
  A body of mass $m$, energy $E$ and angular momentum $L$ has the polar coordinates $r$ and $\theta$.
  Write $u = 1/r$ and $w = u^2$, and let a prime mean $d/d\theta$. The kinetic energy is then
  $L^2(u'^2 + u^2)/(2m)$.

  The *apsidal angle* is the angle turned from a nearest point to the next farthest point. All bound
  orbits can close only if this angle is the same for all of them. For an attraction whose potential
  energy is proportional to $r^s$, nearly circular orbits have the apsidal angle $\pi/\sqrt{s + 2}$.

parts:
  spring_orbit:
    ask: For a spring, $U = kr^2/2$. Use the conservation of energy to show that $w'' + 4w = 4mE/L^2$.
    points: 4
    solution: In terms of $w$ the energy equation becomes that of a harmonic oscillator.
    derivation:
      - law: E = L^2*(u'^2 + u^2)/(2*m) + k/(2*u^2)
        why: Add the potential energy to the kinetic energy.
      - step: E = L^2*(w'^2/(4*w) + w)/(2*m) + k/(2*w)
        why: Since $w' = 2uu'$, we have $u'^2 = w'^2/(4w)$.
      - step: w'^2 + 4*w^2 + 4*m*k/L^2 = 8*m*E*w/L^2
        why: Multiply by $8mw/L^2$.
      - step: 2*w'*w'' + 8*w*w' = 8*m*E*w'/L^2
        why: Differentiate with respect to $\theta$.
      - step: w'' + 4*w = 4*m*E/L^2
        why: Divide by $2w'$. No approximation has been made.
  psi:
    ask: Find the apsidal angle of the spring's orbits.
    value: 90
    unit: deg
    mistakes:
      - value: 180
        name: angle between successive periapsides
        hint: What fraction of an oscillation of $w$ takes the body from nearest to farthest?
    solution: |
      The solution is $w = mE/L^2 + A\cos(2\theta - \delta)$. It goes from a maximum to a minimum while
      $2\theta$ grows by $\pi$, so the angle is ${{ psi }}$ for every $E$ and $L$. Each orbit is a closed
      ellipse, with the centre of force in the middle.
  spread:
    ask: |
      For every $s > 0$, the apsidal angle of a very long, thin orbit tends to $\pi/2$. For
      $s = {{ s_0 }}$, by how much is this greater than the angle of a nearly circular orbit?
    value: pi/2 - pi/sqrt(s_0 + 2)
    unit: deg
    solution: |
      The difference is $\pi/2 - \pi/\sqrt{s + 2}$, or ${{ spread }}$. The angle changes smoothly from
      one limit to the other, so most orbits of this force do not close. The difference is zero only
      for $s = 2$, the spring.
  s_closed:
    ask: |
      For $-2 < s < 0$, the apsidal angle of an orbit that is only just bound tends to $\pi/(s + 2)$.
      Find the only $s$ in this range for which all bound orbits can close.
    value: -1
    mistakes:
      - value: -2
        name: exponent of the force for that of the potential
        hint: Is $s$ the exponent of the force, or of the potential energy?
    solution: |
      The two limits must agree, so $\sqrt{s + 2} = s + 2$. This gives $s + 2 = 1$, and
      $s = {{ s_closed }}$: the inverse-square force, whose ellipses do close. Bertrand's theorem says
      that this force and the spring are the only two, even among forces that are not powers.
