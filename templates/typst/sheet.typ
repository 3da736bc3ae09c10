{#- What worksheets and solutions share. Each {{ value }} is a Typst value: put # before it in markup. -#}
{% include "typst/style.typ" %}
{% set title = sheet.title | replace("'", "’") %}
{% set copy = "" if sheet.name else "Sheet " %}
{% set owner = sheet.name if sheet.name and sheet.name != sheet.id else "" %}
#set document(title: {{ sheet.title ~ (": solutions" if sheet.solutions else "") }}, date: none)
#set text(font: fonts, size: 10.5pt, lang: "en")
// Ragged right: a formula that cannot break would stretch a justified line.
#set par(linebreaks: "optimized", leading: 0.7em, spacing: 1em)
#set page(
  paper: {{ "us-letter" if sheet.paper == "letter" else sheet.paper }},
  margin: (x: 2.3cm, top: 2.1cm, bottom: 2.4cm),
  // Looked up, because Typst reuses no layout from the last sheet if a set rule differs.
  footer: context query(<footer>).map(it => it.value).join(),
)
#set list(indent: 0.6em)
#set enum(indent: 0.6em)
#set table(stroke: (_, y) => (bottom: if y == 0 { 0.6pt } else { 0.3pt + luma(75%) }), inset: (x: 0.8em, y: 0.5em))
#show table: set align(center)
#show raw: set text(size: 1.1em)
// Something to type is kept on one line, unless it is too long for that.
#show raw.where(block: false): it => if it.text.len() <= 30 { box(it) } else { it }
#show link: set text(fill: accent)
#show figure: set block(above: 1.1em, below: 1.1em)
#show figure.caption: set text(size: 0.88em)
#show heading: set text(fill: accent, hyphenate: false)
#show heading.where(level: 1): set text(size: 19pt)
#show heading.where(level: 2): set text(size: 11.5pt)
{% block setup %}{% endblock %}

#metadata({
  set text(size: 8.5pt, fill: muted)
{% block footer %}
{% if owner %}
  person({{ owner | truncate(60, true, "…") }})
  h(1em)
{% endif %}
  person({{ copy ~ sheet.id | truncate(40, true, "…") }})
  h(1fr)
  page-number
{% endblock %}
}) <footer>

{% block masthead %}
#grid(
  columns: (1fr, auto),
  align: bottom,
  {
    smallcaps({{ sheet.course }})
    h(1fr)
    {{ "Worked solutions" if sheet.solutions else "" }}
    block(above: 1.5em, below: 1.35em, heading(level: 1, {{ title }}))
{% if owner %}
    person({{ owner }})
    h(1em)
{% elif not sheet.name and not sheet.solutions %}
    v(0.5em)
    [Name #blank(7cm)#h(1em)]
{% endif %}
    text(fill: muted, person({{ copy ~ sheet.id }}))
    h(1fr)
    box({{ sheet.points }})
{% if sheet.due and not sheet.solutions %}
    parbreak()
    [Due #{{ sheet.due }}]
{% endif %}
  },
{% if sheet.qr_code %}
  pad(left: 0.9cm, image({{ sheet.qr_code.file }}, width: {{ sheet.qr_code.width_cm }} * 1cm, alt: {{ sheet.qr_code.alt }})),
{% endif %}
)
{% if sheet.link %}
#block(above: 1em, par(aside[Answer online with your own link: #link({{ sheet.link }}, raw({{ sheet.link }}))]))
{% endif %}
#block(above: 1em, line(length: 100%, stroke: 0.5pt + accent))
{% endblock %}

{% if sheet.instructions and not sheet.solutions %}
#{{ sheet.instructions }}
{% endif %}

{% if sheet.conventions %}
#block(above: 1em, par(aside({{ sheet.conventions }})))
{% endif %}

{% for problem in sheet.problems %}
{% set number = loop.index %}
#block(above: 2em, below: 1em, sticky: true, breakable: false, grid(
  columns: (1fr, 4.2em),
  heading(level: 2, [#{{ number }};.#h(0.6em)#{{ problem.title | replace("'", "’") }}]),
  align(right, text(top-edge: 0.92em, aside({{ problem.points }}))),
))
#block(width: 100%, sticky: true, {{ problem.text }})
{% if problem.constants %}
#constants({{ problem.constants }})
{% endif %}
{% for figure in problem.figures %}
#block(width: 100%, above: 1.1em, below: 1.1em, sticky: true, picture({{ figure.file }}, {{ figure.width_cm }} * 1cm, {{ figure.alt }}, {{ figure.caption }}))
{% endfor %}
{% for part in problem.parts %}
{% set label = number ~ part.letter %}
#question({{ part.letter }}, {{ part.points }}, {{ part.ask }}{% if part.note %} + block(above: 0.7em, aside({{ part.note }})){% endif %})
{% if part.options %}
#block(above: 0.8em, sticky: true, {
{% for option in part.options %}
  option({{ option.letter }}, {{ option.text }}, several: {{ part.several }}, marked: {{ option.correct == true }})
{% endfor %}
})
{% endif %}
{% block answer scoped %}{% endblock %}
{% endfor %}
{% for figure in problem.solution_figures %}
#picture({{ figure.file }}, {{ figure.width_cm }} * 1cm, {{ figure.alt }}, {{ figure.caption }})
{% endfor %}
{% endfor %}
{% block closing %}{% endblock %}
