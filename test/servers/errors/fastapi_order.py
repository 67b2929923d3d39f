"""Prints what FastAPI sends for a wrong order. Runs with pydantic 1 and 2."""
import asyncio
from typing import Literal, Union

from fastapi import FastAPI
from pydantic import BaseModel, Field


class Card(BaseModel):
    kind: Literal["card"]
    card: str
    cvc: str = Field(min_length=3)


class Cash(BaseModel):
    kind: Literal["cash"]


class Line(BaseModel):
    unitPrice: int = Field(ge=1)


class Order(BaseModel):
    lines: list[Line]
    payment: Union[Card, Cash] = Field(discriminator="kind")


app = FastAPI()


@app.post("/")
def save(order: Order):
    return order


async def receive():
    return {"type": "http.request", "body": input().encode()}


async def send(message):
    print(message.get("body", b"").decode(), end="")


headers = [(b"content-type", b"application/json")]
request = {"type": "http", "method": "POST", "path": "/", "query_string": b"", "headers": headers}
asyncio.run(app(request, receive, send))
