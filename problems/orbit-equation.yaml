format: 1
title: The equation of the orbit
course: Classical Mechanics
seed: orbit-equation
bank: 2
problems:
  - orbit-equation/focus-and-directrix
  - orbit-equation/interstellar-or-not
  - orbit-equation/circle-through-the-centre
  - orbit-equation/runge-lenz-vector
  - orbit-equation/from-time-to-angle
