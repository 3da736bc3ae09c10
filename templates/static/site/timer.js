// Counts down a time limit. The site keeps the real time: this only shows it.
"use strict";
(() => {
  const timer = document.getElementById("timer");
  if (!timer) return;
  const [clock, ending, alert] = timer.children;
  // From when the page arrived, so that a computer whose clock is wrong shows the right time.
  const arrived = performance.getEntriesByType("navigation")[0]?.responseStart ?? 0;
  const end = Date.now() - (performance.now() - arrived) + 1000 * timer.dataset.seconds;
  const two = (count) => String(Math.floor(count)).padStart(2, "0");

  function tick() {
    const left = Math.max(0, Math.floor((end - Date.now()) / 1000));
    const hours = left >= 3600 ? `${Math.floor(left / 3600)}:` : "";
    clock.textContent = `${hours}${two((left / 60) % 60)}:${two(left % 60)} left`;
    const warning = left > 300 ? "" : left ? "Submit what you have typed." : "Your time is up.";
    if (alert.textContent !== warning) alert.textContent = warning;
    timer.classList.toggle("warning", warning !== "");
    if (left) setTimeout(tick, 500);
  }
  ending.hidden = true;
  tick();
})();
