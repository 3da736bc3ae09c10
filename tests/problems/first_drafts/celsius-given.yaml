format: 1
title: t
given: {T: 20 °C}
text: Water is at {{ T }}.
parts:
  q: {ask: Repeat it., value: T, unit: °C}
