import pytest

from grader.encoding import decode_text, detect_encoding
from grader.errors import InputError

WESTERN = "id,name\n1,Élève Deux-Müller\n2,José Núñez\n3,Zoë O’Five\n"


@pytest.mark.parametrize(
    ("text", "codec"),
    [
        *((WESTERN, codec) for codec in ("utf-8", "utf-8-sig", "utf-16", "utf-32")),
        *((WESTERN, codec) for codec in ("utf-16-le", "utf-16-be", "cp1252", "mac_roman")),
        ("1a: 9,81 m/s²\n1b: 30°\n1c: 2 µm\n1d: 3×10^8\n", "cp1252"),
        ("name\nAndré\n", "cp1252"),
        ("name\nAndré\nJürgen\n", "mac_roman"),
        ("name\nJürgen Köhler\nBärbel Weiß\n", "cp850"),
        ("name\nJoão Gonçalves\nConceição\n", "latin-1"),
        ("name\nPaweł Wałęsa\nMałgorzata Dąbrowska\n", "cp1250"),
        ("id,name\n1,Иван Петров\n2,Мария Соколова\n3,Дмитрий Кузнецов\n", "cp1251"),
        ("id,name\n1,山田 たろう\n2,佐藤 さくら\n3,鈴木 ひろし\n", "cp932"),
        ("id,name\n1,王小明\n2,李华\n3,张伟\n4,刘洋\n5,陈静\n", "gbk"),
        ("1001,Анна Соколова\n1002,Иван Петров\n1003,Олег Кузнецов\n", "cp1251"),
        ("name\nОЛЬГА ИВАНОВА\n", "cp1251"),
        ("name\nОлена Їжакевич\n", "cp1251"),
        ("name\nАнна Соколова\n", "koi8_r"),
        ("name\nΜαρία Παπαδάκη\n", "cp1253"),
        ("name\nדוד כהן\nשרה לוי\n", "cp1255"),
        ("name\nمحمد علي\n", "cp1256"),
        ("name\nAyşe Yılmaz\nÇağla Öztürk\n", "cp1254"),
        ("name\nJiří Dvořák\n", "cp1250"),
        ("name\nKovács Győző\n", "cp1250"),
        ("name\nLuka Kovačić\n", "cp1250"),
        ("name\nสมชาย ใจดี\n", "cp874"),
        ("name\n김민준\n이서연\n", "cp949"),
        ("name\n陳怡君\n林志豪\n", "big5"),
        ("name\n佐藤 健\n", "cp932"),
        ("name\n王伟\n", "gbk"),
        *((f"name\n{name}\n", "cp1252") for name in ("João", "Anaïs", "Niccolò", "Søren Bø")),
        ("name\nÞórður Guðmundsson\n", "cp1252"),
        *((f"1a: {text}\n", "cp1253") for text in ("2πr/T", "2*π*r", "π", "mω^2 r", "2π sqrt(a)")),
        ("id,1a\n1,2πr/T\n", "cp1253"),
        ("1a: 2πr/T\n", "mac_roman"),
        ("1a: 2πr/T\n", "cp932"),
        *(
            (f"1a: {text}\n", "cp1252")
            for text in ("5 Å", "½mv²", "3 kg·m/s", "égale à 3", "2 s-¹")
        ),
    ],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_text_comes_back_as_it_was_typed(text, codec, line_end):
    assert decode_text(text.replace("\n", line_end).encode(codec), "f") == text


def test_a_named_encoding_replaces_the_guess_but_not_utf8():
    text = "name\nJokūbas\n"
    for data in (text.encode("cp1257"), text.encode(), text.encode("utf-16")):
        assert decode_text(data, "f", "Windows-1257") == text
        assert not detect_encoding(data, "f", "Windows-1257").guessed


@pytest.mark.parametrize("name", ["klingon", "base64", "unicode-escape", "rot13", "a\0"])
def test_a_name_that_is_no_character_set_is_refused(name):
    with pytest.raises(InputError, match="not a known encoding"):
        decode_text(b"name", "f", name)


def test_only_a_code_page_is_called_a_guess():
    assert detect_encoding(WESTERN.encode("cp1252"), "f").guessed
    assert not detect_encoding(WESTERN.encode("utf-16-le"), "f").guessed
    assert not detect_encoding(WESTERN.encode(), "f").guessed


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (WESTERN.encode() + "4,René\n".encode("cp1252"), "f:5"),
        (b"%PDF-1.7 ...", "a PDF"),
        (bytes(range(256)), "not a text file"),
        (WESTERN.encode("utf-16")[:-1], "UTF-16"),
    ],
)
def test_what_is_not_text_is_refused_with_its_cause(data, words):
    with pytest.raises(InputError, match=words):
        decode_text(data, "f")
