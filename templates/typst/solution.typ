{% extends "typst/sheet.typ" %}

{% block answer %}
{% if part.solution %}
#block(sticky: true, worked({{ part.solution }}))
{% endif %}
{% if part.answer_figure %}
#block(width: 100%, sticky: true, picture({{ part.answer_figure.file }}, {{ part.answer_figure.width_cm }} * 1cm, {{ part.answer_figure.alt }}, none))
{% endif %}
#key({{ label }}, {{ part.answer }})
{% endblock %}
