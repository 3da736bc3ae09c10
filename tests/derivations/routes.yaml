# Other routes and ways of writing. Model-labelled. test_cases.py explains the labels.
- problem: third-law
  full:
    - |
      We want to show T^2 = 4π²r³/GM.
      1. Newton's 2nd law: GMm/r² = mv²/r   (1)
      2. The planet goes round once in time T, so v = 2πr/T   (2)
      Sub (2) into (1): GM/r = (2πr/T)² ⇒ T² = 4π²r³/(GM). QED
    - |
      T^2 = 4π²r³/GM
      F_g = GMm/r^2, F_c = m v^2/r
      F_g = F_c
      v^2 = GM/r (m cancels)
      T = 2πr/v
      T^2 = 4π²r²/v² = 4π²r³/GM
    - |
      F = G m_1 m_2/r^2 with m_1 = M and m_2 = m
      F = m a = m ω² r
      ω = 2π/T
      GM/r^2 = 4π² r/T²
      T² = 4π² r³/(GM), so T² ∝ r³
    - |
      let mu = GM
      a = mu/r^2 = v^2/r
      f = 1/T, ω = 2π f
      mu = 4π² f² r³
      T^2 = 4π² r³/mu
    - |
      (GMm/r^2 - m v^2/r)^2 = 0
      v T = 2πr
      T^2 = 4π²r³/GM
    - |
      $\frac{GMm}{r^2} = m\omega^2 r \quad \text{(gravity)}$
      $\implies \omega^2 = \frac{GM}{r^3}$
      \[ T = \frac{2\pi}{\omega} \Rightarrow \boxed{T^2 = \frac{4\pi^2r^3}{GM}} \]
    - |
      T^2 = 4π²r³/GM
      ⇔ GM/r = (2πr/T)^2
      ⇔ GM/r = v^2, since v = 2πr/T
      ⇔ GMm/r^2 = mv^2/r, which is Newton's law
    - |
      Gravity = centripetal force
      G*M*m/r**2 = m*v**2/r
      Dividing by m GM/r^2 = v^2/r
      GM/r = 4π²r²/T²
      because v = 2πr/T
    - |
      KE = 1/2 m v^2, PE = -GMm/r
      By the virial theorem 2KE = -PE
      w = 2pi/T and v = w r
      GM = w^2 r^3 -> T^2 = 4pi^2r^3/(GM)
    - |
      M >> m so the star is fixed. r > 0.
      GMm/r² = mv²/r → v = ±sqrt(GM/r)
      period = 2πr/v
      T = 2πr/v
        = 2πr sqrt(r/(GM))
      T squared = 4π²r³/(GM) ✓
    - GMm/r^2 = m (2π/T)^2 r; T^2 = 4π²r³/GM
  none:
    - GMm/r^2 = (GMm/r^2) T^2 GM/(4π²r³); T^2 = 4π²r³/GM
    - T^2 = 4π²r³/GM; T^2 + ω = 4π²r³/GM + v/r; T^2 = 4π²r³/GM
    - (T^2 - 4π²r³/GM)^2 = 0; T^2 = 4π²r³/GM
    - (T^2 - 4π²r³/GM)(v - 2πr/T) = 0; T^2 = 4π²r³/GM
    - let q = 4π²r³/GM; T^2 = q
    - T = 2π sqrt(r^3/(GM)) = 2πr sqrt(r/(GM)); T^2 = 4π²r³/GM
  asked:
    - GMm/r^2 = mv^2/r; T^2 = 4π²r³/GM
    - Assume T^2 = 4π²r³/GM; v = 2πr/T; v^2 = GM/r; T^2 = 4π²r²/v² = 4π²r³/GM
    - T^2 = (2πr/v)^2 = 4π²r³/(GM)
    - GMm/r^2 = mv^2/r; v = 6.28 r/T; T^2 = 39.48 r³/GM
    - GMm/r^2 = mv^2/r; v = 2πr/(T; T^2 = 4π²r³/GM
  short:
    - GMm/r^2 = mv^2/r; v = 2πr/T
  line 2:
    - GMm/r^2 = mv^2/r; v = πr/T; GM/r = π²r²/T²; T^2 = π²r³/GM
    - GMm/r^2 = mv^2/r; ω = 1/T; T^2 = r³/GM
  line 3:
    - F_g = GMm/r^2; F_c = m v^2/(2r); F_g = F_c; v = 2πr/T; T^2 = 4π²r³/GM
- problem: two-to-one
  full:
    - x'' = x1'' - x2'' = F/m1 + F/m2 = F/μ
    - |
      F = ma for each glider
      a_1 = F/m_1, a_2 = -F/m_2
      x'' = a_1 - a_2 = F (m1 + m2)/(m1 m2)
      so μ x'' = F
    - |
      Glider 1: m1 d²x1/dt² = F
      Glider 2: m2 d²x2/dt² = −F (N3)
      m1 m2 (ẍ1 − ẍ2) = (m1 + m2) F
      μẍ = F
    - |
      P = m1 x1' + m2 x2' is conserved
      m1 x1'' = F
      x2'' = -m1 x1''/m2 = -F/m2
      x'' = F/m1 + F/m2
      μ x'' = F
  none:
    - x1'' - x2'' = F/μ; μ x'' = F
    - x'' = x1'' - x2'' = F/μ
  asked:
    - m1 x1'' = F; m2 x2'' = -F; μ x'' + m1 m2 x''/(m1 + m2) = 2F; μ x'' = F
    - m1 x1'' = F; m2 x2'' = -F; μ x'' = F
  line 3:
    - m1 x1'' = F; m2 x2'' = -F; x'' = x1'' + x2''; μ x'' = F
- problem: orbit-equation
  full:
    - |
      let h = L/m, so r² θ' = h
      r'' - r θ'^2 = -k/(m r^2)
      dr/dt = -(1/u²) du/dθ θ' = -h du/dθ
      r'' = -h d/dt(du/dθ) = -h² u² d²u/dθ²
      -h² u² u'' - h² u³ = -k u²/m
      u'' + u = k/(m h²) = mk/L²
    - |
      E = ½ m r_dot² + L²/(2 m r²) - k/r is constant
      r_dot = -(L/m) u'
      E = L²/(2m) (u'² + u²) - k u
      Differentiate with respect to θ: 0 = (L²/m)(u' u'' + u u') - k u'
      u'' + u = mk/L²
    - |
      r θ'' + 2 r' θ' = 0
      d/dt(r² θ') = 0
      m r² θ' = const = L
      d/dt = (L u²/m) d/dθ
      r' = -(L/m) u'
      r'' = -(L² u²/m²) u''
      m r'' - L²/(m r³) = -k/r²
      u'' + u = mk/L²
  line 4:
    - θ' = L u²/m; m r'' = L²/(m r³) - k/r²; r' = -(L/m) u'; r'' = -(L/m) u''; u'' + u = mk/L²
- problem: wobble
  full:
    - |
      m r'' = L²/(m r³) - F_0 (r/r_0)^n
      On the circle r = r_0 and r'' = 0, so L²/(m r_0³) = F_0
      (1 + x/r_0)^(-3) ≈ 1 - 3x/r_0, for x << r_0
      (1 + y)^n ≈ 1 + n y
      m x'' = F_0 (1 - 3x/r_0) - F_0 (1 + n x/r_0) + O(x²)
      = -(n + 3) F_0 x/r_0
      x'' = -(n + 3) ω² x
      Compare with x'' = -ω² x
    - |
      For the circular orbit m r ω² = F_0
      U_eff(r) = L²/(2 m r²) + F_0 r^(n+1)/((n+1) r_0^n)
      k = U_eff''(r_0) = 3L²/(m r_0^4) + n F_0/r_0 = (n + 3) m ω²
      m r'' = -U_eff'(r)
      m x'' = -k x
      x'' = -(n + 3) ω² x
  short:
    - m r'' = L²/(m r³) - F_0 (r/r_0)^n; m ω² r_0 = F_0; m x'' = -(3L²/(m r_0^4) + n F_0/r_0) x
  asked:
    - m r'' = L²/(m r³) - F_0 (r/r_0)^n; m ω² r_0 = F_0; x'' = -(n + 3) ω² x
  line 3:
    - m r'' = L²/(m r³) - F_0 (r/r_0)^n; m ω² r_0 = F_0; m x'' = F_0 (1 - 2x/r_0) - F_0 (1 + n x/r_0)
- problem: torque
  full:
    - |
      L = r × p
      dL/dt = dr/dt × p + r × dp/dt
      = v × mv + r × ma
      = 0 + r × F
    - |
      \frac{d\vec L}{dt} = \frac{d}{dt}(\vec r \times m\vec v) = m \vec v \times \vec v + \vec r \times m \vec a
      v x v = 0 and F = m a
      τ = r x F
      dL/dt = τ
  none:
    - dL/dt = r × F
    - dL/dt = -F × r; dL/dt = r × F
  line 2:
    - F = dp/dt; dL/dt = v × p + dp/dt × r; dL/dt = r × F
- problem: unit-vectors
  full:
    - |
      r̂ = cos θ i + sin θ j
      dr̂/dt = -sin θ θ̇ i + cos θ θ̇ j
      = θ̇ θ̂
    - \frac{d\hat r}{dt} = \dot\theta(-\sin\theta\,\hat x + \cos\theta\,\hat y) = \dot\theta\hat\theta
  none:
    - d r_hat/dt = θ' θ_hat
  line 1:
    - d r_hat/dt = θ' (sin θ, cos θ); d r_hat/dt = θ' θ_hat
- problem: polar-acceleration
  full:
    - |
      \vec r = r \hat r
      \vec v = \dot r \hat r + r \dot{\hat r} = \dot r\hat r + r\dot\theta\hat\theta
      \dot{\hat r} = \dot\theta\hat\theta, \quad \dot{\hat\theta} = -\dot\theta\hat r
      \vec a = \ddot r\hat r + \dot r\dot\theta\hat\theta + \dot r\dot\theta\hat\theta + r\ddot\theta\hat\theta - r\dot\theta^2\hat r
  none:
    - a = (r'' - r θ'^2) r_hat + (r θ'' + 2 r' θ') θ_hat
- problem: equal-areas
  full:
    - dA = ½ r² dθ; L = m r² dθ/dt; dA/dt = L/2m
    - dA/dt = ½ r² θ'; = ½ r² L/(m r²), since L = m r² θ'; = L/(2m)
  line 1:
    - dA = r² dθ; L = m r² θ'; dA/dt = L/m
- problem: radial-from-energy
  full:
    - |
      U_eff = L²/(2mr²) + V(r)
      E = ½ m r'^2 + U_eff
      dE/dt = m r' r'' + (dU_eff/dr) r' = 0
      m r'' = -dU_eff/dr = L²/(m r³) - dV/dr
- problem: radial-from-lagrangian
  full:
    - |
      \mathcal{L} = \frac12 m(\dot r^2 + r^2\dot\theta^2) - V(r)
      \frac{\partial \mathcal L}{\partial \dot r} = m\dot r, \quad \frac{\partial \mathcal L}{\partial r} = mr\dot\theta^2 - V'(r)
      m\ddot r = mr\dot\theta^2 - V'(r)
      L = mr^2\dot\theta
      m\ddot r = \frac{L^2}{mr^3} - V'(r)
- problem: ellipse-energy
  full:
    - |
      E = ½ m r'^2 + L²/(2 m r²) - GMm/r
      At the apsides r' = 0
      E = L²/(2m r_p²) - GMm/r_p
      E = L²/(2m r_a²) - GMm/r_a
      E (r_p² - r_a²) = -GMm (r_p - r_a)
      E = -GMm/(r_p + r_a) = -GMm/2a
    - |
      r_p = a(1 - e), r_a = a(1 + e)
      v_a = v_p (1 - e)/(1 + e)
      ½ v_p² - GM/r_p = ½ v_a² - GM/r_a
      v_p² = GM (1 + e)/(a (1 - e))
      E = ½ m v_p² - GMm/r_p = GMm (1 + e - 2)/(2a(1 - e)) = -GMm/(2a)
  asked:
    - E = m v_p²/2 - GMm/r_p; E = m v_a²/2 - GMm/r_a; r_p v_p = r_a v_a; E = -GMm/(2a)
- problem: ellipse-period
  full:
    - πab = ∫_0^T L/(2m) dt = LT/(2m); T = 2πm ab/L; T² = 4π²m²a⁴(1 - e²)/L²; T² = 4π²a³/GM
  none:
    - T = 2π sqrt(a³/(GM)); T² = 4π²a³/GM
- problem: conic
  full:
    - |
      u'' + u = mk/L²
      u = mk/L² + A cos(θ - θ_0)
      Choose θ_0 = 0 and let e = A L²/(mk)
      u = (mk/L²)(1 + e cos θ)
      r = (L²/mk)/(1 + e cos θ)
  none:
    - u = (mk/L²)(1 + e cos θ); r = (L²/mk)/(1 + e cos θ)
- problem: energy-integral
  full:
    - m x'' = -dV/dx; m x' x'' = -dV/dt; ½ m x'^2 = -V + C; let E = C; ½ m x'^2 + V = E
- problem: escape
  full:
    - ½ m v² = \int_R^\infty \frac{GMm}{r^2}\,dr = GMm/R; v = sqrt(2GM/R)
    - ½ m v² - GMm/R = 0; v² = 2GM/R
  none:
    - v = sqrt(2GM/R)
    - v^2 = 2GM/R; v = sqrt(2GM/R)
  asked:
    - ½ v² = GM/R; v = sqrt(2GM/R)
  short:
    - ½ m v² = GMm/R
- problem: escape-work
  full:
    - ½ m v² = \int_R^\infty \frac{GMm}{r^2}\,dr = GMm/R; v = sqrt(2GM/R)
- problem: third-law
  full:
    - GMm/r^2 = mv^2/r > 0; v = 2πr/T; T^2 = 4π²r³/GM ∝ r³
  asked:
    - GMm/r^2 = mv^2/r; v = 2πr/T; This has the form GM/r = 2π²r²/T²; T^2 = 4π²r³/GM
