"""What in a new OpenAPI schema would break a client of an old one."""

from calcs.engine import units as u

LOOSER = {
    "minimum": min,
    "minLength": min,
    "minItems": min,
    "maximum": max,
    "maxLength": max,
    "maxItems": max,
}


class Comparison:
    def __init__(self, old, new):
        self.old, self.new, self.seen = old, new, {}

    def breaks(self):
        for path, methods in self.old["paths"].items():
            for method, was in methods.items():
                where, now = f"{method.upper()} {path}", self.new["paths"].get(path, {}).get(method)
                if now is None:
                    yield f"{where} is gone"
                    continue
                yield from self.schemas(_parameters(was), _parameters(now), where, sent=True)
                yield from self.contents(
                    was.get("requestBody", {}), now.get("requestBody", {}), where, True
                )
                for status, response in was["responses"].items():
                    if status not in now["responses"]:
                        yield f"{where} no longer answers {status}"
                    else:
                        yield from self.contents(response, now["responses"][status], where, False)

    def contents(self, was, now, where, sent):
        for media, content in was.get("content", {}).items():
            if media not in now.get("content", {}):
                yield f"{where}: {media} is gone"
            else:
                yield from self.schemas(
                    content["schema"], now["content"][media]["schema"], where, sent
                )

    def schemas(self, was, now, where, sent):
        if "$ref" not in was or "$ref" not in now:
            return list(self._schemas(was, now, where, sent))
        pair = was["$ref"], now["$ref"], sent
        if pair not in self.seen:
            self.seen[pair] = []  # a model may hold itself
            self.seen[pair] = list(self._schemas(was, now, where, sent))
        return self.seen[pair]

    def _schemas(self, was, now, where, sent):
        if sent and "default" in was and was["default"] != now.get("default"):
            yield f"{where}: the default changed"
        was, now = _resolved(was, self.old), _resolved(now, self.new)
        if len(_options(was)) > 1 or len(_options(now)) > 1:
            for option in _options(was):
                if all(self.schemas(option, other, where, sent) for other in _options(now)):
                    yield f"{where}: nothing takes the place of {option}"
            return
        before, after = _listed(was.get("type")), _listed(now.get("type"))
        if before and after and not (before <= after if sent else after <= before):
            yield f"{where}: the type changed"
        if sent:
            yield from _narrowed(was, now, where)
        elif lost := set(was.get("required", ())) - set(now.get("required", ())):
            yield f"{where}: {sorted(lost)} may now be missing"
        for name, inner in was.get("properties", {}).items():
            if name not in now.get("properties", {}):
                yield f"{where}.{name} is gone"
            else:
                yield from self.schemas(inner, now["properties"][name], f"{where}.{name}", sent)
        if "items" in was and "items" in now:
            yield from self.schemas(was["items"], now["items"], f"{where}[]", sent)


def _narrowed(was, now, where):
    if added := set(now.get("required", ())) - set(was.get("required", ())):
        yield f"{where}: {sorted(added)} became required"
    if _choices(now) and not (_choices(was) and _choices(was) <= _choices(now)):
        yield f"{where}: a choice is gone"
    for limit, looser in LOOSER.items():
        if limit in now and (limit not in was or looser(was[limit], now[limit]) != now[limit]):
            yield f"{where}: {limit} narrowed"
    if "x-dimension" in was and not _covers(now.get("x-range", ""), was["x-range"]):
        yield f"{where}: the range narrowed"


def _covers(now, was):
    def bounds(text):
        return [u.read(part)[0] for part in text.split(" to ")]

    return bool(now) and bounds(now)[0] <= bounds(was)[0] and bounds(was)[1] <= bounds(now)[1]


def _resolved(schema, document):
    return (
        document["components"]["schemas"][schema["$ref"].rpartition("/")[2]]
        if "$ref" in schema
        else schema
    )


def _options(schema):
    return schema.get("anyOf") or schema.get("oneOf") or [schema]


def _listed(types):
    return {types} if isinstance(types, str) else set(types or ())


def _choices(schema):
    return {schema["const"]} if "const" in schema else set(schema.get("enum", ()))


def _parameters(operation):
    listed = operation.get("parameters", ())
    required = [p["name"] for p in listed if p.get("required")]
    return {"properties": {p["name"]: p["schema"] for p in listed}, "required": required}
