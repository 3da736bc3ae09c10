format: 1
title: Angular momentum and central forces
course: Classical Mechanics
seed: angular-momentum
bank: 2
problems:
  - angular-momentum/puck-on-a-string
  - angular-momentum/torque-on-a-thrown-ball
  - angular-momentum/plane-of-the-motion
  - angular-momentum/paying-out-a-tether
  - angular-momentum/turning-unit-vectors
