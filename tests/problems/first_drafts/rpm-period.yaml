format: 1
title: t
given: {f: 60 rpm}
text: A wheel turns at {{ f }}.
parts:
  T: {ask: Find the period., value: 1/f, unit: s}
