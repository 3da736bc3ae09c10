format: 1
title: Rutherford's cross-section
topic: transfers-and-scattering
level: advanced

given:
  d: {from: 28.0, to: 55.0, step: 0.5, unit: fm}
  N: {from: 2.0e6, to: 9.0e6, step: 0.1e6, unit: s^-1}
  n: {from: 1.0e22, to: 4.0e22, step: 0.1e22, unit: m^-2}
  Theta_1: {from: 30, to: 75, step: 1, unit: deg}
  A: {from: 0.50, to: 2.00, step: 0.05, unit: cm^2}
  D: {from: 10.0, to: 20.0, step: 0.5, unit: cm}
symbols:
  Theta: {unit: rad, domain: [0.1, 3.1]}
  b: {unit: m, of: Theta}
  S: {unit: m^2, of: Theta}
relations: [b = d/(2*tan(Theta/2))]
let:
  S_1: {value: d^2/(16*sin(Theta_1/2)^4), unit: m^2}

text: |
  An alpha particle with impact parameter $b$ is turned by a nucleus through an angle $\Theta$, where
  $$b = \frac d2\cot\frac\Theta2$$
  and $d$ is the closest distance in a head-on collision. Particles that cross a thin ring of area
  $d\sigma$ round the line to the nucleus leave into a solid angle $d\Omega$. Write $S$ for the
  differential cross-section $d\sigma/d\Omega$.

parts:
  cross_section:
    ask: Write $S$ in terms of $b$, $\Theta$ and $db/d\Theta$. Then show that $S = \dfrac{d^2}{16\sin^4(\Theta/2)}$.
    points: 3
    solution: The ring has the area $2\pi b\,|db|$, and its particles leave into the solid angle $2\pi\sin\Theta\,|d\Theta|$.
    derivation:
      - law: S = -b*b'/sin(Theta)
        why: Divide the area by the solid angle. The minus sign is there because $b$ falls as $\Theta$ grows.
      - step: b' = -d/(4*sin(Theta/2)^2)
        why: Differentiate the impact parameter.
      - step: S = d^2*cos(Theta/2)/(8*sin(Theta/2)^3*sin(Theta))
        why: Put in $b$ and its derivative.
      - step: S = d^2/(16*sin(Theta/2)^4)
        why: Use $\sin\Theta = 2\sin(\Theta/2)\cos(\Theta/2)$. The result grows without limit at small angles, because the force reaches to any distance.
  rate:
    ask: |
      A narrow beam of alpha particles, with $d = {{ d }}$, arrives at the rate $N = {{ N }}$. It hits a thin foil that has
      $n = {{ n }}$ nuclei per unit area. A small detector of area $A = {{ A }}$ faces the foil from a
      distance $D = {{ D }}$, at $\Theta = {{ Theta_1 }}$. How many particles does it count per second?
    value: N*n*S_1*A/D^2
    unit: s^-1
    points: 2
    mistakes:
      - value: N*n*S_1*A/(4*pi*D^2)
        name: share of the sphere for the solid angle
        hint: What is the solid angle of a whole sphere?
    solution: |
      The detector covers the solid angle $A/D^2$, and at its angle $S = {{ S_1 }}$. Each nucleus offers
      the area $SA/D^2$, so a particle reaches the detector with the probability $nSA/D^2$. The rate is
      $$\frac{NnSA}{D^2} = {{ rate }}.$$
      This is a tiny share of the beam, so we may ignore particles that are scattered twice.
  backward:
    ask: What fraction of the beam is turned through more than $90^\circ$?
    value: n*pi*d^2/4
    points: 2
    mistakes:
      - value: n*pi*d^2
        name: head-on distance for impact parameter
        hint: Which impact parameter gives exactly $90^\circ$?
    solution: |
      The angle exceeds $90^\circ$ if $b < d/2$. So each nucleus offers a disc of area $\pi d^2/4$, and
      these discs cover the fraction
      $$\frac{n\pi d^2}{4} = {{ backward }}$$
      of the foil. It is small but not zero, which is how the nucleus was discovered.
