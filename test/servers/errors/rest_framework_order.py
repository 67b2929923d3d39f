"""Prints what Django REST framework sends for a wrong order."""
import json

import django
from django.conf import settings

settings.configure()
django.setup()
from rest_framework import serializers


class Line(serializers.Serializer):
    unitPrice = serializers.IntegerField(min_value=1)


class Address(serializers.Serializer):
    city = serializers.CharField()

    def validate(self, attrs):
        raise serializers.ValidationError("We do not deliver there.")


class Order(serializers.Serializer):
    title = serializers.CharField()
    address = Address()
    lines = Line(many=True)
    tags = serializers.ListField(child=serializers.CharField(max_length=3))


order = Order(data=json.loads(input()))
order.is_valid()
print(json.dumps({"errors": order.errors, "details": serializers.ValidationError(order.errors).get_full_details()}))
