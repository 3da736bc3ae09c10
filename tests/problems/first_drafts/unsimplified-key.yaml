format: 1
title: t
symbols: {alpha: J*m, m: kg, L: J*s}
text: A circular orbit.
parts:
  r_0: {ask: Find the radius., formula: L^2/(m*alpha)}
  w: {ask: Find the angular speed., formula: L/(m*r_0^2)}
