{% import "exports/quiz.html" as html with context %}
{% macro material(content) %}
<material><mattext texttype="text/html">{{ cdata(inline_math(content)) }}</mattext></material>
{%- endmacro %}
{% macro metadata(label, entry) %}
<qtimetadatafield><fieldlabel>{{ label }}</fieldlabel><fieldentry>{{ entry }}</fieldentry></qtimetadatafield>
{%- endmacro %}
{% macro question(item) %}
{% set part, field = item.part, item.field %}
<div>
{{ html.statement(item.variant.typeset) }}
{% if item.earlier or field.label %}
<p><em>The numbers here may differ from those in other questions on this problem.{% if item.earlier %} The earlier parts are repeated for context: answer only part {{ part.typeset.letter }}.{% endif %}</em></p>
{% endif %}
{{ html.context(item.earlier) -}}
<p><strong>Part {{ part.typeset.letter }}</strong></p>
{{ part.typeset.ask }}
{% if part.task %}
<p><em>{{ part.task }}</em></p>
{% endif %}
{{ html.figures([part.typeset.axes] | select) -}}
{% if field.spans is defined %}
<p><strong>{% if field.label %}{{ field.label }}: type{% else %}Type{% endif %} only a number{% if field.scale %}, in units of {{ typesetter.math(field.scale) }}{% endif %}.</strong>
{%- if field.power %} {{ html.scaling(field) }}{% endif %}
{%- if settings.decimal == "comma" %} Use the decimal mark of the language in which you see Canvas: in English, type 2.5 and not 2,5.{% endif %}</p>
{% endif %}
</div>
{% endmacro %}
{% macro solution(item) %}
{{ html.solution(item.part, [item.field]) }}
{{ html.figures(item.variant.typeset.solution_figures) }}
{% endmacro %}
{% macro full_marks() %}
<respcondition continue="No">
<conditionvar>
{{ caller() -}}
</conditionvar>
<setvar action="Set" varname="SCORE">100</setvar>
</respcondition>
{%- endmacro %}
{% macro chosen(number) %}
<varequal respident="response1">{{ 1000 + number }}</varequal>
{%- endmacro %}
<?xml version="1.0" encoding="UTF-8"?>
<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">
<assessment ident="{{ ident }}" title="{{ settings.title[:250] }}">
<qtimetadata>{{ metadata("cc_maxattempts", settings.rules.attempts or "unlimited") }}</qtimetadata>
<section ident="root_section">
{% for group in groups %}
<section ident="{{ group.ident }}" title="{{ group.title }}">
<selection_ordering><selection>
<selection_number>1</selection_number>
<selection_extension><points_per_item>{{ format_points(group.points, 4) }}</points_per_item></selection_extension>
</selection></selection_ordering>
{% for item in group.items %}
{% set field = item.field %}
{% set options = field.options if field.options is defined else () %}
<item ident="{{ item.ident }}" title="{{ group.title }}, variant {{ item.variant.number }}">
<itemmetadata><qtimetadata>
{{ metadata("question_type", item.question_type) }}
{{ metadata("points_possible", format_points(group.points, 4)) }}
</qtimetadata></itemmetadata>
<presentation>
{{ material(question(item)) }}
{% if options %}
<response_lid ident="response1" rcardinality="{{ 'Multiple' if field.several else 'Single' }}"><render_choice>
{% for option in options %}
<response_label ident="{{ 1000 + loop.index }}">{{ material(option.text) }}</response_label>
{% endfor %}
</render_choice></response_lid>
{% elif item.part.is_essay %}
<response_str ident="response1" rcardinality="Single"><render_fib><response_label ident="answer1" rshuffle="No"/></render_fib></response_str>
{% else %}
<response_str ident="response1" rcardinality="Single"><render_fib fibtype="Decimal"><response_label ident="answer1"/></render_fib></response_str>
{% endif %}
</presentation>
<resprocessing>
<outcomes><decvar maxvalue="100" minvalue="0" varname="SCORE" vartype="Decimal"/></outcomes>
{% if item.part.typeset.answer %}
<respcondition continue="Yes"><conditionvar><other/></conditionvar><displayfeedback feedbacktype="Response" linkrefid="general_fb"/></respcondition>
{% endif %}
{% for option in options %}
{% if option.hint %}
<respcondition continue="Yes"><conditionvar>{{ chosen(loop.index) }}</conditionvar><displayfeedback feedbacktype="Response" linkrefid="{{ 1000 + loop.index }}_fb"/></respcondition>
{% endif %}
{% endfor %}
{% if item.part.is_essay %}
<respcondition continue="No"><conditionvar><other/></conditionvar></respcondition>
{% elif not options %}
{% for span in field.spans if span.credit == 1 %}
{% call full_marks() %}
<vargte respident="response1">{{ span.written(span.value - span.margin) }}</vargte>
<varlte respident="response1">{{ span.written(span.value + span.margin) }}</varlte>
{% endcall +%}
{% endfor %}
{% elif field.several %}
{% call full_marks() %}
<and>
{% for option in options %}
{% if option.correct %}{{ chosen(loop.index) }}{% else %}<not>{{ chosen(loop.index) }}</not>{% endif +%}
{% endfor %}
</and>
{% endcall +%}
{% else %}
{% call full_marks() %}
{% for option in options %}
{% if option.correct %}{{ chosen(loop.index) }}{% endif %}
{% endfor +%}
{% endcall +%}
{% endif %}
</resprocessing>
{% if item.part.typeset.answer %}
<itemfeedback ident="general_fb"><flow_mat>{{ material(solution(item)) }}</flow_mat></itemfeedback>
{% endif %}
{% for option in options %}
{% if option.hint %}
<itemfeedback ident="{{ 1000 + loop.index }}_fb"><flow_mat><material><mattext texttype="text/plain">{{ option.hint }}</mattext></material></flow_mat></itemfeedback>
{% endif %}
{% endfor %}
</item>
{% endfor %}
</section>
{% endfor %}
</section>
</assessment>
</questestinterop>
