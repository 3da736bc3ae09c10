format: 1
title: t
given: {mu_0: 1.2566e-6 T m/A, n: 16 turns/cm, I: 0.995 A}
text: A solenoid has {{ n }} and carries {{ I }}.
parts:
  B: {ask: Find the field., value: mu_0*n*I, unit: T}
