"""A strict stand-in for Moodle and for Canvas, on loopback.

It signs and verifies with jwcrypto, so that it shares no JWT code with the site.
"""

import html
import json
import re
import secrets
import threading
import time
from dataclasses import dataclass, field
from datetime import datetime
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlencode, urlsplit

from jwcrypto import jwk, jwt
from jwcrypto.common import JWException

SPEC = "https://purl.imsglobal.org/spec/"
LTI, DL = f"{SPEC}lti/claim/", f"{SPEC}lti-dl/claim/"
GRADEBOOK, ROSTER = f"{SPEC}lti-ags/claim/endpoint", f"{SPEC}lti-nrps/claim/namesroleservice"
SCORE_SCOPE = f"{SPEC}lti-ags/scope/score"
ROSTER_SCOPE = f"{SPEC}lti-nrps/scope/contextmembership.readonly"
VOCABULARY = "http://purl.imsglobal.org/vocab/lis/v2/"
LEARNER, INSTRUCTOR = f"{VOCABULARY}membership#Learner", f"{VOCABULARY}membership#Instructor"
STORAGE_FRAME = "post_message_forwarding"


@cache
def rsa_key(kid):
    return jwk.JWK.generate(kty="RSA", size=2048, kid=kid)


@dataclass(frozen=True)
class User:
    sub: str
    name: str = ""
    email: str = ""
    school_id: str = ""
    roles: tuple = (LEARNER,)


@dataclass(frozen=True)
class Call:
    method: str
    path: str
    query: dict
    headers: object
    body: bytes

    @property
    def form(self):
        return dict(parse_qsl(self.body.decode(), keep_blank_values=True))


@dataclass
class Cell:
    score: float | None = None
    written: float = 0
    attempts: int = 0
    history: list = field(default_factory=list)


def posting(url, fields):
    """A page that posts a form as soon as it loads."""
    inputs = "".join(
        f'<input type="hidden" name="{name}" value="{html.escape(value)}">'
        for name, value in fields.items()
    )
    form = f'<form method="post" action="{html.escape(url)}">{inputs}</form>'
    return f"{form}<script>document.forms[0].submit()</script>"


class Loopback:
    """Answers each request with `answer(call)`: a status, a body, and perhaps headers."""

    def __init__(self):
        outer = self

        class Handler(BaseHTTPRequestHandler):
            def handle_call(self):
                url = urlsplit(self.path)
                body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
                call = Call(self.command, url.path, dict(parse_qsl(url.query)), self.headers, body)
                outer.calls.append(call)
                reply = outer.intercept(call) or outer.answer(call)
                if callable(reply):
                    reply(self.wfile)
                    return
                status, content, *headers = reply
                page = isinstance(content, str)
                data = (content if page else json.dumps(content)).encode()
                self.send_response(status)
                kind = {"Content-Type": "text/html" if page else "application/json"}
                for name, value in {**kind, "Content-Length": len(data), **dict(*headers)}.items():
                    self.send_header(name, str(value))
                self.end_headers()
                self.wfile.write(data)

            do_GET = do_POST = handle_call

            def log_message(self, *arguments):
                pass

        self.calls = []
        self.intercept = lambda call: None
        self.server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.url = f"http://localhost:{self.server.server_port}"
        threading.Thread(target=self.server.serve_forever, args=[0.01], daemon=True).start()

    def answer(self, call):
        return 404, ""

    def calls_to(self, ending):
        return [call for call in self.calls if call.path.endswith(ending)]

    def close(self):
        self.server.shutdown()
        self.server.server_close()


class Lms(Loopback):
    def __init__(self, kind, tool_url, fetch):
        super().__init__()
        self.canvas = kind == "canvas"
        self.tool_url, self.fetch = tool_url, fetch
        self.issuer = "https://canvas.instructure.com" if self.canvas else self.url
        self.client_id, self.deployment = secrets.token_hex(6), "4"
        self.key = rsa_key("lms")
        self.pasted_key = self.description = None
        self.scopes = {SCORE_SCOPE, ROSTER_SCOPE}
        self.courses, self.cells, self.hints, self.tokens = {}, {}, {}, {}
        self.chosen, self.assertions, self.unpublished = [], set(), set()
        self.maximum = 100
        self.audience = self.registration["token_url"]
        self.deleted = set()

    @property
    def registration(self):
        return {
            "action": "save",
            "issuer": self.issuer,
            "client_id": self.client_id,
            "deployments": self.deployment,
            "authorization_url": f"{self.url}/mod/lti/auth.php",
            "token_url": f"{self.url}/mod/lti/token.php",
            "keys_url": f"{self.url}/mod/lti/certs.php",
        }

    def grade(self, user, link="1"):
        return self.cells.get((link, user.sub), Cell()).score

    def login(self, user, assignment=None, *, course="2", link="1", choosing=False, claims=None):
        """What the LMS posts to the tool's login address."""
        self.courses.setdefault(course, {}).setdefault(user.sub, user)
        blank = None if self.canvas else ""
        message = {
            "iss": self.issuer,
            "aud": self.client_id,
            **({"azp": self.client_id} if self.canvas else {}),
            "sub": user.sub,
            "name": user.name or blank,
            "email": user.email or blank,
            f"{LTI}lis": {"person_sourcedid": user.school_id or blank},
            f"{LTI}version": "1.3.0",
            f"{LTI}deployment_id": self.deployment,
            f"{LTI}target_link_uri": f"{self.tool_url}/lti/launch",
            f"{LTI}roles": list(user.roles),
            f"{LTI}context": {"id": course, "title": f"Mechanics <{course}>"},
            f"{LTI}custom": {"assignment": assignment} if assignment else [],
            ROSTER: {"context_memberships_url": f"{self.url}/courses/{course}/memberships"},
        }
        if choosing:
            message[f"{LTI}message_type"] = "LtiDeepLinkingRequest"
            message[f"{DL}deep_linking_settings"] = {
                "deep_link_return_url": f"{self.url}/return?course={course}&sesskey=a",
                "accept_types": ["ltiResourceLink"],
                "accept_multiple": not self.canvas,
                "data": "opaque",
            }
        else:
            query = "" if self.canvas else "?type_id=4"
            message[f"{LTI}message_type"] = "LtiResourceLinkRequest"
            message[f"{LTI}resource_link"] = {"id": link, "title": f"Homework {link}"}
            message[GRADEBOOK] = {"lineitem": f"{self.url}/courses/{course}/items/{link}{query}"}
        hint = json.dumps({"cmid": link, "launchid": secrets.token_hex(4)})
        self.hints[hint] = message | (claims or {})
        return {
            "iss": self.issuer,
            "client_id": self.client_id,
            "deployment_id" if self.canvas else "lti_deployment_id": self.deployment,
            "target_link_uri": f"{self.tool_url}/lti/launch",
            "login_hint": user.sub,
            "lti_message_hint": hint,
        }

    def authorize(self, query, key=None):
        """What it posts to the launch address. A hint is good once, and None omits a claim."""
        message = self.hints.pop(query["lti_message_hint"])
        prescribed = {
            "scope": "openid",
            "response_type": "id_token",
            "response_mode": "form_post",
            "prompt": "none",
            "client_id": self.client_id,
            "redirect_uri": f"{self.tool_url}/lti/launch",
        }
        assert prescribed.items() <= query.items()
        assert query["login_hint"] == message["sub"] or not message["sub"]
        now = int(time.time())
        claims = {"nonce": query["nonce"], "iat": now, "exp": now + 60} | message
        claims = {name: value for name, value in claims.items() if value is not None}
        token = jwt.JWT({"alg": "RS256", "kid": self.key["kid"]}, claims)
        token.make_signed_token(key or self.key)
        return {"state": query["state"], "id_token": token.serialize()}

    def verify(self, token, audience):
        keys = self.pasted_key or jwk.JWKSet.from_json(self.fetch(f"{self.tool_url}/lti/keys").text)
        checks = {"iss": self.client_id, "exp": None}
        claims = json.loads(
            jwt.JWT(jwt=token, key=keys, algs=["RS256"], check_claims=checks).claims
        )
        assert claims["aud"] == audience
        assert claims["iat"] <= time.time() < claims["exp"] <= claims["iat"] + 300
        return claims

    def answer(self, call):
        if not call.headers.get("User-Agent"):
            return 403, "No User-Agent"
        if found := re.fullmatch(r"/courses/(\w+)/items/(\w+)/scores", call.path):
            return self._unauthorized(call, SCORE_SCOPE) or self._score(call, *found.groups())
        if found := re.fullmatch(r"/courses/(\w+)/memberships", call.path):
            return self._unauthorized(call, ROSTER_SCOPE) or self._members(call, found[1])
        match call.path:
            case "/mod/lti/certs.php":
                return 200, {"keys": [self.key.export_public(as_dict=True)]}
            case "/mod/lti/auth.php":
                return 200, posting(call.query["redirect_uri"], self.authorize(call.query))
            case "/mod/lti/token.php":
                return self._token(call)
            case "/return":
                return self._returned(call)
            case "/configuration":
                return 200, self.configuration()
            case "/register":
                return self._register(call)
        return 400, {"reason": "No handler found"}

    def configuration(self):
        ours = self.registration
        return {
            "issuer": self.issuer,
            "authorization_endpoint": ours["authorization_url"],
            "token_endpoint": ours["token_url"],
            "jwks_uri": ours["keys_url"],
            "registration_endpoint": f"{self.url}/register",
            f"{SPEC}lti-platform-configuration": {
                "product_family_code": "canvas" if self.canvas else "moodle"
            },
        }

    def _register(self, call):
        ours = json.loads(call.body)
        tool = ours[f"{SPEC}lti-tool-configuration"]
        if {c.headers["Authorization"] for c in self.calls[-2:]} != {"Bearer once"}:
            return 401, "missing_registration_token"
        if tool["domain"] != urlsplit(tool["target_link_uri"]).netloc:
            return 400, "domain_targetlinkuri_mismatch"
        self.description = ours
        deployed = {} if self.canvas else {"deployment_id": self.deployment}
        return 200, {"client_id": self.client_id, f"{SPEC}lti-tool-configuration": deployed}

    def _returned(self, call):
        claims = self.verify(call.form["JWT"], self.issuer)
        assert list(call.form) == ["JWT"] and call.query["sesskey"] == "a" and claims["nonce"]
        assert claims[f"{LTI}message_type"] == "LtiDeepLinkingResponse"
        assert claims[f"{LTI}version"] == "1.3.0"
        assert claims[f"{LTI}deployment_id"] == self.deployment
        assert claims[f"{DL}data"] == "opaque"
        self.chosen = claims[f"{DL}content_items"]
        return 200, f"<h1>Added {len(self.chosen)}</h1>"

    def _token(self, call):
        form = call.form
        assert form["grant_type"] == "client_credentials"
        assert form["client_assertion_type"].endswith(":client-assertion-type:jwt-bearer")
        try:
            claims = self.verify(form["client_assertion"], self.audience)
        except (JWException, AssertionError):
            return 400, {"error": "invalid_client"}
        assert claims["sub"] == self.client_id and claims["jti"] not in self.assertions
        self.assertions.add(claims["jti"])
        token, granted = secrets.token_hex(8), self.scopes & set(form["scope"].split())
        self.tokens[f"Bearer {token}"] = granted
        return 200, {"access_token": token, "expires_in": 3600, "scope": " ".join(granted)}

    def _unauthorized(self, call, scope):
        return None if scope in self.tokens.get(call.headers["Authorization"], ()) else (401, "")

    def _score(self, call, course, link):
        def refuse(moodle, canvas, why):
            if self.canvas:
                return canvas, {"errors": {"type": "unprocessable_entity", "message": why}}
            return moodle, {"status": moodle, "reason": why, "request": {"url": call.path}}

        if call.headers["Content-Type"] != "application/vnd.ims.lis.v1.score+json":
            return refuse(400, 400, "Wrong media type")
        if not self.canvas and call.query != {"type_id": "4"}:
            return refuse(400, 400, "No type_id")
        if link in self.deleted:
            return refuse(404, 404, "Not Found: Grade item doesn't exist.")
        score = json.loads(call.body)
        user = self.courses[course].get(score["userId"])
        if not user or LEARNER not in user.roles or "scoreMaximum" not in score:
            return refuse(400, 422, "User is not a student")
        if link in self.unpublished:
            return refuse(400, 422, "This assignment is still unpublished")
        assert re.fullmatch(r"[\d-]{10}T[\d:]{8}\.\d+\+00:00", score["timestamp"])
        at = datetime.fromisoformat(score["timestamp"]).timestamp()
        cell = self.cells.setdefault((link, user.sub), Cell())
        if at < cell.written if self.canvas else int(at) <= int(cell.written):
            return refuse(409, 400, "Provided timestamp before last updated timestamp")
        extension = score.get("https://canvas.instructure.com/lti/submission", {})
        if self.canvas and extension.get("new_submission", True):
            cell.attempts += 1
            if cell.attempts > 1:
                return refuse(400, 422, "The maximum number of allowed attempts has been reached")
        graded = score["gradingProgress"] == "FullyGraded" and "scoreGiven" in score
        cell.score = score["scoreGiven"] * self.maximum / score["scoreMaximum"] if graded else None
        cell.written = at
        cell.history.append(score)
        return 200, {"resultUrl": f"{self.url}/result"} if self.canvas else ""

    def _members(self, call, course):
        if call.headers["Accept"] != "application/vnd.ims.lti-nrps.v2.membershipcontainer+json":
            return 400, ""
        users, first = list(self.courses[course].values()), int(call.query.get("from", 0))
        size = 50 if self.canvas else int(call.query.get("limit", len(users)))
        members = [
            {
                "status": "Active",
                "user_id": user.sub,
                "roles": [r if self.canvas else r.rpartition("#")[2] for r in user.roles],
                "name": user.name,
                "email": user.email,
                "lis_person_sourcedid": user.school_id,
            }
            for user in users[first : first + size]
        ]
        links = {"first": 0} | ({"next": first + size} if first + size < len(users) else {})
        link = ",".join(
            f'<{self.url}{call.path}?{urlencode({"limit": size, "from": start})}>; rel="{name}"'
            for name, start in links.items()
        )
        return 200, {"id": call.path, "members": members}, {"Link": link}
