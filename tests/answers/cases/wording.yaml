# Labels, working, words and shorthand around an answer, in the styles of answer keys and logs.
# Model-labelled. The format is that of answers.yaml.
- kind: quantity
  expected: 24.1 km/s
  correct:
  - v_{\max} = 24.1\,\mathrm{km/s}
  - '|v| = 24.1 km/s'
  - '|\vec{v}| \approx 24.1 \text{ km/s}'
  - \Delta v = 24.1 km/s
  - v' = 24.1 km/s
  - v^* = 24.1 km/s
  - v(3 s) = 24.1 km/s
  - v(t = 2 s) = 24.1 km/s
  - \bar v = 24.1 km/s
  - <v> = 24.1 km/s
  - dx/dt = 24.1 km/s
  - \frac{dr}{dt} = 24.1 km/s
  - V(avg) = 24.1 km/s
  - v_⊥ = 24.1 km/s
  - v_{\parallel} = 24.1 km/s
  - v^{max} = 24.1 km/s
  - v_{A/B} = 24.1 km/s
  - v_\infty = 24.1 km/s
  - orbital speed = 24.1 km/s
  - speed at launch = 24.1 km/s
  - 'max speed: 24.1 km/s'
  - The root mean square speed is 24.1 km/s
  - speed of block 2 = 24.1 km/s
  - 'Answer: v = 24.1 km/s'
  - The speed is v = 24.1 km/s
  - Earth's speed = 24.1 km/s
  - (a) v = 24.1 km/s
  - So v = 24.1 km/s
  - Therefore, v = 24.1 km/s
  - min. speed = 24.1 km/s
  - sqrt(GM/r) = 24.1 km/s
  - 2πr/T = 24.1 km/s
  - v = \sqrt{\frac{GM}{r}} \approx 2.41\times10^4\ \mathrm{m/s}
  - v - v_0 = 24.1 km/s
  - v = sqrt(581) = 24.1 km/s
  - 24100 = 24.1 km/s
  - v = 24.1 = 24.1 km/s
  - v = 24.13 km/s ≈ 24 km/s
  - v_2 - v_1 = 24.1 km/s
  - r(ω) = 24.1 km/s
  - v^2 = 581 km^2/s^2, so v = 24.1 km/s
  - v^2 = GM/r => v = 24.1 km/s
  - v^2 = 581 \Rightarrow v = 24.1 km/s
  - v² = 581 km²/s² → v = 24.1 km/s
  - "v^2 = GM/r\nv = 24.1 km/s"
  - "v = sqrt(GM/r)\n= 24.1 km/s"
  - "24.1\nkm/s"
  - t = 3 s, v = 24.1 km/s
  - v = 24.1 km/s, t = 3 s
  - v = 24.1 km/s at t = 3 s
  - v = 24.1 km/s when r = 2 au
  - u = 12 km/s, so v = 24.1 km/s
  - 24.1 km/s or 86800 km/h
  - v = 24.1 km/s (or 24100 m/s)
  - 24.1 km/s, i.e. 2.41e4 m/s
  - 24.1 km/s or about 24 km/s
  - 24.1 km/s (= 24100 m/s)
  - 24.1 km/s at perihelion
  - 24.1 km/s for the probe
  - 24.1 km/s (in orbit)
  - 24.1 km/s each
  - \boxed{v \approx 24.1\ \text{km/s}}
  - v (km/s) = 24.1
  - speed in km/s = 24.1
  - v / (km/s) = 24.1
  refused:
  - 2v = 24.1 km/s
  - v/2 = 24.1 km/s
  - -v = 24.1 km/s
  - v + 3 = 24.1 km/s
  - v² = 24.1 km/s
  - v^{2} = 24.1 km/s
  - \frac{1}{v} = 24.1 km/s
  - \sqrt{v} = 24.1 km/s
  - ln v = 24.1 km/s
  - log(v) = 24.1 km/s
  - v_0^2 = 24.1 km/s
  - v^-1 = 24.1 km/s
  - e^v = 24.1 km/s
  - 0.5 v = 24.1 km/s
  - v*v = 24.1 km/s
  - v^2 = GM/r = 24.1 km/s
  - <v^2> = 24.1 km/s
  - v -= 24.1 km/s
  - √v = 24.1 km/s
  - ½v = 24.1 km/s
  - 2(v) = 24.1 km/s
  - v(2)^2 = 24.1 km/s
  - half the speed is 24.1 km/s
  - half of v = 24.1 km/s
  - v squared = 24.1 km/s
  - 'twice the speed: 24.1 km/s'
  - not v = 24.1 km/s
  - v \not= 24.1 km/s
  - The speed is not 24.1 km/s
  - 'wrong: 24.1 km/s'
  - the square of the speed is 24.1 km/s
  - less than 24.1 km/s
  - at least 24.1 km/s
  - 3 < v = 24.1 km/s
  - 24.1 km/s = 2v
  - 24.1 km/s = half
  - speed^2 = 24.1 km/s
  - v (m/s) = 24.1
  - 24.1 km/s downward
  - 24.1 km/s to the left
  - 24.1 km/s less
  - 24.1 km/s faster
  - 24.1 km/s per hour
  - 24.1 km/s squared
  - 24.1 km/s million
  - 24.1 km/s in an hour
  - 24.1 km/s for each second
  - 24.1 km/s or more
  - 24.1 km/s at most
  - 24.1 km/s is wrong
  - 24.1 km/s in the opposite direction
  - 24.1 km/s in thousands
  - 24.1 km/s (not)
  - 24.1 km/s times two
  - 24.1 of the speed
  - 34 or 24.1 km/s
  - 24.1 km/s or 34 km/s
  - 24.1 km/s or 24.3 km/s
  - 20 km/s or 24.1 km/s
  - v = -24.1 km/s or v = 24.1 km/s
  - v = 34 km/s, v = 24.1 km/s
  - v1 = 34 km/s and v2 = 24.1 km/s
  - v = 34 km/s; v = 24.1 km/s
  - "v = 34 km/s\nv = 24.1 km/s"
  - "34 km/s\n24.1 km/s"
  - "2\n4.1 km/s"
  - "30\n-5.9 km/s"
  - v = 34 km/s v = 24.1 km/s
  - v = 34 km/s \\ v = 24.1 km/s
  - v = 34 km/s \text{ or } v = 24.1 km/s
  - v = 34 km/s but maybe v = 24.1 km/s
  - v = 34 km/s when u = 24.1 km/s
  - 34 = 24.1 km/s
  - +34 km/s = 24.1 km/s
  - v = 23.2 km/s = 24.1 km/s
  - 34 km/s = a = b = c = 24.1 km/s
  - v = about 34 km/s = 24.1 km/s
  - v = 34 km/s, so v = 24.1 km/s
  - v = 34 km/s oops u = 24.1 km/s
  - 24.1 km/s (25 km/s)
  - 24.1 km/s or 3 kg
  - v = 34 km/s u = 24.1 km/s
  - v = 34 km/s,v = 24.1 km/s
  - 34 km/s, v = 24.1 km/s
  - 'speed 34 or speed: 24.1 km/s'
  - v = 34 km/s. v = 24.1 km/s
  - v = 34 km/s -> 24.1 km/s
  - v = 34 km/s east, v = 24.1 km/s
- kind: quantity
  expected: 9.8 m/s^2
  correct: [Ans. 9.8 m/s^2, '**Answer:** 9.8 m/s^2', 'a|_{t=2} = 9.8 m/s^2', a = 19.6 N / 2 kg = 9.8 m/s^2, '\frac{d^2
      x}{dt^2} = 9.8 m/s^2', '\begin{aligned} a &= F/m \\ &= 9.8 m/s^2 \end{aligned}']
  refused: [a = 49/10 m/s^2 = 9.8 m/s^2, a = 9.8 m/s^2 if a = 4.9 m/s^2, a = 9.8 m/s^2 when t = 0 downward, a^n
      = 9.8 m/s^2, a (×10^3) = 9.8 m/s^2, a (in thousands) = 9.8 m/s^2, 9.8 m/s^2 at best]
- kind: quantity
  expected: 3.1e20
  correct: [3.1e20 gold atoms, 3.1e20 excess electrons, 3.1e20 collisions]
  refused: [3.1e20 fewer atoms, 3.1e20 million atoms]
- kind: expression
  expected: k*x^2/2
  variables:
    k: {unit: N/m}
    x: {unit: m}
  correct: ['W_{A→B} = kx^2/2', 'E_{n=1} = kx^2/2', '\frac{\partial V}{\partial y} = kx^2/2', U = Fx/2 \quad \Rightarrow
      \quad U = kx^2/2]
  refused: [kx = kx^2/2, U = kx^2 \quad V = kx^2/2, U = kx^2/2 for x > 0, 'U = kx^2/2, U = 0']
- kind: quantity
  expected: 410 km
  correct: [410 km high, h = 410 km above the surface of the Earth, 410 km from the Earth's surface, 410 km away,
    410 km apart, 410 km in total, '410 km \text{ above the ground}', '410 km, above sea level', r - R = 410 km,
    2r = d = 410 km, The height is 410 km above the surface.]
  refused: [410 km below the surface, 410 km north, 410 km higher, 410 km in a day, 410 km more than before, 410
      km across or not, r/2 = 410 km, 410 km in miles, r^2 = 410 km]
- kind: quantity
  expected: 581 km^2/s^2
  correct: [v^2 = 581 km^2/s^2, \langle v^2 \rangle = 581 km²/s², energy per unit mass = 581 km^2/s^2]
- kind: quantity
  expected: 50 Hz
  correct: [1/T = 50 Hz, f = 1/T = 50 Hz, ω/2π = 50 Hz, '\frac{1}{T} = 50\,\mathrm{Hz}']
  refused: [1/f = 50 Hz, 2f = 50 Hz]
- kind: quantity
  expected: 3.2 yr
  correct: ['T_{1/2} = 3.2 yr', t1/2 = 3.2 yr, half-life = 3.2 yr, The half life is 3.2 years, 3.2 yr = 1.0e8 s,
    3.2 years later, 3.2 yr after launch, T^2 = a^3 \implies T = 3.2 yr]
  refused: [T/2 = 3.2 yr, 2 T = 3.2 yr, T^2 = 3.2 yr, 3.2 yr ago, 3.2 yr before launch, half a period is 3.2 yr]
- kind: quantity
  expected: 35 deg
  correct: [θ = 35°, \theta_c \approx 35^\circ, 35° above the horizontal, 'tan θ = 0.7, θ = 35°', tan θ = 0.7 =>
      θ = 35°, θ = arctan(0.7) = 35°, arctan(0.7) = 35°, ∠A = 35°, 35° or 0.611 rad]
  refused: [2θ = 35°, \sin\theta = 35^\circ, sinθ = 35°, tan(theta) = 35 deg, θ/2 = 35°, 35° below the horizontal,
    35° from the vertical, 35° north of west, 90° - θ = 35°, θ = 145° or θ = 35°]
- kind: quantity
  expected: '0.5'
  correct: [sin θ = 0.5, v/c = 0.5, T_1/T_2 = 0.5, '\frac{m_1}{m_2} = \frac{1}{2}', μs = 0.5, 0.5 of the total,
    1/2 = 0.5, e = 0.5 = 50%, 0.5 or 50%, 0.5 (or 1/2), '% efficiency = 50%']
  refused: [e^2 = 0.5, 1 - e = 0.5, 0.5 or 2, 'x = 2, x = 0.5', 0.5 of a percent, 0.5 in ten, 2 = 0.5, 0.5 of c]
- kind: quantity
  expected: '18'
  correct: [18 times larger, 18-fold, by a factor of 18, 18 times as great, N = 18 photons, 18 electrons in total]
  refused: [18 times smaller, 18 thousand, 18 tenths, 18 dozen, 18 squared, 18 times less, 18 photons per second]
- kind: quantity
  expected: 54 J
  correct: [K.E. = 54 J, '\frac{1}{2}mv^2 = 54 J', 1/2 m v^2 = 54 J, ΣW = 54 J, 'E^{(1)} = 54 J', E (total) = 54
      J, W = 1/2(3 kg)(6 m/s)^2 = 54 J, 54 J of heat, 54 J released, mgh = 54 J, E_+ = 54 J, -ΔU = W = 54 J]
  refused: [2K = 54 J, -W = 54 J, 54 J lost, 54 J per kg, 1/2(3)(36) J]
- kind: vector
  expected: (3, -4, 0) m/s
  correct:
  - v = (3, -4, 0) m/s or (300, -400, 0) cm/s
  - "3\n-4\n0 m/s"
  - v = 3; -4; 0 m/s
  - v(2) = (3i - 4j) m/s
  - v = (3, -4, 0) m/s at t = 2 s
  - "vx = 3 m/s\nvy = -4 m/s\nvz = 0"
  refused: ['v = (1, 2, 3) m/s or v = (3, -4, 0) m/s', '-v = (3, -4, 0) m/s', '2v = (3, -4, 0) m/s', '(1, 2, 3)
      m/s = (3, -4, 0) m/s', 'x = 1, y = 2, z = a = 3, -4, 0 m/s', 'v = 5i m/s, v = 3i - 4j m/s']
- kind: expression
  expected: sqrt(2*g*h)
  variables:
    g: {unit: m/s^2}
    h: {unit: m}
  correct:
  - v_{\max} = \sqrt{2gh}
  - v^{(0)} = \sqrt{2gh}
  - v_- = sqrt(2gh)
  - v = sqrt(2gh) ≈ 4.4 m/s
  - v = \sqrt{2gh} = 4.43\,\mathrm{m/s}
  - sqrt(2gh) or (2gh)^0.5
  - v^2 = 2gh, so v = sqrt(2gh)
  - mgh = mv^2/2 \Rightarrow v = \sqrt{2gh}
  - "v^2 = 2gh\nv = sqrt(2gh)"
  - "v = sqrt(2 g\nh)"
  - sqrt(2gh) at the bottom
  - v(y = 0) = sqrt(2gh)
  - v = sqrt(2gh) \approx 4.4
  - final speed = sqrt(2gh)
  - v = sqrt(2gh).
  refused:
  - v = sqrt(gh), v = sqrt(2gh)
  - v1 = -sqrt(2gh); v2 = sqrt(2gh)
  - "v = sqrt(gh)\nv = sqrt(2gh)"
  - v = sqrt(gh) v = sqrt(2gh)
  - v = sqrt(gh) \quad \text{or} \quad v = \sqrt{2gh}
  - sqrt(2gh) or sqrt(gh)
  - u = 2v, where v = sqrt(2gh)
  - u = v/2 with v = sqrt(2gh)
  - not v = sqrt(2gh)
  - half the speed is sqrt(2gh)
  - v squared = sqrt(2gh)
  - ln v = sqrt(2gh)
  - tan theta = sqrt(2gh)
  - v^2 = sqrt(2gh)
  - v^(2) = sqrt(2gh)
  - sqrt(2gh) = 0
  - sqrt(2gh) = 3
  - sqrt(2gh) = 4 kg
  - sqrt(2gh) downward
  - sqrt(2gh) to the left
  - v >= sqrt(2gh)
  - v = 0 or v = sqrt(2gh)
  - v = u or v = sqrt(2gh)
  - sqrt(2gh) = half
  - v = sqrt(gh), so v = sqrt(2gh)
- kind: expression
  expected: G*M_earth*m/r_0^2
  variables:
    G: {unit: N*m^2/kg^2}
    M_earth: {unit: kg}
    m: {unit: kg}
    r_0: {unit: m}
  correct: [GMm/r^2, 'F = \frac{GMm}{r_0^2}', G M_E m/r^2]
  refused: [G M m/(r r_0), G M_sun m/r_0^2, G M m/R^2, GMm/r, G M m/r(0)^2]
- kind: expression
  expected: G*M_earth/M_sun
  variables:
    G: {unit: '1'}
    M_earth: {unit: kg}
    M_sun: {unit: kg}
  invalid: [G M/M_sun]
- kind: expression
  expected: m_1*x_dot
  variables:
    m_1: {unit: kg}
    x_dot: {unit: m/s}
  invalid: [m x_dot, m_1 x]
- kind: expression
  expected: A*cos(omega_0*t)
  variables:
    A: {unit: m}
    omega_0: {unit: 1/s}
    t: {unit: s}
  correct: [A cos(w t), A cos(w_0 t), Acos(w0t), x(t) = A cos(ωt)]
- kind: expression
  expected: e^2*exp(-r/a)/m_e
  variables:
    e: {unit: C}
    r: {unit: m}
    a: {unit: m}
    m_e: {unit: kg}
  correct: [e^2 e^(-r/a)/m_e, '\frac{e^2}{m_e}e^{-\frac{r}{a}}', e^2/(m_e e^(r/a))]
- kind: quantity
  expected: 9.8 m/s
  correct: [1. 9.8 m/s, 2. v = 9.8 m/s, 3b) 9.8 m/s, 'Part (b): 9.8 m/s', 'Therefore, the speed is 9.8 m/s',
    mean wait speed = 9.8 m/s, 9.8 m/s horizontally, 9.8 m/s in the positive x direction, r/t = 9.8 m/s, dr/dt = 9.8 m/s, v^2/c = 9.8 m/s,
    v/n = 9.8 m/s, vr = 9.8 m/s, m v/M = 9.8 m/s, γ v = 9.8 m/s]
  refused: [9. 9.8 km/s, 1. 9 m/s, v/r = 9.8 m/s, mv = 9.8 m/s, v_1*t_1 = 9.8 m/s, v^2/r = 9.8 m/s, v/c = 9.8 m/s,
    dv/dt = 9.8 m/s, 9.8 m/s people, 9.8 people, 9.8 m/s in the negative x direction]
- kind: quantity
  expected: '42'
  correct: [42 people, 42 trips, 42 children, 42 batteries, 42 red apples, 42 students in total, 42 paths]
  refused: [42 halves, 42 pairs, 42 fifths, 42 lakhs, 42 tens, 42 thousand people, 42 fewer people, 42 metrs,
    42 cos, 42 sqrt things, 42 epsilons, 42 tons, 42 plus, 42 less, 42 perhaps, 42 backwards, 42 kilowidgets, 42 hours]
- kind: quantity
  expected: 100 ft lb
  correct: [135.6 J, 100 ft lb, 100 ft lbf, 100 foot-pounds, 135.6 N m]
  refused: [13.83 kg m, E/m = 135.6 J]
- kind: expression
  expected: k*x^2/2
  variables:
    k: {unit: N/m}
    x: {unit: m}
  correct: [(a) kx^2/2, 1. U = kx^2/2, 'U = Fx/2, U = kx^2/2', 'U = kx^2/2 stored, U = x^2 k/2']
  refused: [x = kx^2/2, k = kx^2/2, U/x = kx^2/2, dU/dx = kx^2/2, U = kx^2 oops U = kx^2/2, U = kx^2 oops E = kx^2/2,
    U = kx^2 no that is wrong U = kx^2/2, 'U = kx^2 scratch that, U = kx^2/2']
- kind: expression
  expected: G*M/a^2
  variables:
    G: {unit: N*m^2/kg^2}
    M: {unit: kg}
    a: {unit: m}
  correct: [a = GM/a^2, F/m = GM/a^2]
  refused: [M = GM/a^2]
- kind: quantity
  expected: 5 kg
  correct: [5. kg = 5000 g, 2. m = 5 kg]
  refused: [7. kg = 5000 g]
- kind: equation
  expected: 2*x = y
  correct: [2. x = y, 1) 2x = y]
