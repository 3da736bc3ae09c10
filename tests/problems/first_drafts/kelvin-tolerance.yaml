format: 1
title: t
text: Water settles at a final temperature.
parts:
  q: {ask: Find it., value: 289.45*unit(K), unit: K}
