format: 1
title: A supernova in a binary star
topic: reduced-mass
level: advanced

constants: [G]
given:
  m_1: {from: 8.0, to: 12.0, step: 0.1, unit: M_sun}
  m_2: {from: 5.0, to: 7.5, step: 0.1, unit: M_sun}
  m_0: {from: 2.0, to: 5.0, step: 0.1, unit: M_sun}
  d: {from: 0.30, to: 1.50, step: 0.02, unit: au}
symbols:
  M: kg
  m_s: kg
  mu: kg
  v: m/s
  E: {unit: J, domain: real}
relations:
  - M = m_1 + m_2
  - mu = (m_1 - m_s)*m_2/(M - m_s)

text: |
  Two stars of masses $m_1 = {{ m_1 }}$ and $m_2 = {{ m_2 }}$ move in circles, a distance
  $d = {{ d }}$ apart. Their total mass is $M = m_1 + m_2$, and their relative speed is $v$. Star 1
  explodes, and throws off a shell of mass $m_s$ equally in all directions. The shell leaves so
  quickly that neither star has time to change its position or its velocity. Afterwards the reduced
  mass is $\mu = (m_1 - m_s)m_2/(M - m_s)$, and the energy of the relative motion is $E$.

figure:
  kind: two-bodies
  m1: m_1
  m2: m_2
  show: {m1: $m_1$, m2: $m_2$, centre: CM, r: $d$}
  height: 4
  alt: Before the explosion, two stars move on circles about their centre of mass.

parts:
  energy_after:
    ask: Show that $E = G\mu(2m_s - M)/(2d)$.
    points: 3
    solution: The speed was set by the old mass, but only the new mass is left to hold the pair together.
    derivation:
      - law: v^2/d = G*M/d^2
        why: Before the explosion, the relative motion is a circle of radius $d$ with the acceleration $GM/d^2$.
      - law: E = mu*v^2/2 - G*(m_1 - m_s)*m_2/d
        why: Just after it, $v$ and $d$ are the same but the masses are new.
      - step: E = G*mu*M/(2*d) - G*mu*(M - m_s)/d
        why: Put in $v^2$, and write the product of the two masses as $\mu(M - m_s)$.
      - step: E = G*mu*(2*m_s - M)/(2*d)
        why: Collect the terms. With $m_s = 0$ this is the usual energy of a circular orbit.
  stays_bound:
    ask: For which masses $m_s$ of the shell do the stars stay bound?
    condition: m_s < (m_1 + m_2)/2
    unit: M_sun
    mistakes:
      - condition: m_s < m_1/2
        name: one mass for the total mass
        hint: Which mass is $M$ in the energy?
    solution: |
      The stars are bound if $E < 0$, that is, if $2m_s < M$. So ${{ stays_bound }}$. A binary breaks
      up if it suddenly loses half of its total mass, whatever its size.
  ecc:
    ask: In fact $m_s = {{ m_0 }}$. Find the eccentricity of the new orbit.
    value: m_0/(m_1 + m_2 - m_0)
    points: 2
    mistakes:
      - value: m_0/(m_1 + m_2)
        name: old mass for the new orbit
        hint: Which total mass governs the new orbit?
    solution: |
      The velocity is perpendicular to the separation and is now too great for a circle, so the
      explosion happens at the new periapsis. There $v^2 = G(M - m_s)(1 + e)/d$. We also know that
      $v^2 = GM/d$, so $1 + e = M/(M - m_s)$ and
      $$e = \frac{m_s}{M - m_s} = {{ ecc }}.$$
      This reaches 1 at $m_s = M/2$, just where the stars stop being bound.
  V_cm:
    ask: The old centre of mass was at rest. Find the speed of the centre of mass of the two stars that remain.
    value: m_0*m_2*sqrt(G*(m_1 + m_2)/d)/((m_1 + m_2)*(m_1 + m_2 - m_0))
    unit: km/s
    points: 2
    mistakes:
      - value: m_0*sqrt(G*(m_1 + m_2)/d)/(m_1 + m_2 - m_0)
        name: relative speed for one star's speed
        hint: The shell shares the velocity of star 1. Is that the relative velocity?
    solution: |
      Star 1 had the speed $m_2v/M$, so the shell carries away the momentum $m_sm_2v/M$. The total
      momentum is zero, so the stars carry as much in the opposite direction. Their speed is
      $$\frac{m_sm_2}{M(M - m_s)}\sqrt{\frac{GM}{d}} = {{ V_cm }}.$$

simulate:
  masses: [m_1, m_2]
  force: -G*m_1*m_2/r^2
  start: {r: d, v_theta: sqrt(G*(m_1 + m_2)/d)}
  expect: {eccentricity: 0}
  then:
    - masses: [m_1 - m_0, m_2]
      force: -G*(m_1 - m_0)*m_2/r^2
      expect: {eccentricity: ecc, norm(centre_of_mass_velocity): V_cm}
