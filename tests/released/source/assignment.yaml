format: 1
title: Problem set 4
course: Mechanics
seed: released
timezone: UTC
attempts: 2
due: 2026-10-02 17:00
closes: 2026-10-09 17:00
late_penalty: 25%
problems: [satellite.yaml]
