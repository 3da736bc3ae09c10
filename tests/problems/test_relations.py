# ruff: noqa: E501
"""Relations, function symbols and earlier parts' names, as an answer may use them."""

import pytest

from grader import InputError
from grader.jobs.lint.run import lint_problem
from grader.problems import parse_problem
from grader.problems.kinds.trials import find_trial

PROBLEMS = {
    "spring": """
symbols: {k: N/m, m: kg, omega_0: rad/s, A: m, T: s, f: Hz, t: s}
relations: [omega_0 = sqrt(k/m), T = 2*pi/omega_0, f*T = 1]
text: A mass on a spring.
parts:
  top: {ask: Find the top speed., formula: A*sqrt(k/m)}
  energy: {ask: Find the energy., formula: k*A^2/2}
  period: {ask: Find the period $T$., formula: 2*pi*sqrt(m/k)}
  narrow: {ask: Find the energy., formula: m*omega_0^2*A^2/2, in_terms_of: [m, omega_0, A]}
  place: {ask: Find the place., formula: A*cos(omega_0*t)}
""",
    "circle": """
symbols: {G: N*m^2/kg^2, M: kg, m: kg, r: m, v: m/s, a: m/s^2, F: N}
relations: [omega = v/r, a = v^2/r, F = m*a]
text: A planet on a circle.
parts:
  omega: {ask: Find the angular speed., formula: sqrt(G*M/r^3)}
  law: {ask: Write the law of motion., equation: G*M*m/r^2 = m*a}
  newton: {ask: Write the force., equation: F = m*v^2/r}
""",
    "orbit": """
symbols:
  t: s
  m: kg
  k: J*m
  L: J*s
  r_0: m
  theta: {unit: rad, domain: real, of: t}
  r: {unit: m, of: t}
  u: {unit: 1/m, of: theta}
  V: {unit: J, domain: real, of: r}
relations: [u = 1/r, L = m*r^2*theta_dot]
text: A body in a potential.
parts:
  U_eff: {ask: Write the effective potential., formula: V(r) + L^2/(2*m*r^2)}
  E: {ask: Write the energy., formula: m*r_dot^2/2 + U_eff}
  radial: {ask: Write the radial equation., equation: "m*r_ddot = -diff(U_eff, r)"}
  rate: {ask: 'Find $\\dot r$.', formula: "-(L/m)*diff(u, theta)"}
  least: {ask: Find it on the circle., formula: U_eff(r_0)}
  torque: {ask: Write the angular equation., equation: "d/dt(r^2*theta_dot) = 0"}
""",
    "ellipse": """
given: {r_p: 1.0 au, r_a: 3.0 au}
constants: [G]
symbols: {a: m, e: {unit: 1, domain: [0, 1]}, M: kg, b: m}
relations: [r_p = a*(1 - e), r_a = a*(1 + e), b^2 = a^2*(1 - e^2)]
text: An orbit from $r_p = {{ r_p }}$ to $r_a = {{ r_a }}$.
parts:
  speed: {ask: Find the greatest speed., formula: sqrt(G*M*(1 + e)/(a*(1 - e)))}
  width: {ask: Find the area., formula: pi*a*b}
  gap: {ask: Find the distance between the foci., formula: r_a - r_p}
""",
    "known": """
symbols: {k: J*m, r: m, r_0: m, V: {unit: J, domain: real, of: r}}
relations: V = -k/r
text: A potential.
parts:
  depth: {ask: Find the work to double the radius., formula: k/(2*r_0)}
  force: {ask: Find the force., formula: -k/r^2}
""",
    "vectors": """
symbols:
  t: s
  m: kg
  r_vec: {unit: m, of: t, vector: true}
  p: {unit: kg*m/s, of: t, vector: true}
relations: p = m*r_vec_dot
text: A particle.
parts:
  L: {ask: Write the angular momentum., formula: "cross(r_vec, p)"}
  K: {ask: Write the kinetic energy., formula: "dot(p, p)/(2*m)"}
""",
    "undeclared": """
symbols: {V: J, L: J*s, m: kg, r: m}
text: A mass moves in a potential $V(r)$.
parts:
  q: {ask: Give the effective potential., formula: V + L^2/(2*m*r^2)}
""",
    "names": """
symbols: {k: J*m, r: m, r_0: m, m: kg, v: m/s, b: 1/m}
text: A potential.
parts:
  U: {ask: Write the potential., formula: -k/r}
  e: {ask: Write the kinetic energy., formula: m*v^2/2}
  total: {ask: Write the energy., formula: e + U}
  there: {ask: Write the energy at $r_0$., formula: m*v^2/2 - k/r_0}
  force: {ask: Find the force., formula: "-diff(U, r)"}
  same: {ask: Write the potential again., formula: -k/r}
  screened: {ask: Screen it., formula: U*exp(-b*r)}
""",
}

# For each part: right answers, wrong ones, and ones that are refused at no cost.
ANSWERS = {
    "spring.top": (["A ω_0", "2πA/T", "2 pi f A", "A k/(m omega_0)", "A sqrt(k/m)", "6.283 f A"],
                   ["A ω_0^2", "A/T", "A f", "A sqrt(m/k)", "-A ω_0"], ["A q"]),
    "spring.energy": (["m ω_0^2 A^2/2", "2π² m f² A²", "sqrt(k m) ω_0 A^2/2", "m top^2/2"],
                      ["m ω_0^2 A^2", "m ω_0 A^2/2", "m top^2"], []),
    "spring.period": (["2π/ω_0", "1/f", "T = 2π sqrt(m/k)"], ["1/ω_0", "f"], ["T", "T = T", "2T/2"]),
    "spring.narrow": (["m (ω_0 A)^2/2"], ["m ω_0^2 A^2"], ["k A^2/2", "energy"]),
    "spring.place": (["A cos(2πt/T)", "A cos(t sqrt(k/m))", "A sin(2πft + π/2)"],
                     ["A cos(ft)", "A sin(ω_0 t)"], []),
    "circle.omega": (["sqrt(GM/r^3)"], ["v/r", "sqrt(a/r)"], ["omega"]),
    "circle.law": (["GM/r^2 = a", "GMm/r^2 = F", "v^2 = GM/r"], ["v^2 = 2GM/r"], []),
    "circle.newton": (["F = m v^2/r", "F r = m v^2"], ["F = F", "a = v^2/r", "F = 2 m a"], []),
    "orbit.U_eff": (["V(r) + L^2/(2 m r^2)", "V + L²/2mr²", "V + L^2 u^2/(2m)",
                     "V(r) + m r^2 (dθ/dt)^2/2", "V(1/u) + L θ'/2"],
                    ["V(r) - L^2/(2 m r^2)", "V r + L^2/(2 m r^2)", "V(r_0) + L^2/(2 m r^2)"], []),
    "orbit.E": (["m r'^2/2 + U_eff", "U_eff(r) + m (dr/dt)^2/2", r"\tfrac12 m\dot r^2 + U_{\rm eff}",
                 "m(ṙ² + r²θ̇²)/2 + V(r)", "L^2/(2m) ((du/dθ)^2 + u^2) + V"],
                ["m r'^2/2 + V", "m r'^2 + U_eff", "m r'^2/2 - U_eff"], []),
    "orbit.radial": (["m r'' = L^2/(m r^3) - V'(r)", "m(r_ddot - r θ_dot^2) = -dV/dr",
                      "d/dt(m r') = m r θ'^2 - V'", "L^2 u^2 (u'' + u)/m = V'(r)"],
                     ["m r'' = -V'(r)", "m r'' = L^2/(m r^3) + V'(r)", "r'' = r''", "u = 1/r"],
                     ["m r'' = -dU_eff/dr", "m r'' = -V' - d/dr(L^2/(2 m r_0^2))"]),
    "orbit.rate": (["-L u'/m", "-r^2 du/dt", "-r^2 θ' du/dθ"], ["L u'/m", "-u'/u^2"],
                   ["r'", "dr/dt"]),
    "orbit.least": (["V(r_0) + L^2/(2 m r_0^2)"],
                    ["V + L^2/(2 m r_0^2)", "V(2r_0) + L^2/(2 m r_0^2)", "U_eff"], ["U_eff(r_0)"]),
    "orbit.torque": (["r θ'' + 2 r' θ' = 0", "d/dt(m r^2 θ') = 0"],
                     ["r θ'' + r' θ' = 0", "0 = 0"], []),
    "ellipse.speed": (["sqrt(GM r_a/(a r_p))", "sqrt(2GM r_a/(r_p (r_a + r_p)))",
                       "sqrt(GM(2/r_p - 1/a))", "b sqrt(GM/a)/r_p"],
                      ["sqrt(GM r_p/(a r_a))", "sqrt(GM/r_p)"], []),
    "ellipse.width": (["π a^2 sqrt(1 - e^2)", "π (r_a + r_p) sqrt(r_a r_p)/2"], ["π r_a r_p"], []),
    "ellipse.gap": (["2ae", "2 sqrt(a^2 - b^2)", "|r_p - r_a|"], ["ae", "r_p - r_a"], []),
    "known.depth": (["V(2r_0) - V(r_0)", "-V(r_0)/2"], ["V(r_0) - V(2r_0)", "-V/2"], []),
    "known.force": (["-V'(r)", "V/r", "-dV/dr"], ["V'(r)", "-V'(r_0)"], ["d/dr(k/r)"]),
    "vectors.L": ([r"\vec r \times \vec p", "m r × r'", "-p × r"], ["p × r", "r × p/m"], ["r·p"]),
    "vectors.K": (["p^2/(2m)", "m r'·r'/2", "|p|^2/(2m)", "p·r'/2"], ["p·r/2", "p^2/m"], ["p/m"]),
    "undeclared.q": (["V(r) + L^2/(2 m r^2)", r"V\left(r\right) + \frac{L^2}{2mr^2}", "V + L²/2mr²"],
                     ["V r + L^2/(2 m r^2)", "V(r) - L^2/(2 m r^2)"], []),
    "names.total": (["U + m v^2/2", "U(r) + e", "e - k/r"], ["e - U", "U"], ["force"]),
    "names.there": (["U(r_0) + m v^2/2", "U r/r_0 + e"], ["U r_0 + e", "U + e"], []),
    "names.force": (["U/r", "-k/r^2"], ["-U/r"], ["-dU/dr", "-diff(U, r)"]),
    "names.same": (["-k/r"], [], ["U"]),
    "names.screened": (["-k e^(-b r)/r", "U exp(-br)"], ["U exp(br)"], []),
}  # fmt: skip


def load(text):
    return parse_problem("format: 1\ntitle: Sample\n" + text)


VARIANTS = {}


def variant(name):
    if name not in VARIANTS:
        VARIANTS[name] = load(PROBLEMS[name]).draw("seed", "student")
    return VARIANTS[name]


def mark(where, typed):
    name, part = where.split(".")
    return next(m for m in variant(name).mark({part: typed}) if m.part.name == part)


@pytest.mark.parametrize("where", ANSWERS)
def test_answers(where):
    statuses = ("correct", "incorrect", "invalid")
    wanted = {t: s for s, typed in zip(statuses, ANSWERS[where], strict=True) for t in typed}
    assert {typed: str(mark(where, typed).status) for typed in wanted} == wanted


@pytest.mark.parametrize("name", PROBLEMS)
def test_the_problems_have_no_faults(name):
    assert [f for f in lint_problem(variant(name).problem, 2).findings if f.is_fault] == []


def test_an_earlier_key_is_never_shown():
    for typed in ("U + v", "U + 2e"):
        found = mark("names.total", typed)
        assert (
            "k/r"
            not in found.message + found.read_as + variant("names").read("total", typed).read_as
        )


def test_a_hint_names_no_symbol_that_a_relation_could_replace():
    assert mark("spring.energy", "m ω_0^2 A^2").diagnosis == "factor of 2"
    assert "depend" not in mark("spring.top", "A ω_0^2 t").message


def key(formula, let="{U: -k/r}", symbols="{r: m, r_0: m, k: J*m, e: 1, t: s, d: m}"):
    text = f"symbols: {symbols}\nlet: {let}\ntext: T\nparts:\n  q: {{ask: Q, formula: '{formula}'}}"
    return load(text).draw("seed", "student").question("q")


@pytest.mark.parametrize(
    ("formula", "meant"),
    [
        ("U(r_0)", "-k/r_0"),
        ("U(r)", "-k/r"),
        ("U(d)", "-k/d"),
        ("U(2*r_0) - U(r_0)", "k/(2 r_0)"),
        ("U(r_0 + d)^2", "k^2/(r_0 + d)^2"),
        ("U(1 + e)", "-k (1 + e)/r"),
        ("U(r_0/d)", "-k r_0/(r d)"),
        ("U(t)", "-k t/r"),
        ("k + U(d)", "k - k d/r"),
        ("U*(r_0)", "-k r_0/r"),
    ],
)
def test_a_formula_with_a_bracket(formula, meant):
    assert key(formula).key().judge(meant).status == "correct"


def test_the_unit_of_a_part_shows_whether_a_product_was_meant():
    head = "given: {k: 8 J*m, r: 2 m, d: 4 m}\nlet: {F: {formula: k/r^2}}\ntext: T\n"
    for unit, printed in [("J", "8.000 J"), ("N", "0.5000 N")]:
        problem = load(f"{head}parts: {{q: {{ask: Q, value: F(d), unit: {unit}}}}}")
        assert problem.draw("seed", "student").answers["q"] == printed


def test_trial_values_obey_the_relations():
    text = PROBLEMS["spring"].replace("[m, omega_0, A]", "[m, omega_0, A, k]")
    trial = find_trial(load(text).draw("seed", "student").question("narrow"), ["k"], "seed")
    k, m, omega = (float(trial.values[name]) for name in ("k", "m", "omega_0"))
    assert k == pytest.approx(m * omega**2, rel=1e-3)


def test_a_stiffness_times_a_stretch_is_still_a_product():
    question = key("k(x - x_0)", "{k: Y/L}", "{Y: N, L: m, x: m, x_0: m}")
    assert question.key().judge("Y (x - x_0)/L").status == "correct"


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("symbols: {r: {of: t}}", "not a symbol without a value"),
        ("symbols: {r: {of: t}, t: {of: r}}", "function of itself"),
        ("symbols: {r: {of: t}, t: s}\ngiven: {r: 2 m}", "has a value"),
        ("symbols: {r: m}\nrelations: [r]", "has no = sign"),
        ("symbols: {r: m}\nrelations: [r = w]", "not a known name"),
    ],
)
def test_faulty_declarations(keys, cause):
    with pytest.raises(InputError, match=cause):
        load(keys + "\ntext: T\nparts: {q: {ask: Q, formula: 2*r}}")
