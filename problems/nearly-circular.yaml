format: 1
title: Nearly circular orbits
course: Classical Mechanics
seed: nearly-circular
bank: 2
problems:
  - nearly-circular/valley-or-hilltop
  - nearly-circular/inside-a-cluster
  - nearly-circular/power-law-wobble
  - nearly-circular/equatorial-bulge
  - nearly-circular/frequency-in-any-potential
  - nearly-circular/law-from-a-rosette
