format: 1
title: Problem set 1
course: Classical Mechanics
seed: change-me-each-term   # a new seed gives everyone new numbers
paper: a4                   # or letter
bank: 2                     # picks choose from this edition, however the bank grows

problems:
  - satellite.yaml                    # a file of your own
  - {pick: 1, topic: reduced-mass}    # chosen from the bank, once for the class
  - {pick: 1, topic: areal-velocity}  # `orbitset list` shows ids that you can name instead

# For the site and Gradescope:
# timezone: America/New_York
# due: 2027-02-05 17:00
# attempts: 3
