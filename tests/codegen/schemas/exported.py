"""An export, read back as its users would read it."""

import functools
import json

from jsonschema import Draft7Validator, Draft202012Validator

from codegen import ROOT

EXPORT = ROOT / "generated" / "schemas"


class Exported:
    def __init__(self, texts):
        self.texts = texts

    @classmethod
    @functools.cache
    def committed(cls):
        return cls({path.relative_to(EXPORT).as_posix(): path.read_text("utf-8") for path in EXPORT.rglob("*.json")})

    @functools.cache  # noqa: B019
    def document(self, path):
        return json.loads(self.texts[path])

    def cases(self, kind):
        paths = sorted(path for path in self.texts if path.startswith(f"vectors/{kind}"))
        return [case for path in paths for case in self.document(path)["cases"]]

    def validator(self, product, name):
        """From the plain JSON Schema."""
        return Draft202012Validator(self.document(f"messages/{product}.json") | {"$ref": f"#/$defs/{name}"})

    def api_validators(self, name):
        """From OpenAPI or AsyncAPI. A query without rules is in neither: it is only a list of parameters."""
        for path, draft in (("openapi.json", Draft202012Validator), ("asyncapi.json", Draft7Validator)):
            components = self.document(path)["components"]
            if name in components["schemas"]:
                yield draft({"components": components, "$ref": f"#/components/schemas/{name}"})

    def validators(self, name):
        return [self.validator(name.partition(".")[0], name), *self.api_validators(name)]


class Subject:
    """A spec with its export."""

    def __init__(self, spec, exported):
        self.spec, self.exported = spec, exported
        self.operations = {operation.key: operation for operation in spec.operations}
