from html.parser import HTMLParser


class Fields(HTMLParser):
    """What a browser would post from a page, and any control that has no label."""

    def __init__(self, html):
        super().__init__()
        self.values, self.unlabelled = {}, []
        self._labels, self._in_label, self._select, self._textarea = set(), False, None, None
        self.feed(html.decode())

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        name = given.get("name")
        if tag == "label":
            self._labels.add(given.get("for", ""))
            self._in_label = True
        labelled = given.get("id") in self._labels or "aria-label" in given or self._in_label
        if (
            tag in ("input", "select", "textarea")
            and given.get("type") != "hidden"
            and not labelled
        ):
            self.unlabelled.append(given)
        if tag == "select":
            self._select = name
        elif (
            tag == "option"
            and self._select
            and ("selected" in given or self._select not in self.values)
        ):
            self.values[self._select] = given.get("value") or ""
        elif (
            tag in ("input", "textarea")
            and name
            and (given.get("type") != "checkbox" or "checked" in given)
        ):
            self.values[name] = given.get("value") or ""
            self._textarea = name if tag == "textarea" else None

    def handle_data(self, data):
        if self._textarea:
            self.values[self._textarea] += data

    def handle_endtag(self, tag):
        self._in_label = self._in_label and tag != "label"
        if tag in ("select", "textarea"):
            self._select = self._textarea = None


def save(member, path, **changes):
    return member.browser.post(path, {**Fields(member.browser.get(path).content).values, **changes})
