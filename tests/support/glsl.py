"""Reads GLSL as text: which lines each variant keeps, and what in them the language leaves undefined."""

import re
from functools import cache

_DIRECTIVE = re.compile(r"^#(if|ifdef|ifndef|elif|else|endif)\b(.*)\n?", re.MULTILINE)
_DERIVATIVES = {"texture", "textureProj", "textureOffset", "textureProjOffset", "fwidth", "dFdx", "dFdy"}
_NUMBER = r"-?\d*\.?\d+(e-?\d+)?"
# An argument that cannot be negative: clamped from below, a constant, or a square plus a little.
_IN_RANGE = re.compile(rf"(max|clamp|abs)\(.*\)|[A-Z_]+|{_NUMBER}|(\w+ \* \w+|squared) \+ {_NUMBER}")


def without_comments(text):
    return re.sub(r"//.*|/\*[\s\S]*?\*/", "", text)


@cache
def _pieces(text):
    """The text before any directive; then each directive, its condition in Python, and the text after it."""
    first, *rest = _DIRECTIVE.split(without_comments(text))
    pieces = []
    for word, condition, body in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
        condition = {"ifdef": "defined({})", "ifndef": "!defined({})"}.get(word, "{}").format(
            condition.strip()
        )
        condition = re.sub(r"defined\((\w+)\)", r"('\1' in macros)", condition or "1")
        condition = re.sub(r"(?<!')\b([A-Z]\w*)", r"int(macros['\1'])", condition)
        condition = re.sub(r"!(?!=)", " not ", condition).replace("&&", " and ").replace("||", " or ")
        pieces.append((word, eval(f"lambda macros: {condition}"), body))
    return first, pieces


def tested_macros(text):
    conditions = " ".join(condition for _, condition in _DIRECTIVE.findall(without_comments(text)))
    return set(re.findall(r"\b[A-Z]\w*", conditions))


def kept(text, macros):
    """What `#if` and its kin keep, given each macro's value. Nothing is expanded."""
    first, pieces = _pieces(text)
    parts, branches = [first], []  # Each is "seeking" a true condition, "in" its branch, or "past" that.
    for word, holds, body in pieces:
        if word == "endif":
            branches.pop()
        elif word.startswith("if"):
            branches.append("in" if holds(macros) else "seeking")
        elif branches[-1] != "seeking":
            branches[-1] = "past"
        elif holds(macros):
            branches[-1] = "in"
        if branches.count("in") == len(branches):
            parts.append(body)
    return "".join(parts)


def uniforms(text):
    return set(re.findall(r"^uniform \w+ (\w+)", text, re.MULTILINE))


@cache
def varyings(text, way):
    """Each name with its qualifiers and type. `way` is "in" or "out"."""
    declared = re.findall(rf"^([a-z ]*?)\b(?:{way}|VARYING) (\w+) (\w+);", text, re.MULTILINE)
    return {name: (qualifiers, kind) for qualifiers, kind, name in declared}


@cache
def assigned(text):
    return set(re.findall(r"^\s+(\w+) = ", text, re.MULTILINE))


def _closing(text, start):
    """Just past the bracket that closes the one at `start`."""
    depth = 0
    for bracket in re.compile(r"[(){}]").finditer(text, start):
        depth += 1 if bracket[0] in "({" else -1
        if not depth:
            return bracket.end()
    raise ValueError(f"Unclosed: {text[start : start + 40]}")


def _calls(text, names):
    """Each call's name and arguments."""
    for call in re.finditer(rf"\b({names})\(", text):
        inside, arguments, depth = text[call.end() : _closing(text, call.end() - 1) - 1], [""], 0
        for char in inside:
            depth += (char == "(") - (char == ")")
            if char == "," and not depth:
                arguments.append("")
            else:
                arguments[-1] += char
        yield call[1], [argument.strip() for argument in arguments]


def unsafe_calls(text):
    """Calls that are undefined for some arguments, unless it is plain to see that these are none of them."""
    roots = "sqrt|inversesqrt|pow|log|log2|asin|acos"
    for name, arguments in _calls(without_comments(text), f"normalize|atan|smoothstep|{roots}"):
        first = arguments[0]
        if name == "smoothstep":
            safe = all(re.fullmatch(_NUMBER, edge) for edge in arguments[:2]) and float(first) < float(
                arguments[1]
            )
        elif name in ("normalize", "atan"):
            safe = False  # safe.glsl has `unit` and `angle`.
        else:
            whole = "(" not in first or _closing(first, first.index("(")) == len(first)
            safe = whole and _IN_RANGE.fullmatch(first)
        if not safe:
            yield f"{name}({', '.join(arguments)})"


def _divergent(body):
    """The parts of a function that some pixels may run while their neighbours do not."""
    yield from re.findall(r"\?[^;]*", body)
    for branch in re.finditer(r"\b(if|else|while|for)\b\s*", body):
        start = _closing(body, branch.end()) if body[branch.end()] == "(" else branch.end()
        block = re.compile(r"\s*\{").match(body, start)
        end = _closing(body, block.end() - 1) if block else body.index(";", start)
        inside = body[start:end]
        counted = branch[1] == "for" and re.search(r"< [A-Z_\d]+;", body[branch.end() : start])
        if not counted or re.search(r"\b(break|continue)\b", inside):
            yield inside
        if re.search(r"\b(discard|return)\b", inside):
            yield body[end:]


def divergent_derivatives(text):
    """Functions that need a pixel's neighbours, called where those may be missing."""
    needy, discarding = set(_DERIVATIVES), set()
    for function in re.finditer(r"^\w+ (\w+)\([^)]*\) \{", text, re.MULTILINE):
        body = text[function.end() - 1 : _closing(text, function.end() - 1)]
        parts = [*_divergent(body), *(body.partition(f"{name}(")[2] for name in discarding)]
        for name in needy.intersection(re.findall(r"(\w+)\(", " ".join(parts))):
            yield f"{name} in {function[1]}"
        called = set(re.findall(r"(\w+)\(", body))
        if needy & called:
            needy.add(function[1])
        if "discard" in body or discarding & called:
            discarding.add(function[1])
