"""Guess the code page of text that is not Unicode.

A list of three names is too short for the statistics of the usual detectors. Here each reading is
given a cost in bits, as text in each language that the code page serves, and the cheapest wins.
"""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from typing import Literal

_MAX_WORDS = 400
_UNLIKELY = 20.0  # bits for a character that the language does not have
_MAX_BITS_PER_BYTE = 13  # beyond this, the text is in none of the languages below

# Bytes below "@" are never part of a double-byte character, so words end there in every page.
_WORD = re.compile(rb"[@-\xff]{1,200}")
_OPERATOR = re.compile(rb"(?:[*/^=+] ?|\d)\(?$")
_ANSWER_LINE = re.compile(rb"\s*\d+[a-z]\s*[:)=]")
_INVERSE_UNIT = re.compile(rb"[a-z]-\xb9")  # as in s-¹, whose last byte is π on a Mac
_PUNCTUATION = "’–—…\xa0·×°¹²³µ±“”‘«»„€£§\u3000、。，．・：（）−"
_SYMBOLS = "½¼¾÷¿¡ºª•©®™√∞≈≤≥∆"
_FORMULA_LETTERS = "πωθαμλρφτΩΔγβεσηδνÅ"
_VOWELS = "aeiouyıøæœ"

_WESTERN = {  # each alphabet's rarity
    "éáíóüñöäèçãúëøåôêàßâïõæîòìùûœšžÿýðþ": 0,  # a class from many countries
    "éèçëïêàôîâûùœ": 1,  # French
    "üöäßé": 1,  # German
    "ãéíáçêôóúõâà": 1,  # Portuguese
    "øåæé": 2,  # Danish and Norwegian
    "èòàìùé": 2,  # Italian
    "óðáíúéöþæý": 6,  # Icelandic
}
_RUSSIAN = "аоеинрвлсктмдйяубгьпшчзхюыжфіцёэщїєъґјљњћђўџ"
_GREEK = "αοιςνρτηκλυεμπάσίόδγήούέωχθβώύφζξψϊΐϋ"
_HEBREW = "יולראהמבנדתשןקעסחגכפזטםצךףץ"
_ARABIC = "اليمردنبعحسوهةفتقشجکیكزخصأطىغضإثذپگءئچآظؤژ"
_THAI = "านรัิงสวกมทยชอ์ุพลดเีตบธปคศ่ณแจ้ภะูหญโขไถษฐ็ึืำใผซฒฉฟฎฤฑฝฮฏฆฌฬ๊๋"
# Common surnames, and then characters that are common in given names.
_CHINESE = (
    "王李张刘陈杨黄赵吴周徐孙马朱胡郭何林高罗郑梁谢宋唐许韩邓冯曹彭曾萧蔡潘田董袁于余叶蒋杜苏魏"
    "吕丁沈姜卢廖赖洪邱庄江明华文伟芳丽小志建国英玉秀敏静军强磊洋勇杰娟涛超平刚婷宇佳子怡雅俊家"
    "美慧欣晓红海春兰金天一思雨浩宏嘉淑惠的是不在有学生名姓号"
)
_TRADITIONAL = (
    "陳林黃張李王吳劉蔡楊許鄭謝郭洪曾邱廖賴周徐蘇葉莊呂江何蕭羅高潘簡朱鍾彭游詹胡施沈余趙盧梁孫"
    "明華文偉芳麗小志建國英玉秀敏靜傑婷宇佳子怡雅俊家美慧欣宏嘉淑惠君豪宗冠承柏的是不在有學生名姓號"
)
_JAPANESE = (
    "田藤山子野川木井村本中佐小大原松高一郎太美橋島鈴石林伊加吉上渡辺斎森池岡崎清水谷口前長近宮"
    "下西和真裕健直翔花香奈陽里恵明智幸介也樹氏名学生番号"
)
_KOREAN = (
    "김이박정최지민현영수서준은진우성윤희조강장한재호연경미주하예동승유상원혜선아임오신권황안송"
    "전홍고문양손배백허남심노훈철석태도시용숙순자광기종나다는의에을를가학번름"
)


@dataclass(frozen=True)
class _Language:
    """`letters` are the commonest first. `rarity` is the cost in bits of choosing the language.

    `ranges` are the double-byte codes of its other letters, each range with a letter's cost.
    """

    codec: str
    script: Literal["latin", "cased", "caseless", "ideographic"]
    letters: str
    rarity: float
    ranges: tuple[tuple[int, int, float], ...] = ()


_LANGUAGES = (
    *(
        _Language(codec, "latin", letters, rarity + other)
        for codec, rarity in (("cp1252", 0), ("mac_roman", 3), ("cp850", 6))
        for letters, other in _WESTERN.items()
    ),
    _Language("cp1250", "latin", "łóęąśżńćź", 3),  # Polish
    _Language("cp1250", "latin", "áíčšřěýžéůňúťďľôäóĺŕ", 4),  # Czech and Slovak
    _Language("cp1250", "latin", "áéóöíőüúű", 4),  # Hungarian
    _Language("cp1250", "latin", "ćčšžđ", 4),  # Croatian and Slovene
    _Language("cp1250", "latin", "ăşţâî", 4),  # Romanian
    _Language("cp1254", "latin", "ışüçğöİâîû", 3),  # Turkish
    _Language("cp1257", "latin", "ėšūčžąįųę", 5),  # Lithuanian
    _Language("cp1257", "latin", "āņēšīļčūžķģ", 6),  # Latvian
    _Language("cp1251", "cased", _RUSSIAN, 2),
    _Language("koi8_r", "cased", _RUSSIAN, 7),
    _Language("cp866", "cased", _RUSSIAN, 7),
    _Language("cp1253", "cased", _GREEK, 4),
    _Language("cp1255", "caseless", _HEBREW, 4),
    _Language("cp1256", "caseless", _ARABIC, 4),
    _Language("cp874", "caseless", _THAI, 5),
    _Language("gb18030", "ideographic", _CHINESE, 2, ((0xB0A1, 0xD7FE, 13), (0xD8A1, 0xF7FE, 17))),
    _Language(
        "cp950", "ideographic", _TRADITIONAL, 4, ((0xA440, 0xC67E, 13), (0xC940, 0xF9D5, 18))
    ),
    _Language(
        "cp932",
        "ideographic",
        _JAPANESE,
        3,
        ((0x8152, 0x815B, 9), (0x829F, 0x8396, 9), (0x889F, 0x9872, 13), (0x989F, 0xEAA4, 17)),
    ),
    _Language("euc_jp", "ideographic", _JAPANESE, 8, ((0xA4A1, 0xA5F6, 9), (0xB0A1, 0xCFD3, 13))),
    _Language("cp949", "ideographic", _KOREAN, 3, ((0xB0A1, 0xC8FE, 13),)),
)


def guess_code_page(data: bytes) -> str | None:
    """The likeliest code page in which all of `data` can be read, if any is likely."""
    words = _words(data)
    size = sum(len(word) for word, _ in words)
    costs = []
    for language in _LANGUAGES:
        try:
            data.decode(language.codec)
            bits = sum(_cost(w.decode(language.codec, "ignore"), language, f) for w, f in words)
        except UnicodeDecodeError:
            continue
        costs.append((bits + language.rarity, bits, language.codec))
    _, bits, codec = min(costs)
    return codec if bits <= _MAX_BITS_PER_BYTE * size + _UNLIKELY else None


def _words(data: bytes) -> list[tuple[bytes, bool]]:
    """The distinct words that are not ASCII, and whether each stands in a formula."""
    words: dict[tuple[bytes, bool], None] = {}
    for line in data.splitlines():
        if line.isascii():
            continue
        is_answer, unit = _ANSWER_LINE.match(line), _INVERSE_UNIT.search(line)
        for found in _WORD.finditer(line):
            if not found[0].isascii():
                before = line[max(found.start() - 4, 0) : found.start()]
                after = line[found.end() : found.end() + 2]
                beside = _OPERATOR.search(before) or re.match(rb" ?[*/^=+]|\d", after)
                words[found[0], bool(beside or is_answer) and not unit] = None
            if len(words) == _MAX_WORDS:
                return list(words)
    return list(words)


def _cost(word: str, language: _Language, in_formula: bool) -> float:
    # Symbols side by side, as in 2πr, are few. A longer run of letters is a word.
    runs = re.findall(r"[^\W\d_½²³]+", re.sub("sqrt|sin|cos|tan", " ", word))
    is_symbolic = in_formula and all(len(run) < 4 for run in runs)
    padded = f" {word} "
    return sum(
        _character_cost(before, char, after, language, is_symbolic)
        for before, char, after in zip(padded, word, padded[2:], strict=False)
    )


def _character_cost(
    before: str, char: str, after: str, language: _Language, is_symbolic: bool
) -> float:
    if char.isascii():
        return 4 + _case_cost(before, char, after) * (not before.isascii())
    if is_symbolic and char in "½²³·×°µ":
        return 4
    inside = before.isalpha() and after.isalpha()
    if char in _PUNCTUATION:
        return 6 if not inside or char in "’–—…\xa0·\u3000・" else _UNLIKELY
    if is_symbolic and char in _FORMULA_LETTERS:
        return 1 + math.log2(_FORMULA_LETTERS.index(char) + 2)
    if char in _SYMBOLS:
        return _UNLIKELY if inside else 10
    bits = _letter_cost(char, language) + _case_cost(before, char, after)
    if language.script == "latin":
        return bits + _spelling_cost(before, char, after) + 5 * is_symbolic
    beside_latin = sum(c.isascii() and c.isalpha() for c in (before, after))
    is_misplaced = char in "ςךםןףץةى" and after.isalpha()  # these only end a word
    is_misplaced |= char in "σכמנצ" and not after.isalpha()  # and these never do
    return bits + 8 * beside_latin + 8 * is_misplaced + 3 * is_symbolic


@cache
def _letter_cost(char: str, language: _Language) -> float:
    rank = max(language.letters.find(char), language.letters.find(char.lower()))
    if rank >= 0 and language.script == "ideographic":
        return 6.5 + 2 * rank / len(language.letters)
    if rank >= 0:
        # Each letter is taken to be a fixed share rarer than the one before it.
        scale = len(language.letters) / 3.5
        return math.log2(scale) + rank / scale * math.log2(math.e)
    code = int.from_bytes(char.encode(language.codec, "ignore"), "big")
    for first, last, bits in language.ranges:
        if first <= code <= last:
            return bits
    if language.script == "latin" and unicodedata.name(char, "").startswith("LATIN"):
        return 11 if char != "ƒ" else _UNLIKELY  # a foreign name
    return _UNLIKELY + 6 * (code > 0xFF)


def _case_cost(before: str, char: str, after: str) -> float:
    """Names start with a capital. Some lists are all capitals, but no word mixes the cases."""
    if char.isupper() and before.islower():
        return 10
    if char.isupper() and before.isupper():
        return 8 if after.islower() else 1
    return 3 * (char.islower() and not before.isalpha())


def _spelling_cost(before: str, char: str, after: str) -> float:
    """An accented letter stands among plain ones, and vowels take turns with consonants."""
    neighbours = [c for c in (before, after) if c.isalpha()]
    crowded = sum(not c.isascii() for c in neighbours)
    alike = sum(_is_vowel(c) == _is_vowel(char) for c in neighbours)
    if char == "ñ" and not _is_vowel(after):  # Polish has ń at this code
        return 6
    return 1.5 * crowded + (0.5 if _is_vowel(char) else 1.5) * alike + 3 * (not neighbours)


def _is_vowel(char: str) -> bool:
    return unicodedata.normalize("NFD", char.lower())[0] in _VOWELS
