import random
from collections import Counter
from datetime import datetime, timezone

import numpy
import pytest

from grader.course.analysis.item_analysis import _named_by_ratio, analyse_items
from grader.course.analysis.key_matches import find_key_matches
from grader.course.grading.attempts import mark_student
from grader.course.grading.submissions import Submission
from grader.course.students import Student
from grader.render.feedback import feedback_html
from grader.render.report import report_html
from tests.course.sample_class import SampleClass

STUDENTS = [Student(f"s{number}", f"Student {number}") for number in range(40)]


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    return SampleClass(tmp_path_factory.mktemp("class"), STUDENTS)


def marked(sample, answers_of):
    ids = [column.id for column in sample.issued.parts]
    results = []
    for number, student in enumerate(STUDENTS):
        answers = dict(zip(ids, answers_of(number, sample.right(student.key)), strict=True))
        sent = [Submission(student.key, "", "", answers)]
        results.append(mark_student(sample.issued, student, sent)[0])
    return results


def times(answer, factor):
    number, _, unit = answer.partition(" ")
    return f"{float(number) * factor:.4g} {unit}"


def test_difficulty_discrimination_and_mistakes(sample):
    def answers(n, right):
        first = times(right[0], 1 / 3) if n < 10 else right[0]
        return [first, "" if n < 15 else right[1], right[2], times(right[3], 1.37)]

    results = marked(sample, answers)
    first, _, third, fourth = analyse_items(sample.issued, results)
    own = [float(result.parts[0].points) for result in results]
    rest = [float(result.score - result.parts[0].points) for result in results]
    assert first.mean == 0.75
    assert first.discrimination == pytest.approx(numpy.corrcoef(own, rest)[0, 1])
    assert [(m.name, m.count) for m in first.mistakes] == [("took a third", 10)]
    assert third.discrimination is None
    assert fourth.mistakes[0].name == "1.37 times the key"
    assert sum(mistake.count for mistake in fourth.mistakes) == 40
    page = report_html(sample.issued, results)
    assert "took a third" in page
    assert "check the key" in page
    assert "<script" not in page


@pytest.mark.parametrize(("diagnosed", "name"), [(3, "1.37 times the key"), (30, "term dropped")])
def test_answers_with_one_ratio_take_the_name_that_most_have(diagnosed, name):
    names = [*["term dropped"] * diagnosed, *[""] * (39 - diagnosed)]
    answers = [(5.9, "half angle", "x"), (0.2, "", "y"), *((1.37, each, "z") for each in names)]
    assert Counter(_named_by_ratio(answers)) == {(name, "z"): 39, ("half angle", "x"): 1}


def test_another_students_answers_are_noticed(sample):
    results = marked(sample, lambda n, right: sample.right("s1") if n == 0 else right)
    (found,) = find_key_matches(sample.issued, results).unlikely
    assert (found.student, found.others) == (STUDENTS[0], (STUDENTS[1],))
    assert found.labels == ("1a", "1b", "2a")
    assert found.chance < 0.1
    assert results[0].score < results[1].score


def test_the_stated_chance_is_about_what_honest_slips_give(sample):
    slips = random.Random(1)

    def answers(_, right):
        first, last = (times(right[i], slips.uniform(0.6, 1.4)) for i in (0, 3))
        return [first, "", "", last]

    classes = [find_key_matches(sample.issued, marked(sample, answers)) for _ in range(5)]
    assert 0.75 < sum(c.matching for c in classes) / sum(c.expected for c in classes) < 1.33
    assert sum(one.chance < 0.05 for c in classes for one in c.unlikely) <= 0.05 * 5 * 40


@pytest.mark.parametrize(("rule", "shown"), [("never", False), ("always", True)])
def test_feedback_gives_the_key_only_if_the_rules_do(tmp_path, rule, shown):
    sample = SampleClass(tmp_path, STUDENTS, f"solutions: {rule}")
    result = marked(sample, lambda n, right: [times(right[0], 1 / 3), "", "<b>", ""])[0]
    page = feedback_html(sample.issued, result, datetime.now(timezone.utc))
    assert "Nothing is shared three ways." in page
    assert "&lt;b&gt;" in page
    assert ("Halve the energy." in page) == shown
    assert (sample.right("s0")[3] in page.partition("</head>")[2]) == shown
