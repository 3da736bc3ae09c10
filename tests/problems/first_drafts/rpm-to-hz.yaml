format: 1
title: t
given: {f: 60 rpm}
text: A wheel turns at {{ f }}.
parts:
  q: {ask: Give that in hertz., value: f, unit: Hz}
