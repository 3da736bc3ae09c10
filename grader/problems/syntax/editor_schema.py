"""JSON Schemas for editors, which read YAML scalars as numbers and booleans where we read text."""

from __future__ import annotations

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from grader.problems.syntax.fields import Spec

_SCALAR = {"type": ["string", "number", "boolean"]}


class _AsTyped(GenerateJsonSchema):
    def str_schema(self, schema: core_schema.StringSchema) -> JsonSchemaValue:
        return dict(_SCALAR)

    def literal_schema(self, schema: core_schema.LiteralSchema) -> JsonSchemaValue:
        words = schema["expected"]
        return {"enum": [*words, *(int(word) for word in words if str(word).isdigit())]}

    def tagged_union_schema(self, schema: core_schema.TaggedUnionSchema) -> JsonSchemaValue:
        return {"anyOf": [self.generate_inner(choice) for choice in schema["choices"].values()]}

    def function_before_schema(
        self, schema: core_schema.BeforeValidatorFunctionSchema
    ) -> JsonSchemaValue:
        """These validators expand short forms: one item for a list, or text for a mapping."""
        full = self.generate_inner(schema["schema"])
        if "items" in full:
            return {"anyOf": [full, full["items"]]}
        if "anyOf" in full:
            return {"anyOf": [full, dict(_SCALAR), {"type": "array"}]}
        return {"anyOf": [full, dict(_SCALAR)]}


def editor_schema(model: type[Spec]) -> dict[str, Any]:
    schema = model.model_json_schema(schema_generator=_AsTyped)
    return {"$schema": _AsTyped.schema_dialect, **schema}
