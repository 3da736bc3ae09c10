format: 1
title: t
symbols: {k: N/m, m: kg}
text: A mass hangs on a spring.
parts:
  omega: {ask: Find $\omega$., formula: sqrt(k/m)}
  T: {ask: Find the period using $\omega$., formula: 2*pi/omega, in_terms_of: [omega]}
