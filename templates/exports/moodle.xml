{% import "exports/quiz.html" as html with context %}
{% macro heading(variant, part) %}
<hr>
<p><strong>Part {{ part.typeset.letter }}</strong>{% if part.fields %} ({{ points_text(part.points) }}){% endif %}</p>
{{ part.typeset.ask }}
{% if part.task %}
<p><em>{{ part.task }}</em></p>
{% endif %}
{% endmacro %}
{% macro question(variant) %}
{{ shielded(html.statement(variant.typeset)) }}
{% if variant.parts | map(attribute="fields") | sum(start=()) | selectattr("spans", "defined") | list %}
<p><em>Type only a number in each box. Any unit or power of ten stands after the box.{% if settings.decimal == "comma" %} Type a decimal point, as in 2.5, and not a comma.{% endif %}</em></p>
{% endif %}
{% for part in variant.parts %}
{% if part.is_essay %}
<hr>
<p><strong>Part {{ part.typeset.letter }}</strong> (answered in a question of its own)</p>
{{ shielded(part.typeset.ask) }}
{% else %}
{{ shielded(heading(variant, part)) }}
{% for field in part.fields %}
<div>{% if field.label %}{{ field.label }}: {% endif %}{{ cloze(field, weight(variant, part)) }}
{%- if field.spans is defined and field.scale %} {{ shielded(typesetter.math(("\\times " if field.power else "") ~ field.scale)) }}{% endif %}</div>
{% if field.spans is defined and field.power %}
<p><small>{{ shielded(html.scaling(field)) }}</small></p>
{% endif %}
{% endfor %}
{% endif %}
{% endfor %}
{% endmacro %}
{% macro essay(variant, place) %}
{{ html.statement(variant.typeset) }}
{{ html.context(variant.parts[:place]) }}
{{ heading(variant, variant.parts[place]) }}
{{ html.figures([variant.parts[place].typeset.axes] | select) }}
{% endmacro %}
{% macro solutions(variant) %}
{% for part in variant.parts if part.typeset.answer and not part.is_essay %}
<p><strong>Part {{ part.typeset.letter }}</strong></p>
{{ html.solution(part, part.fields) }}
{% endfor %}
{{ html.figures(variant.typeset.solution_figures) }}
{% endmacro %}
{% macro files(pictures) %}
{% for picture in pictures | unique(attribute="file") %}
<file name="{{ picture.file }}" path="/" encoding="base64">{{ encoded(picture.data) }}</file>
{% endfor %}
{% endmacro %}
<?xml version="1.0" encoding="UTF-8"?>
<quiz>
{% if settings.instructions %}
<question type="category">
<category><text>{{ category(settings.title) }}</text></category>
</question>
<question type="description">
<name><text>Instructions</text></name>
<questiontext format="html"><text>{{ cdata(shielded(typesetter.prose(settings.instructions))) }}</text></questiontext>
</question>
{% endif %}
{% for problem in quiz.problems %}
{% for variant in problem.variants if variant.automatic %}
{% if loop.first %}
<question type="category">
<category><text>{{ category(settings.title, problem.name) }}</text></category>
</question>
{% endif %}
<question type="cloze">
<name><text>{{ name(problem.name) }}, variant {{ "%03d" | format(variant.number) }}</text></name>
<questiontext format="html">
<text>{{ cdata(question(variant)) }}</text>
{{ files(variant.typeset.figures) -}}
</questiontext>
<generalfeedback format="html">
<text>{{ cdata(shielded(solutions(variant))) }}</text>
{{ files(variant.typeset.solution_figures) -}}
</generalfeedback>
<penalty>0</penalty>
<hidden>0</hidden>
</question>
{% endfor %}
{% for first in problem.variants[0].parts %}
{% set place, title = loop.index0, essay_name(problem, first) %}
{% for variant in problem.variants if first.is_essay %}
{% set part = variant.parts[place] %}
{% if loop.first %}
<question type="category">
<category><text>{{ category(settings.title, title) }}</text></category>
</question>
{% endif %}
<question type="essay">
<name><text>{{ name(title) }}, variant {{ "%03d" | format(variant.number) }}</text></name>
<questiontext format="html">
<text>{{ cdata(shielded(essay(variant, place))) }}</text>
{{ files((variant.typeset.figures + (part.typeset.axes,)) | select) -}}
</questiontext>
{% for reader in ("generalfeedback", "graderinfo") %}
<{{ reader }} format="html">
<text>{{ cdata(shielded(html.solution(part, ()))) if part.typeset.answer else "" }}</text>
{{ files([part.typeset.answer_figure] | select) -}}
</{{ reader }}>
{% endfor %}
<defaultgrade>{{ format_points(part.points, 4) }}</defaultgrade>
<penalty>0</penalty>
<hidden>0</hidden>
<responseformat>editor</responseformat>
<responserequired>0</responserequired>
<responsefieldlines>15</responsefieldlines>
<attachments>3</attachments>
<attachmentsrequired>0</attachmentsrequired>
<responsetemplate format="html"><text></text></responsetemplate>
</question>
{% endfor %}
{% endfor %}
{% endfor %}
</quiz>
