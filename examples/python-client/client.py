"""Publishes one market snapshot and prints, as JSON, the first figure that Headroom computes from it.

It uses Confluent's own client, with the self-contained schemas in schemas/topics.
"""

import argparse
import json
import sys
import time
import uuid
from datetime import date
from pathlib import Path

from confluent_kafka import Consumer, KafkaException, Producer, TopicPartition
from confluent_kafka.schema_registry import (
    SchemaRegistryClient,
    header_schema_id_serializer,
    prefix_schema_id_serializer,
)
from confluent_kafka.schema_registry.avro import AvroDeserializer, AvroSerializer
from confluent_kafka.serialization import MessageField, SerializationContext

SCHEMAS = Path(__file__).resolve().parents[2] / "schemas" / "topics"
BROKER_SECONDS = 30


def schema_of(topic):
    return (SCHEMAS / f"{topic}.avsc").read_text(encoding="utf-8")


def publish(flags, registry, snapshot):
    id_writer = header_schema_id_serializer if flags.id_in_header else prefix_schema_id_serializer
    serializer = AvroSerializer(registry, schema_of("market.quotes"), conf={"schema.id.serializer": id_writer})
    topic = flags.topic_prefix + "market.quotes"
    headers = []
    value = serializer(snapshot, SerializationContext(topic, MessageField.VALUE, headers))

    results = []
    producer = Producer({"bootstrap.servers": flags.bootstrap_server, "enable.idempotence": True})
    producer.produce(
        topic, value, snapshot["currency"], headers=headers, on_delivery=lambda error, _: results.append(error)
    )
    producer.flush(BROKER_SECONDS)
    if results != [None]:
        sys.exit(f"the broker did not take the snapshot: {results[0] if results else 'no answer'}")


def read_from_end(consumer, topic):
    """Assigns every partition at its present end, so that only later records are read."""
    found = consumer.list_topics(topic, BROKER_SECONDS).topics[topic]
    if found.error:
        sys.exit(f"cannot read {topic}: {found.error.str()}")
    partitions = [TopicPartition(topic, number) for number in found.partitions]
    for partition in partitions:
        _, partition.offset = consumer.get_watermark_offsets(partition, BROKER_SECONDS)
    consumer.assign(partitions)


def figure_after(flags, snapshot):
    """Publishes a snapshot and waits for a new figure in its currency, of its date or a later one."""
    registry = SchemaRegistryClient({"url": flags.schema_registry_url})
    deserializer = AvroDeserializer(registry, schema_of("capital.scr"))
    topic = flags.topic_prefix + "capital.scr"
    consumer = Consumer(
        {
            "bootstrap.servers": flags.bootstrap_server,
            "group.id": f"{flags.topic_prefix}python-client-{uuid.uuid4()}",
            "enable.auto.commit": False,
            # The services write in transactions, and only committed records count.
            "isolation.level": "read_committed",
        }
    )
    try:
        read_from_end(consumer, topic)
        publish(flags, registry, snapshot)
        deadline = time.monotonic() + flags.timeout
        while time.monotonic() < deadline:
            message = consumer.poll(0.2)
            if message is None:
                continue
            if message.error():
                raise KafkaException(message.error())
            figure = deserializer(message.value(), SerializationContext(topic, MessageField.VALUE))
            if figure["currency"] == snapshot["currency"] and figure["asOf"] >= snapshot["date"]:
                return figure
    finally:
        consumer.close()
    sys.exit(f"no figure within {flags.timeout} s; run.outcomes and dead-letters say why")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("snapshot", type=Path, help="a SnapshotEvent as JSON, with an ISO date")
    parser.add_argument("--bootstrap-server", default="127.0.0.1:9092")
    parser.add_argument("--schema-registry-url", default="http://127.0.0.1:8081")
    parser.add_argument("--topic-prefix", default="headroom.")
    parser.add_argument("--timeout", type=int, default=120, help="seconds to wait for the figure")
    parser.add_argument("--id-in-header", action="store_true", help="name the schema by its GUID, in a header")
    flags = parser.parse_args()

    snapshot = json.loads(flags.snapshot.read_text(encoding="utf-8"))
    snapshot["date"] = date.fromisoformat(snapshot["date"])
    try:
        print(json.dumps(figure_after(flags, snapshot), default=str))
    except KafkaException as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
