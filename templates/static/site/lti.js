// The steps of a launch that only a browser can take; see grader/web/lti/protocol/logins.py.
"use strict";

(() => {
  const box = document.querySelector("[data-step]");
  const { step, name, proof, storage, lms } = box.dataset;
  const element = (id) => document.getElementById(id);
  const host = window.parent === window ? window.opener : window.parent;

  // Resolves to the reply, or to null if none comes: Canvas's mobile apps never answer.
  function ask(frame, origin, message, seconds) {
    return new Promise((resolve) => {
      const id = `${name}-${Math.random()}`;
      window.addEventListener("message", (event) => {
        const trusted = event.source === frame && (origin === "*" || event.origin === origin);
        const reply = event.data;
        if (trusted && reply?.message_id === id && reply.subject === `${message.subject}.response`) {
          resolve(reply.error ? null : reply);
        }
      });
      setTimeout(() => resolve(null), seconds * 1000);
      frame.postMessage({ ...message, message_id: id }, origin);
    });
  }

  // LTI Platform Storage. Only the LMS's own origin is ever given the proof, or believed.
  async function platform(message) {
    if (!host || !storage) return null;
    try {
      const able = await ask(host, "*", { subject: "lti.capabilities" }, 2);
      const offer = able?.supported_messages?.find((each) => each.subject === message.subject);
      const target = offer?.frame ?? storage;
      const frame = target === "_parent" ? host : host.frames[target];
      return await ask(frame, lms, message, offer ? 4 : 2);
    } catch {
      return null; // There is no such frame.
    }
  }

  // Where storage is blocked, merely touching it throws.
  function attempt(action) {
    try { return action(); } catch { return null; }
  }

  function show(id) {
    for (const part of box.children) part.hidden = part.id !== id;
  }

  const steps = {
    async login() {
      const inSession = attempt(() => {
        sessionStorage.setItem(name, proof);
        return sessionStorage.getItem(name) === proof;
      });
      const kept = attempt(() => document.cookie.includes(proof))
        || await platform({ subject: "lti.put_data", key: name, value: proof })
        || inSession;
      if (kept || window.parent === window) return location.replace(element("onward").href);
      show("blocked");
      element("window").addEventListener("click", () => setTimeout(show, 0, "opened"));
    },

    async confirm() {
      const own = attempt(() => sessionStorage.getItem(name));
      const stored = own ?? (await platform({ subject: "lti.get_data", key: name }))?.value;
      box.elements.proof.value = stored ?? "";
      box.submit();
    },

    return() {
      box.submit();
    },

    registered() {
      (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
    },
  };
  steps[step]();
})();
