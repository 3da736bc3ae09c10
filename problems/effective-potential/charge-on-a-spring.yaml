format: 1
title: From force to potential energy and back
topic: effective-potential
level: introductory

constants: [k_e]
given:
  m: {from: 5.0, to: 25.0, step: 0.5, unit: g}
  q: {from: 0.50, to: 0.90, step: 0.01, unit: µC}
  Q: {from: -0.90, to: 0.90, step: 0.01, unit: µC}
  k: {from: 5.0, to: 10.0, step: 0.1, unit: N/m}
  b: {from: 0.240, to: 0.300, step: 0.005, unit: m}
  r_1: {from: 0.330, to: 0.420, step: 0.005, unit: m}
require:
  - abs(Q) > 0.39*unit(µC)
  - 2 < k*(r_1 - b)*b*r_1/(2*k_e*q*abs(Q)) < 12
  - k*(r_1 - b)^2*r_1 > 3*k_e*q*abs(Q)
  # The bead turns back before the spring is half its length, so it never falls into Q.
  - k*b^2/8 + 2*k_e*q*Q/b > k*(r_1 - b)^2/2 + k_e*q*Q/r_1
symbols: {r: m}

text: |
  A bead of mass $m = {{ m }}$ and charge $q = {{ q }}$ lies on a smooth, insulating table. An
  insulating spring of stiffness $k = {{ k }}$ and natural length $b = {{ b }}$ joins it to a fixed
  charge $Q = {{ Q }}$. At a distance $r$, the spring stores the energy $U_s = k(r - b)^2/2$, and
  the electric force on the bead is $F_e = k_eqQ/r^2$. Forces count as positive outward.

figure:
  kind: diagram
  points:
    O: {at: [0, 0], label: $Q$, style: body}
    P: {at: [4, 0], label: $q$, style: body}
  segments:
    - {from: O, to: P, style: spring}
    - {from: P, to: O, label: $r$, style: measure}
  height: 2
  alt: A spring of length r joins the fixed charge Q to the bead of charge q.

parts:
  F_s:
    ask: Write the spring's force on the bead in terms of $k$, $b$ and $r$.
    formula: -k*(r - b)
    in_terms_of: [k, b, r]
    mistakes:
      - formula: k*(r - b)
        name: sign of F = -dU/dr
        hint: Which way does a stretched spring pull the bead?
    solution: A force points downhill in potential energy, so $F_s = -dU_s/dr = {{ F_s }}$.
  U_e:
    ask: |
      Write the electric potential energy $U_e$, zero at infinity, in terms of $k_e$, $q$, $Q$
      and $r$.
    formula: k_e*q*Q/r
    in_terms_of: [k_e, q, Q, r]
    mistakes:
      - formula: -k_e*q*Q/r
        name: sign of U = -∫F dr
        hint: Must you do work to push two like charges together, or do you get work out?
    solution: |
      $U_e = -\int_\infty^r F_e\,dr = {{ U_e }}$. One formula serves for both signs: it is positive
      for like charges, which repel, and negative for unlike charges, which attract.
  E:
    ask: The bead is released from rest at $r_1 = {{ r_1 }}$. Find its total energy $E$.
    value: k*(r_1 - b)^2/2 + at(U_e, r, r_1)
    unit: mJ
    carry:
      - at(F_s^2/(2*k) + U_e, r, r_1)
      - at(U_e, r, r_1) - integrate(F_s, r, b, r_1)
    mistakes:
      - value: k*(r_1 - b)^2/2 - k_e*q*Q/r_1
        name: sign of the electric energy
        hint: Check the sign of the electric term against the signs of the two charges.
    solution: At rest all the energy is potential, so $E = U_s(r_1) + U_e(r_1) = {{ E }}$.
  v:
    ask: Find the bead's speed as the spring first passes its natural length.
    value: sqrt(2*(E - at(U_e, r, b))/m)
    unit: m/s
    carry: sqrt(2*(E - at(F_s^2/(2*k) + U_e, r, b))/m)
    mistakes:
      - value: sqrt(2*E/m)
        name: electric energy left out at the end
        hint: The spring is relaxed there, but is all the potential energy gone?
    solution: There $U_s = 0$, so $mv^2/2 = E - k_eqQ/b$ and $v = {{ v }}$.

simulate:
  mass: m
  force: F_s + k_e*q*Q/r^2
  start: {r: r_1}
  until: {r: b}
  expect: {speed: v, kinetic_energy + k_e*q*Q/b: E}
