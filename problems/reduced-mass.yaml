format: 1
title: Two bodies and the reduced mass
course: Classical Mechanics
seed: reduced-mass
bank: 2
problems:
  - reduced-mass/gliders-on-a-spring
  - reduced-mass/tracking-two-pucks
  - reduced-mass/weighing-a-double-star
  - reduced-mass/falling-together
  - reduced-mass/two-bodies-as-one
  - reduced-mass/drifting-asteroids
