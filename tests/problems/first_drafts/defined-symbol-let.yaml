format: 1
title: t
symbols: {k: N/m, m: kg}
let: {omega_0: sqrt(k/m)}
text: Write $\omega_0 = \sqrt{k/m}$.
parts:
  q: {ask: Find the radial frequency., formula: 2*omega_0, in_terms_of: [omega_0, k, m]}
