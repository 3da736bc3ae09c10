"""How often simulated hand-drawn sketches get full marks: python -m benchmarks.sketches [COUNT]"""

from __future__ import annotations

import sys
from collections import Counter

from tests.sketches.hands import CURVES, marks


def main(count: int) -> None:
    for shake, numbered in ((s, n) for s in (0.008, 0.016) for n in (True, False)):
        print(f"\nWobble {shake:.1%} of the axes, {'numbered' if numbered else 'unnumbered'}")
        totals: Counter[str] = Counter()
        for name in CURVES:
            right, wrongs = marks(name, numbered, count, shake)
            refused = Counter(one.diagnosis or "unread" for one in right if one.credit < 1)
            passed = Counter(key for key in wrongs for one in wrongs[key] if one.credit == 1)
            totals.update(right=count, refused=refused.total())
            totals.update(wrong=count * len(wrongs), passed=passed.total())
            totals.update(refused_to_a_person=sum(one.review for one in right))
            totals.update(wrong_to_a_person=sum(v.review for vs in wrongs.values() for v in vs))
            if refused or passed:
                print(f"  {name}: refused {dict(refused)}, wrong but passed {dict(passed)}")
        print(f"  Total: {dict(totals)}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 50)
