format: 1
title: The Lagrangian of two trapped ions
topic: reduced-mass
level: advanced

constants: [k_e, e]
given:
  species:
    table:
      - {ion: beryllium-9, m: 9.012 u}
      - {ion: magnesium-24, m: 23.98 u}
      - {ion: calcium-40, m: 39.96 u}
      - {ion: strontium-88, m: 87.91 u}
      - {ion: ytterbium-171, m: 170.9 u}
  f_0: {from: 0.400, to: 1.600, step: 0.005, unit: MHz}
symbols:
  r: m
  X: {unit: m, domain: real}
  X_dot: {unit: m/s, domain: real}
  r_dot: {unit: m/s, domain: real}
  r_ddot: {unit: m/s^2, domain: real}
let:
  omega: {value: 2*pi*f_0, unit: rad/s}

text: |
  Two {{ ion }} ions, each of mass $m = {{ m }}$ and charge $e$, move along the axis of a trap. The
  trap gives an ion at $x$ the potential energy $m\omega^2x^2/2$, so that one ion alone oscillates
  at $f_0 = \omega/2\pi = {{ f_0 }}$. The ions also repel each other, with the potential energy
  $k_ee^2/r$. Use the coordinates $X = (x_1 + x_2)/2$ and $r = x_1 - x_2 > 0$.

parts:
  lagrangian:
    ask: |
      Write the Lagrangian, kinetic less potential energy, in terms of $X$, $r$, $\dot X$,
      $\dot r$, $m$, $\omega$, $k_e$ and $e$.
    formula: m*X_dot^2 - m*omega^2*X^2 + m*r_dot^2/4 - m*omega^2*r^2/4 - k_e*e^2/r
    in_terms_of: [X, r, X_dot, r_dot, m, omega, k_e, e]
    points: 2
    mistakes:
      - formula: m*X_dot^2 - m*omega^2*X^2 + m*r_dot^2/2 - m*omega^2*r^2/2 - k_e*e^2/r
        name: one mass for the reduced mass
        hint: When the separation grows, how far does each ion move?
      - formula: m*X_dot^2 + m*omega^2*X^2 + m*r_dot^2/4 + m*omega^2*r^2/4 + k_e*e^2/r
        name: energy for the Lagrangian
        hint: That is the sum of the two energies.
    solution: |
      Put $x_{1,2} = X \pm r/2$. The cross terms cancel in both $\dot x_1^2 + \dot x_2^2$ and
      $x_1^2 + x_2^2$, so with $M = 2m$ and $\mu = m/2$,
      $$\mathcal{L} = \frac{M}{2}\left(\dot X^2 - \omega^2X^2\right)
      + \frac{\mu}{2}\left(\dot r^2 - \omega^2r^2\right) - \frac{k_ee^2}{r}.$$
      No term mixes $X$ and $r$. The centre of mass oscillates at $f_0$, whatever the ions do to
      each other.
  motion:
    ask: |
      Write the equation of motion for $r$, in terms of $\ddot r$, $r$, $m$, $\omega$, $k_e$ and
      $e$.
    equation: m*r_ddot/2 = k_e*e^2/r^2 - m*omega^2*r/2
    in_terms_of: [r_ddot, r, m, omega, k_e, e]
    carry: diff(lagrangian, r_dot, 2)*r_ddot = diff(lagrangian, r)
    mistakes:
      - equation: m*r_ddot = k_e*e^2/r^2 - m*omega^2*r
        name: one mass for the reduced mass
        hint: The repulsion accelerates both ions, and each adds to the change in their separation.
    solution: Lagrange's equation for $r$ gives $${{ motion }}.$$
  r_0:
    ask: Find the separation of the ions in equilibrium.
    value: (2*k_e*e^2/(m*omega^2))^(1/3)
    unit: µm
    carry: root(solve(motion, r_ddot), r, unit(nm), unit(mm))
    mistakes:
      - value: (k_e*e^2/(m*omega^2))^(1/3)
        name: one mass for the reduced mass
        hint: How far is each ion from the centre of the trap?
    solution: |
      With $\ddot r = 0$, $r_0^3 = k_ee^2/\mu\omega^2$ and $r_0 = {{ r_0 }}$: wide enough for a
      microscope to show two separate ions.
  f:
    ask: Find the frequency, in cycles per unit time, of small oscillations of the separation.
    value: sqrt(3)*f_0
    unit: MHz
    points: 2
    carry: sqrt(-at(diff(solve(motion, r_ddot), r), r, r_0))/(2*pi)
    mistakes:
      - value: sqrt(2)*f_0
        name: trap left out of the restoring force
        hint: Both the trap and the repulsion resist a change in the separation.
      - value: f_0
        name: repulsion left out of the restoring force
        hint: That is how fast the ions swing together, at a fixed separation.
    solution: |
      For $r = r_0 + s$, the equation becomes $\mu\ddot s = -(\mu\omega^2 + 2k_ee^2/r_0^3)s$. In
      equilibrium $k_ee^2/r_0^3 = \mu\omega^2$, so $\ddot s = -3\omega^2s$ and the frequency is
      $\sqrt3f_0 = {{ f }}$.

simulate:
  # With the centre of mass at rest in the middle, the trap pulls on each ion from r/2 away.
  masses: [m, m]
  force: k_e*e^2/r^2 - m*omega^2*r/2
  start: {r: 1.001*r_0}
  expect: {(r_min + r_max)/2: r_0, 1/radial_period: f}
