import html
import re
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.answers import name_latex
from grader.course.assignment.issued import read_issued
from grader.exports.quiz import moodle, qti
from grader.exports.quiz.fields import rescaled
from grader.exports.quiz.variants import fresh_variants
from grader.problems import bank_ids
from grader.problems.kinds.quiz import NumberField, Span
from tests.exports.readers import read_moodle, read_qti

FORMATS = ("moodle", "qti")


def problem(parts, more="", text="Text.", title="Own"):
    return f"format: 1\ntitle: {title}\ntext: {text}\n{more}\nparts:\n  {parts}\n"


@pytest.fixture
def export(cli):
    """The package as its LMS reads it, and what the command printed."""

    def run(kind, folder, variants=1):
        out = folder / ("quiz.xml" if kind == "moodle" else "quiz.zip")
        printed = cli("export", kind, folder, "--out", out, "--variants", variants).stdout
        return (read_moodle if kind == "moodle" else read_qti)(out), printed

    return run


def boxes(package):
    """Each field of the first variant of each problem, with the text that leads to it."""
    if isinstance(package, list):
        first = [question for question in package if question.name.endswith("001")]
        return [(gap, gap.before) for question in first for gap in question.gaps]
    items = [group.items[0] for group in package.groups]
    return [(item, item.text) for item in items if item.kind != "essay_question"]


def stated_values(text, names):
    """The trial values as a student reads them, and the symbol to solve for."""
    task = html.unescape(text).rpartition("Work out your answer")[2]
    values, unknown = {}, None
    for name in names:
        latex = re.escape(name_latex(name))
        if found := re.search(rf"\\\({latex} = (-?[\d.]+)(?: ?\\times ?10\^\{{(-?\d+)\}})?", task):
            values[name] = float(f"{found[1]}e{found[2] or 0}")
        elif re.search(rf"solve it for \\\({latex}\\\)", task):
            unknown = name
    return values, unknown


def assert_marks_only(box, key, margin=0.0):
    typed = key / 10.0**box.power
    assert box.credit(typed) == 1
    if abs(key) > margin:
        assert box.credit(0.0) < 1
        assert box.credit(2 * typed) < 1
        assert box.credit(-typed) < 1


def centre(box):
    if hasattr(box, "ranges"):
        return float(sum(box.ranges[0])) / 2 * 10.0**box.power
    return float(box.answers[0].text.split(":")[0]) * 10.0**box.power


def assert_symbolic(question, own):
    """Worked in floats from what the question prints, which is not how the key was found."""
    key = question.expected
    values, unknown = stated_values(own[0][1], question.part.problem.names)
    if unknown:
        sides = [type(key)(side) for side in key.tree.operands]
        values[unknown] = centre(own[0][0])
        left, right = (side.function(list(values))(*values.values()) for side in sides)
        scale = max(1, *map(abs, values.values()))
        assert left == pytest.approx(right, rel=1e-3, abs=1e-4 * scale)
        assert_marks_only(own[0][0], values[unknown])
        return
    numbers = key.function(list(values))(*values.values())
    for (box, _), number in zip(own, numbers.reshape(-1), strict=True):
        assert_marks_only(box, float(number), 1e-12)


def assert_keys(issued, package):
    fields = boxes(package)
    for source in issued.problems:
        (variant,) = fresh_variants(issued, source, 1)
        for question in variant.questions:
            if not question.value and question.quiz_form("seed", "point").is_essay:
                continue
            key = question.expected if question.kind in ("formula", "equation") else None
            count = len(question.value.components) if question.value else 1
            if key and key.is_vector and not key.is_equation:
                count = key.function(list(key.names))(*[0.5] * len(key.names)).size
            own, fields = fields[:count], fields[count:]
            box = own[0][0]
            if question.value:
                margin = float((question.atol or 0) / question.unit.factor)
                for (box, _), number in zip(own, question.value.components, strict=True):
                    assert_marks_only(box, float(number / question.unit.factor), margin)
            elif key and box.kind.lower().startswith("numerical"):
                assert_symbolic(question, own)
            else:
                if hasattr(box, "right"):
                    right, texts = box.right, box.options
                else:
                    right = {i for i, answer in enumerate(box.answers) if answer.fraction == 1}
                    texts = [answer.text for answer in box.answers]
                if key or question.kind == "condition":
                    latex = (key or question.answer).latex
                    assert [html.unescape(texts[i]) for i in right] == [rf"\({latex}\)"]
                else:
                    assert (right, len(texts)) == (question.correct, len(question.options))
    assert not fields


@pytest.mark.parametrize("topic", sorted({id.split("/")[0] for id in bank_ids()}))
def test_the_whole_bank_reads_back(topic, issued_folder, export, monkeypatch):
    # Linting the bank is a step of CI by itself, and is slow.
    monkeypatch.setattr("grader.exports.quiz.variants.variant_faults", lambda variants: [])
    folder = issued_folder(*(id for id in bank_ids() if id.startswith(f"{topic}/")))
    issued = read_issued(folder)
    for kind in FORMATS:
        package, printed = export(kind, folder)
        assert "NOT MARKED" not in printed
        assert_keys(issued, package)
    assert float(package.settings["points_possible"]) == issued.points


@pytest.mark.parametrize("kind", FORMATS)
def test_every_kind_of_part_reads_back_and_is_reported(kind, issued_folder, export):
    folder = issued_folder("kinds.yaml", "comet.yaml")
    package, printed = export(kind, folder)
    assert_keys(read_issued(folder), package)
    assert "1c (force), 2b (third_law): the formula is evaluated" in printed
    assert "1d (radial): the equation is solved for one symbol" in printed
    assert "1b (momentum): the components of a vector are marked one by one" in printed
    assert re.search(r"2c \(T\), 2d \(v_p\): an error in an earlier part is not carried", printed)


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize(
    ("value", "tolerance", "right", "wrong"),
    [
        ("6.626e-34", "1%", [6.626e-34, 6.68e-34], [6.71e-34, 6.63e-30]),
        ("-1.602e-19", "1%", [-1.602e-19, -1.59e-19], [-1.58e-19]),
        ("1.989e30", "1%", [1.989e30, 2.0e30], [2.02e30]),
        ("0.0167", "1%", [0.0167, 0.01686], [0.01688]),
        ("1/4", "0.001%", [0.250002], [0.25001, 0.24999]),
        ("3", "0%", [3.0], [3.0001]),
        ("0.00012", "0%", [0.00012], [0.0001, 0.000121]),
        ("1 - 1", "1%", [0.0], [0.001, -1.0]),
        ("1 - 1", "2e-20 J", [0.0, 1.9e-20], [2.1e-20, 1e-6]),
    ],
)
def test_precision_limits_pass_no_wrong_answer(
    kind, value, tolerance, right, wrong, issued_folder, export
):
    part = f"x: {{ask: Find it., value: ({value})*E, unit: J, tolerance: {tolerance}}}"
    ((box, _),) = boxes(export(kind, issued_folder(problem(part, "given: {E: 1 J}")))[0])
    assert [box.credit(number / 10.0**box.power) for number in right] == [1] * len(right)
    assert [box.credit(number / 10.0**box.power) for number in wrong] == [0] * len(wrong)


@pytest.mark.parametrize("kind", FORMATS)
def test_a_zero_among_tiny_quantities_refuses_them(kind, issued_folder, export):
    part = "x: {ask: Find it., value: E - E, unit: J}"
    source = problem(part, "given: {E: 2.2e-18 J}", "'{{ E }}'")
    ((box, _),) = boxes(export(kind, issued_folder(source))[0])
    assert (box.credit(0.0), box.credit(2.2e-18 / 10.0**box.power)) == (1, 0)


@given(
    st.lists(st.tuples(st.integers(-9999, 9999), st.integers(-60, 60)), min_size=1, max_size=3),
    st.sampled_from([Fraction(1, 10), Fraction(1, 100), Fraction(1, 10**5), Fraction(1, 10**12)]),
    st.sampled_from([moodle.RESOLUTION, qti.RESOLUTION]),
)
def test_rescaling_keeps_the_value_within_the_limits(numbers, rtol, resolution):
    keys = [digits * Fraction(10) ** power for digits, power in numbers]
    fields = [NumberField((Span(key, abs(key) * rtol),)) for key in keys]
    for key, field in zip(keys, rescaled(fields, resolution), strict=True):
        assert field.key.value * Fraction(10) ** field.power == key
        assert abs(field.key.value) < 10**9
        assert not key or field.key.margin >= resolution


@pytest.mark.parametrize("kind", FORMATS)
def test_a_value_rounded_to_the_figures_asked_is_right(kind, issued_folder, export):
    source = problem("x: {ask: Find it., value: 1.24, figures: 2}")
    package, printed = export(kind, issued_folder(source))
    ((box, text),) = boxes(package)
    assert [box.credit(number) for number in (1.2, 1.24, 1.3)] == [1, 1, 0]
    assert "2 significant figures" in text
    assert "1a (x): significant figures are asked for, but not counted" in printed


def test_moodle_keeps_weights_mistakes_figures_and_solutions(issued_folder, export):
    questions, printed = export("moodle", issued_folder("kinds.yaml"), 3)
    assert [q.category for q in questions] == [
        ["$course$", "top", "Set 4", "1. Every kind of part"]
    ] * 3
    question = questions[0]
    assert [gap.weight for gap in question.gaps] == [6, 2, 2, 2, 3, 6, 6, 6]
    assert "1. Every kind of part: 5.5" in printed
    energy, *_, shape, kept = question.gaps
    flipped = energy.matching(-centre(energy))
    assert (flipped.fraction, html.unescape(flipped.feedback)[:18]) == (0.5, "The force attracts")
    assert any(r"\(\frac{p}{1 + e\cos\theta}\)" in answer.text for answer in shape.answers)
    assert [a.feedback for a in shape.answers if "hyperbola" in a.text] == ["That one escapes."]
    right = [place for place, answer in enumerate(kept.answers) if answer.fraction == 1]
    credits = [kept.credit_for_options(*places) for places in (right, right[:1], range(3))]
    assert credits == [1, 0.5, 0]
    assert [data[:4] for data in question.files.values()] == [b"<svg"]
    assert "Differentiate." in question.feedback
    assert "Differentiate." not in question.text


def test_moodle_weights_stay_within_what_it_can_store(issued_folder, export):
    parts = "x: {ask: A., value: 2, points: 0.3333}\n  y: {ask: B., value: 3, points: 50}"
    (question,), _ = export("moodle", issued_folder(problem(parts)))
    small, large = (gap.weight for gap in question.gaps)
    assert small + large < 100_000
    assert large / small == pytest.approx(150, rel=0.01)


def test_canvas_gets_a_group_for_each_field_with_its_context(issued_folder, export):
    quiz, printed = export("qti", issued_folder("kinds.yaml"), 2)
    assert [group.points for group in quiz.groups] == [1, 0.33, 0.33, 0.34, 0.5, 1, 1, 1]
    assert {len(group.items) for group in quiz.groups} == {2}
    force, shape, kept = (quiz.groups[index].items[0] for index in (4, 6, 7))
    assert re.search("A mass of.*potential energy.*Write the force", force.text, re.DOTALL)
    assert "radial equation" not in force.text
    assert "Differentiate." in force.feedback["general_fb"]
    assert (shape.kind, kept.kind) == ("multiple_choice_question", "multiple_answers_question")
    assert "That one escapes." in shape.feedback.values()
    assert {data[:4] for name, data in quiz.files.items() if "images/" in name} == {b"\x89PNG"}
    assert "1a (energy): a listed mistake loses its partial credit" in printed


def test_canvas_gets_the_rules_or_is_told_what_to_set(issued_folder, export):
    settings = (
        "timezone: America/New_York\ndue: 2027-02-05 17:00\ncloses: 2027-02-08 17:00\n"
        "late_penalty: 10%\nattempts: 3\nfeedback: after_due\ninstructions: Take $g$ as known."
    )
    folder = issued_folder(settings=settings)
    quiz, printed = export("qti", folder)
    assert quiz.settings["due_at"] == "2027-02-05T22:00:00"
    assert quiz.settings["lock_at"] == quiz.settings["show_correct_answers_at"]
    assert (quiz.settings["allowed_attempts"], quiz.settings["hide_results"]) == ("3", "always")
    assert r"\(g\)" in quiz.settings["description"]
    assert "`late_penalty` is not carried" in printed
    assert "in Moodle: attempts, due, closes, late_penalty" in export("moodle", folder)[1]


@pytest.mark.parametrize("kind", FORMATS)
def test_hints_and_solutions_stay_out_when_switched_off(kind, issued_folder, export):
    folder = issued_folder("kinds.yaml", settings="hints: false\nsolutions: never")
    package, printed = export(kind, folder)
    assert not re.search("Differentiate|attracts|escapes|Answer:", repr(package))
    assert "Solutions are left out" in printed


def test_variants_are_fresh_distinct_and_reproducible(issued_folder, export):
    source = problem(
        "y: {ask: Double it., value: 2*x}", "given: {x: {from: 11, to: 30}}", "'{{x}}'"
    )
    folder = issued_folder(source)
    questions, _ = export("moodle", folder, 12)
    first = (folder / "quiz.xml").read_bytes()
    keys = {centre(question.gaps[0]) for question in questions}
    issued = read_issued(folder)
    assert len(keys) == 12
    assert keys.isdisjoint(float(issued.answers(s.key)["1a"]) for s in issued.students)
    export("moodle", folder, 12)
    assert (folder / "quiz.xml").read_bytes() == first
    questions, printed = export("moodle", folder, 50)
    assert len(questions) == 20
    assert "gives only 20 variants" in printed


def test_a_faulty_variant_stops_the_export(issued_folder, cli):
    source = problem("y: {ask: Find it., value: 1/(x - 3)}", "given: {x: [1, 2, 3]}", "'{{ x }}'")
    folder = issued_folder(source)
    refusal = cli("export", "moodle", folder, "--out", folder / "q.xml", status=1).stderr
    assert "x = 3" in refusal
    assert not (folder / "q.xml").exists()


def test_tied_symbols_get_values_on_which_every_form_of_the_key_agrees(issued_folder, export):
    source = problem(
        "x: {ask: Write it., formula: mu*M^2/m_1}",
        "given: {m_1: 5.97e24 kg, m_2: 1 kg}\nlet: {M: m_1 + m_2, mu: m_1*m_2/M}",
    )
    ((box, text),) = boxes(export("moodle", issued_folder(source))[0])
    values, _ = stated_values(text, ["m_1", "M", "mu"])
    total, first = values["M"], values["m_1"]
    assert box.credit((total - first) * total) == 1
    assert box.credit((total - first) * first) == 0


def test_trial_values_keep_their_order_and_their_signs(issued_folder, export):
    source = problem(
        "x: {ask: Write it., formula: sqrt(1/r - 1/d)}\n"
        "  y: {ask: Write it., equation: r*alpha + 2*d*omega^2 = 0}",
        "given: {d: 9 km}\nsymbols: {r: {unit: km, domain: [1, 5]}, alpha: real, omega: positive}",
    )
    folder = issued_folder(source)
    package, _ = export("moodle", folder)
    assert_keys(read_issued(folder), package)
    (_, formula), (_, equation) = boxes(package)
    values, _ = stated_values(formula, ["r", "d"])
    assert 1 < values["r"] < values["d"] < 5
    assert stated_values(equation, ["r", "alpha"])[1] == "alpha"


@pytest.mark.parametrize("kind", FORMATS)
def test_an_equation_with_no_single_solution_is_a_choice_or_is_named(kind, issued_folder, export):
    symbols = "symbols: {x: real, y: real}"
    circle = "circle: {ask: Write it., equation: x^2 + y^2 = 4%s}"
    listed = circle % ", mistakes: [{equation: x^2 + y^2 = 2, hint: Square it.}]"
    folder = issued_folder(problem(listed, symbols))
    package, printed = export(kind, folder)
    assert_keys(read_issued(folder), package)
    assert "1a (circle): the equation is a choice" in printed
    package, printed = export(kind, issued_folder(problem(circle % "", symbols), "comet.yaml"))
    assert len(boxes(package)) == 4
    assert "1a (circle): NOT MARKED" in printed


AWKWARD = r"{1:NUMERICAL:=5} {#1} a~b #2 50% =x & <b> ]]> (n) (y) :-) \$\$ { é"


def test_an_authors_text_stays_text_in_moodle(issued_folder, export):
    quoted = f"'{AWKWARD}'"
    options = rf"[{{text: {quoted}, right: true}}, {{text: '$\{{a\}}~b$ \', hint: {quoted}}}, =1]"
    source = problem(
        f"x: {{ask: {quoted}, shuffle: false, choice: {options}}}",
        text=quoted,
        title='"/a/b <i>\\x07/"',
    )
    (question,), _ = export("moodle", issued_folder(source, title="'Set 4/5 & more/'"))
    assert question.category[2] == "Set 4/5 & more"
    assert len(question.category) == 4
    (gap,) = question.gaps
    shown = AWKWARD.replace("\\", "")

    def seen(markup):
        return html.unescape(markup).replace("\u2060", "")

    assert seen(question.text).count(shown) == 2
    assert [seen(answer.text) for answer in gap.answers] == [
        f"A. {shown}",
        "B. \\(\\{a\\}~b\\) \\",
        "C. =1",
    ]
    assert seen(gap.answers[1].feedback) == shown
    for markup in (question.text, gap.answers[0].text):
        assert not re.search(r"\([nyh]\)|:-\)|\{#|\$\$|<b>|<i>|\{[^}]*<", markup)


def test_an_authors_text_stays_text_in_canvas(issued_folder, export):
    source = problem("x: {ask: '$$a < b$$', value: 2}", text=f"'{AWKWARD}'", title="'\"a\" <i>'")
    (group,) = export("qti", issued_folder(source))[0].groups
    assert group.title == '1a. "a" <i>'
    assert not re.search(r"<b>|<i>|\$\$|\\\[", group.items[0].text)
    assert r"\(\displaystyle a &lt; b\)" in group.items[0].text


def test_decimal_commas_are_printed_but_not_stored(issued_folder, export):
    folder = issued_folder(settings="decimal: comma")
    (question,), _ = export("moodle", folder)
    assert "{,}" in question.text
    assert question.gaps[0].credit(centre(question.gaps[0])) == 1


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("decimal", ["comma", "point"])
def test_a_decimal_comma_warns_teacher_and_student(kind, decimal, issued_folder, export):
    package, printed = export(kind, issued_folder(settings=f"decimal: {decimal}"))
    told = "2.5, and not a comma" if kind == "moodle" else "2.5 and not 2,5"
    assert ("decimal comma" in printed) == (told in boxes(package)[0][1]) == (decimal == "comma")


@pytest.mark.parametrize("kind", FORMATS)
def test_a_rescaled_box_takes_a_large_key_as_it_is(kind, issued_folder, export):
    own = problem("x: {ask: Find it., value: M, unit: kg}", "given: {M: 6.42e23 kg}")
    ((box, text),) = boxes(export(kind, issued_folder(own))[0])
    assert [box.credit(n) for n in (642, 6.42e23, 6.44e23)] == [1, 1, 1]
    assert [box.credit(n) for n in (6.42, 6.42e20, 6.6e23, -6.42e23, 0)] == [0] * 5
    assert "type 2 for" in (box.after if kind == "moodle" else text)


def test_a_tiny_key_typed_as_it_is_gets_a_hint_and_zero_no_credit(issued_folder, export):
    own = problem("x: {ask: Find it., value: E, unit: J}", "given: {E: 6.63e-34 J}")
    ((box, _),) = boxes(export("moodle", issued_folder(own))[0])
    assert (box.credit(663), box.credit(0), box.credit(6.63e-34)) == (1, 0, 0)
    assert "for 2e-36, type 2" in box.matching(6.63e-34).feedback


def test_export_overwrites_no_other_kind_of_file(issued_folder, cli):
    folder = issued_folder()
    record = (folder / "issued.json").read_bytes()
    for out in (folder / "issued.json", folder):
        assert ".zip" in cli("export", "qti", folder, "--out", out, status=1).stderr
    assert (folder / "issued.json").read_bytes() == record
    refusal = cli("export", "moodle", folder / "none", "--out", folder / "q.xml", status=1)
    assert "no issued.json" in refusal.stderr
