// Keys for marking a class quickly. They act only while the focus is in the marker's form, which
// also works without them.
"use strict";
(() => {
  const form = document.getElementById("mark");
  const { points, comment } = form.elements;
  const items = [...form.querySelectorAll("[name=item]")];
  const first = items[0] ?? points;
  let changed = false;

  function showSum() {
    const ticked = items.filter((item) => item.checked);
    const sum = ticked.reduce((total, item) => total + Number(item.dataset.points), 0);
    points.placeholder = ticked.length ? Number(sum.toFixed(4)) : "";
  }

  function giveAll(all) {
    for (const item of items) item.checked = all;
    points.value = !all ? "0" : items.length ? "" : Number(form.dataset.worth);
    changed = true;
    showSum();
  }

  const go = (way) => document.querySelector(`a[rel=${way}]`)?.click();
  const KEYS = {
    f: () => giveAll(true),
    c: () => comment.focus(),
    p: () => { points.focus(); points.select(); },
    j: () => go("next"),
    k: () => go("prev"),
  };

  function actionFor({ key, target, ctrlKey, metaKey, altKey, repeat }) {
    if (key === "Escape") return () => first.focus();
    if (key === "Enter" && repeat) return () => {};
    if (key === "Enter" && (ctrlKey || metaKey)) return () => form.querySelector("[value=save]").click();
    if (target === comment || ctrlKey || metaKey || altKey) return undefined;
    if (!/^\d$/.test(key)) return KEYS[key];
    if (target === points) return undefined;
    return key === "0" ? () => giveAll(false) : () => items[key - 1]?.click();
  }

  form.addEventListener("keydown", (event) => {
    const action = !event.isComposing && actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
  form.addEventListener("input", (event) => {
    changed = true;
    // Points that were typed earlier would silently outrank the new ticks.
    if (items.includes(event.target)) points.value = "";
    showSum();
  });
  form.addEventListener("submit", () => { changed = false; });
  addEventListener("beforeunload", (event) => changed && event.preventDefault());

  for (const button of form.querySelectorAll(".reuse button")) {
    button.addEventListener("click", () => {
      comment.value = `${comment.value} ${button.textContent}`.trim();
      changed = true;
      comment.focus();
    });
  }
  for (const button of document.querySelectorAll("[data-rotate]")) {
    const photo = button.closest("figure").querySelector(".photo");
    button.addEventListener("click", () => { photo.dataset.turns = (Number(photo.dataset.turns ?? 0) + 1) % 4; });
  }
  for (const element of document.querySelectorAll(".reuse, .shortcuts, [data-rotate]")) element.hidden = false;
  showSum();
  first.focus({ preventScroll: true });
})();
