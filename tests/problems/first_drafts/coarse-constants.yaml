format: 1
title: t
constants: [c, m_n, m_p, m_e]
given: {M: 55.934937 u}
text: An iron-56 atom has mass {{ M }}.
parts:
  q: {ask: Find the binding energy per nucleon., value: (26*(m_p + m_e) + 30*m_n - M)*c^2/56, unit: MeV}
