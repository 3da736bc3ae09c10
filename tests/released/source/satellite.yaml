format: 1
title: A satellite
given:
  mu: {from: 390000, to: 410000, step: 100, unit: km^3/s^2}
  r_p: {from: 6700, to: 6900, step: 1, unit: km}
  r_a: {from: 7100, to: 9900, step: 1, unit: km}
text: A satellite moves between {{ r_p }} and {{ r_a }} from a planet with $\mu = {{ mu }}$.
parts:
  a: {ask: Find the semi-major axis $a$., value: (r_p + r_a)/2, unit: km}
  law: {ask: Write the period in terms of $a$ and $\mu$., formula: 2*pi*sqrt(a^3/mu)}
  T: {ask: Find the period., value: law, unit: min, points: 2}
  conserved:
    ask: What is conserved?
    choice: [{text: Angular momentum, right: true}, Momentum, Speed]
