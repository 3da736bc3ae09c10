format: 1
title: t
symbols: {a: m, b: m}
text: Two distances.
parts:
  q: {ask: Find their product., formula: (sqrt(a^2+b^2)-a)*(sqrt(a^2+b^2)+a), in_terms_of: [b]}
