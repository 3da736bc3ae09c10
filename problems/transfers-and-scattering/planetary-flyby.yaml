format: 1
title: A gravity assist
topic: transfers-and-scattering
level: advanced

constants: [G]
given:
  world:
    table:
      - {planet: Jupiter, M: 1.898e27 kg, R: 71500 km, V: 13.1 km/s}
      - {planet: Saturn, M: 5.683e26 kg, R: 60300 km, V: 9.7 km/s}
      - {planet: Uranus, M: 8.681e25 kg, R: 25600 km, V: 6.8 km/s}
      - {planet: Neptune, M: 1.024e26 kg, R: 24800 km, V: 5.4 km/s}
  v: {from: 6.0, to: 14.0, step: 0.1, unit: km/s}
  b: {from: 1.5e5, to: 3.0e6, figures: 3, unit: km}
require:
  - 0.7 < b*v^2/(G*M) < 2.5
  - r_p > 2*R

text: |
  A spacecraft approaches {{ planet }}, of mass $M = {{ M }}$. Far from the planet, and in the
  planet's frame, its speed is $v = {{ v }}$, along a line that would miss the centre by
  $b = {{ b }}$. Ignore the Sun's pull during the encounter.

figure:
  kind: scattering
  deflection: 65 deg
  force: attractive
  show: {target: $M$, impact: $b$, deflection: $\Theta$, closest: $r_p$, incoming: $\vec v$}
  height: 4.5
  alt: A path that bends round the planet through an angle Theta, with the impact parameter b marked.
  caption: The flyby in the planet's frame, not to scale.

parts:
  ecc:
    ask: Write the eccentricity of the path in terms of $b$, $v$, $G$ and $M$.
    formula: sqrt(1 + (b*v^2/(G*M))^2)
    solution: |
      Per unit mass the energy is $v^2/2$ and the angular momentum is $bv$. Putting these into
      $e^2 = 1 + 2EL^2/G^2M^2m^3$ gives $e = {{ ecc }}$.
  r_p:
    ask: Find the least distance from the planet's centre.
    value: G*M*(ecc - 1)/v^2
    unit: km
    carry: b*sqrt((ecc - 1)/(ecc + 1))
    mistakes:
      - value: G*M*(ecc + 1)/v^2
        name: repulsive branch used
        hint: Does gravity bring the craft nearer than $b$, or hold it farther off?
    solution: With $p = b^2v^2/GM$, $r_p = p/(1 + e) = GM(e - 1)/v^2 = {{ r_p }}$.
  Theta:
    ask: Through what angle $\Theta$ is its velocity turned?
    value: 2*asin(1/ecc)
    unit: deg
    mistakes:
      - value: asin(1/ecc)
        name: half the deflection
        hint: The path bends as much on the way out as on the way in.
    solution: |
      The asymptotes lie at $\cos\theta = -1/e$, and $\Theta = 2\theta - \pi$. So
      $\sin(\Theta/2) = 1/e$ and $\Theta = {{ Theta }}$.
  dv:
    ask: |
      Find $|\Delta\vec v|$, the magnitude of the vector change in its velocity over the whole
      encounter.
    value: 2*v*sin(Theta/2)
    unit: km/s
    solution: |
      The speed is $v$ before and after, so the two velocities form an isosceles triangle:
      $|\Delta\vec v| = 2v\sin(\Theta/2) = {{ dv }}$. The change is the same in the Sun's frame,
      where it does alter the speed.
  v_out:
    ask: |
      The planet moves round the Sun at $V = {{ V }}$. In the planet's frame the spacecraft comes in
      at right angles to that motion. It passes behind the planet, so that it is turned through
      $\Theta$ towards the direction of the planet's motion. Find its speed relative to the Sun
      after the encounter.
    value: sqrt(V^2 + v^2 + 2*V*v*sin(Theta))
    unit: km/s
    points: 2
    mistakes:
      - value: sqrt(V^2 + v^2)
        name: speed taken as unchanged in the Sun's frame
        hint: That is the speed on the way in. Which way does the relative velocity point now?
      - value: sqrt(V^2 + v^2 - 2*V*v*sin(Theta))
        name: turned the wrong way
        hint: Does the spacecraft leave with the planet's motion or against it?
    solution: |
      In the planet's frame it leaves with $v\sin\Theta$ along the planet's motion and $v\cos\Theta$
      across it. Adding the planet's velocity gives
      $\sqrt{(V + v\sin\Theta)^2 + v^2\cos^2\Theta} = {{ v_out }}$. It came in at only
      $\sqrt{V^2 + v^2}$, and the planet's orbit has paid for the difference.

simulate:
  acceleration: -G*M/r^2
  start: {speed: v, impact_parameter: b}
  expect: {eccentricity: ecc, closest_approach: r_p, deflection: Theta}
  then:
    - until: escape
      expect:
        norm(velocity - (v, 0*v, 0*v)): dv
        sqrt(component(velocity, 1)^2 + (V + abs(component(velocity, 2)))^2): v_out
