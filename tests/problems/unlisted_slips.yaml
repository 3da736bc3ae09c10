# Model-written slips that the bank's authors did not list: problem, part, and what the student
# works out instead of the key.
central-or-not:
  y_1: [v_0*sqrt(m/k_y), v_0*sqrt(m/k_x)*sin(pi/2*sqrt(k_y/k_x)), v_0*sqrt(m/k_y)*cos(pi/2*sqrt(k_y/k_x)), v_0*sqrt(m/k_y)*sin(pi/2*k_y/k_x)]
  L_1: [y_1*A*sqrt(m*k_y), y_1*A*sqrt(k_x/m)]
plane-of-the-motion:
  L: ["cross(place, launch)", "m*cross(launch, place)"]
  tilt: ["asin(abs(component(L, 3))/norm(L))"]
slewing-crane:
  v: [r*omega, u + r*omega, u^2 + (r*omega)^2, sqrt(u^2 + r*omega^2)]
  a_r: [-r*omega, r*omega^2, -r^2*omega^2]
  L: [m*r*omega, m*r^2*omega^2, m*r*u, m*r^2*omega/2]
  tau: [m*law]
puck-on-a-string:
  v_1: [v_0*sqrt(r_0/r_1), v_0]
  F: [m*v_0^2*r_0/r^2, m*v_0*r_0^2/r^3, v_0^2*r_0^2/r^3]
  W: [m*(v_1 - v_0)^2/2, m*(v_1^2 + v_0^2)/2, m*(v_1^2 - v_0^2), m*(v_1 - v_0)/2]
radar-fix:
  law: [r*v*cos(phi)/2]
  rate: [r*v/2, r*v*sin(phi*180/pi)/2]
  A: [rate*tau/60, rate/tau]
speeds-at-the-apsides:
  v_a: [v_p*r_a/r_p, v_p*sqrt(r_p/r_a), rate/r_a]
  t_a: [tau*v_p/v_a, tau*(v_a/r_a)/(v_p/r_p)]
canister-round-the-moon:
  L: [m*r_0*u, m*r_0*sqrt(u^2 + w^2), r_0*w, m*r_0*w/1000]
  U_eff: [L^2/(2*m*r^2) + G*M*m/r, L^2/(m*r^2) - G*M*m/r, L^2/(2*m*r^2) - G*M*m/r^2, L^2/(2*m*r^2) - G*M/r]
  E: [m*u^2/2 - G*M*m/r_0, m*(u^2 + w^2)/2 + G*M*m/r_0, m*w^2/2 - G*M*m/r_0, m*(u + w)^2/2 - G*M*m/r_0]
  u_1: ["sqrt((E - at(U_eff, r, r_1))/m)", sqrt(2*(E + G*M*m/r_1)/m)]
charge-on-a-spring:
  F_s: [-k*r, -k*(r + b)]
  U_e: [k_e*q*Q/r^2]
  E: [k*r_1^2/2 + k_e*q*Q/r_1, k*(r_1 - b)^2 + k_e*q*Q/r_1, k*(r_1 - b)^2/2]
spinning-dumbbell:
  L: [m_1*b^2*omega_0, mu*b*omega_0, m_2*b^2*omega_0]
  motion: [m_1*r_ddot = L^2/(m_1*r^3) - k*(r - b), mu*r_ddot = L^2/(mu*r^3) - k*r, r_ddot = L^2/(mu^2*r^3) + k*(r - b)/mu, mu*r_ddot = L^2/(2*mu*r^3) - k*(r - b), mu*r_ddot = L^2/(mu*r^2) - k*(r - b)]
  F_c: [L^2/(mu*b^3), L^2/(2*mu*r_1^2), L^2/((m_1 + m_2)*r_1^3)]
energy-of-an-ellipse:
  perigee: [sqrt(2*G*M_earth*r_p/(r_a*(r_p + r_a))), sqrt(G*M_earth/r_p)]
  E: [-G*M_earth*m/(2*r_a), -G*M_earth*m/a, -G*M_earth*m/(r_a - r_p)]
  v_1: [sqrt(G*M_earth/r_1), sqrt(2*(-E/m + G*M_earth/r_1)), sqrt(2*G*M_earth/r_1)]
heavy-companion:
  T_0: [2*pi*sqrt(a^2/(G*M)), sqrt(a^3/(G*M))]
  m_c: [M*(T_0/T - 1), M*(T_0/T)^2, M*(1 - (T/T_0)^2)]
  reach: [a*m_c/(M + m_c), a*(1 - e)*m_c/(M + m_c), a*(1 + e)*M/(M + m_c), a*(1 + e)*m_c/M]
synchronous-orbit:
  h: [(G*M*T^2/(4*pi^2))^(1/3) + R, (G*M*T^2/(2*pi))^(1/3) - R, (G*M*T^2/(4*pi^2))^(1/2) - R, (G*M*(T/3600)^2/(4*pi^2))^(1/3)]
  lambda: [asin(R/(R + h)), acos(R/h), atan(R/(R + h))]
time-in-the-shadow:
  law: [omega = G*M_earth/r^3, omega^2 = G*M_earth/r^2]
  T: [2*pi*sqrt(R_earth^3/(G*M_earth)), 2*pi*sqrt((r/1000)^3/(G*M_earth)), 2*pi*r^3/(G*M_earth)]
  v: [2*pi*h/T, 2*pi*R_earth/T, r/T]
  t_dark: [T*asin(R_earth/r)/(2*pi), T*acos(R_earth/r)/pi, T*atan(R_earth/r)/pi, T*(R_earth/r)/pi]
returning-comet:
  r_a: [2*a, a*e, a + r_p]
  b: [a*(1 - e^2), a*sqrt(1 + e^2), a*sqrt(1 - e)]
  p: [a^2/b, b/a]
weighing-a-planet:
  M: [4*pi^2*r^2/(G*T^2), 4*pi^2*r^3/(G*T), 2*pi*r^3/(G*T^2), 4*pi^2*(r + R)^3/(G*T^2), 4*pi^2*r^3/(G*(T/86400)^2)]
  rho: [M/(4*pi*R^3), 3*M/(4*pi*R^2), 3*M/(4*pi*(R/2)^3)]
hanging-weight:
  L: [sqrt(m*M*g*r_0), m*M*g*r_0^3, sqrt(m*m*g*r_0^3)]
  motion: [(m + M)*r_ddot = L^2/(m*r^3) - m*g, (m + M)*r_ddot = L^2/(m*r^3) + M*g, M*r_ddot = L^2/(m*r^3) - M*g]
  Omega: [sqrt(3*L^2/(m*M*r_0^4)), sqrt(L^2/(m*(m + M)*r_0^4))]
power-law-wobble:
  omega: [sqrt(K*r_0^n/m), K*r_0^(n - 1)/m]
  T_osc: [1/radial, 2*pi/(omega*(n + 3))]
interstellar-or-not:
  epsilon: [v_0^2 - G*M_sun/r_0, v_0^2/2, (v_0*sin(phi))^2/2 - G*M_sun/r_0]
  p: [(r_0*v_0*cos(phi))^2/(G*M_sun), (r_0*v_0)^2*sin(phi)/(G*M_sun)]
  e: [1 + 2*epsilon*p/(G*M_sun), sqrt(1 + epsilon*p/(G*M_sun))]
  r_p: [p/e, p*(1 + e)]
focus-and-directrix:
  e: [r_q/r_p, 1 - r_p/r_q]
  path: [e*D/(1 - e*cos(theta)), D/(1 + e*cos(theta)), e*D/(1 + e*sin(theta))]
  r_1: [e*D/(1 + e*cos(phi*180/pi)), e*D/(1 + e*sin(phi)), D/(1 + e*cos(phi))]
gliders-on-a-spring:
  mu: [(m_1 + m_2)/(m_1*m_2), m_1*m_2/abs(m_1 - m_2), m_1]
  omega: [sqrt(k/(m_1 + m_2)), sqrt(k/m_1), k/mu]
  T: [1/omega, 2*pi*sqrt(k/mu), 2*pi*sqrt((m_1 + m_2)/k), 2*pi*mu/k]
skaters-and-a-rope:
  L: [m_1*v_1*d, m_2*v_2*d/2, (m_1*v_1 + m_2*v_2)*d]
  L_cm: [m_2*d*(m_2*v_2 + m_1*v_1)/(m_1 + m_2), m_1*d*(m_2*v_2 - m_1*v_1)/(m_1 + m_2)]
  L_rel: [L + L_cm]
tracking-two-pucks:
  R_0: ["(m_2*(x_1, y_1) + m_1*(x_2, y_2))/(m_1 + m_2)", "m_1*(x_1, y_1) + m_2*(x_2, y_2)"]
  R: [V*t_1, R_0 - V*t_1]
  r_1: ["R - m_2*(s_x, s_y)/(m_1 + m_2)", "R + (s_x, s_y)/2", "R + (s_x, s_y)"]
wagons-and-a-buffer:
  K_cm: [(m_1*v_1 - m_2*v_2)^2/(2*(m_1 + m_2)), m_1*v_1^2/2 + m_2*v_2^2/2]
  split: [m_1*m_2*(v_1^2 - v_2^2)/(2*(m_1 + m_2)), m_1*m_2*(v_1 + v_2)^2/(2*(m_1 + m_2)), m_1*(v_1 - v_2)^2/2]
  x_max: [(E/b)^(1/(n + 1)), (n*E/b)^(1/n)]
escape-speed:
  v_esc: [sqrt(G*M/R), 2*G*M/R, sqrt(2*G*M/R^2), sqrt(2*G*M*1000/R)]
  h: [R*slow/(1 - slow), R*slow^2/(1 + slow^2)]
  v_inf: [v_esc*sqrt(fast^2 + 1), v_esc*(fast^2 - 1), v_esc*sqrt(fast - 1)]
hohmann-transfer:
  a: [r_1 + r_2, (r_2 - r_1)/2, (R + h_1 + h_2)/2]
  dv_1: [v_p + v_1, v_1 - v_2, sqrt(GM*(2/h_1 - 2/(h_1 + h_2))) - sqrt(GM/h_1), sqrt(GM*(2/r_1 - 1/r_2)) - v_1]
  dv_2: [v_2, v_a, v_2 + v_a]
  t_transfer: [pi*sqrt(r_2^3/GM), pi*sqrt((2*a)^3/GM)]
planetary-flyby:
  ecc: [sqrt(1 + b*v^2/(G*M)), 1 + (b*v^2/(G*M))^2, sqrt(1 + (b*V^2/(G*M))^2)]
  Theta: [asin(1/ecc), 2*acos(1/ecc), 2*atan(1/ecc)]
  dv: [2*v*sin(Theta), 2*v*cos(Theta/2), v*sin(Theta/2), 2*V*sin(Theta/2)]
  v_out: [V + v, sqrt(V^2 + v^2), sqrt(V^2 + v^2 + 2*V*v*cos(Theta))]
rutherford-scattering:
  d: [2*Z*k_e*e/E, 4*Z*k_e*e^2/E]
  aim: [d*tan(Theta/2)/2, d/(2*sin(Theta/2))]
  b: [d/(2*tan(Theta)), d/tan(Theta/2), d/(2*tan(Theta*90/pi))]
  r_min: [sqrt(d^2/4 + b^2), d + b, d/2 + sqrt(d^2/2 + b^2)]
