format: 1
title: The larger body moves too
topic: reduced-mass
level: introductory

constants: [G]
given:
  pair:
    table:
      - {primary: the Earth, partner: the Moon, m_1: 5.972e24 kg, m_2: 7.346e22 kg,
         d: 3.844e5 km, R_1: 6371 km}
      - {primary: Pluto, partner: Charon, m_1: 1.303e22 kg, m_2: 1.586e21 kg,
         d: 1.960e4 km, R_1: 1188 km}
      - {primary: the Sun, partner: Jupiter, m_1: 1.988e30 kg, m_2: 1.898e27 kg,
         d: 7.785e8 km, R_1: 6.957e5 km}
      - {primary: the Sun, partner: Saturn, m_1: 1.988e30 kg, m_2: 5.683e26 kg,
         d: 1.43e9 km, R_1: 6.957e5 km}
      - {primary: Saturn, partner: Titan, m_1: 5.683e26 kg, m_2: 1.345e23 kg,
         d: 1.222e6 km, R_1: 5.823e4 km}
      - {primary: Neptune, partner: Triton, m_1: 1.024e26 kg, m_2: 2.139e22 kg,
         d: 3.548e5 km, R_1: 2.462e4 km}
      - {primary: the Sun, partner: Uranus, m_1: 1.988e30 kg, m_2: 8.681e25 kg,
         d: 2.87e9 km, R_1: 6.957e5 km}
      - {primary: the Sun, partner: Neptune, m_1: 1.988e30 kg, m_2: 1.024e26 kg,
         d: 4.50e9 km, R_1: 6.957e5 km}
      - {primary: Jupiter, partner: Ganymede, m_1: 1.898e27 kg, m_2: 1.482e23 kg,
         d: 1.070e6 km, R_1: 6.991e4 km}
      - {primary: Jupiter, partner: Callisto, m_1: 1.898e27 kg, m_2: 1.076e23 kg,
         d: 1.883e6 km, R_1: 6.991e4 km}
  k: {from: 0.30, to: 0.80, step: 0.01}

text: |
  We say that {{ partner }} goes round {{ primary }}, but both go round their centre of mass. The
  mass of {{ primary }} is $m_1 = {{ m_1 }}$ and its radius is $R_1 = {{ R_1 }}$. The mass of
  {{ partner }} is $m_2 = {{ m_2 }}$. Take the orbits to be circles, with the centres of the bodies
  $d = {{ d }}$ apart, and ignore all other bodies.

figure:
  kind: diagram
  points:
    A: {at: [0, 0]}
    B: {at: [6, 0]}
    S: {r: 1.3, angle: 130 deg, style: none}
  circles:
    - {centre: A, radius: 1.3, style: thin, label: $m_1$}
    - {centre: B, radius: 0.45, style: thin, label: $m_2$}
  segments:
    - {from: A, to: B, label: $d$, style: dashed}
    - {from: A, to: S, label: $R_1$}
  height: 2.6
  alt: A large body of radius R1 and a small one, with their centres a distance d apart.
  caption: Not to scale.

parts:
  r_1:
    ask: Find the distance $r_1$ from the centre of {{ primary }} to the centre of mass.
    value: m_2*d/(m_1 + m_2)
    unit: km
    mistakes:
      - value: m_1*d/(m_1 + m_2)
        name: masses swapped
        hint: To which of the two bodies should the balance point be closer?
    solution: |
      The moments balance: $m_1r_1 = m_2(d - r_1)$. So $r_1 = m_2d/(m_1 + m_2) = {{ r_1 }}$. Each
      body's distance is proportional to the *other* body's mass.
  where:
    ask: Where is the centre of mass?
    choice:
      - {text: "Inside {{ primary }}", right: r_1 < R_1, hint: Compare $r_1$ with the radius.}
      - text: In the space between the two bodies
        right: r_1 >= R_1
        hint: Compare $r_1$ with the radius.
      - text: Inside {{ partner }}
        hint: The balance point is nearer to the heavier body.
    shuffle: false
    solution: |
      Compare $r_1 = {{ r_1 }}$ with $R_1 = {{ R_1 }}$. The centre of mass lies inside
      {{ primary }} only if $r_1 < R_1$.
  v_1:
    ask: Find the speed of the centre of {{ primary }} relative to the centre of mass.
    value: sqrt(G*m_2*r_1)/d
    unit: m/s
    points: 2
    carry: r_1*sqrt(G*(m_1 + m_2)/d^3)
    mistakes:
      - value: sqrt(G*m_2/r_1)
        name: orbit's radius for the separation
        hint: Gravity depends on the distance between the bodies, not on the radius of the path.
      - value: sqrt(G*(m_1 + m_2)/d)
        name: relative speed for one body's speed
        hint: That is the speed of one body as seen from the other.
    solution: |
      The pull acts across the distance $d$, but the circle has radius $r_1$. So
      $m_1v_1^2/r_1 = Gm_1m_2/d^2$ and $v_1 = \sqrt{Gm_2r_1}/d = {{ v_1 }}$. A wobble of this kind
      is how many planets of other stars were found.
  v_near:
    ask: What would that speed be if the same bodies circled only ${{ k }}\,d$ apart?
    value: v_1/sqrt(k)
    unit: m/s
    mistakes:
      - value: v_1*k
        name: period held fixed
        hint: The circle is smaller, but does a lap take as long as before?
    solution: |
      Since $r_1 \propto d$, the speed varies as $1/\sqrt d$, and becomes ${{ v_near }}$. A closer
      partner gives a smaller wobble but a faster one, which a Doppler shift shows more readily.
  limit:
    ask: When $m_1 \gg m_2$, the reduced mass of a pair is close to which of these?
    choice:
      - {text: $m_2$, right: true}
      - {text: $m_1$, hint: 'Which term dominates the sum of the reciprocals?'}
      - {text: $m_2/2$, hint: 'Try two equal masses. Is that the case here?'}
      - {text: $m_1/2$, hint: A reduced mass is smaller than either mass.}
    solution: |
      $\mu = m_2/(1 + m_2/m_1)$, which tends to $m_2$. That is why we can so often pretend that
      the heavy body is fixed and that only the light one moves.

simulate:
  - masses: [m_1, m_2]
    force: -G*m_1*m_2/r^2
    start: {r: d, v_theta: v_1*(m_1 + m_2)/m_2}
    expect: {r_min: d, r_max: d, distance_1: r_1, speed_1: v_1}
  - masses: [m_1, m_2]
    force: -G*m_1*m_2/r^2
    start: {r: k*d, v_theta: v_near*(m_1 + m_2)/m_2}
    expect: {r_min: k*d, r_max: k*d, speed_1: v_near}
