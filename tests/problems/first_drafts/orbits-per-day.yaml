format: 1
title: t
given: {T: 90 min}
text: One orbit takes {{ T }}.
parts:
  n: {ask: Find the orbits per day., value: 1/T, unit: rev/d}
