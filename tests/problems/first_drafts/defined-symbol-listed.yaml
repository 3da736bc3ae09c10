format: 1
title: t
symbols: {k: N/m, m: kg, omega_0: 1/s}
text: Write $\omega_0 = \sqrt{k/m}$.
parts:
  q: {ask: Find the radial frequency., formula: 2*sqrt(k/m)}
