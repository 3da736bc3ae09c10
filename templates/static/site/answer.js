// Adds to the answer form, which also works without it: readings as one types, checking
// without a reload, drafts that save themselves, answers that are sent until they arrive, and
// buttons for symbols.
"use strict";
(() => {
  const form = document.getElementById("answers");
  const GREEK = {
    alpha: "α", beta: "β", gamma: "γ", delta: "δ", epsilon: "ε", zeta: "ζ", eta: "η", theta: "θ",
    kappa: "κ", lambda: "λ", mu: "μ", nu: "ν", xi: "ξ", pi: "π", rho: "ρ", sigma: "σ", tau: "τ",
    phi: "φ", chi: "χ", psi: "ψ", omega: "ω", Gamma: "Γ", Delta: "Δ", Theta: "Θ", Lambda: "Λ",
    Phi: "Φ", Psi: "Ψ", Omega: "Ω",
  };
  const OFFLINE = "The site did not answer. Try again.";
  const WAITING =
    "The site did not answer, so this answer has not arrived yet. It is being sent again, " +
    "at no extra attempt. It counts from when it arrives.";
  // A failure that may pass, unlike a refusal.
  class NoAnswer extends Error {}

  // The labels of the parts whose answers have not arrived.
  const outbox = new Set();
  function setWaiting(label, waits) {
    const banner = document.getElementById("outbox");
    if (outbox.has(label) === waits) return;
    outbox[waits ? "add" : "delete"](label);
    banner.hidden = !outbox.size;
    banner.textContent = `Not arrived yet: ${[...outbox].join(", ")}. Keep this page open.`;
  }
  addEventListener("beforeunload", (event) => outbox.size && event.preventDefault());

  // Text that the site does not have yet. Storage may be refused, as it is in some frames.
  const pending = {
    key: (field) => `${location.pathname}:${new URL(form.action).searchParams.get("v")}:${field}`,
    get(field) {
      try { return sessionStorage.getItem(this.key(field)); } catch { return null; }
    },
    set(field, text) {
      try {
        if (text === null) sessionStorage.removeItem(this.key(field));
        else sessionStorage.setItem(this.key(field), text);
      } catch { /* the site's own drafts remain */ }
    },
  };

  function address(text) {
    const url = new URL(text, location.href);
    url.searchParams.delete("pass"); // the form's is newer
    return url;
  }

  async function send(url, fields) {
    const body = new URLSearchParams(fields);
    for (const name of ["pass", "csrfmiddlewaretoken"]) {
      if (form.elements[name]) body.set(name, form.elements[name].value);
    }
    let response, reply;
    try {
      response = await fetch(address(url), {
        method: "POST", body, headers: { Accept: "application/json" },
        // A browser refuses to keep a request of more than 64 KiB alive.
        keepalive: url === form.dataset.drafts && `${body}`.length < 60000,
        signal: AbortSignal.timeout?.(30000),
      });
      reply = await response.json();
    } catch {
      throw new NoAnswer(OFFLINE);
    }
    if (response.status >= 500 || response.status === 429) throw new NoAnswer(reply.detail);
    if (!response.ok) throw new Error(reply.detail);
    if (reply.pass) renewToken(reply.pass);
    return reply;
  }

  function renewToken(token) {
    form.elements.pass.value = token;
    const here = new URL(location.href);
    here.searchParams.set("pass", token);
    try { history.replaceState(null, "", here); } catch { /* Safari limits how often */ }
    for (const link of document.querySelectorAll('a[href*="pass="]')) {
      const url = new URL(link.href);
      url.searchParams.set("pass", token);
      if (url.origin === location.origin) link.href = url;
    }
  }

  let typesetting = Promise.resolve();
  function show(element, html) {
    window.MathJax?.typesetClear?.([element]);
    element.innerHTML = html;
    typesetting = typesetting.then(() => window.MathJax?.typesetPromise?.([element])).catch(() => {});
  }

  function showMark(part, { feedback, history, tally, tone, words }) {
    if (!part) return;
    show(part.querySelector(".feedback"), feedback);
    part.querySelector(".tally").textContent = tally;
    if (!tone) return;
    part.querySelector(".history").innerHTML = history;
    const pip = document.querySelector(`.pip[href="#${part.id}"]`);
    pip.className = `pip ${tone}`;
    pip.lastElementChild.textContent = ` ${words}`;
  }

  function debounced(action, milliseconds) {
    let timer;
    const later = () => { later.cancel(); timer = setTimeout(action, milliseconds); };
    later.cancel = () => clearTimeout(timer);
    return later;
  }

  function addKeys(toolbar, input) {
    const names = toolbar.dataset.names.split(" ").filter(Boolean);
    const own = names.map((name) => name.replace(/^[A-Za-z]+/, (word) => GREEK[word] ?? word));
    const signs = names.length ? ["π", "√(", "^", "/", "(", ")"] : ["×10^", "/", "^", "°", "π", "μ"];
    signs.unshift(...(toolbar.dataset.signs ?? "").split(" ").filter(Boolean));
    for (const text of [...own, ...signs]) {
      const button = document.createElement("button");
      const [base, ...index] = text.split("_");
      button.type = "button";
      button.tabIndex = toolbar.children.length ? -1 : 0;
      button.className = own.includes(text) ? "named" : "";
      button.append(base === "√(" ? "√" : base);
      if (index.length) button.appendChild(document.createElement("sub")).append(index.join(","));
      button.setAttribute("aria-label", `Insert ${text}`);
      // The box keeps the focus, so a phone's keyboard stays up.
      button.addEventListener("mousedown", (event) => event.preventDefault());
      button.addEventListener("click", () => {
        const joined = /^\p{L}/u.test(text) && /[\p{L}\d]$/u.test(input.value.slice(0, input.selectionStart));
        input.setRangeText((joined ? " " : "") + text, input.selectionStart, input.selectionEnd, "end");
        input.focus();
        input.dispatchEvent(new Event("input", { bubbles: true }));
      });
      toolbar.append(button);
    }
    // One stop for Tab, and the arrow keys within.
    toolbar.addEventListener("keydown", (event) => {
      const buttons = [...toolbar.children];
      const at = buttons.indexOf(event.target);
      const to = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
      if (to === undefined) return;
      event.preventDefault();
      const next = buttons.at(to % buttons.length);
      event.target.tabIndex = -1;
      next.tabIndex = 0;
      next.focus();
    });
  }

  function enhance(part) {
    const field = part.dataset.field;
    const button = part.querySelector('button[name="check"]');
    const input = part.querySelector('input[type="text"], textarea');
    const options = [...part.querySelectorAll(".choices label input")];
    const [toolbar, reading, feedback] = [".keys", ".reading", ".feedback"].map((s) => part.querySelector(s));
    const value = () => input?.value ?? options.filter((o) => o.checked).map((o) => o.value).join(", ");
    let locked = button.disabled;
    let busy = false;
    let edits = 0;
    const queued = `queued:${field}`;
    if (locked && pending.get(queued) === null) return;

    const read = debounced(async () => {
      const asked = edits;
      let html = "";
      if (value().trim()) {
        html = await send(form.dataset.read, { read: button.value, [field]: value() })
          .then((reply) => reply.reading, () => "");
      }
      if (asked === edits) show(reading, html);
    }, 250);

    async function saveNow() {
      save.cancel();
      const text = value();
      if (!form.dataset.drafts || !unsaved) return;
      try {
        await send(form.dataset.drafts, { [field]: text });
        if (text === value()) { unsaved = false; pending.set(field, null); }
      } catch { /* it stays pending, and goes with the next edit or reload */ }
    }
    const save = debounced(saveNow, 1500);
    let unsaved = false;

    function edited() {
      edits += 1;
      unsaved = true;
      pending.set(field, value());
      if (form.dataset.drafts) part.toggleAttribute("data-unsent", value().trim() !== "");
      if (toolbar && input.rows) input.rows = Math.max(input.rows, Math.min(value().split("\n").length + 1, 24));
      if (reading) read();
      save();
    }

    // The answer that has not arrived. Sending it again is safe: the site knows a repeat.
    let waiting = null;
    let failures = 0;
    let retry;
    function setQueued(text) {
      waiting = text;
      pending.set(queued, text);
      clearTimeout(retry);
    }
    const sendAgain = () => waiting !== null && !busy && deliver(waiting, true);
    const check = () => locked || busy || deliver(value(), value() === waiting);
    addEventListener("online", sendAgain);

    async function deliver(text, again) {
      busy = true;
      read.cancel();
      // It is no longer what the box holds, if the student typed on while it waited.
      const asked = text === value() ? (edits += 1) : -1;
      // Before it is sent, since the page may be reloaded meanwhile.
      if (form.dataset.drafts) setQueued(text);
      // In practice nothing is stored, so the earlier parts go along to be carried forward.
      const fields = form.dataset.drafts ? [[field, text]] : [...new FormData(form)];
      button.setAttribute("aria-disabled", "true");
      try {
        if (again) fields.push(["again", "yes"]);
        const reply = await send(form.action, [...fields, ["check", button.value]]);
        setQueued(null);
        // If it came too late, staff can still see it as a draft.
        if (again) saveNow();
        showMark(part, reply);
        // Later parts that now follow from this answer.
        for (const other of reply.others ?? []) showMark(document.getElementById(other.anchor), other);
        if (reply.tone) document.getElementById("total").textContent = reply.total;
        if (asked === edits && reading) show(reading, "");
        if (asked === edits && reply.taken && form.dataset.drafts) {
          // A draft still to be saved goes too, or an older one could come back after a repeat.
          pending.set(field, null);
          part.removeAttribute("data-unsent");
        }
        locked = reply.locked;
        // Read-only and not disabled, which would throw away the keyboard's place.
        if (input) input.readOnly = locked;
        if (locked && toolbar) toolbar.hidden = true;
      } catch (error) {
        if (!(error instanceof NoAnswer)) setQueued(null);
        const notice = document.createElement("p");
        notice.className = "notice error";
        notice.append(waiting === null ? error.message : WAITING);
        if (feedback.textContent !== notice.textContent) show(feedback, notice.outerHTML);
      }
      failures = waiting === null ? 0 : failures + 1;
      // Spread out, so that a class does not return to a restarted site all at once.
      if (failures) retry = setTimeout(sendAgain, Math.min(failures, 5) * (1000 + 1000 * Math.random()));
      setWaiting(part.id.slice(1), waiting !== null);
      busy = false;
      if (!locked) button.removeAttribute("aria-disabled");
    }

    button.addEventListener("click", (event) => { event.preventDefault(); check(); });
    part.addEventListener("input", edited);
    part.addEventListener("keydown", (event) => {
      // In a text area Enter starts a new line, so there it takes Ctrl or Cmd as well.
      const sends = event.target.matches(event.ctrlKey || event.metaKey ? "input, textarea" : "input");
      if (event.key !== "Enter" || !sends || event.isComposing) return;
      event.preventDefault();
      check();
    });
    for (const option of options) option.addEventListener("click", (event) => locked && event.preventDefault());
    document.addEventListener("visibilitychange", () => document.hidden && saveNow());
    if (toolbar) {
      addKeys(toolbar, input);
      // It stays once shown: closing it would move the page under a finger.
      input.addEventListener("focus", () => { toolbar.hidden = locked; });
    }

    const kept = pending.get(field);
    if (kept !== null && kept !== value()) {
      if (input) input.value = kept;
      for (const option of options) option.checked = kept.split(", ").includes(option.value);
      edited();
    }
    waiting = pending.get(queued);
    sendAgain();
  }

  // The page ends with the parts that are typed and not submitted, which would earn nothing.
  const reminder = document.getElementById("reminder");
  if (reminder) {
    new MutationObserver(() => {
      const links = [...reminder.querySelectorAll("a")];
      for (const link of links) link.hidden = !form.querySelector(`${link.hash}[data-unsent]`);
      reminder.hidden = links.every((link) => link.hidden);
    }).observe(form, { subtree: true, attributeFilter: ["data-unsent"] });
  }

  // Straight into the box, past the formulas of its question, which each take a Tab.
  document.getElementById("to-answers")?.addEventListener("click", (event) => {
    const boxes = form.querySelector(event.target.hash).querySelectorAll('input, textarea, [tabindex="0"].pad');
    const box = [...boxes].find((one) => one.offsetParent);
    if (!box) return;
    event.preventDefault();
    box.focus();
  });

  document.body.classList.add("scripted");
  form.querySelectorAll(".part").forEach(enhance);
})();
