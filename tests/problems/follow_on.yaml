# One slip in each bank problem, and the work that a student would go on to do from it. The cases
# are model-written. Each later answer is worked out here from the givens, with no part's name.
# Numbers are typed to three figures. A later answer that the slip leaves right is not listed.
angular-momentum/central-or-not:
  - y_1: v_0*sqrt(m/k_y)*sin(pi/2*k_y/k_x/2)
    L_1: m*A*sqrt(k_x/m)*v_0*sqrt(m/k_y)*sin(pi/2*k_y/k_x/2)
angular-momentum/paying-out-a-tether:
  - angular: r*theta_ddot + r_dot*theta_dot = 0
    rate: omega_0/sqrt(growth)
    angle: integrate(omega_0/sqrt(growth), t, 0*t_1, t_1)
    F: m*(omega_0^2*r_0^2/r_1 - a_1)
angular-momentum/plane-of-the-motion:
  - L: m*(y_0*v_z - z_0*v_y, x_0*v_z - z_0*v_x, x_0*v_y - y_0*v_x)
    z_1: -(x_0*v_z - z_0*v_x)*y_1/(x_0*v_y - y_0*v_x)
angular-momentum/puck-on-a-string:
  - {v_1: v_0*(r_0/r_1)^2, F: m*v_0^2*r_0^4/r^5, W: m*v_0^2*((r_0/r_1)^4 - 1)/2}
  - {F: m*v_0^2/r, W: m*v_0^2*ln(r_0/r_1)}
angular-momentum/slewing-crane:
  - {law: u*omega, tau: m*r*u*omega}
angular-momentum/torque-on-a-thrown-ball:
  - tau: m*g*v_0*t*sin(alpha)
    L: m*g*v_0*t^2*sin(alpha)/2
    L_top: m*v_0^3*sin(alpha)^3/(2*g)
    b: 2*v_0^2*sin(alpha)^3/g
areal-velocity/apparent-size:
  - drift: omega_1*(delta/delta_1)^3
    omega_2: omega_1*(delta_2/delta_1)^3
    speeds: (delta_1/delta_2)^2
    delta_3: delta_1*(omega_3/omega_1)^(1/3)
areal-velocity/crossing-a-sector:
  - {sector: 2*swept, t_Q: "4*at(swept, theta, phi)/(r_0*v_0)"}
areal-velocity/double-star-at-a-slant:
  - law: x*v_y - y*v_x
    rate: x*v_y - y*v_x
    T: A/(x*v_y - y*v_x)
    true_rate: (x*v_y - y*v_x)/cos(i)
areal-velocity/newtons-triangles:
  - r_C: sqrt((d + J*tau/m)^2 + (v*tau)^2)
    v_across: d*v/sqrt((d + J*tau/m)^2 + (v*tau)^2)
areal-velocity/parabolic-comet:
  - rate: sqrt(2*G*M_sun*q)
    t_90: (4*q^2/3)/sqrt(2*G*M_sun*q)
    t_active: (q*y_R + y_R^3/(12*q))/sqrt(2*G*M_sun*q)
areal-velocity/passing-a-lighthouse:
  - {law: b*v, turning: 2*b*v/r^2, omega: 2*v*cos(phi)^2/b, t_PQ: b*tan(phi)/(2*v)}
areal-velocity/period-from-the-area:
  - {period: 2*pi*a/v_0, T: 2*pi*a/v_0, t_Q: a*psi/v_0}
areal-velocity/radar-fix:
  - {law: r*v*cos(phi)/2, rate: r*v*cos(phi)/2, L: m*r*v*cos(phi), A: r*v*cos(phi)*tau/2}
areal-velocity/speeds-at-the-apsides:
  - {v_a: v_p*sqrt(r_p/r_a), t_a: tau*(r_a/r_p)^1.5}
areal-velocity/unequal-seasons:
  - {swept: a*b*(pi/2 - e/2), share: T*(1/2 - e/(2*pi)), t_summer: T*(1/2 - e/(2*pi))}
effective-potential/canister-round-the-moon:
  - U_eff: L^2/(4*m*r^2) - G*M*m/r
    E: m*u^2/2 + m*w^2/4 - G*M*m/r_0
    r_far: root(m*(r_0*w/r)^2/4 - G*M*m/r - (m*u^2/2 + m*w^2/4 - G*M*m/r_0), r, r_0, 99*r_0)
effective-potential/charge-on-a-spring:
  - F_s: -k*r
    E: k*r_1^2/2 + k_e*q*Q/r_1
    v: sqrt((k*(r_1^2 - b^2) + 2*k_e*q*Q*(1/r_1 - 1/b))/m)
effective-potential/over-the-barrier:
  - U_eff: 2*E*b^2/r^2 - C/r^4
    U_top: E^2*b^4/C
    b_c: (C/E)^(1/4)
    d: sqrt(b_1^2 + sqrt(b_1^4 - C/E))
    v: b_1*sqrt(2*E/mu)/sqrt(b_1^2 + sqrt(b_1^4 - C/E))
effective-potential/spinning-dumbbell:
  - L: (m_1 + m_2)*b^2*omega_0
    F_c: (m_1 + m_2)*b^4*omega_0^2/r_1^3
    r_far: root(k*r^2*(r - b) - (m_1 + m_2)*b^2*omega_0^2*(r + b), r, b, 20*b)
  - {L: m_2*b^2*omega_0, F_c: m_2*b^4*omega_0^2/r_1^3}
  - motion: mu*r_ddot = L^2/(2*mu*r^3) - k*(r - b)
    F_c: mu*b^4*omega_0^2/(2*r_1^3)
    r_far: root(k*r^2*(r - b) - mu*b^2*omega_0^2*(r + b)/2, r, b, 20*b)
effective-potential/two-quadratures:
  - r_0: sqrt(b^2 + k/(m*v_0^2))
    Theta: pi*(1 - b/sqrt(b^2 + k/(m*v_0^2)))
  - time_rate: r/(v_0*sqrt(2*(r^2 - r_0^2)))
    t_in: sqrt(2*(R^2 - b^2 - 2*k/(m*v_0^2)))/v_0
    angle_rate: b/(r*sqrt(2*(r^2 - r_0^2)))
    Theta: pi*(1 - b/sqrt(2*b^2 + 4*k/(m*v_0^2)))
kepler-laws/energy-of-an-ellipse:
  - perigee: sqrt(G*M_earth*r_a/(r_p*(r_p + r_a)))
    total: G*M_earth*m*(r_a/(2*r_p*(r_p + r_a)) - 1/r_p)
    E: G*M_earth*m*(r_a/(2*r_p*(r_p + r_a)) - 1/r_p)
kepler-laws/exponent-from-moons:
  - {slope: 2/3, r_4: r_1*km1000*(T_4/T_1)^1.5, g_probe: pull*k^(-1/3)}
kepler-laws/falling-into-a-star:
  - axis: r_0/(1 - f^2/2)
    fall: pi*sqrt(r_0^3/(G*M))
    t_fall: pi*sqrt(r_0^3/(G*M))
    t_half: (pi/2 + 1)*sqrt(r_0^3/(G*M))
kepler-laws/galactic-centre:
  - a: 2*D*alpha
    M: 32*pi^2*(D*alpha)^3/(G*T^2)
    v_p: 4*pi*D*alpha/T*sqrt((1 + e)/(1 - e))
    N: (1 - e)*c^2*T^2/(32*pi^2*(D*alpha)^2)
kepler-laws/heavy-companion:
  - law: 2*pi*sqrt(a^3/(G*(M + 2*m)))
    m_c: (4*pi^2*a^3/(G*T^2) - M)/2
    reach: a*(1 + e)*(4*pi^2*a^3/(G*T^2) - M)/(4*pi^2*a^3/(G*T^2) + M)
kepler-laws/returning-comet:
  - a: unit(au)*(T/unit(yr))^1.5
    r_a: 2*unit(au)*(T/unit(yr))^1.5 - r_p
    b: sqrt(r_p*(2*unit(au)*(T/unit(yr))^1.5 - r_p))
kepler-laws/synchronous-orbit:
  - h: (G*M*T^2)^(1/3) - R
    lambda: acos(R/(G*M*T^2)^(1/3))
    t_drift: T*(G*M*T^2)^(1/3)/(540*delta)
kepler-laws/time-along-the-ellipse:
  - clock: T*(psi + e*sin(psi))/(2*pi)
    t_1: T*(psi_1 + e*sin(psi_1))/(2*pi)
    psi_2: root(psi + e*sin(psi) - mean, psi, 0, pi)
    r_2: a*(1 - e*cos(root(psi + e*sin(psi) - mean, psi, 0, pi)))
  - distance: a*(1 + e*cos(psi))
    t_1: T*(pi - psi_1 - e*sin(psi_1))/(2*pi)
kepler-laws/time-in-the-shadow:
  - law: omega^2 = 2*G*M_earth/r^3
    T: 2*pi*sqrt(r^3/(2*G*M_earth))
    v: sqrt(2*G*M_earth/r)
    t_dark: 2*beta*sqrt(r^3/(2*G*M_earth))
  - {T: 2*pi*sqrt(h^3/(G*M_earth)), v: sqrt(G*M_earth/h), t_dark: 2*beta*sqrt(h^3/(G*M_earth))}
kepler-laws/weighing-a-planet:
  - {M: r^3/(G*T^2), rho: 3*r^3/(4*pi*G*T^2*R^3), T_probe: 2*pi*T*k^1.5}
  - {M: 4e-9*pi^2*r^3/(G*T^2), rho: 3e-9*pi*r^3/(G*T^2*R^3)}
nearly-circular/counting-petals:
  - {shift: 2*pi*(1/N - 1), n: N^2 - 3}
nearly-circular/equatorial-bulge:
  - ratio: 1 - epsilon
    advance: 3*pi*J_2*R^2/(2*r_0^2)
    T_turn: 8*pi*r_0^2*sqrt(r_0^3/(G*M))/(3*J_2*R^2)
nearly-circular/extra-dimensions:
  - {C: D - 1, lambda: 2*pi*sqrt(D - 1)/T, t_1: acosh(x_1/x_0)*T/(2*pi*sqrt(D - 1))}
  - {x: x_0*exp(lambda*t), t_1: ln(x_1/x_0)*T/(2*pi*sqrt(D - 4))}
nearly-circular/flat-rotation-curve:
  - {Omega: v_c/r_0, psi: pi}
  - {x: u*sin(Omega*t)/Omega, x_max: u*r_0/(sqrt(2)*v_c), psi: pi/sqrt(8)}
nearly-circular/hanging-weight:
  - {motion: m*r_ddot = L^2/(m*r^3) - M*g, Omega: sqrt(3*M*g/(m*r_0))}
  - {motion: M*r_ddot = L^2/(m*r^3) - M*g, Omega: sqrt(3*g/r_0)}
nearly-circular/inside-a-cluster:
  - {omega: sqrt(G*M/r_0^3), T_osc: pi*sqrt(r_0^3/(G*M))}
  - {r_far: f^2*r_0, e: sqrt(1 - 1/f^4)}
nearly-circular/nudged-satellite:
  - x: u*sin(sqrt(3)*omega*t)/(sqrt(3)*omega)
    A: u*sqrt((R_earth + h)^3/(3*G*M_earth))
    t_top: pi*sqrt((R_earth + h)^3/(3*G*M_earth))/2
  - x: u*(1 - cos(omega*t))/omega
    A: 2*u*sqrt((R_earth + h)^3/(G*M_earth))
    t_top: pi*sqrt((R_earth + h)^3/(G*M_earth))
nearly-circular/power-law-wobble:
  - radial: omega*sqrt(n)
    T_osc: 2*pi*sqrt(m/(n*K*r_0^(n - 1)))
    psi: pi/sqrt(n)
nearly-circular/screened-attraction:
  - {F: -k*exp(-r/a)/r^2, ratio: 1 - s, r_c: a}
  - {ratio: (2 + s - s^2)/(1 + s), psi: pi/sqrt(2 - r_0/a), r_c: 2*a}
nearly-circular/valley-or-hilltop:
  - U_eff: U + L^2/(4*m*r^2)
    curvature: (p + 1/2)*abs(p)*k*r_0^(p - 2)
orbit-equation/circle-through-the-centre:
  - {L: m*D*v_0/2, v: v_0/(2*cos(phi)^2), t_fall: pi*D/(2*v_0)}
orbit-equation/flux-and-filament:
  - {line: 4*pi*G*lambda/r, v: sqrt(4*pi*G*lambda), T: 2*pi*R/sqrt(4*pi*G*lambda)}
orbit-equation/focus-and-directrix:
  - {e: 1 - r_p/r_q, D: r_q^2/(r_q - r_p), r_1: r_q/(1 + (1 - r_p/r_q)*cos(phi))}
orbit-equation/force-from-a-spiral:
  - F: -(L^2/m)*n*(n + 1)*c^(2/n)/r^(3 + 2/n)
    F_1: (L^2/m)*n*(n + 1)*c^(2/n)/r_1^(3 + 2/n)
orbit-equation/interstellar-or-not:
  - p: (r_0*v_0)^2/(G*M_sun)
    e: abs(2*ratio - 1)
    r_p: 2*ratio*r_0/(1 + abs(2*ratio - 1))
orbit-equation/repulsive-branch:
  - {path: p/(1 + e*cos(theta)), theta_inf: acos(-1/(1 + m*d*v_d^2/K))}
orbit-equation/runge-lenz-vector:
  - e: (x*v_y^2/GM, -x*v_x*v_y/GM, 0)
    r_p: (x*v_y)^2/(GM + x*v_y*sqrt(v_x^2 + v_y^2))
    angle: atan(v_x/v_y)
reduced-mass/exotic-atoms:
  - {mu: m, r: (n*hbar)^2/(m*k_e*e^2), B: m*(k_e*e^2)^2/(2*(n*hbar)^2)}
reduced-mass/falling-together:
  - motion: r_ddot = -G*m_1/r^2
    speed: sqrt(2*G*m_1*(1/r - 1/d))
    v_1: m_2/(m_1 + m_2)*sqrt(2*G*m_1*(1/s - 1/d))
    t_c: sqrt(d^3/(2*G*m_1))*(acos(sqrt(s/d)) + sqrt(s/d*(1 - s/d)))
  - speed: sqrt(2*G*(m_1 + m_2)/r)
    v_1: m_2*sqrt(2*G/(s*(m_1 + m_2)))
    t_c: 2*(d^1.5 - s^1.5)/(3*sqrt(2*G*(m_1 + m_2)))
reduced-mass/gliders-on-a-spring:
  - {mu: m_1 + m_2, T: 2*pi*sqrt((m_1 + m_2)/k), v_1: m_2*A*sqrt(k/(m_1 + m_2)^3)}
reduced-mass/ions-in-a-trap:
  - lagrangian: m*X_dot^2 - m*omega^2*X^2 + m*r_dot^2/2 - m*omega^2*r^2/2 - k_e*e^2/r
    motion: m*r_ddot = k_e*e^2/r^2 - m*omega^2*r
    r_0: (k_e*e^2/(m*omega^2))^(1/3)
  - motion: m*r_ddot = k_e*e^2/r^2 - m*omega^2*r/2
    f: sqrt(1.5)*f_0
reduced-mass/isotope-shift:
  - {k: (m_1 + m_2)*(2*pi*f)^2, I: (m_1 + m_2)*d^2, spin: sqrt(2*E/(m_1 + m_2))/d}
reduced-mass/skaters-and-a-rope:
  - L: (m_1*v_1 + m_2*v_2)*d
    L_rel: (m_1*v_1 + m_2*v_2)*d - m_2*d*(m_2*v_2 - m_1*v_1)/(m_1 + m_2)
    F: (m_1*v_1 + m_2*v_2 - m_2*(m_2*v_2 - m_1*v_1)/(m_1 + m_2))^2*(1/m_1 + 1/m_2)/d
reduced-mass/tracking-two-pucks:
  - V: (u, w)/2
    R: (m_1*(x_1, y_1) + m_2*(x_2, y_2))/(m_1 + m_2) + (u, w)*t_1/2
    r_1: (m_1*(x_1, y_1) + m_2*(x_2 + s_x, y_2 + s_y))/(m_1 + m_2) + (u, w)*t_1/2
    r_2: (m_1*(x_1 - s_x, y_1 - s_y) + m_2*(x_2, y_2))/(m_1 + m_2) + (u, w)*t_1/2
reduced-mass/wagons-and-a-buffer:
  - split: m_1*m_2*(v_1 + v_2)^2/(2*(m_1 + m_2))
    E: m_1*m_2*(v_1 + v_2)^2/(2*(m_1 + m_2))
    x_max: ((n + 1)*m_1*m_2*(v_1 + v_2)^2/(2*b*(m_1 + m_2)))^(1/(n + 1))
reduced-mass/weighing-a-double-star:
  - {a: v_2*T/(2*pi), m_1: v_2^4*T/(2*pi*G*(v_1 + v_2)), m_2: v_1*v_2^3*T/(2*pi*G*(v_1 + v_2))}
reduced-mass/wobbling-primary:
  - r_1: m_1*d/(m_1 + m_2)
    v_1: m_1*sqrt(G/(d*(m_1 + m_2)))
    v_near: m_1*sqrt(G/(k*d*(m_1 + m_2)))
transfers-and-scattering/braking-to-land:
  - v_0: sqrt(2*G*M_moon/r_0)
    dv: sqrt(2*G*M_moon/r_0)*(1 - sqrt(2*R_moon/(r_0 + R_moon)))
    v_land: sqrt(4*G*M_moon*r_0/(R_moon*(r_0 + R_moon)))
transfers-and-scattering/escape-speed:
  - escape: sqrt(G*M/R)
    v_esc: sqrt(G*M/R)
    h: R*slow^2/(2 - slow^2)
    v_inf: sqrt(G*M*(fast^2 - 1)/R)
transfers-and-scattering/hohmann-transfer:
  - a: (h_1 + h_2)/2
    dv_1: sqrt(GM*(2/h_1 - 2/(h_1 + h_2))) - sqrt(GM/h_1)
    dv_2: sqrt(GM/h_2) - sqrt(GM*(2/h_2 - 2/(h_1 + h_2)))
    t_transfer: pi*sqrt((h_1 + h_2)^3/(8*GM))
transfers-and-scattering/planetary-flyby:
  - ecc: 1 + b*v^2/(G*M)
    r_p: b
    Theta: 2*asin(1/(1 + b*v^2/(G*M)))
    dv: 2*v/(1 + b*v^2/(G*M))
transfers-and-scattering/radial-burn:
  - ecc: (u/v_0)^2
    r_p: r_0/(1 + u^2*r_0/GM)
    T: 2*pi*sqrt((r_0/(1 - (u^2*r_0/GM)^2))^3/GM)
transfers-and-scattering/rutherford-scattering:
  - d: Z*k_e*e^2/E
    b: Z*k_e*e^2/(2*E*tan(Theta/2))
    r_min: Z*k_e*e^2*(1 + 1/sin(Theta/2))/(2*E)
