// The fonts, colours and building blocks of a sheet.
#let accent = rgb("#1b4a7a")
#let muted = luma(32%)
#let tint = rgb("#f1f5f9")

#let fonts = (
  // New Computer Modern has Devanagari letters but shapes them wrongly, so Noto goes first.
  (name: "Noto Sans Devanagari", covers: regex("[\u{900}-\u{97f}]")),
  "New Computer Modern", "Libertinus Serif", "Noto Sans Arabic", "Noto Sans CJK JP", "OpenMoji",
)

#let indent = 1.9em
#let aside(body) = text(size: 0.82em, fill: muted, body)
#let blank(width) = box(width: width, height: 0.8em, baseline: 0.2em, stroke: (bottom: 0.5pt))
#let page-number = context counter(page).display("1 / 1", both: true)
#let tag(body) = text(fill: accent, weight: "bold", body)

// Without the box, a right-to-left name would reorder the numbers beside it.
#let person(name) = box(text(hyphenate: false, name))

#let picture(file, width, alt, caption) = figure(
  image(file, width: width, alt: alt),
  caption: caption,
  numbering: none,
)

#let constants(values) = block(width: 100%, fill: tint, inset: (x: 0.8em, y: 0.6em), breakable: false, sticky: true, {
  set text(size: 0.9em)
  set par(leading: 0.75em)
  aside[Use]
  for value in values {
    h(1.3em, weak: true)
    box(value)
    [ ]
  }
})

#let question(letter, points, body) = block(above: 1.25em, sticky: true, grid(
  columns: (indent, 1fr, 4.2em),
  [(#letter)], body, align(right, text(top-edge: 0.83em, aside(points))),
))

#let option(letter, body, several: false, marked: false) = block(above: 0.9em, breakable: false, grid(
  columns: (indent, 1.9em, 1fr),
  none,
  place(dy: -0.28em, box(
    width: 1.25em, height: 1.25em, radius: if several { 15% } else { 50% },
    stroke: 0.5pt, fill: if marked { accent },
    align(center + horizon, text(size: 0.75em, fill: if marked { white } else { black }, letter)),
  )),
  body,
))

// Every line ends at the margin, with its unit if it has one. A width of 0 leaves only the room.
#let answer-line(label, room, width, before, unit) = block(above: 0pt, breakable: false, width: 100%, {
  v(room + 1.6em)
  let unit = if unit != none { h(0.4em) + unit }
  let line = if width > 0cm { h(0.9em) + box(width: width, tag(label) + h(0.5em) + blank(1fr) + unit) }
  align(right, [#before#line])
})

#let worked(body) = pad(left: indent, block(
  width: 100%, inset: (left: 0.8em, y: 0.25em), stroke: (left: 1pt + accent.lighten(70%)), body,
))

#let key(label, answer) = pad(left: indent, block(
  width: 100%, fill: tint, inset: (x: 0.8em, y: 0.6em), breakable: false,
  par(tag(label) + h(1em) + text(top-edge: "bounds", bottom-edge: "bounds", answer)),
))
