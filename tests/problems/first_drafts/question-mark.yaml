format: 1
title: t
text: A car drives.
parts:
  q: {ask: How far does it go?, value: 2, unit: m}
