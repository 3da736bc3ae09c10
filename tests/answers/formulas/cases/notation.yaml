# Ways of typing a formula. Model-labelled. `refused` is incorrect or invalid.
- kind: expression
  expected: sqrt(2*G*M/R)
  variables: {G: {unit: m^3/(kg*s^2)}, M: {unit: kg}, R: {unit: m}}
  correct:
    - √(2GM/R)
    - √(2·G·M ÷ R)
    - √2√(GM/R)
    - √2 √(GM)/√R
    - √2GM/√R
    - Sqrt[2 G M/R]
    - Sqrt[(2*G*M)/R]
    - SQRT(2*G*M/R)
    - =SQRT(2*G*M/R)
    - math.sqrt(2*G*M/R)
    - Math.pow(2*G*M/R, 0.5)
    - POWER(2*G*M/R; 1/2)
    - (2*G.*M./R).^0.5
    - (2GM/R)^½
    - (2GM/R)^0,5
    - (2GMR⁻¹)^(1/2)
    - (2GM/R)¹ᐟ²
    - 𝑣 = √(2𝐺𝑀/𝑅)
    - ｓｑｒｔ（２ＧＭ／Ｒ）
    - "sqrt(2\u00a0G\u2009M/R)\u200b"
    - "  sqrt(2GM/R)\r\n"
    - sqrt(2GМ/R)
    - sqrt(2GM/R).
    - v_esc = sqrt(2GM/R)
    - v_{esc}=\sqrt{2GM/R}
    - escape speed = sqrt(2GM/R)
    - v(R) ≈ sqrt(2GM/R)
    - '|v| = sqrt(2GM/R)'
    - v := sqrt(2GM/R);
    - sqrt(2GM/R) = v
    - \(\sqrt{\frac{2GM}{R}}\)
    - \[ v_\mathrm{esc} = \sqrt{\dfrac{2\,G\,M}{R}} \]
    - $$\boxed{\sqrt{2GM \over R}}$$
    - \sqrt{2}\cdot\sqrt{\frac{G M}{R}}
    - \sqrt2\sqrt{\frac{GM}R}
    - \sqrt[2]{\frac{2GM}{R}}
    - \left( \frac{2 \mathrm{G} M}{R} \right) ^ {1/2}
    - \Bigl(\frac{2GM}{R}\Bigr)^\frac12
    - \left[\frac{2GM}{R}\right]^{0.5}
    - \left\{\frac{2GM}{R}\right\}^{\frac{1}{2}}
    - \displaystyle\sqrt{\frac{2\times G\times M}{R}}
    - \begin{equation}v=\sqrt{\frac{2GM}{R}}\end{equation}
    - '`sqrt(2*G*M/R)`'
    - 1.414*sqrt(GM/R)
    - 1,4142 sqrt(GM/R)
    - root(2GM/R, 2)
  incorrect: [√(GM/R), 2√(GM/R), sqrt(2GM)/R, sqrt(2)GM/R, 1.4*sqrt(GM/R), 1.43*sqrt(GM/R), (2GM/R)^1/2]
  invalid:
    - ±sqrt(2GM/R)
    - sqrt(2GM/r)
    - sqrt(2gM/R)
    - sqtr(2GM/R)
    - sqrt(2GM/R))
    - sqrt(2GM/R]
    - sqrt 
    - \sqrt{2GM/R
    - \frac{2GM}
    - v^2 = 2GM/R
    - 2v = sqrt(2GM/R)
    - v = sqrt(GM/R) = sqrt(2GM/R)
    - sqrt(2GM/R) or sqrt(GM/R)
    - sqrt(2GM/R), sqrt(GM/R)
    - (sqrt(2GM/R), 0)
    - sqrt(2**/GM/R)
    - sqrt(2GM/R) 😀
    - '='
- kind: expression
  expected: sqrt(k/m)/(2*pi)
  variables: {k: {unit: N/m}, m: {unit: kg}}
  correct: [1/(2π) √(k/m), (1/2/pi)sqrt(k/m), √(k/m)/2π, '\frac1{2\pi}\sqrt{\frac km}', 0.159 sqrt(k/m), √(k/4π²m), sqrt(k/m)/(2*%pi)]
  incorrect: [0.16 sqrt(k/m), sqrt(k/m)/2*pi]
  invalid: [1/2π √(k/m)]
- kind: expression
  expected: p^2/(2*m) + k*x^2/2
  variables: {p: {unit: kg*m/s}, m: {unit: kg}, k: {unit: N/m}, x: {unit: m}}
  correct: [p^2/2m + 1/2kx^2, p²/2m + ½kx², 1/2m p^2 + 1/2 k x^2, 1/2 p^2/m + k/2 x^2, '1/2(p^2/m + kx^2)', 'E = p^2/2m + kx^2/2', 'p^2/2m--kx^2/2']
  incorrect: [p^2/2m + kx^2, p/2m + 1/2kx^2, p^2/2m + 1/2kx]
  invalid: [p2/2m + kx2/2]
- kind: expression
  expected: v_p*r_p/r_a
  variables: {v_p: {unit: m/s}, r_p: {unit: m}, r_a: {unit: m}}
  correct: [vp rp/ra, vprp/ra, v_pr_p/r_a, vₚrₚ/rₐ, 'v_{p}r_{p}/r_{a}', 'v_\text{p} r_\mathrm{p}/r_{\rm a}', '{v}_{p}{r}_{p}/{r}_{a}', v_(p) r_(p)/r_(a), 'Subscript[v, p] Subscript[r, p]/Subscript[r, a]', v_a = r_p/r_a v_p]
  incorrect: [vp ra/rp]
  invalid: [v_p r/r_a, v_p r_P/r_a, v_p r_/r_a, v_p r_b/r_a]
- kind: expression
  expected: G*M*r/a^2 + G*M/r_a
  variables: {G: {unit: m^3/(kg*s^2)}, M: {unit: kg}, r: {unit: m}, a: {unit: m}, r_a: {unit: m}}
  correct: [GMr/a^2 + GM/ra, GMra/a^3 + GMa/(a r_a) + 0]
- kind: expression
  expected: a*cos(theta)
  variables: {a: {unit: m}, theta: real}
  correct: [acosθ, acos(θ), a cos θ, cos(θ)a, a Cos(theta), 'a Cos[\[Theta]]', a cosϑ, 'a\cos{\theta}', 'a\,\mathrm{cos}\,\theta', 'a\operatorname{cos}(\vartheta)', a sin(90° - θ), 'a\sin(90^\circ-\theta)', a/secθ, cosθ a, acostheta]
  incorrect: [arccos(θ), a cos θ², a cos²θ, a cos 2θ]
  invalid: [a cos, 'a cos(θ, 2)', a cos(Theta)]
- kind: expression
  expected: acos(x/a)
  variables: {a: {unit: m}, x: {unit: m}}
  correct: [acos(x/a), arccos(x/a), 'ArcCos[x/a]', cos^-1(x/a), cos⁻¹(x/a), '\cos^{-1}\left(\frac xa\right)', '\arccos\frac{x}{a}', π/2 - asin(x/a), arcsec(a/x)]
  incorrect: [1/cos(x/a), cos(x/a)^-1, asin(x/a)]
- kind: expression
  expected: A*exp(-gamma*t)*sin(omega_0*t)
  variables: {A: {unit: m}, gamma: {unit: 1/s}, omega_0: {unit: 1/s}, t: {unit: s}}
  correct: [A e^-γt sin ω0t, Ae^(-γt)sin(ω₀t), A E^(-gamma t) Sin(omega0 t), 'A\mathrm{e}^{-\gamma t}\sin\omega_0t', 'A\exp\left\{-\gamma t\right\}\sin{(\omega_{0}t)}', 'A Exp[-\[Gamma] t] Sin[ω_0 t]', A*%e^(-gamma*t)*sin(omega_0*t), A sin(ω0 t) np.e**(-γ t), Ae⁻ᵞᵗ sin(ω0 t)]
  incorrect: [A e^γt sin ω0t]
  invalid: [A e^(-γt) sin(ω_1 t), A e^(-yt) sin(ω0 t)]
- kind: expression
  expected: m*Delta_v + m*r_dot + mu_0*M_sun*ell
  variables: {m: positive, Delta_v: real, r_dot: real, mu_0: positive, M_sun: positive, ell: positive}
  correct:
    - mΔv + mṙ + μ₀M☉ℓ
    - m ∆v + m rdot + mu0 Msun l
    - m\Delta v+m\dot r+\mu_0M_\odot\ell
    - m(Delta v + r_dot) + µ_0 M_{\odot} ell
    - m*Deltav + m*\dot{r} + \mu_{0} M_{\text{sun}} \ell
  invalid: [m v + m r_dot + mu_0 M_sun ell, m Δv + m r_ddot + mu_0 M_sun ell]
- kind: expression
  expected: m*u + mu
  variables: {m: positive, u: positive, mu: positive}
  correct: [m u + mu, um + μ, 'm u+\mu']
  incorrect: [2mu, 2μ]
- kind: expression
  expected: 1 - 2*e + 3*e^2
  variables: {e: {domain: [0, 1]}}
  correct: [1-2e+3e^2, 3e²-2e+1, 3e^2+1-2e-0, 1000*1e-3 - 2e + 3ee, 1 - 2e + 3exp(2ln(e))]
  incorrect: [1 - 2exp(1) + 3exp(2)]
- kind: expression
  expected: 1500*y
  variables: {y: positive}
  correct: ['1,500y', 1 500 y, 1.5e3y, 1.5E+03*y, 1.5 x 10^3 y, 1.5×10³y, '1{,}500y', '1\,500y', '1,5*1000*y', 15.e2 y, 0001500y, 150000% y, '1499\frac{1}{2}y+y/2', 1499½y + ½y]
  incorrect: ['1,50y', 1501y]
  invalid: [15 00y, 1.5.0y]
- kind: expression
  expected: abs(x - abs(y))
  variables: {x: real, y: real}
  correct: ['|x-|y||', '||y|-x|', '\lvert x-\lvert y\rvert\rvert', '\left|\left|y\right|-x\right|', 'Abs[x - Abs[y]]', 'max(x-|y|, |y|-x)', '(x-|y|) sgn(x-|y|)']
  incorrect: ['|x|-|y|', '||x|-|y||', '|x-y|']
  invalid: ['|x-|y|']
- kind: expression
  expected: log(x)/log(10)
  variables: {x: positive}
  correct: [log10(x), log_10(x), log_10 x, '\log_{10}x', log₁₀(x), 'log(x, 10)', 'Log[10, x]', lg(x), 'lg(x, 10)', ln x/ln 10, lnx/ln10, log2(x)/log_2(10), 'log_{x}(x) log10(x)', 0.4343 ln(x), np.log10(x)]
  incorrect: [log(x), 'log(10, x)', ln(x/10)]
- kind: expression
  expected: sin(2*x)
  variables: {x: real}
  correct: [sin 2x, sin2x, 2 sin x cos x, 2sinxcosx, '2\sin x\cos x', 2 tan x/(1 + tan² x), 2 sin(x) * cos(x), SIN(2x), sin(x+x), -sin -2x, 'sin 2(x+π)']
  incorrect: [sin²x, sin(2)x, 2 sin x, sin x^2]
- kind: expression
  expected: x^(-4)
  variables: {x: positive}
  correct: [x^-4, x**-2**2, x^-2^2, 1/x/x/x/x, 1/xxxx, x⁻⁴, (x^2)^-2, --x^-4, +x^(-4), 'x^{-4}', x^ - 4]
  incorrect: [-x^4, x^(-2)^2, x-4]
- kind: expression
  expected: epsilon_0*r_prime
  variables: {epsilon_0: positive, r_prime: positive}
  correct: ["ε₀r'", "ϵ_0 r′", "\\varepsilon_0 r^{\\prime}", "epsilon[0]*r'"]
- kind: expression
  expected: 2*x*y + x^2
  correct: [x(2y + x), 2yx + xx, (x+y)^2 - y^2]
  incorrect: [2x + x^2]
- kind: expression
  expected: 2xy + \sin\theta
  correct: [2*y*x + sin(theta)]
- kind: expression
  expected: mass*ecc/(m1 + m_2)
  correct: [ecc mass/(m_1 + m2)]
- kind: expression
  expected: q[0]*z
  correct: ['z*q[0]', z q_0]
  refused: ['z*q[1]', '0']
- kind: vector
  expected: (-a*w*sin(w*t), b*w*cos(w*t), 0)
  variables: {a: {unit: m}, b: {unit: m}, w: {unit: 1/s}, t: {unit: s}}
  correct:
    - w(-a sin(wt), b cos(wt), 0)
    - (-a sin wt, b cos wt, 0)*w
    - ⟨-aw sin(wt), bw cos(wt), 0⟩
    - '{-a w Sin[w t], b w Cos[w t], 0}'
    - (-aw sin(wt); bw cos(wt); 0)
    - -aw sin(wt) i + bw cos(wt) j
    - -aw sin(wt)î + bw cos(wt)ĵ + 0k̂
    - w(b cos(wt) y_hat - a sin(wt) xhat)
    - \vec{v} = -aw\sin(wt)\,\hat{\imath} + bw\cos(wt)\,\hat{\jmath}
    - -aw\sin(wt)\hat{\mathbf{x}} + bw\cos(wt)\mathbf{\hat{y}}
    - -aw\sin(wt)\mathbf{i} + bw\cos(wt)\hat{e}_y
    - -aw sin(wt) e_x + bw cos(wt) e_y
    - \begin{pmatrix} -aw\sin(wt) \\ bw\cos(wt) \\ 0 \end{pmatrix}
    - \left\langle -aw\sin wt, bw\cos wt, 0\right\rangle
    - (-aw sin(wt), 0, 0) + (0, bw cos(wt), 0)
    - -(2aw sin(wt), -2bw cos(wt), 0)/2
    - np.array([-a*w*np.sin(w*t), b*w*np.cos(w*t), 0])
    - -aw sin(wt), bw cos(wt), 0
  incorrect: ['(aw sin(wt), bw cos(wt), 0)', '(bw cos(wt), -aw sin(wt), 0)', '(-aw sin(wt), bw cos(wt), aw)', '0', '(-a sin(wt), b cos(wt), 0)', '(-aw sin(wt), bw cos(wt), 1e-40 aw)']
  invalid: ['(-aw sin(wt), bw cos(wt))', aw, aw i + bw, aw i j, 1/(aw i), '(1, 2, 3, 4)', 'sin((a, b, 0))', '((a, b), b, 0)']
- kind: vector
  expected: (k*x/2, pi*x)
  variables: {k: positive, x: real}
  correct: ['(kx/2, πx)', kx/2 i + πx j, 'x(0.5k, 3.1416)', 'x(0,5k; π)', kx/2 x̂ + πx ŷ]
  incorrect: ['(kx/2, 3.1x)', '(k|x|/2, πx)']
  invalid: ['(kx/2, πx, 1)']
- kind: expression
  expected: -k*exp(-r/a)/r
  variables: {k: {unit: J*m}, r: {unit: m}, a: {unit: m}}
  correct: [-k e^-r/a/r, -(k/r)e^-r/a, -k.exp(-r/a)/r, -1 x k x exp(-r/a)/r, U = U_0 + 0 = -k exp(-r/a)/r, U = -k/(r e^(r/a)) = -k exp(-r/a)/r, -(k/r)e⁻ʳᐟᵃ]
  invalid: [-k x exp(-r/a)/r, ln(U) = -k exp(-r/a)/r, U = -k/r = -k exp(-r/a)/r, U <= -k exp(-r/a)/r, U != -k exp(-r/a)/r]
- kind: expression
  expected: exp(-x)/y
  variables: {x: real, y: positive}
  correct: [e^-x/y, 1/e^x/y, e^(-2x)/e^-x/y]
- kind: expression
  expected: r_ddot - r*theta_dot^2 + omega_0*r^(1/3)
  variables: {r_ddot: real, r: positive, theta_dot: real, omega_0: positive}
  correct: [d^2r/dt^2 - r(dθ/dt)^2 + ω_o ³√r, '\frac{d^2 r}{dt^2} - r\left(\frac{d\theta}{dt}\right)^2 + \omega_0\sqrt[3]{r}']
  invalid: [dr/dt - r(dθ/dt)^2 + ω0 ∛r]
- kind: expression
  expected: pi/sqrt(n + 3)
  variables: {n: {domain: [-3, 9]}}
  correct: [π/√(n+3) rad, 180°/sqrt(n+3)]
  incorrect: [180/sqrt(n+3)]
- kind: vector
  expected: (a, 0, b)
  variables: {a: positive, b: positive}
  correct: [a i-hat + b k-hat, '[a, 0, b]^T', 'Matrix([a, 0, b])']
- kind: equation
  expected: r = p/(1 + e*cos(theta))
  variables: {r: {unit: m}, p: {unit: m}, e: {domain: [0, 1]}, theta: real}
  correct: [r(θ) = p/(1+ecosθ), 'r(θ, e) = p/(1+ecosθ)', 'Eq(r, p/(1 + e*cos(theta)))']
  incorrect: [rθ = p/(1+ecosθ)]
- kind: equation
  expected: F = m*a
  variables: {F: {unit: N}, m: {unit: kg}, a: {unit: m/s^2}}
  correct: [m(a) = F, F(a) = ma, F_net = F = ma]
- kind: expression
  expected: -1500*v_0^2*Delta_t
  variables: {v_0: real, Delta_t: positive}
  correct: ['-1500v^2_0\Delta{t}', '-1500v^{2}_{0}\,\Delta t', ⁻1.5ᴇ3v²₀Δt, -1.5*^3 v0^2 Δt]
- kind: expression
  expected: '1'
  correct: [sin(x)^2 + cos(x)^2, y - y + 1]
  refused: [x, sin(x)^2]
- kind: expression  # a prime is a dot, unless the problem has both
  expected: r_ddot + theta_dot + 2*u_dot + 3*u_prime
  variables: {r_ddot: real, theta_dot: real, u_dot: real, u_prime: real}
  correct: ["r'' + θ' + 2u_dot + 3u'", "r″ + \\theta' + 2u̇ + 3u′"]
  incorrect: ["r'' + θ' + 5u'"]
- kind: expression  # where a denominator ends, when units cannot say
  expected: x0*(1 + e)*cos(u)/(2*pi)
  variables: {x0: {unit: m}, e: {unit: ''}, u: {unit: ''}}
  correct: [x0/(2π)(1 + e)cos u, x0/(2pi) cos(u) (1+e), '(1+e)/(2π) x0 cos u']
  invalid: [x0/2π (1 + e)cos u, x0(1+e)/2π cos(u), x0/π (1+e) cos(u)/2]
- kind: expression
  expected: a/((x + 1)*(x + 2))
  variables: {a: positive, x: positive}
  correct: [a/(x+1)/(x+2), ax/x(x+1)(x+2), ax/x√((x+1)^2)(x+2)]
  invalid: [a/(x+1)(x+2), ax/x (x+1)(x+2)]
- kind: expression
  expected: v*sqrt(k/m)/a
  variables: {v: {unit: m/s}, k: {unit: N/m}, m: {unit: kg}, a: {unit: m}}
  correct: [v/a sqrt(k/m), v/a sqrt(m/k), v/(a)(k/m)^0.5]
- kind: expression
  expected: G*M_earth*m/R_earth + G*M_moon*M/R_earth
  variables: {G: positive, M_earth: positive, m: positive, R_earth: positive, M_moon: positive, M: positive}
  correct: [G M_E m/R_E + G M_m M/R_e, G(ME m + M M_Moon)/RE, 'G(M_\oplus m + M_M M)/R_{Earth}']
  incorrect: [G(M_E m + Mm M)/R_E]
- kind: vector
  expected: (a*cos(w*t), b*sin(w*t))
  variables: {a: positive, b: positive, w: positive, t: positive}
  correct: ['x = a cos(wt), y = b sin(wt)', 'y(t) = b sin wt; x(t) = a cos wt', 'r_x = a cos(wt) and r_{y} = b sin(wt)', 'x=a cos(wt), y=b sin(wt), z=0']
  incorrect: ['y = a cos(wt), x = b sin(wt)']
  invalid: ['x = a cos(wt), x = b sin(wt)', 'x = a cos(wt), z = b sin(wt)', x = a cos(wt)]
