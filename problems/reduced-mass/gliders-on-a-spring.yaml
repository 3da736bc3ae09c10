format: 1
title: Two gliders and one spring
topic: reduced-mass
level: introductory

given:
  m_1: {from: 0.150, to: 0.400, step: 0.005, unit: kg}
  m_2: {from: 0.450, to: 0.950, step: 0.005, unit: kg}
  k: {from: 3.0, to: 18.0, step: 0.1, unit: N/m}
  A: {from: 2.0, to: 8.0, step: 0.1, unit: cm}
let:
  natural: 30*unit(cm)

text: |
  Two gliders of masses $m_1 = {{ m_1 }}$ and $m_2 = {{ m_2 }}$ rest on a level air track, joined
  by a light spring of stiffness $k = {{ k }}$. They are pulled apart until the spring is stretched
  by $A = {{ A }}$, and both are released from rest at the same moment.

figure:
  kind: diagram
  points:
    W: {at: [-1, 0], style: none}
    E: {at: [7.4, 0], style: none}
    A1: {at: [0, 0.08], style: none}
    A2: {at: [1.3, 0.08], style: none}
    A3: {at: [1.3, 0.9], style: none}
    A4: {at: [0, 0.9], style: none}
    B1: {at: [4.2, 0.08], style: none}
    B2: {at: [6.4, 0.08], style: none}
    B3: {at: [6.4, 0.9], style: none}
    B4: {at: [4.2, 0.9], style: none}
    P: {at: [1.3, 0.5], style: none}
    Q: {at: [4.2, 0.5], style: none}
  regions:
    - {corners: [A1, A2, A3, A4], label: $m_1$}
    - {corners: [B1, B2, B3, B4], label: $m_2$}
  segments:
    - {from: W, to: E, style: bold}
    - {from: P, to: Q, label: $k$, style: spring}
    - {from: A1, to: A2}
    - {from: A2, to: A3}
    - {from: A3, to: A4}
    - {from: A4, to: A1}
    - {from: B1, to: B2}
    - {from: B2, to: B3}
    - {from: B3, to: B4}
    - {from: B4, to: B1}
  height: 2
  alt: Two gliders on a level track, joined by a spring.

parts:
  mu:
    ask: Find the reduced mass $\mu$ of the pair.
    value: m_1*m_2/(m_1 + m_2)
    unit: kg
    mistakes:
      - value: m_1 + m_2
        name: total mass for the reduced mass
        hint: The total mass resists a push on the whole pair. What resists a change in the gap?
      - value: (m_1 + m_2)/2
        name: mean mass for the reduced mass
        hint: A reduced mass is smaller than either of the two masses.
    solution: |
      A tension $F$ gives the gliders accelerations $F/m_1$ and $F/m_2$ towards each other. The gap
      responds to their sum, $F/\mu$, where $1/\mu = 1/m_1 + 1/m_2$. So
      $\mu = m_1m_2/(m_1 + m_2) = {{ mu }}$.
  omega:
    ask: Write the angular frequency of the oscillation in terms of $k$ and $\mu$.
    formula: sqrt(k/mu)
    in_terms_of: [m_1, m_2, k, mu]
    mistakes:
      - formula: sqrt(2*k/mu)
        name: the spring counted twice
        hint: The reduced mass already allows for the spring pulling on both gliders.
    solution: |
      The stretch $x$ obeys $\mu\ddot x = -kx$, just as if one body of mass $\mu$ were tied to a
      wall. Hence $\omega = {{ omega }}$.
  T:
    ask: Find the period.
    value: 2*pi/omega
    unit: s
    mistakes:
      - value: 2*pi*sqrt(m_1/k)
        name: one mass for the reduced mass
        hint: That would be the period with the heavier glider clamped to the track.
    solution: $T = 2\pi\sqrt{\mu/k} = {{ T }}$, shorter than with either glider clamped.
  v_1:
    ask: Find the greatest speed of glider 1 relative to the track.
    value: m_2/(m_1 + m_2)*2*pi*A/T
    unit: cm/s
    points: 2
    carry: mu*2*pi*A/(m_1*T)
    mistakes:
      - value: 2*pi*A/T
        name: relative speed for one body's speed
        hint: That is how fast the gap closes, and both gliders help to close it.
      - value: m_1/(m_1 + m_2)*2*pi*A/T
        name: masses swapped
        hint: The total momentum is zero. Which glider must be the faster?
    solution: |
      The gap changes at up to $\omega A$. The centre of mass stays at rest, so glider 1 takes the
      share $m_2/(m_1 + m_2)$ of that speed, which is ${{ v_1 }}$.

simulate:
  - masses: [m_1, m_2]
    force: -k*(r - natural)
    start: {r: natural + A}
    until: {r: natural}
    expect: {4*t: T, speed_1: v_1, 2*kinetic_energy/speed^2: mu}
