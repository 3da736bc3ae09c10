# The ways in which people type their working. Model-labelled. test_cases.py explains the labels.
- problem: third-law
  full:
  - |-
    Gravitational force = GMm/r^2
    Centripetal force = mv^2/r
    Equating these, GMm/r^2 = mv^2/r
    v^2 = GM/r
    speed = distance/time so v = 2*pi*r/T
    (2*pi*r/T)^2 = GM/r
    4pi^2r^2/T^2 = GM/r
    T^2 = 4pi^2r^3/GM
  - |-
    F=GMm/r^2=ma=mv^2/r=m(2πr/T)^2/r=4π^2mr/T^2
    T^2=4π^2r^3/GM
  - |-
    a = GM/r^2 (from F=ma)
    a = ω^2 r = (2π/T)^2 r
    Hence GM/r^2 = 4π^2 r/T^2, i.e. T^2 = 4π^2 r^3/(GM).
  - |-
    Step 1: F_grav = F_cent
    Step 2: G M m / r^2 = m v^2 / r
    Step 3: v = (2 pi r) / T
    Step 4: T^2 = (4 pi^2 r^3) / (G M)
  - |-
    - N2L: GMm/r² = mrω²
    - ω = 2π/T
    - ∴ T² = (4π²/GM) r³
  - |-
    GMm/r^2 = mv^2/r ... (1)
    T = 2πr/v ... (2)
    From (1), v^2 = GM/r. From (2), T^2 = 4π^2r^2/v^2.
    So T^2 = 4π^2r^2 × r/GM = 4π^2r^3/GM []
  - Since the orbit is a circle a = v^2/r, and Newton's law of gravity gives F = GMm/r^2. Then v^2 = GM/r. In one period it travels 2πr = vT, and therefore T^2 = 4π^2r^3/(GM).
  - |-
    GMm/r^2 = m w^2 r
    w = 2pi/T
    GM/r^3 = 4pi^2/T^2
    T^2 = 4pi^2 r^3/GM
  - |-
    GMm/R^2 = mv^2/R
    v = 2πR/T
    T^2 = 4π^2R^3/GM
  - |-
    \begin{align*}
    \frac{GMm}{r^{2}} &= m\omega^{2} r && \text{Newton II} \\
    \omega &= \frac{2\pi}{T} \tag{2} \\
    \therefore\; T^{2} &= \frac{4\pi^{2}}{GM}\,r^{3}.
    \end{align*}
  - |-
    GMm/r² = mv²/r | :m
    GM/r = v²  [cancel m and r]
    v = 2πr/T [circumference over period]
    T² = 4π²r³/(GM) as required!
  - |-
    ΣF = ma
    GMm/r^2 = m a_c, a_c = v^2/r
    C = 2πr, T = C/v
    T^2 = C^2/v^2 = 4π^2r^2/(GM/r) = 4π^2r^3/GM
  - |-
    v = 2πr/T; a = 4π²r/T²
    F = GMm/r²; a = GM/r²
    T² = 4π²r³/GM
  - |-
    -GMm/r^2 = -mv^2/r (taking outward as positive)
    ωT = 2π
    LHS = T^2 = 4π^2/ω^2 = 4π^2r^2/v^2 = 4π^2r^3/GM = RHS
  - |-
    Die Gravitation ist die Zentripetalkraft: GMm/r^2 = mv^2/r
    mit v = 2πr/T folgt T^2 = 4π^2r^3/(GM)
  - |-
    U = -GMm/r
    F = dU/dr = GMm/r^2
    F = mv^2/r
    T = 2πr/v = 2π sqrt(r^3/GM)
  - GMm/r^2=mv^2/r=>v=sqrt(GM/r)=>T=2pi r/v=2pi sqrt(r^3/(GM))=>T^2=4pi^2r^3/(GM)
  - |-
    GMm/r^2 = mv^2/r and v = 2πr/T
    Substituting for v gives GMm/r^2 = m 4π^2 r/T^2
    Multiply both sides by r^2 T^2: GMm T^2 = 4π^2 m r^3
    Divide by GMm: T^2 = 4π^2r^3/GM
  - |-
    GMm/r^2 =
    mv^2/r
    v = 2πr/T
    T^2 = 4π^2r^3/GM
  - |-
    F_G = G*(M*m)/(r^2)
    F_Z = m*(v^2)/r
    F_G = F_Z <=> v^2 = G*M/r
    T = (2*pi*r)/v <=> T^2 = (4*pi^2*r^3)/(G*M)
  line 1:
  - |-
    GMm/r^2 = mv^2
    v=2πr/T
    T^2=4π²r³/GM
  - |-
    1/2 mv^2 = GMm/r
    v=2πr/T
    T^2=4π²r³/GM
  - |-
    For circular motion F = m ω r^2
    F = GMm/r^2
  - |-
    For circular motion v = 2πT/r
    F = GMm/r^2
  none:
  - |-
    By Kepler's third law T^2 = k r^3 with k = 4π²/GM
    T^2=4π²r³/GM
- problem: two-to-one
  full:
  - |-
    Newton 2 for glider 1: F = m_1 a_1
    Newton 3: -F = m_2 a_2
    a = a_1 - a_2 = F/m_1 + F/m_2 = F(m_1+m_2)/(m_1m_2) = F/mu
    mu a = F
    mu x'' = F
  - |-
    F_12 = F, F_21 = -F_12
    m1 x1_ddot = F_12
    m2 x2_ddot = F_21
    x_ddot = F_12/m1 - F_21/m2 = (1/m1 + 1/m2) F
    1/mu = 1/m1 + 1/m2
    mu x_ddot = F
  - |-
    M = m1 + m2, X = (m1 x1 + m2 x2)/M
    No external force so X'' = 0
    x1 = X + m2 x/M
    F = m1 x1'' = m1 m2 x''/M = μ x''
  - |-
    m1 x1'' = F (1)
    m2 x2'' = -F (2)
    m2×(1) - m1×(2): m1 m2 (x1'' - x2'') = (m1+m2) F
    μ x'' = F
  - |-
    m1 x1'' = F (1)
    m2 x2'' = -F (2)
    (1)/m1 - (2)/m2 gives x1'' - x2'' = F/m1 + F/m2
    μ x'' = F
  - |-
    p1 = m1 x1', p2 = m2 x2'
    dp1/dt = F, dp2/dt = -F
    d^2x/dt^2 = (1/m1) dp1/dt - (1/m2) dp2/dt = F/μ
  - |-
    \ddot{x}_1 = F/m_1,\quad \ddot{x}_2 = -F/m_2
    \mu \ddot{x} = \mu(\ddot{x}_1 - \ddot{x}_2) = \frac{m_1 m_2}{m_1+m_2}\left(\frac{F}{m_1} + \frac{F}{m_2}\right) = F
  - |-
    x1 double dot = F/m1
    x2 double dot = -F/m2
    x double dot = F/m1 + F/m2
    mu x double dot = F
  line 1:
  - m1 x1'' = -F; m2 x2'' = F; x'' = -F/μ
- problem: orbit-equation
  full:
  - |-
    L = m r^2 θ' so θ' = Lu^2/m
    r = 1/u
    r' = dr/dθ θ' = -(1/u^2)(du/dθ)(Lu^2/m) = -(L/m) du/dθ
    r'' = -(L/m) (d^2u/dθ^2) θ' = -(L^2u^2/m^2) d^2u/dθ^2
    m(r'' - rθ'^2) = F(r) = -k/r^2 = -ku^2
    -(L^2u^2/m) d^2u/dθ^2 - L^2u^3/m = -ku^2
    Divide by -L^2u^2/m
    d^2u/dθ^2 + u = mk/L^2
  - |-
    \dot\theta = \frac{L}{mr^2}
    \frac{du}{d\theta} = \frac{\dot u}{\dot\theta} = -\frac{\dot r}{r^2}\cdot\frac{mr^2}{L} = -\frac{m}{L}\dot r
    \frac{d^2u}{d\theta^2} = \frac{1}{\dot\theta}\frac{d}{dt}\left(-\frac{m}{L}\dot r\right) = -\frac{m^2r^2}{L^2}\ddot r
    \ddot r = \frac{L^2}{m^2r^3} - \frac{k}{mr^2}
    \frac{d^2u}{d\theta^2} = -\frac1r + \frac{mk}{L^2} = -u + \frac{mk}{L^2}
  - |-
    h = r^2 θ_dot (constant), L = mh
    a_r = r_ddot - r θ_dot^2 = -k/(m r^2)
    r_dot = -h u'
    r_ddot = -h^2 u^2 u''
    r θ_dot^2 = h^2 u^3
    -h^2u^2(u'' + u) = -k u^2/m
    u'' + u = k/(m h^2) = mk/L^2
  - |-
    Lagrangian: L = 1/2 m (r'^2 + r^2 θ'^2) + k/r
    θ equation: m r^2 θ' = L
    r equation: m r'' = m r θ'^2 - k/r^2
    r' = -(L/m) u'
    r'' = -(L/m)^2 u^2 u''
    u'' + u = mk/L^2
  - |-
    V = -k/r, V_eff = L^2/(2mr^2) - k/r
    m r'' = -dV_eff/dr = L^2/(mr^3) - k/r^2
    θ' = L/(m r^2)
    dr/dt = (L u^2/m) d(1/u)/dθ = -(L/m) du/dθ
    d²r/dt² = (L u^2/m) d/dθ(-(L/m) du/dθ) = -(L^2u^2/m^2) u''
    u'' + u = mk/L^2
  - |-
    ω = dθ/dt = L/(mr^2)
    v_r = dr/dt = -(L/m)u'
    dv_r/dt = -(L/m) u'' ω
    m dv_r/dt = mω^2 r - k/r^2
    u'' + u = mk/L^2
  asked:
  - |-
    Binet's equation: u'' + u = -m F(1/u)/(L^2u^2)
    F = -ku^2
    θ' = Lu²/m
    u''+u = mk/L^2
- problem: wobble
  full:
  - |-
    m(r'' - rθ'^2) = -F_0 (r/r_0)^n
    L = m r^2 θ'
    m r'' = L^2/(m r^3) - F_0 (r/r_0)^n
    At r = r_0: F_0 = m ω^2 r_0
    r'' = x''
    L^2/(m r^3) = m ω^2 r_0 (1 + x/r_0)^-3 ≈ mω^2 r_0 - 3mω^2 x
    F_0 (1 + x/r_0)^n ≈ mω^2 r_0 + n mω^2 x
    m x'' = -3mω^2 x - n mω^2 x
    x'' = -(n+3)ω^2 x
  - |-
    f(r) = L^2/(m r^3) - F_0 (r/r_0)^n
    m r'' = f(r)
    f(r_0) = 0
    f'(r_0) = -3L^2/(m r_0^4) - n F_0/r_0 = -(3+n) m ω^2
    m x'' ≈ f(r_0) + f'(r_0) x = -(n+3) m ω^2 x
  - |-
    let ε = x/r_0
    F_0 = mω²r_0
    x'' = ω² r_0 (1+ε)^(-3) - ω² r_0 (1+ε)^n
    ≈ ω² r_0 (1 - 3ε - 1 - nε)
    = -(n+3)ω² x
  - |-
    F_0 = mω²r_0
    m r'' = -dV_eff/dr = L²/(mr³) - F_0 (r/r_0)^n
    m x'' = mω²r_0^4/(r_0+x)^3 - mω²r_0 (1+x/r_0)^n ≈ mω²r_0 (1 - 3x/r_0 - 1 - nx/r_0) = -(n+3)mω²x
- problem: torque
  full:
  - |-
    L = r x p = m r x v
    dL/dt = m (v x v) + m (r x a)
    v x v = 0
    F = ma
    dL/dt = r x F
  - |-
    dL/dt = d/dt(r × p) = ṙ × p + r × ṗ
    ṙ × p = 0 since p ∥ v
    ṗ = F
    dL/dt = r × F
  - \dot{\mathbf L} = \dot{\mathbf r}\times\mathbf p + \mathbf r\times\dot{\mathbf p} = \mathbf 0 + \mathbf r \times \mathbf F
  - |-
    L_z = x p_y - y p_x
    F = dp/dt
    L' = r' × m r' + r × m r''
    = r × F
- problem: kinetic-split
  full:
  - |-
    K = 1/2 m1 v1^2 + 1/2 m2 v2^2
    v1 = X' + (m2/M) x', v2 = X' - (m1/M) x'
    K = 1/2 (m1+m2) X'^2 + 1/2 (m1 m2^2 + m2 m1^2)/M^2 x'^2
    = 1/2 M X'^2 + 1/2 μ x'^2
- problem: polar-acceleration
  full:
  - |-
    dr̂/dt = θ̇ θ̂, dθ̂/dt = −θ̇ r̂
    v = d/dt (r r̂) = ṙ r̂ + r θ̇ θ̂
    a = dv/dt = r̈ r̂ + ṙ θ̇ θ̂ + ṙ θ̇ θ̂ + r θ̈ θ̂ − r θ̇² r̂
    = (r̈ − r θ̇²) r̂ + (r θ̈ + 2 ṙ θ̇) θ̂
- problem: rutherford
  full:
  - |-
    q = 2 m v sin(Θ/2)
    L = m v b = m r^2 dφ/dt
    q = (k/(v b)) ∫_{-(π-Θ)/2}^{(π-Θ)/2} cos φ dφ = (2k/(v b)) cos(Θ/2)
    cot(Θ/2) = m v^2 b/k
- problem: third-law
  full:
  - |-
    v = distance/time = 2πr/T
    Take GMm/r^2 = mv^2/r
    T^2 = 4π²r³/GM
  - |-
    To prove: T^2 = 4π²r³/GM
    v^2 = GM/r by balancing forces
    T = 2πr/v
    T^2 = 4π²r³/GM which shows the result
  - |-
    GMm/r^2 = mv^2/r
    T = 2πr/v
    T^2 = 4π^2 r^2/v^2 = 4π^2 r^2 r/(GM)
  - |-
    F = GMm/r^2 (Newton's law of gravitation), F = mv^2/r (centripetal).
    The mass m cancels, leaving v^2 = GM/r.
    Now T = 2πr/v, so T^2 = 4π^2r^2/v^2 = 4π^2r^3/(GM), independent of m.
  - |-
    GMm/r^2 = mv^2/r; v = 2πr/T
    T^2/r^3 = 4π^2/GM = constant
  - |-
    0.5 m v^2 = 0.5 GMm/r
    v = 2 π r / T
    T^2 = 4 π^2 r^3 / G M
  - |-
    F = G·M·m/r²
    F = m·v²/r
    v = 2·π·r/T
    T² = 4·π²·r³/(G·M)
  - |-
    G x M x m / r^2 = m x v^2 / r
    v = 2 x pi x r / T
    T^2 = 4 x pi^2 x r^3 / (G x M)
  asked:
  - |-
    T^2 = 4π²r³/GM
    v = 2πr/T
    so v^2 = GM/r
    T^2 = 4π²r²/v² = 4π²r³/GM
  - |-
    v = 2πr/T
    Using T^2 = 4π²r³/GM, v^2 = GM/r
    T^2 = 4π²r²/v² = 4π²r³/GM
  - |-
    Assume T^2 = 4π²r³/GM
    GMm/r^2 = mv^2/r
    T = 2πr/v
    T^2 = 4π²r³/GM
  - |-
    g = GM/r^2
    g = ω^2 r
    ω = (GM/r^3)^(1/2)
    T = 2π(r^3/GM)^0.5
  short:
  - |-
    By dimensional analysis T^2 = C r^3/(GM)
    C = 4π^2
    T^2 = 4π²r³/GM
  - |-
    GMm/r^2 = mv^2/r
    v = ωr
    ω^2 = GM/r^3
    T^2 = 4π²r³/GM
  line 2:
  - |-
    GMm/r^2 = mv^2/r
    with v = 2r/T
    T^2 = 4π²r³/GM
  - |-
    GMm/r^2 = mv^2/r
    v = GM/r
    T = 2πr/v
    T^2 = 4π²r³/GM
- problem: two-to-one
  full:
  - |-
    F = m1 d^2(x1)/dt^2
    -F = m2 d^2(x2)/dt^2
    d^2/dt^2 (x1 - x2) = F/m1
      + F/m2
    μ d^2x/dt^2 = F
  - |-
    m1 x1'' = F
    m2 x2'' = -F
    multiply the first by m2 and the second by m1 and subtract
    m1m2x1'' - m1m2x2'' = m2F + m1F
    m1m2x'' = (m1+m2)F
    μx'' = F
  - |-
    m_1 \ddot{x_1} = F
    m_2 \ddot{x_2} = -F
    \ddot{x} = F/m_1 + F/m_2
    \mu \ddot{x} = F
  - |-
    m1*x1dd = F
    m2*x2dd = -F
    xdd = F/m1 + F/m2
    mu*xdd = F
  - |-
    m1 ddot(x1) = F
    m2 ddot(x2) = -F
    ddot(x) = F/m1 + F/m2
    mu ddot(x) = F
  - |-
    m1 x1" = F
    m2 x2" = -F
    x" = F/m1 + F/m2
    mu x" = F
  - |-
    m1 d2x1/dt2 = F
    m2 d2x2/dt2 = -F
    d2x/dt2 = F/m1 + F/m2
    mu d2x/dt2 = F
  - |-
    m1 x1''(t) = F(t)
    m2 x2''(t) = -F(t)
    (x1 - x2)'' = F (1/m1 + 1/m2)
    mu x'' = F
  short:
  - |-
    Let m1 = m2 = m
    m x1'' = F
    m x2'' = -F
    m x''/2 = F
    μ x'' = F
- problem: orbit-equation
  full:
  - |-
    θdot = L u^2/m
    rdot = -(L/m) du/dθ
    rddot = -(L/m)^2 u^2 d2u/dθ2
    m rddot - m r θdot^2 = -k u^2
    u'' + u = mk/L^2
  - |-
    thetadot = L*u^2/m
    Let u' = du/dtheta
    r' = -L*u'/m
    r'' = -L^2*u^2*u''/m^2
    m*r'' - L^2/(m*r^3) = -k/r^2
    u'' + u = m*k/L^2
  - |-
    θ' = Lu²/m
    E = ½m(r'² + r²θ'²) - k/r
    r' = -(L/m)u'
    (u')² + u² = 2mE/L² + 2mku/L²
    E is constant, so differentiating
    2u'u'' + 2uu' = 2mku'/L²
    u'' + u = mk/L²
  - |-
    θ' = Lu²/m
    E = ½m(r'² + r²θ'²) - k/r
    r' = -(L/m)u'
    (u')² + u² = 2mE/L² + 2mku/L²
    Differentiate wrt θ
    2u'u'' + 2uu' = 2mku'/L²
    u'' + u = mk/L²
  - |-
    Energy is conserved: ½m r'² + L²/(2mr²) - k/r = E
    r' = -(L/m)u'
    (L²/2m)(u'² + u²) - ku = E
    (L²/m)(u'u'' + uu') - ku' = 0
    u'' + u = mk/L²
  - |-
    u_θ = du/dθ
    θ' = Lu²/m
    r' = -(L/m) u_θ
    r'' = -(L²u²/m²) u_θθ
    r'' - rθ'² = -k/(mr²)
    u_θθ + u = mk/L²
    u'' + u = mk/L²
  - |-
    θ' = Lu²/m
    r'' = d/dt(-(L/m) du/dθ) = -(L/m) θ' u'' = -(L²u²/m²) u''
    r'' - rθ'² = -k/(mr²)
    u'' + u = mk/L²
- problem: wobble
  full:
  - |-
    F_0 = mω²r_0
    θ' = L/(mr²) = ω r_0²/r² ≈ ω(1 - 2x/r_0)
    m x'' = m r θ'² - F_0 (r/r_0)^n
    r θ'² ≈ ω² r_0 - 3ω² x
    m x'' = mω²r_0 - 3mω²x - F_0 - nF_0 x/r_0
    x'' = -(n+3)ω²x
  - |-
    U(r) = L²/(2mr²) + F_0 r^(n+1)/((n+1) r_0^n)
    U'(r_0) = 0 gives F_0 = mω²r_0
    U''(r_0) = 3mω² + nF_0/r_0 = (n+3)mω²
    m x'' = -U''(r_0) x
    x'' = -(n+3)ω²x
  - |-
    m r'' = L²/(mr³) - F_0 (r/r_0)^n
    L²/(m r_0³) = F_0 = mω²r_0
    m x'' = F_0[(1+x/r_0)^(-3) - (1+x/r_0)^n]
    m x'' ≈ F_0[1 - 3x/r_0 - 1 - nx/r_0]
    x'' = -(n+3)ω²x
  - |-
    V_eff'(r) = -L²/(mr³) + F_0 (r/r_0)^n
    V_eff'(r_0) = 0
    V_eff''(r_0) = 3L²/(m r_0^4) + nF_0/r_0 = (n+3)mω²
    m x'' = -V_eff''(r_0) x = -(n+3)mω²x
  asked:
  - |-
    m x'' = L²/(m (r_0+x)³) - F_0 (1+x/r_0)^n
    F_0 = mω²r_0
    x'' = -(n+3)ω²x
  line 3:
  - |-
    m r'' = L²/(mr³) - F_0 (r/r_0)^n
    F_0 = mω²r_0
    (1+x/r_0)^(-3) ≈ 1 + 3x/r_0
    x'' = -(n+3)ω²x
- problem: ellipse-energy
  full:
  - |-
    At both apsides the velocity is perpendicular to r, so E = L^2/(2m r^2) - GMm/r
    E r^2 + GMm r - L^2/(2m) = 0
    The roots are r_p and r_a, so r_p + r_a = -GMm/E
    2a = -GMm/E
    E = -GMm/(2a)
  - |-
    L = m r_p v_p = m r_a v_a
    E = 1/2 m v_p^2 - GMm/r_p = 1/2 m v_a^2 - GMm/r_a
    L^2/(2m) (1/r_p^2 - 1/r_a^2) = GMm (1/r_p - 1/r_a)
    L^2/(2m) = GMm r_p r_a/(r_p + r_a)
    E = GMm r_a/(r_p (r_p + r_a)) - GMm/r_p = -GMm/(r_p + r_a) = -GMm/2a
  - |-
    E r_p^2 = 1/2 m v_p^2 r_p^2 - GMm r_p
    E r_a^2 = 1/2 m v_a^2 r_a^2 - GMm r_a
    v_p r_p = v_a r_a
    Subtract: E (r_a^2 - r_p^2) = -GMm (r_a - r_p)
    E = -GMm/(2a)
  - |-
    Let k = GMm, ε = E/m, h = r_p v_p = r_a v_a
    ε = h^2/(2 r_p^2) - GM/r_p
    ε = h^2/(2 r_a^2) - GM/r_a
    h^2 = 2GM r_p r_a/(r_p + r_a)
    ε = -GM/(r_p + r_a)
    E = -k/(2a)
  - |-
    E_p = 1/2 m v_p^2 - GMm/r_p, E_a = 1/2 m v_a^2 - GMm/r_a
    E = E_p = E_a
    v_a = v_p r_p/r_a
    v_p^2 = 2GM r_a/(r_p(r_p+r_a))
    E = -GMm/(2a)
  short:
  - |-
    For a circle, mv^2/r = GMm/r^2, so E = -GMm/(2r)
    Replace r with a
    E = -GMm/(2a)
- problem: ellipse-period
  full:
  - |-
    dA/dt = L/(2m)
    A = πab
    T = A/(dA/dt) = 2πmab/L
    T^2 = 4π^2 m^2 a^2 b^2/L^2 = 4π^2 a^3/(GM)
  - |-
    Area swept per unit time = L/2m
    T = πab/(L/2m)
    b^2 = a^2(1-e^2)
    T^2 = 4π^2m^2a^4(1-e^2)/(GMm^2a(1-e^2))
    T^2 = 4π^2a^3/GM
  - |-
    p = b^2/a = L^2/(GMm^2)
    πab/T = L/(2m)
    T^2 = 4π^2 a^3 p m^2/L^2 = 4π^2a^3/GM
- problem: equal-areas
  full:
  - |-
    In time dt the radius sweeps a triangle of area dA = (1/2) r (r dθ)
    dA/dt = (1/2) r^2 dθ/dt
    L = m r^2 ω where ω = dθ/dt
    dA/dt = L/(2m) = constant
  - |-
    ΔA ≈ 1/2 r^2 Δθ
    ΔA/Δt = 1/2 r^2 Δθ/Δt
    dA/dt = 1/2 r^2 θ'
    L = m r v_θ = m r^2 θ'
    dA/dt = L/2m
  - |-
    dA = 1/2 |r × dr|
    dA/dt = 1/2 |r × v| = 1/2 r^2 θ'
    L = m|r × v| = m r^2 θ'
    dA/dt = L/(2m)
  - |-
    \mathrm{d}A = \tfrac12 r^2\,\mathrm{d}\theta
    \frac{\mathrm{d}A}{\mathrm{d}t} = \tfrac12 r^2\dot\theta
    L = mr^2\dot\theta \implies \dot A = \frac{L}{2m}
  asked:
  - |-
    A = ∫ 1/2 r^2 dθ
    dA/dθ = r^2/2
    dA/dt = (dA/dθ)(dθ/dt) = (r^2/2) L/(m r^2) = L/(2m)
- problem: radial-from-lagrangian
  full:
  - |-
    T = 1/2 m (r'^2 + r^2 θ'^2)
    L = T - V
    ∂L/∂r' = m r'
    ∂L/∂r = m r θ'^2 - V'(r)
    d/dt(∂L/∂r') = ∂L/∂r
    m r'' = m r θ'^2 - V'(r)
    p_θ = ∂L/∂θ' = m r^2 θ' = L
    m r'' = L^2/(m r^3) - V'(r)
  - |-
    Lag = 1/2 m r'^2 + 1/2 m r^2 θ'^2 - V
    ∂Lag/∂θ = 0 so m r^2 θ' = L
    d/dt(m r') - m r θ'^2 + ∂V/∂r = 0
    m r'' = L^2/(m r^3) - dV/dr
- problem: radial-from-energy
  full:
  - |-
    v^2 = r'^2 + r^2θ'^2
    E = 1/2 m v^2 + V(r)
    θ' = L/(mr^2)
    E = 1/2 m r'^2 + L^2/(2mr^2) + V(r)
    dE/dt = 0
    m r' r'' - L^2 r'/(m r^3) + V'(r) r' = 0
    For r' ≠ 0, m r'' = L^2/(mr^3) - V'(r)
  - |-
    r'^2 = (2/m)(E - V) - L^2/(m^2r^2)
    2 r' r'' = -(2/m) V' r' + 2L^2 r'/(m^2 r^3)
    m r'' = L^2/(mr^3) - V'
  - |-
    E = 1/2 m r'^2 + L^2/(2mr^2) + V(r)
    d/dr: 0 = m r' dr'/dr - L^2/(mr^3) + V'(r)
    r' dr'/dr = r''
    m r'' = L^2/(mr^3) - V'(r)
- problem: radial-frequency
  full:
  - |-
    V_eff(r) = V(r) + L^2/(2mr^2)
    V_eff'(r_0) = V'(r_0) - L^2/(m r_0^3) = 0
    V_eff''(r_0) = V''(r_0) + 3L^2/(m r_0^4) = V''(r_0) + 3V'(r_0)/r_0
    m x'' = -V_eff''(r_0) x = -(V''(r_0) + 3V'(r_0)/r_0) x
  - |-
    m r'' = L^2/(mr^3) - V'(r)
    L^2/(m r_0^3) = V'(r_0)
    V'(r_0 + x) ≈ V'(r_0) + V''(r_0) x
    1/r^3 ≈ (1 - 3x/r_0)/r_0^3
    m x'' = V'(r_0)(1 - 3x/r_0) - V'(r_0) - V''(r_0) x
    m x'' = -(V''(r_0) + 3V'(r_0)/r_0) x
- problem: torque
  full:
  - |-
    L = m r × v
    L' = m r' × v + m r × v'
    The first term vanishes because v × v = 0
    L' = r × (m a) = r × F by Newton's second law
  - |-
    dL/dt = d/dt (r cross p) = v cross p + r cross dp/dt
    v cross p = m (v cross v) = 0
    F = dp/dt
    dL/dt = r cross F
  - |-
    F = m a
    r × F = m r × dv/dt = d/dt(m r × v) - m v × v = dL/dt
  - |-
    d(L)/dt = (dr/dt)x(p) + (r)x(dp/dt)
    = 0 + r x F, as dp/dt = F
  - |-
    dL/dt = v×p + r×dp/dt
    dp/dt = F
    dL/dt = rxF
  asked:
  - |-
    F = dp/dt
    dL/dt = r × F
- problem: unit-vectors
  full:
  - |-
    r_hat = (cos θ, sin θ)
    d r_hat/dθ = (-sin θ, cos θ) = θ_hat
    d r_hat/dt = (d r_hat/dθ) θ' = θ' θ_hat
  - |-
    e_r = cos θ e_x + sin θ e_y
    de_r/dt = θ'(-sin θ e_x + cos θ e_y)
    d r_hat/dt = θ' θ_hat
  - |-
    rhat = <cos(theta), sin(theta)>
    d(rhat)/dt = <-sin(theta)*thetadot, cos(theta)*thetadot> = thetadot*thetahat
  - d/dt r_hat = d/dt [cos θ, sin θ] = [-θ' sin θ, θ' cos θ] = θ' θ_hat
  short:
  - |-
    r_hat = (cos θ, sin θ)
    θ_hat = (-sin θ, cos θ)
    d r_hat/dt = θ' θ_hat
- problem: kinetic-split
  full:
  - |-
    K = 1/2 m1 x1'^2 + 1/2 m2 x2'^2
    M X'^2 = (m1 x1' + m2 x2')^2/M
    μ x'^2 = m1 m2 (x1' - x2')^2/M
    M X'^2 + μ x'^2 = m1 x1'^2 + m2 x2'^2 = 2K
- problem: conic
  full:
  - |-
    u'' + u = mk/L^2
    Let w = u - mk/L^2, then w'' + w = 0
    w = A cos θ
    u = mk/L^2 + A cos θ = (mk/L^2)(1 + e cos θ) with e = A L^2/(mk)
    r = 1/u = (L^2/mk)/(1 + e cos θ)
  - |-
    u'' + u = mk/L^2
    Particular solution u_p = mk/L^2. Homogeneous solution u_h = A cos θ + B sin θ.
    u = u_p + u_h
    Take θ = 0 at perihelion so B = 0
    e = A L^2/(mk)
    r = L^2/(mk(1 + e cos θ))
- problem: third-law
  full:
  - По второму закону GMm/r^2 = mv^2/r и v = 2πr/T; отсюда T^2 = 4π²r³/GM
  - 万有引力提供向心力：GMm/r^2 = mv^2/r，又v = 2πr/T; 所以T^2 = 4π²r³/GM。
  - Επειδή ισχύει GMm/r^2 = mv^2/r; v = 2πr/T; άρα T^2 = 4π²r³/GM
