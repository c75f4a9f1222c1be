// Publishes one market snapshot and prints, as JSON, the first figure that Headroom computes from it.
// It knows nothing of Headroom but the topics' names: the schemas come from the registry.
import { randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import { parseArgs } from "node:util";
import { SchemaRegistry } from "@kafkajs/confluent-schema-registry";
import kafkajs from "kafkajs";

/** @typedef {{curve: string, tenor: string, quote: string, ratePct: number}} Quote */
/** @typedef {{currency: string, date: string, quotes: Quote[]}} Snapshot The date is ISO, such as 2024-12-31. */
/** @typedef {{portfolio: string, currency: string, asOf: number, scr: number}} Figure Some of its fields. */
/** @typedef {{kafka: import("kafkajs").Kafka, registry: SchemaRegistry, prefix: string}} Pipeline */

const USAGE = `usage: node client.js [--bootstrap-server HOST:PORT] [--schema-registry-url URL]
                      [--topic-prefix TEXT] [--timeout SECONDS] SNAPSHOT.json`;
const DAY_MS = 86_400_000;

/**
 * Avro counts a date in days from 1970.
 * @param {string} isoDate
 */
function toDays(isoDate) {
  return Date.parse(isoDate) / DAY_MS;
}

/** @param {number} days */
function toIsoDate(days) {
  return new Date(days * DAY_MS).toISOString().slice(0, 10);
}

/**
 * @param {Pipeline} pipeline
 * @param {Snapshot} snapshot
 */
async function publish({ kafka, registry, prefix }, snapshot) {
  const topic = `${prefix}market.quotes`;
  const schemaId = await registry.getLatestSchemaId(`${topic}-value`);
  const value = await registry.encode(schemaId, { ...snapshot, date: toDays(snapshot.date) });
  const producer = kafka.producer({ createPartitioner: kafkajs.Partitioners.DefaultPartitioner });
  await producer.connect();
  try {
    await producer.send({ topic, messages: [{ key: snapshot.currency, value }] });
  } finally {
    await producer.disconnect();
  }
}

/**
 * Where each partition of a topic ends now.
 * @param {import("kafkajs").Kafka} kafka
 * @param {string} topic
 */
async function endOffsets(kafka, topic) {
  const admin = kafka.admin();
  await admin.connect();
  try {
    return await admin.fetchTopicOffsets(topic);
  } finally {
    await admin.disconnect();
  }
}

/**
 * Publishes a snapshot and waits for a new figure in its currency, of its date or a later one.
 * @param {Pipeline} pipeline
 * @param {Snapshot} snapshot
 * @param {number} timeoutSeconds
 * @returns {Promise<Figure>}
 */
async function figureAfter(pipeline, snapshot, timeoutSeconds) {
  const topic = `${pipeline.prefix}capital.scr`;
  const start = await endOffsets(pipeline.kafka, topic);
  await publish(pipeline, snapshot);

  // The services write in transactions, and only committed records count.
  const groupId = `node-client-${randomUUID()}`;
  const consumer = pipeline.kafka.consumer({ groupId, readUncommitted: false, maxWaitTimeInMs: 200 });
  await consumer.connect();
  try {
    await consumer.subscribe({ topic, fromBeginning: true });
    return await new Promise((resolve, reject) => {
      const late = `no figure within ${timeoutSeconds} s; run.outcomes and dead-letters say why`;
      setTimeout(() => reject(new Error(late)), timeoutSeconds * 1000).unref();
      /** @param {import("kafkajs").EachMessagePayload} record */
      const eachMessage = async ({ message }) => {
        /** @type {Figure | undefined} */
        const figure = message.value && (await pipeline.registry.decode(message.value));
        if (figure?.currency === snapshot.currency && figure.asOf >= toDays(snapshot.date)) {
          resolve(figure);
        }
      };
      consumer.run({ autoCommit: false, eachMessage }).catch(reject);
      start.forEach(({ partition, high }) => consumer.seek({ topic, partition, offset: high }));
    });
  } finally {
    await consumer.disconnect();
  }
}

async function main() {
  const { values: flags, positionals: files } = parseArgs({
    allowPositionals: true,
    options: {
      "bootstrap-server": { type: "string", default: "127.0.0.1:9092" },
      "schema-registry-url": { type: "string", default: "http://127.0.0.1:8081" },
      "topic-prefix": { type: "string", default: "headroom." },
      timeout: { type: "string", default: "120" },
    },
  });
  if (files.length !== 1) {
    throw new Error(USAGE);
  }
  const pipeline = {
    kafka: new kafkajs.Kafka({ brokers: flags["bootstrap-server"].split(","), logLevel: kafkajs.logLevel.NOTHING }),
    registry: new SchemaRegistry({ host: flags["schema-registry-url"] }),
    prefix: flags["topic-prefix"],
  };
  const snapshot = JSON.parse(await readFile(files[0], "utf8"));
  const figure = await figureAfter(pipeline, snapshot, Number(flags.timeout));
  console.log(JSON.stringify({ ...figure, asOf: toIsoDate(figure.asOf) }));
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
