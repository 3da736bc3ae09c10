// Follows background jobs, filters the catalogue, and previews a problem as it is typed.
"use strict";

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

async function ask(address, options = {}) {
  const reply = await fetch(address, { ...options, headers: { Accept: "application/json" } });
  const body = await reply.json();
  if (!reply.ok) throw Object.assign(new Error(body.detail), { status: reply.status });
  return body;
}

// Resolves to the job's last state, or to null once it is no longer wanted.
async function follow(address, show, wanted = () => true) {
  for (let wait = 300; wanted(); wait = Math.min(wait * 1.2, 2000)) {
    await pause(wait);
    try {
      const state = await ask(address);
      if (!wanted()) break;
      if (state.ended) return state;
      show(state.html);
    } catch (error) {
      if (error.status === 403 || error.status === 404) throw error;
      show("<p>The site is not answering. Still trying…</p>");
    }
  }
  return null;
}

for (const box of document.querySelectorAll("[data-job]")) {
  let shown;
  const show = (html) => html !== shown && (box.innerHTML = shown = html);
  follow(box.dataset.job, show).finally(() => location.reload());
}

const filter = document.getElementById("filter");
if (filter) {
  filter.parentElement.hidden = false;
  filter.addEventListener("input", () => {
    const words = filter.value.toLowerCase().split(/\s+/);
    for (const row of document.querySelectorAll("[data-words]")) {
      row.hidden = !words.every((word) => row.dataset.words.includes(word));
    }
    for (const group of document.querySelectorAll("[data-group]")) {
      group.hidden = !group.querySelector("[data-words]:not([hidden])");
    }
  });
}

const form = document.querySelector("form[data-live]");
if (form) {
  const [text, status, picture] = ["text", "findings", "picture"].map((id) => document.getElementById(id));
  let latest = 0;
  let draw = 0;
  let leaving = false;

  // The picture comes first, since the checks of many variants take longer.
  async function refresh(delay) {
    const turn = ++latest;
    const wanted = () => turn === latest;
    await pause(delay);
    for (const action of ["preview", "check"]) {
      if (!wanted()) return;
      status.textContent = action === "check" ? "Checking many variants…" : "Drawing the preview…";
      const body = new FormData(form);
      body.set("action", action);
      body.set("draw", draw);
      try {
        const { job } = await ask(form.dataset.live, { method: "POST", body });
        const state = await follow(job, () => {}, wanted);
        if (!state) return;
        status.innerHTML = state.html;
        if (!state.picture) return;
        window.MathJax?.typesetClear?.([picture]);
        picture.innerHTML = state.picture;
        window.MathJax?.typesetPromise?.([picture]);
      } catch (error) {
        if (wanted()) status.textContent = `There is no preview. ${error.message}`;
        return;
      }
    }
  }

  // Findings name lines, which a text box does not number.
  for (const name of ["keyup", "click"]) {
    text.addEventListener(name, () => {
      const line = text.value.slice(0, text.selectionStart).split("\n").length;
      document.getElementById("line").textContent = `You are on line ${line}.`;
    });
  }
  text.addEventListener("input", () => refresh(700));
  document.getElementById("redraw").addEventListener("click", (event) => {
    event.preventDefault();
    draw += 1;
    refresh(0);
  });
  form.addEventListener("submit", () => (leaving = true));
  addEventListener("beforeunload", (event) => {
    if (!leaving && text.value !== text.defaultValue) event.preventDefault();
  });
  refresh(0);
}
