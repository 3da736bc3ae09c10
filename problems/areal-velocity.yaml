format: 1
title: Areal velocity
course: Classical Mechanics
seed: areal-velocity
bank: 2
problems:
  - areal-velocity/radar-fix
  - areal-velocity/newtons-triangles
  - areal-velocity/unequal-seasons
  - areal-velocity/parabolic-comet
  - areal-velocity/law-of-equal-areas
