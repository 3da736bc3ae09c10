format: 1
title: Kepler's laws
course: Classical Mechanics
seed: kepler-laws
bank: 2
problems:
  - kepler-laws/weighing-a-planet
  - kepler-laws/returning-comet
  - kepler-laws/energy-of-an-ellipse
  - kepler-laws/time-along-the-ellipse
  - kepler-laws/third-law-for-an-ellipse
  - kepler-laws/density-from-a-transit
