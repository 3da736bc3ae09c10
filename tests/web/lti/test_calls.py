"""The guards on outgoing calls: as pure functions, and against servers of our own on loopback."""

import socket
import ssl
import time
from contextlib import suppress
from datetime import datetime, timedelta, timezone

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from django.conf import settings

from grader.web.lti.addresses import AddressError, Allowlist, check_ip, check_url, origin
from grader.web.lti.protocol import calls
from grader.web.lti.protocol.calls import CallError, Unavailable, call
from tests.web.lti.platforms import Loopback, rsa_key


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setattr(settings, "DEVELOPMENT", True)
    server = Loopback()
    yield server
    server.close()


def get(url):
    return call(Allowlist(frozenset([origin(url)])), url)


def allowed(check, *arguments, **options):
    try:
        check(*arguments, **options)
    except AddressError:
        return False
    return True


@pytest.mark.parametrize(
    ("addresses", "usually", "privately", "in_development"),
    [
        ("93.184.216.34 2606:2800:220:1::1", True, True, True),
        ("10.0.0.1 172.16.5.5 192.168.1.1 fd12::1 ::ffff:10.0.0.1", False, True, True),
        (
            "127.0.0.1 127.8.8.8 ::1 ::ffff:127.0.0.1 2002:7f00:1:: 64:ff9b::7f00:1",
            False,
            False,
            True,
        ),
        ("169.254.169.254 fd00:ec2::254 100.100.100.200 fe80::1", False, False, False),
        ("0.0.0.0 :: 224.0.0.1 255.255.255.255 ::ffff:169.254.1.1", False, False, False),
    ],
)
def test_kinds_of_address(addresses, usually, privately, in_development):
    for address in addresses.split():
        verdicts = [
            allowed(check_ip, "host", address, development=development, private_network=private)
            for development, private in ((False, False), (False, True), (True, False))
        ]
        assert verdicts == [usually, privately, in_development], address


def test_urls():
    assert origin("HTTPS://LMS.example.edu:443/a?b") == "https://lms.example.edu"
    assert origin("http://[::1]:8080/") == "http://[::1]:8080"
    for url in (
        *("", "file:///etc/hosts", "javascript:1", "https://", "https://a..b/", "https://[x/"),
        *("https://a@b/", "https://a\\@b/", "https://a/\r\nb", "https://a:99999/", "https://é/"),
    ):
        assert not allowed(check_url, url, development=True), url
    for url in ("http://lms.example.edu", "https://a.localhost", "https://[::1]"):
        assert [allowed(check_url, url, development=d) for d in (False, True)] == [False, True]


def test_only_hosted_canvas_reaches_other_hosted_canvas_names():
    canvas = Allowlist(frozenset(["https://sso.canvaslms.com"]))
    moodle = Allowlist(frozenset(["https://lms.example.edu"]))
    assert canvas.covers("https://school.instructure.com/api/lti/courses/1/line_items/2")
    assert not canvas.covers("https://school.instructure.com.example.org/")
    assert not canvas.covers("https://notinstructure.com/")
    assert moodle.covers("https://lms.example.edu:443/mod")
    for url in ("https://school.instructure.com", "https://lms.example.edu:8443", "nonsense"):
        assert not moodle.covers(url)


def test_a_name_that_leads_to_this_machine_is_not_called(server, monkeypatch):
    port = server.server.server_port
    found = socket.getaddrinfo("127.0.0.1", port, type=socket.SOCK_STREAM)
    monkeypatch.setattr(socket, "getaddrinfo", lambda *arguments, **options: found)
    monkeypatch.setattr(settings, "DEVELOPMENT", False)
    with pytest.raises(CallError, match="is this machine"):
        get(f"https://lms.invalid:{port}/")


def test_slow_and_large_answers_are_cut_off(server, monkeypatch):
    def drip(connection):
        with suppress(OSError):
            connection.write(b"HTTP/1.0 200 OK\r\n\r\n")
            while True:
                connection.write(b" ")
                time.sleep(0.02)

    monkeypatch.setattr(calls, "MOST_BYTES", 10_000)
    server.intercept = lambda call: (200, "x" * 10_001)
    with pytest.raises(CallError, match="more than"):
        get(server.url)
    monkeypatch.setattr(calls, "TIMEOUT_SECONDS", 0.2)
    server.intercept = lambda call: drip
    with pytest.raises(Unavailable, match="no answer within"):
        get(server.url)


def test_https_needs_a_trusted_certificate_for_the_name(server, tmp_path, monkeypatch):
    pem, now = rsa_key("lms").export_to_pem(True, None), datetime.now(timezone.utc)
    key, name = serialization.load_pem_private_key(pem, None), x509.Name.from_rfc4514_string("CN=a")
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), 1, now, now + timedelta(days=1))
        .add_extension(x509.SubjectAlternativeName([x509.DNSName("localhost")]), False)
        .sign(key, hashes.SHA256())
    )
    path = tmp_path / "lms.pem"
    path.write_bytes(certificate.public_bytes(serialization.Encoding.PEM) + pem)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(path)
    server.server.socket = context.wrap_socket(server.server.socket, server_side=True)
    server.intercept = lambda call: (200, "secret")
    url = server.url.replace("http:", "https:")
    with pytest.raises(Unavailable, match="not trusted"):
        get(url)
    monkeypatch.setattr(calls, "_tls", lambda: ssl.create_default_context(cafile=path))
    assert get(url).body == b"secret"
    with pytest.raises(Unavailable, match="mismatch"):
        get(url.replace("localhost", "127.0.0.1"))
