format: 1
title: t
given: {a: 2 m/s^2}
symbols: {t: {unit: s, domain: real}}
text: The speed is $at$.
parts:
  q: {ask: Find when it is zero., value: "solve(a*t = 0, t)", unit: s}
