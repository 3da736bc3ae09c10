// Drawing a sketch by mouse, finger or keyboard. The answer is always the text area's list of
// points: drawing adds to the text, and the picture is made from it. answer.js sends and saves it.
"use strict";
(() => {
  const SPACING = 0.012; // between the points that a stroke keeps, as a share of the axes
  const TAP = 0.015; // a stroke that stays this near its start is a tap
  const MOVES = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
  const clamp = (share) => Math.min(1, Math.max(0, share));
  const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

  // Between a share of an axis and the number that is typed for it.
  function scale([low, high, log]) {
    return {
      share: (n) => (log ? Math.log(n / low) / Math.log(high / low) : (n - low) / (high - low)),
      number(share) {
        if (log) return +(low * (high / low) ** share).toPrecision(4);
        const step = 10 ** (Math.floor(Math.log10(high - low)) - 3);
        return +(Math.round((low + share * (high - low)) / step) * step).toPrecision(10);
      },
    };
  }

  function enhance(sketch) {
    const { width, height, ...axes } = JSON.parse(sketch.dataset.pad);
    const [x, y] = [scale(axes.x), scale(axes.y)];
    const [pad, svg, ink, pen, tools, status, text] = [
      ".pad", "svg", ".ink", ".pen", ".tools", '[role="status"]', "textarea",
    ].map((selector) => sketch.querySelector(selector));
    const history = [];
    let stroke = null; // the points being dragged
    let pointer = null;
    let joining = false; // whether a tap or Space continues the last stroke
    let at = [0, 0.5];

    const written = ([across, up]) => `(${x.number(across)}, ${y.number(up)})`;
    const say = (words) => { status.textContent = words; };

    // Only plain numbers are pictured here. The site reads more, and says so below.
    function typedStrokes() {
      return text.value.replaceAll("−", "-").split("|").map((piece) =>
        [...piece.matchAll(/\(([^()]*)\)/g)]
          .map(([, pair]) => pair.split([/;/, /,\s/].find((mark) => mark.test(pair)) ?? ","))
          .map((pair) => pair.map((number) => Number(number.replace(",", "."))))
          .map(([across, up]) => [x.share(across), y.share(up)])
          .filter((point) => point.every(Number.isFinite)));
    }

    function paint() {
      const place = ([across, up]) => `${across * width} ${-up * height}`;
      const strokes = [...typedStrokes(), stroke ?? []].filter((points) => points.length);
      // The first point is given twice, so that a lone one shows as a dot.
      ink.setAttribute("d", strokes.map((s) => `M${[s[0], ...s].map(place).join(" ")}`).join(""));
      pen.setAttribute("transform", `translate(${place(at)})`);
    }

    function write(value) {
      text.value = value;
      text.dispatchEvent(new Event("input", { bubbles: true }));
    }

    function add(points, joined) {
      const before = text.value.trim();
      const after = before + (before ? (joined ? ", " : " | ") : "") + points.map(written).join(", ");
      if (after.length > text.maxLength) {
        paint();
        sketch.parentElement.querySelector(".reading").textContent =
          "There is no room for this stroke. Undo some others, or clear the sketch.";
        return;
      }
      history.push([text.value, joining]);
      joining = points.length === 1;
      write(after);
      say(joining ? `Added ${written(points[0])}` : "Added a stroke");
    }

    const actions = {
      undo() {
        // A sketch that came with the page has no history, so it loses its last stroke.
        const [value, joined] = history.pop() ?? [text.value.replace(/\s*\|?[^|]*$/, ""), false];
        joining = joined;
        write(value);
        say("Undone");
      },
      clear() {
        history.push([text.value, joining]);
        write("");
        say("Cleared");
      },
      lift() {
        joining = false;
        say("The next point starts a new branch");
      },
    };

    function placeOf(event) {
      const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
      return [clamp(point.x / width), clamp(-point.y / height)];
    }

    pad.addEventListener("pointerdown", (event) => {
      if (text.readOnly || event.button || stroke) return;
      pad.setPointerCapture(event.pointerId);
      [pointer, stroke] = [event.pointerId, [placeOf(event)]];
    });
    pad.addEventListener("pointermove", (event) => {
      if (!stroke || event.pointerId !== pointer) return;
      if (distance(placeOf(event), stroke.at(-1)) >= SPACING) stroke.push(placeOf(event));
      paint();
    });
    pad.addEventListener("pointerup", (event) => {
      if (!stroke || event.pointerId !== pointer) return;
      const points = [...stroke, placeOf(event)];
      [stroke, at] = [null, points.at(-1)];
      if (points.every((point) => distance(point, points[0]) < TAP)) add([points[0]], joining);
      else add(points, false);
    });
    pad.addEventListener("pointercancel", () => { stroke = null; paint(); });

    pad.addEventListener("keydown", (event) => {
      const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
      const command = event.ctrlKey || event.metaKey;
      if (text.readOnly || event.altKey || (command && key !== "z")) return;
      if (key in MOVES) {
        at = at.map((share, axis) => clamp(share + MOVES[key][axis] * (event.shiftKey ? 0.01 : 0.05)));
        say(written(at));
        paint();
      } else if (key === " " || key === "Enter") add([at], joining);
      else if (key === "Backspace" || command) actions.undo();
      else if (key === "b") actions.lift();
      else return;
      event.preventDefault();
    });
    tools.addEventListener("click", (event) => text.readOnly || actions[event.target.dataset.do]?.());
    text.addEventListener("input", (event) => {
      if (event.isTrusted) history.length = 0; // typing has the text area's own undo
      paint();
    });

    function showLock() {
      tools.hidden = text.readOnly;
      pad.classList.toggle("open", !text.readOnly);
    }
    new MutationObserver(showLock).observe(text, { attributeFilter: ["readonly"] });
    if (!text.readOnly) {
      // A screen reader passes the arrow keys on only to an application.
      pad.setAttribute("role", "application");
      pad.setAttribute("aria-label", pad.dataset.label);
      pad.setAttribute("aria-describedby", tools.querySelector("p").id);
      pad.tabIndex = 0;
    }
    sketch.querySelector("details").open = false;
    showLock();
    paint();
  }

  document.querySelectorAll(".sketch").forEach(enhance);
})();
