"""Keys a printed line into a calculator, as a reviewer would.

It shares nothing with the engine: it has its own units, in newtons and metres, so a formula that
is not dimensionally sound, or a symbol with the wrong kind, gives another answer.
"""

import math
import re

from calcs.engine.sheet import Check
from calcs.engine.sheet.entries import Step
from calcs.engine.sheet.typeset import to_text

LBF = 4.4482216152605
SI = {
    "in": 0.0254, "ft": 0.3048, "mm": 1e-3, "m": 1, "kip": 1000 * LBF, "lb": LBF, "N": 1,
    "kN": 1e3, "kg": 9.80665, "psi": LBF / 0.0254**2, "ksi": 1000 * LBF / 0.0254**2,
    "psf": LBF / 0.3048**2, "pcf": LBF / 0.3048**3, "kPa": 1e3, "MPa": 1e6, "rad": 1,
    "deg": math.pi / 180, "mph": 0.44704, "s": 1, "Hz": 1, "milli-g": 9.80665e-3, "°F": 5 / 9,
    "°C": 1, "%": 0.01,
}  # fmt: skip
RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
NAME = "(?:{})(?![a-zA-Z(])".format("|".join(sorted(map(re.escape, SI), key=len, reverse=True)))
PART = rf"{NAME}[²³⁴⁶]?"
UNIT = re.compile(rf" (/?{PART}(?:[-/]{PART})*)")
FUNCTIONS = {
    **{name: getattr(math, name) for name in dir(math) if not name.startswith("_")},
    "ln": math.log, "π": math.pi, "abs": abs, "min": min, "max": max,
    "ceil": lambda x: math.ceil(x - 1e-9), "floor": lambda x: math.floor(x + 1e-9),
}  # fmt: skip


def _unit(match):
    value = 1.0
    for side, text in enumerate(match[1].split("/")):
        for name, power in re.findall(rf"({NAME})([²³⁴⁶]?)", text):
            value *= SI[name] ** (int(power.translate(RAISED) or 1) * (-1 if side else 1))
    return f"*{value!r}"


def key_in(line):
    text = re.sub(r"(?<=\d),(?=\d{3})", "", line)
    text = re.sub(r"×10([⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)", lambda m: "e" + m[1].translate(RAISED), text)
    text = UNIT.sub(_unit, text)
    text = re.sub(r"(?<![^ (−])\|+", lambda bars: "abs(" * len(bars[0]), text).replace("|", ")")
    for mark, python in (("−", "-"), ("×", "*"), ("^", "**"), ("√", "sqrt")):
        text = text.replace(mark, python)
    return eval(text, {"__builtins__": {}}, FUNCTIONS)


def assert_lines_hold(result):
    """Every substituted line of a recorded result gives its printed value. Returns how many."""
    checked = 0
    for entry in result.working:
        steps = (entry.sides or ()) if isinstance(entry, Check) else (entry,)
        for step in steps:
            if not isinstance(step, Step):
                continue
            lines = step.lines(result.units)
            if lines.substituted is None:
                continue
            text = to_text(lines.substituted)
            for printed in lines.results:
                assert math.isclose(key_in(text), key_in(printed), rel_tol=2e-3, abs_tol=1e-7), (
                    f"{step.symbol} ({step.label}) = {step.formula}: {text} = {printed}"
                )
            checked += 1
    return checked
