"""What must hold of any derivation, tried on seeded changes to the authors' own lines."""

import random
import re

import pytest

from grader.answers import Status
from grader.answers.derivations import key as key_module
from tests.derivations.test_cases import question

SCALAR = ["third-law", "two-to-one", "orbit-equation", "wobble", "equal-areas", "ellipse-energy"]
SCALAR += ["radial-from-energy", "radial-frequency", "ellipse-period", "kinetic-split"]


def equations(name):
    return [line.split(" = ") for line in question(name).answer.text.split("\n")]


def judge(name, lines):
    return question(name).key().judge("\n".join(" = ".join(sides) for sides in lines))


def symbol(name, dice):
    """A constant that the author's first line has, and that is never zero."""
    first = re.findall(r"\w+", " ".join(equations(name)[0]))
    declared = dict(question(name).expected.symbols)
    return dice.choice(
        [each for each in first if each in declared and not declared[each].of] or ["2"]
    )


def disguised(name, sides, dice):
    (a, b), s, n = sides, symbol(name, dice), dice.randint(2, 9)
    return dice.choice(
        [
            [b, a],
            [f"{n}*({a})", f"{n}*({b})"],
            [f"({a})/{s}", f"({b})/{s}"],
            [f"{s}^{n}*({a})", f"{s}^{n}*({b})"],
            [f"{a} - ({b})", "0"],
            [f"{n}*({a}) + ({b})", f"{n + 1}*({b})"],
        ]
    )


def identity(name, dice):
    s = symbol(name, dice)
    return dice.choice([[s, s], [f"({s} + {s})^2", f"4*{s}^2"], [f"{s}/{s}", "1"]])


@pytest.mark.parametrize("name", [*SCALAR, "torque", "unit-vectors", "rutherford"])
def test_a_changed_line_is_found_at_that_line(name):
    dice, lines = random.Random(name), equations(name)
    for at, sides in enumerate(lines):
        wrong = dice.choice(["-({})", "2*({})", "({})/2", "pi*({})", "3*({})/4"]).format(sides[-1])
        changed = [*sides[:-1], wrong] if sides[-1] != "0" else None
        if changed and sides[0] != "0":
            verdict = judge(name, [*lines[:at], changed, *lines[at + 1 :]])
            assert f"slip is in line {at + 1}." in verdict.message, (changed, verdict.message)
            assert verdict.credit < 1 and not verdict.review


@pytest.mark.parametrize("name", SCALAR)
def test_scaling_rearranging_or_padding_never_raises_the_mark(name):
    dice, lines = random.Random(name), equations(name)
    for _ in range(8):
        kept = [sides for sides in lines[:-1] if dice.random() < 0.5] + lines[-1:]
        changed = []
        for sides in kept:
            changed += [disguised(name, sides, dice) for _ in range(dice.randint(1, 2))]
            changed += [identity(name, dice)] * dice.randint(0, 1)
        verdict = judge(name, changed)
        assert verdict.credit <= judge(name, kept).credit, changed
        assert "slip" not in verdict.message, changed


@pytest.mark.parametrize("name", SCALAR)
def test_a_whole_derivation_keeps_its_marks_when_rearranged(name):
    dice = random.Random(name)
    for _ in range(3):
        changed = [disguised(name, sides, dice) for sides in equations(name)]
        assert judge(name, changed).credit == 1, changed


@pytest.mark.parametrize("name", SCALAR)
def test_the_goal_in_disguise_earns_nothing(name):
    dice, goal = random.Random(name), equations(name)[-1]
    for _ in range(4):
        once = disguised(name, goal, dice)
        lines = [identity(name, dice), disguised(name, once, dice), once, goal]
        assert judge(name, lines).credit == 0, lines


@pytest.mark.parametrize("name", ["orbit-equation", "wobble", "torque", "radial-from-lagrangian"])
def test_any_text_gets_a_verdict(name):
    dice, key, text = random.Random(name), question(name).key(), question(name).answer.text
    scraps = [
        *"()[]{}=^_'/|,;\n\\∫∂×≈±0.",
        "d/dt",
        " const ",
        " so ",
        "let q ",
        "\\frac",
        "e",
        "V(",
    ]
    for _ in range(40):
        typed = text
        for _ in range(dice.randint(1, 4)):
            at = dice.randrange(len(typed))
            typed = typed[:at] + dice.choice(scraps) + typed[at + dice.randint(0, 3) :]
        verdict, reading = key.judge(typed), key.read(typed)
        assert (verdict.status is Status.INVALID) == bool(reading.error)
        assert verdict.latex.count("\n") == verdict.read_as.count("\n")


@pytest.mark.parametrize("name", ["orbit-equation", "polar-acceleration"])
def test_sixty_lines_are_within_the_limit(name):
    dice, lines = random.Random(name), equations(name)
    long = [[f"{n}*({side})" for side in sides] for sides in lines for n in range(2, 17)][:59]
    dice.shuffle(head := long[:15])
    assert judge(name, [*head, *long[15:], lines[-1]]).credit == 1


def test_work_past_the_count_goes_to_a_person(monkeypatch):
    key = question("orbit-equation").key()
    monkeypatch.setattr(key_module, "_UNITS", 100)
    verdict = key.judge(key.text)
    assert verdict.review and verdict.credit == 0 and "too involved" in verdict.message


@pytest.mark.parametrize(
    "text", ["r = r\n" * 101, "r = " * 500 + "r", "r = r" + " " * 12_000 + "."]
)
def test_text_past_a_limit_is_refused(text):
    verdict = question("third-law").key().judge(text)
    assert verdict.status is Status.INVALID and "at most" in verdict.message


def test_names_that_double_in_size_are_stopped():
    lines = ["q_0 = r + r", *(f"q_{n + 1} = q_{n} q_{n} + q_{n}" for n in range(35)), "q_35 = r"]
    assert question("third-law").key().judge("\n".join(lines)).review


@pytest.mark.parametrize("bits", [280, 400])
def test_verdicts_do_not_turn_on_the_last_digits(bits, monkeypatch):
    texts = ["θ' = L u^2/m; r' = (L/m) u'", "θ' = L u^2/m; u'' + u = mk/L^2"]
    key = question("orbit-equation").key()
    expected = [key.judge(text) for text in (key.text, *texts)]
    monkeypatch.setattr(key_module, "BITS", bits)
    other = key_module.DerivationKey(key.derivation)
    assert [other.judge(text) for text in (key.text, *texts)] == expected


def test_derivatives_that_swell_are_stopped():
    text = ("r = " + "d/dt(" * 4 + "r^u/(r + u m sin(θ r u))" + ")" * 4 + "\n") * 99
    assert "too involved" in question("orbit-equation").key().judge(text).message
