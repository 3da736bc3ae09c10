"""Which addresses the site may call. Nothing here touches the network."""

from __future__ import annotations

import ipaddress
import re
from contextlib import suppress
from dataclasses import dataclass
from urllib.parse import urlsplit

_PORTS = {"http": 80, "https": 443}
_HOST = re.compile(r"[a-z0-9_-]{1,63}(\.[a-z0-9_-]{1,63})*|[0-9a-f.]*:[0-9a-f:.]+")
# One hosted Canvas school is spread over these: it signs in at one and keeps grades at another.
_HOSTED_CANVAS = re.compile(r"https://[a-z0-9.-]+\.(instructure|canvaslms)\.com")
_PRIVATE = [
    ipaddress.ip_network(block)
    for block in ("10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "fc00::/7")
]
_CLOUD_METADATA = ipaddress.ip_network("fd00:ec2::/32")
_NAT64 = ipaddress.ip_network("64:ff9b::/96")
_DEVELOPMENT = "For a trial, start the site with --development."


class AddressError(ValueError):
    """Why an address may not be used, and what to do about it."""


def origin(url: str) -> str:
    """The scheme, host and port in one spelling, or "" if this is no plain web address."""
    if len(url) > 2000 or not re.fullmatch(r"[!-\[\]-~]+", url):
        return ""
    try:
        parts = urlsplit(url)
        host, port = parts.hostname or "", parts.port
    except ValueError:
        return ""
    if parts.scheme not in _PORTS or "@" in parts.netloc or not _HOST.fullmatch(host):
        return ""
    name = f"[{host}]" if ":" in host else host
    return f"{parts.scheme}://{name}" + ("" if port in (None, _PORTS[parts.scheme]) else f":{port}")


def check_url(url: str, *, development: bool, private_network: bool = True) -> None:
    """Refuse a URL for what it shows without a DNS look-up. `check_ip` does the rest."""
    if not origin(url):
        raise AddressError(f"“{url[:100]}” is not a web address such as https://lms.example.edu.")
    parts = urlsplit(url)
    if parts.scheme != "https" and not development:
        raise AddressError(f"{origin(url)} does not use HTTPS. {_DEVELOPMENT}")
    host = parts.hostname or ""
    literal = "127.0.0.1" if host.rpartition(".")[2] == "localhost" else None
    with suppress(ValueError):
        literal = str(ipaddress.ip_address(host))
    if literal:
        check_ip(host, literal, development=development, private_network=private_network)


def check_ip(host: str, address: str, *, development: bool, private_network: bool) -> None:
    ip = ipaddress.ip_address(address)
    if isinstance(ip, ipaddress.IPv6Address):
        translated = ipaddress.IPv4Address(int(ip) % 2**32) if ip in _NAT64 else None
        ip = ip.ipv4_mapped or ip.sixtofour or translated or ip
    if ip.is_loopback:
        if not development:
            raise AddressError(f"{host} is this machine. {_DEVELOPMENT}")
    elif any(ip in block for block in _PRIVATE) and ip not in _CLOUD_METADATA:
        if not (private_network or development):
            raise AddressError(
                f"{host} is on a private network. If that is right, tick “On a private network” "
                "for this LMS."
            )
    elif not ip.is_global or ip.is_multicast or ip.is_reserved:
        raise AddressError(f"{host} is at a reserved address, where no LMS can be.")


@dataclass(frozen=True)
class Allowlist:
    """Where calls on behalf of one LMS may go."""

    origins: frozenset[str]
    private_network: bool = False

    def covers(self, url: str) -> bool:
        wanted = origin(url)
        if _HOSTED_CANVAS.fullmatch(wanted) and any(map(_HOSTED_CANVAS.fullmatch, self.origins)):
            return True
        return bool(wanted) and wanted in self.origins

    def check(self, url: str, *, development: bool) -> None:
        check_url(url, development=development, private_network=self.private_network)
        if not self.covers(url):
            raise AddressError(
                f"{origin(url)} is not among this LMS's addresses. If it should be, "
                "whoever runs this site can add it on the LMS page."
            )
