"""Writes pydantic.json: each model's JSON Schema, and pydantic's own verdict on each sample.

    python3 test/support/library-types/pydantic_models.py && npx prettier --write test/support/library-types/pydantic.json
"""

import json
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from enum import Enum, IntEnum
from ipaddress import IPv4Address, IPv6Address
from pathlib import Path
from typing import Annotated, Literal, Optional, Union
from uuid import UUID

import pydantic
from pydantic import BaseModel, ConfigDict, Field


class Colour(str, Enum):
    red = "red"
    green = "green"


class Level(IntEnum):
    low = 1
    high = 2


class Cat(BaseModel):
    kind: Literal["cat"]
    lives: int


class Dog(BaseModel):
    kind: Literal["dog"]
    name: str


class Closed(BaseModel):
    model_config = ConfigDict(extra="forbid")
    a: str


class Tree(BaseModel):
    name: str
    parts: list["Tree"] = []


def typed(text, path=""):
    return [["type", path, text]]


def picked(text):
    return [["pick", "", text]]


ADD = [["push", "", "Add"]]
ID = "3f2b8c1e-5a47-4d09-9b6e-0c1d2e3f4a5b"

# The type, its samples, and what a person does. Those steps must give the first sample.
ROWS = {
    "text": (str, ["Ada", "", 1, None], typed("Ada")),
    "text of bounded length": (Annotated[str, Field(min_length=2, max_length=3)], ["abc", "a", "abcd", "😀", "😀😀"], typed("abc")),
    "a pattern": (Annotated[str, Field(pattern=r"^\d{5}$")], ["01234", "1234"], typed("01234")),
    "a pattern with a flag": (Annotated[str, Field(pattern=r"(?i)^abc$")], ["ABC", "abd"], typed("ABC")),
    "a pattern with a named group": (Annotated[str, Field(pattern=r"^(?P<x>a)b$")], ["ab", "b"], typed("ab")),
    "a secret": (pydantic.SecretStr, ["hush", 1], typed("hush")),
    "a URL": (pydantic.HttpUrl, ["https://example.com", "https://example.com/ü", "example"], typed("https://example.com")),
    "a UUID": (UUID, [ID, ID[1:]], typed(ID)),
    "an IPv4 address": (IPv4Address, ["192.0.2.1", "192.0.2.256"], typed("192.0.2.1")),
    "an IPv6 address": (IPv6Address, ["2001:db8::1", "2001:::1"], typed("2001:db8::1")),
    "a date": (date, ["2024-03-05", "2023-02-30", "soon"], picked("2024-03-05")),
    "a time": (time, ["09:30:00", "09:30", "09:30:00.5Z", "25:00"], picked("09:30")),
    "a date and time": (
        datetime,
        ["2024-03-05T10:30:00Z", "2024-03-05T10:30:00", "2024-03-05T10:30Z", "2024-03-05T10:30:00.000+0000", "soon"],
        [["pickInstant", "", "2024-03-05T10:30:00Z"]],
    ),
    "a duration": (timedelta, ["PT1H30S", "P1Y35D", "-PT1H", "PT0.5S", "soon"], typed("PT1H30S")),
    "an integer": (int, [-3, 1.5, "x", None], typed("-3")),
    "a positive integer": (pydantic.PositiveInt, [1, 0], typed("1")),
    "a number in a range": (Annotated[float, Field(gt=0, le=10)], [2.5, 0, 10, 10.5], typed("2.5")),
    "a multiple": (Annotated[int, Field(multiple_of=5)], [15, 7], typed("15")),
    "a decimal": (Decimal, [1.5, "1.50", "abc"], typed("1.5")),
    "a decimal in a range": (Annotated[Decimal, Field(ge=0, le=10)], [2.5, "2.50", -1, "11", "abc"], typed("2.5")),
    "a decimal with places": (Annotated[Decimal, Field(max_digits=5, decimal_places=2)], [19.99, "19.99", "1.999", "abc"], typed("19.99")),
    "a boolean": (bool, [True, False, "maybe"], [["tick", ""]]),
    "a consent": (Literal[True], [True, False], [["tick", ""]]),
    "an enum": (Colour, ["green", "blue"], [["choose", "", "Green"]]),
    "an enum of numbers": (Level, [2, 3], [["choose", "", "2"]]),
    "a nullable number": (Optional[int], [None, 1, "x"], typed("1") + typed("")),
    "a list": (Annotated[list[int], Field(min_length=1, max_length=2)], [[1], [], [1, 2, 3], ["x"]], ADD + typed("1", "/0")),
    "a set of members": (set[Colour], [["red"], ["blue"]], [["tick", ""]]),
    "a tuple": (tuple[str, int], [["a", 1], ["a"], ["a", 1, 2]], typed("a", "/0") + typed("1", "/1")),
    "a dictionary": (dict[str, int], [{"a": 1}, {}, {"a": "b"}], ADD + [["keys", "", "a", "Tab", "1"]]),
    "a dictionary by enum": (dict[Colour, int], [{"red": 1}, {"blue": 1}], typed("1", "/red")),
    "a dictionary by numeric enum": (dict[Level, int], [{"1": 5}, {"3": 5}], typed("5", "/1")),
    "a closed object": (Closed, [{"a": "a"}, {}, {"a": "a", "b": 1}], typed("a", "/a")),
    "a tree": (Tree, [{"parts": [], "name": "a"}, {"name": "a", "parts": [{"name": "b"}]}, {"name": "a", "parts": [{}]}], typed("a", "/name")),
    "text or a number": (Union[str, float], [5, "a", []], [["choose", "", "Number"]] + typed("5")),
    "a tagged union": (
        Annotated[Union[Cat, Dog], Field(discriminator="kind")],
        [{"kind": "dog", "name": "Rex"}, {"kind": "cat", "lives": 9}, {"kind": "dog", "lives": 9}, {"kind": "eel"}],
        [["choose", "", "Dog"]] + typed("Rex", "/name"),
    ),
}


def accepts(model, sample):
    try:
        model.model_validate_json(json.dumps({"it": sample}))
        return True
    except pydantic.ValidationError:
        return False


def describe(name, annotation, samples, steps):
    model = pydantic.create_model("Model", it=(annotation, ...))
    verdicts = [accepts(model, sample) for sample in samples]
    return {"name": name, "schema": model.model_json_schema(), "samples": samples, "verdicts": verdicts, "steps": steps}


types = [describe(name, *row) for name, row in ROWS.items()]
output = json.dumps({"version": pydantic.VERSION, "types": types}, ensure_ascii=False)
Path(__file__).with_name("pydantic.json").write_text(output + "\n", encoding="utf-8")
