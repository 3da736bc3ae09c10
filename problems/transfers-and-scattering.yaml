format: 1
title: Transfers and scattering
course: Classical Mechanics
seed: transfers-and-scattering
bank: 2
problems:
  - transfers-and-scattering/escape-speed
  - transfers-and-scattering/hohmann-transfer
  - transfers-and-scattering/rutherford-scattering
  - transfers-and-scattering/planetary-flyby
  - transfers-and-scattering/bouncing-off-a-sphere
  - transfers-and-scattering/catching-the-station
