// Sends each chosen file at once, and names it on a line of the answer. Each part that takes
// files loads this script, and the first load serves them all.
"use strict";
for (const area of document.querySelectorAll(".uploads:not([data-ready])")) {
  area.dataset.ready = "";
  const part = area.closest(".part");
  const text = part.querySelector("textarea");
  const [list, chooser, status] = ["ul", "input", "[role=status]"].map((s) => area.querySelector(s));
  const isNamed = (item) => text.value.includes(item.dataset.line);
  let sending = 0;

  const refresh = () => {
    for (const item of list.children) {
      const button = item.querySelector("button");
      item.querySelector(".small").textContent = isNamed(item) ? "" : "not in your answer";
      button.textContent = isNamed(item) ? "Remove" : "Put back";
      button.setAttribute("aria-label", `${button.textContent} ${item.querySelector("a").textContent}`);
      button.hidden = text.readOnly;
    }
  };

  const name = (item, wanted) => {
    const line = item.dataset.line;
    if (wanted === isNamed(item)) return;
    text.value = wanted
      ? `${text.value.trimEnd()}\n${line}\n`.trimStart()
      : text.value.replaceAll(`${line}\n`, "").replaceAll(line, "");
    text.dispatchEvent(new Event("input", { bubbles: true }));
  };

  const say = (message, tone = "") => {
    const notice = document.createElement("p");
    notice.className = `notice ${tone}`;
    notice.append(message);
    status.replaceChildren(notice);
  };

  const send = async (file) => {
    const { address, part: id, most, largest } = area.dataset;
    if (file.size > Number(largest)) throw new Error(`“${file.name}” is larger than ${largest / 1e6} MB. Scale it down.`);
    if ([...list.children].filter(isNamed).length >= Number(most)) {
      throw new Error(`“${file.name}” was not added: an answer may have at most ${most} files.`);
    }
    const body = new FormData();
    for (const field of ["pass", "csrfmiddlewaretoken"]) {
      if (text.form.elements[field]) body.set(field, text.form.elements[field].value);
    }
    body.set("attach", id);
    body.set(text.name, text.value);
    body.set(chooser.name, file);
    let response, reply;
    try {
      response = await fetch(address.split("?")[0], { method: "POST", body, headers: { Accept: "application/json" } });
      reply = await response.json();
    } catch {
      const cause = response?.status === 413 ? "it is too large for this site" : "the site did not answer. Choose it again";
      throw new Error(`“${file.name}” was not added: ${cause}.`);
    }
    if (!response.ok) throw new Error(reply.detail);
    if (reply.pass) text.form.elements.pass.value = reply.pass;
    const item = document.createRange().createContextualFragment(reply.files).firstElementChild;
    if (![...list.children].some((old) => old.dataset.line === item.dataset.line)) list.append(item);
    name(item, true);
  };

  chooser?.addEventListener("change", async () => {
    const [files, faults] = [[...chooser.files], []];
    chooser.value = "";
    if (!files.length) return;
    sending += 1;
    for (const file of files) {
      say(`Sending “${file.name}”…`);
      await send(file).catch((error) => faults.push(error.message));
    }
    sending -= 1;
    if (faults.length) say(faults.join(" "), "error");
    else say("Stored. Submit this part to hand it in.");
  });

  // An answer that went now would lack the file that is on its way.
  const holdBack = (event) => {
    const submits = event.type === "click" ? event.target.closest("[name=check]") : event.key === "Enter" && (event.ctrlKey || event.metaKey);
    if (!submits) return;
    if (!sending) return status?.replaceChildren();
    event.preventDefault();
    event.stopPropagation();
    say("A file is still being sent. Submit when it is stored.", "warning");
  };
  part.addEventListener("click", holdBack, true);
  part.addEventListener("keydown", holdBack, true);
  // Choosing a file is no edit of the text, and Enter there opens the chooser.
  for (const type of ["input", "keydown"]) chooser?.addEventListener(type, (event) => event.stopPropagation());

  list.addEventListener("click", (event) => {
    const item = event.target.closest("button")?.closest("li");
    if (item && !text.readOnly) name(item, !isNamed(item));
  });
  text.addEventListener("input", refresh);
  new MutationObserver(() => {
    if (chooser) chooser.closest(".field").hidden = text.readOnly;
    refresh();
  }).observe(text, { attributeFilter: ["readonly"] });
  refresh();
}
