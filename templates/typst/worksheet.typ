{% extends "typst/sheet.typ" %}

{% block answer %}
{% if part.axes %}
#picture({{ part.axes.file }}, {{ part.axes.width_cm }} * 1cm, {{ part.axes.alt }}, none)
{% endif %}
#answer-line(
  {{ label }},
  {{ part.space_cm }} * 1cm,
  {{ part.blank_cm }} * 1cm,
  {% if part.symbols %}aside[you may use #{{ part.spelled_symbols }}.join(", ")]{% else %}none{% endif %},
  {{ part.unit }},
)
{% endblock %}
