# Written from the bank's printed sheets alone. Model-labelled. test_cases.py explains the labels.
- problem: areal-velocity/law-of-equal-areas
  part: a
  full:
    - |
      δA = r^2 δθ/2
      δA/δt = r^2 ω/2
      L = m r^2 ω
      dA/dt = L/(2m)
- problem: areal-velocity/law-of-equal-areas
  part: b
  full:
    - |
      a_\theta = r\ddot\theta + 2\dot r\dot\theta = 0
      \frac{1}{r}\frac{d}{dt}(r^2\dot\theta) = 0
      r^2\dot\theta = const
      \dot A = \frac12 r^2\dot\theta = const
      \ddot A = 0
- problem: effective-potential/radial-motion-from-energy
  part: a
  short:
    - |
      E = m v^2/2 + U
      L = m r v
      E = m r'^2/2 + L^2/(2 m r^2) + U
- problem: effective-potential/radial-motion-from-energy
  part: b
  full:
    - |
      0 = \frac{dE}{dt} = m\dot r\ddot r - \frac{L^2}{mr^3}\dot r + \frac{dU}{dr}\dot r
      m\ddot r = \frac{L^2}{mr^3} - \frac{dU}{dr}
    - |
      Differentiating the result of (a) with respect to t, with E and L constant:
      r'(m r'' - L^2/(m r^3) + U'(r)) = 0
      As r' ≠ 0 in general, m r'' = L^2/(m r^3) - U'(r)
- problem: effective-potential/symmetry-and-the-lagrangian
  part: a
  full:
    - |
      Lag = ½m(ṙ² + r²θ̇²) − U(r)
      d/dt(∂Lag/∂θ̇) = ∂Lag/∂θ
      ∂Lag/∂θ = 0
      p = ∂Lag/∂θ̇ = mr²θ̇
      d/dt(mr²θ̇) = 0
- problem: effective-potential/symmetry-and-the-lagrangian
  part: b
  full:
    - |
      Lag = m r'^2/2 + m r^2 θ'^2/2 - U
      d/dt(m r') = m r θ'^2 - U'(r)
      With L = p = m r^2 θ' we get m r'' = m r (L/(m r^2))^2 - U'(r) = L^2/(m r^3) - U'(r)
- problem: kepler-laws/drag-that-speeds-up
  part: a
  full:
    - |
      Ekin = m v^2/2
      Epot = -G M m/r
      m v^2/r = G M m/r^2 => Epot = -m v^2
      E = Ekin + Epot = -m v^2/2
- problem: kepler-laws/drag-that-speeds-up
  part: b
  full:
    - |
      The power of the drag is P = -fv
      P = E' = -mvv'
      so mv' = +f
    - |
      dW = -f v dt
      dE = -m v dv
      dE = dW
      m dv/dt = f
    - |
      \frac{d}{dt}\left(-\frac12 mv^2\right) = -fv \Rightarrow -mv\dot v = -fv \Rightarrow m\dot v = f
- problem: kepler-laws/speed-at-any-distance
  part: a
  full:
    - |
      At both ends E = L^2/(2mr^2) - GMm/r
      so E r^2 + GMm r - L^2/(2m) = 0 has the roots r_p and r_a
      sum of roots: r_p + r_a = -GMm/E
      2a = -GMm/E
      E = -GMm/(2a)
- problem: kepler-laws/speed-at-any-distance
  part: b
  full:
    - |
      Energy is conserved, so \frac{v^2}{2} - \frac{GM}{r} = \frac{E}{m} = -\frac{GM}{2a}. Multiplying by 2, v^2 = GM\left(\frac2r - \frac1a\right).
    - |
      E = mv^2/2 - GMm/r
      v^2 = 2E/m + 2GM/r
      using (a), v^2 = -GM/a + 2GM/r = GM(2/r - 1/a)
  short:
    - |
      E = -GMm/(2a)
      v^2 = GM(2/r - 1/a)
- problem: kepler-laws/third-law-for-a-circle
  part: a
  short:
    - |
      T = 2 pi sqrt(r^3/(GM))
      F = GMm/r^2
      v = 2 pi r/T
      T^2 = 4 pi^2 r^3/(GM)
    - |
      v = 2 pi r/T
      T^2 = 4 pi^2 r^2/v^2 = 4 pi^2 r^3/(GM)
    - |
      F = GMm/r^2
      T^2 = 4 pi^2 r^3 m/(GMm) = 4 pi^2 r^3/(GM)
  full:
    - |
      $$\frac{GM\cancel{m}}{r^2} = \frac{\cancel{m}v^2}{r}$$
      $$v = \frac{2\pi r}{T}$$
      $$\frac{GM}{r} = \frac{4\pi^2r^2}{T^2}$$
      $$\boxed{T^2 = \frac{4\pi^2r^3}{GM}}$$
- problem: kepler-laws/third-law-for-an-ellipse
  part: a
  full:
    - |
      At θ = 0: r_p = p/(1 + e)
      At θ = π: r_a = p/(1 − e)
      a = p/(1 − e²)
      1 − e² = b²/a²
      p = b²/a
    - |
      rmin = p/(1+e)
      rmax = p/(1-e)
      rmin + rmax = 2a
      p = a(1-e^2)
      p = b^2/a
    - |
      r_p = r(0) = p/(1+e)
      r_a = r(π) = p/(1-e)
      a = (r_p + r_a)/2 = p/(1-e²)
      b²/a = a(1-e²) = p
- problem: kepler-laws/third-law-for-an-ellipse
  part: b
  full:
    - |
      dA/dt = L/(2m)
      A = L T/(2m)
      T = 2 m π a b/L
      T^2 = 4π^2 m^2 a^2 b^2/L^2
      L^2 = GM m^2 b^2/a
      T^2 = 4π^2 a^3/(GM)
    - |
      πab/T = L/2m
      T² = 4π²a²b²m²/L² = 4π²a²b²/(GMp) = 4π²a³/(GM)
    - |
      let h = L/m
      T = 2A/h
      h^2 = GMp
      b^2 = ap
      T^2 = 4 pi^2 a^2 (a p)/(G M p) = 4 pi^2 a^3/(G M)
    - |
      T = A/(dA/dt) = πab/(L/2m)
      L = m sqrt(GMp) = m b sqrt(GM/a)
      T = 2π a sqrt(a/(GM))
      T² = 4π²a³/(GM)
- problem: nearly-circular/after-a-kick
  part: a
  full:
    - |
      m r'' = L^2/(m r^3) - F_0 (r/r_0)^n
      F_0 = m ω^2 r_0
      x'' = ω^2 r_0 (1 + x/r_0)^(-3) - ω^2 r_0 (1 + x/r_0)^n
      x'' ≈ ω^2 r_0 (1 - 3x/r_0 - 1 - n x/r_0)
      x'' = -(n+3) ω^2 x
    - |
      let eps = x/r0
      F0 = m r0 omega^2
      m r'' = m r theta'^2 - F0 (r/r0)^n
      x'' = r0 omega^2 ((1+eps)^-3 - (1+eps)^n)
      x'' = -r0 omega^2 (3 + n) eps + O(eps^2)
      x'' = -(n+3) omega^2 x
- problem: nearly-circular/frequency-in-any-potential
  part: a
  full:
    - |
      m r'' - L²/(m r³) = -dU/dr
      x = 0 is a solution, so L²/(m r₀³) = U′(r₀)
      1/r³ ≈ 1/r₀³ − 3x/r₀⁴
      m x'' = U′(r₀)(1 − 3x/r₀) − U′(r₀) − x U″(r₀)
      m x'' = −(U″(r₀) + 3U′(r₀)/r₀) x
- problem: nearly-circular/perihelion-of-mercury
  part: a
  full:
    - |
      x'' + u_0 + x = 1/p + h(u_0 + x)^2
      u_0 = 1/p + h u_0^2
      x'' + x = 2 h u_0 x + h x^2
      drop x^2
      x'' + (1 - 2 h u_0) x = 0
- problem: orbit-equation/an-ellipse-that-turns
  part: a
  full:
    - |
      u'' + u = -\frac{m}{L^2u^2}F(1/u) = \frac{m}{L^2}(k + Cu)
      \gamma^2 = 1 - mC/L^2
      u'' + \gamma^2u = \frac{mk}{L^2}
  asked:
    - |
      m r'' - L^2/(m r^3) = F
      r'' = -(L^2 u^2/m^2) u''
      -(L^2 u^2/m)(u'' + u) = -k u^2 - C u^3
      u'' + γ^2 u = mk/L^2
  short:
    - |
      u'' + (1 - mC/L^2) u = mk/L^2
      u'' + γ^2 u = mk/L^2
- problem: orbit-equation/from-time-to-angle
  part: a
  full:
    - |
      L = m r^2 theta_dot
      d/dt = (L u^2/m) d/dtheta
      r_dot = (L u^2/m) d/dtheta(1/u) = -(L/m) du/dtheta
- problem: orbit-equation/why-orbits-are-conics
  part: b
  full:
    - |
      r_p = p/(1+e)
      L = m r_p v_p
      E = m v_p^2/2 - k/r_p
      E = L^2 (1+e)^2/(2 m p^2) - k(1+e)/p
      E = (m k^2/(2L^2))(e^2 - 1)
      e^2 = 1 + 2EL^2/(mk^2)
    - |
      At the nearest point θ = 0 and ṙ = 0
      E = L²/(2m r_p²) − k/r_p
      1/r_p = mk(1 + e)/L²
      2EL²/(mk²) = (1 + e)² − 2(1 + e) = e² − 1
      e² = 1 + 2EL²/(mk²)
- problem: reduced-mass/splitting-the-lagrangian
  part: b
  full:
    - |
      p_1 = m_1\dot x_1, p_2 = m_2\dot x_2
      \dot p_1 = -\partial U/\partial x_1 = -U'(x)
      \dot p_2 = -\partial U/\partial x_2 = U'(x)
      \frac{d}{dt}(p_1 + p_2) = 0
- problem: reduced-mass/two-bodies-as-one
  part: a
  full:
    - |
      F_12 = F, F_21 = -F (Newton's third law)
      m1 r1'' = F_12
      m2 r2'' = F_21
      M R'' = F_12 + F_21 = 0
      R'' = 0
- problem: transfers-and-scattering/angle-from-the-impulse
  part: a
  full:
    - |
      q = ∫ F cos φ dt
      F = k/r², dt = mr² dφ/L
      q = (mk/L) ∫_{-(π-Θ)/2}^{(π-Θ)/2} cos φ dφ = (2mk/L) cos(Θ/2)
      L = mvb
      q = 2k cos(Θ/2)/(vb)
- problem: transfers-and-scattering/angle-from-the-impulse
  part: b
  full:
    - |
      p = mv
      cosine rule: q^2 = 2p^2 - 2p^2 cos Θ = 4p^2 sin^2(Θ/2)
      2p sin(Θ/2) = 2k cos(Θ/2)/(vb)
      tan(Θ/2) = k/(pvb) = k/(mv^2 b)
- problem: kepler-laws/speed-at-any-distance
  part: b
  full:
    - |
      E = K + U = mv^2/2 - GMm/r
      and from (a) this equals -GMm/(2a)
      so v^2/2 = GM/r - GM/(2a)
      v^2 = GM(2/r - 1/a)
- problem: kepler-laws/third-law-for-an-ellipse
  part: a
  full:
    - |
      perihelion (θ=0): rp = p/(1+e)
      aphelion (θ=180°): ra = p/(1-e)
      rp + ra = 2p/(1-e^2) = 2a
      p = a(1-e^2) = a^2(1-e^2)/a = b^2/a
- problem: nearly-circular/after-a-kick
  part: a
  full:
    - |
      f(r) = L^2/(m r^3) - F0 (r/r0)^n
      m x'' = f(r)
      f(r0) = 0 gives F0 = m r0 ω^2
      f'(r0) = -3 m ω^2 - n m ω^2
      m x'' ≈ f'(r0) x
      x'' = -(n+3) ω^2 x
- problem: nearly-circular/perihelion-of-mercury
  part: a
  short:
    - |
      x'' + x = h(2 u_0 x + x^2)
      x'' + (1 - 2 h u_0) x = 0
- problem: kepler-laws/drag-that-speeds-up
  part: a
  asked:
    - E = GMm/r - 3mv^2/2; v^2 = GM/r; E = -mv^2/2
    - v^2 = GM/r; E = mv^2 - 3GMm/(2r) = -mv^2/2
- problem: kepler-laws/drag-that-speeds-up
  part: b
  full:
    - -fv = \frac{dE}{dt} = -mv\frac{dv}{dt} \implies m\frac{dv}{dt} = +f
    - dE/dt = -f v; dE/dt = -mv(dv/dt); m(dv/dt) = f
- problem: effective-potential/virial-theorem
  part: a
  full:
    - K = |p|^2/(2m); F = dp/dt; d/dt(r·p) = p·p/m + r·F = 2K + r·F
  short:
    - F = m a; d/dt(r·p) = 2K + r·F
- problem: angular-momentum/what-changes-angular-momentum
  part: a
  short:
    - F = m a; dL/dt = r × F
  asked:
    - r × F = r × ma = m r × v' = d/dt(m r × v) - m v × v = dL/dt
- problem: orbit-equation/from-time-to-angle
  part: a
  asked:
    - d/dt = (L u^2/m) d/dθ; r_dot = (L u^2/m) d/dθ(1/u) = -(L/m) du/dθ
- problem: nearly-circular/perihelion-of-mercury
  part: a
  full:
    - |
      g(u) = 1/p + h u^2 - u
      u'' = g(u)
      g(u_0) = 0
      x'' ≈ g'(u_0) x = (2 h u_0 - 1) x
      x'' + (1 - 2 h u_0) x = 0
- problem: effective-potential/virial-theorem
  part: a
  full:
    - K = p·p/(2m); F = p'; d/dt(r·p) = p·p/m + r·F; dQ/dt = 2K + r·F
  short:
    - Q = r·p; dQ/dt = K + K + r·F; dQ/dt = 2K + r·F
    - d/dt(r·p) = 2K + r·F
    - d/dt(r·p) = dQ/dt = K + K + r·F = 2K + r·F
- problem: kepler-laws/drag-that-speeds-up
  part: b
  full:
    - P = -fv; P = dE/dt = d/dt(-mv^2/2) = -m v v'; m v' = f
  short:
    - dE/dt = f v; dE/dt = m v dv/dt; m dv/dt = f
  asked:
    - m v(dv/dt) = f v; m dv/dt = f
- problem: effective-potential/radial-motion-from-energy
  part: b
  full:
    - d/dt(m r'^2/2 + L^2/(2 m r^2) + U(r)) = 0; m r'' r' = L^2 r'/(m r^3) - U'(r) r'; m r'' = L^2/(m r^3) - U'(r)
    - dE/dt = 0; m r'' r' = L^2 r'/(m r^3) - U'(r) r'; m r'' = L^2/(m r^3) - U'(r)
  asked:
    - m r'' r' = L^2 r'/(m r^3) - U'(r) r'; m r'' = L^2/(m r^3) - U'(r)
