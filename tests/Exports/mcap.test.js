import assert from "node:assert/strict";
import { test } from "node:test";
import { McapIndexedReader, McapStreamReader } from "@mcap/core";
import { Service } from "../Browser/support/Service.ts";

const service = await Service.start();
const { id } = await service.run({ course: { count: 12 }, pushes: [{ step: 3, force: [30, 0, 0] }] });
const download = await fetch(`${service.url}/api/v1/runs/${id}/trajectory?format=mcap`);
const file = new Uint8Array(await download.arrayBuffer());
const { frames } = await service.call(`runs/${id}/trajectory`);
const steps = await service.call(`runs/${id}/steps`);
const events = await service.call(`runs/${id}/events`);
await service.dispose();

const reader = await McapIndexedReader.Initialize({
  readable: {
    size: async () => BigInt(file.length),
    read: async (offset, size) => file.subarray(Number(offset), Number(offset + size)),
  },
});

const parse = (bytes) => JSON.parse(new TextDecoder().decode(bytes));
const vector = ({ x, y, z }) => [x, y, z];

async function read(options) {
  const messages = [];
  for await (const message of reader.readMessages(options)) {
    messages.push({ seconds: Number(message.logTime) / 1e9, value: parse(message.data) });
  }
  return messages;
}

function assertFits(value, schema) {
  assert.equal(typeof value, schema.type);
  for (const [name, part] of Object.entries(schema.type === "object" ? value : {})) {
    assertFits(part, schema.properties[name]);
  }
}

test("every frame is read back, at its simulated time", async () => {
  const states = await read({ topics: ["/state"] });

  assert.equal(states.length, frames.length);
  for (const [i, { seconds, value }] of states.entries()) {
    assert.ok(Math.abs(seconds - frames[i].time) < 1e-9);
    assert.deepEqual(vector(value.com), frames[i].com);
    assert.deepEqual(Object.values(value.torque), frames[i].torques);
    assert.deepEqual([...Object.values(value.base), ...Object.values(value.joint)], frames[i].pose);
  }
});

test("every step is read back", async () => {
  const messages = await read({ topics: ["/steps"] });

  assert.deepEqual(
    messages.map(({ value }) => [value.index, value.foot, vector(value.actual), value.slip]),
    steps.map((step) => [step.index, step.foot, step.actual, step.slip]),
  );
});

test("every event is read back", async () => {
  const messages = await read({ topics: ["/events"] });

  assert.ok(events.length > 0);
  assert.deepEqual(
    messages.map(({ value }) => value),
    events,
  );
});

test("messages fit the JSON schemas from which viewers list the fields", async () => {
  assert.equal(reader.channelsById.size, 3);
  for (const channel of reader.channelsById.values()) {
    const schema = reader.schemasById.get(channel.schemaId);
    assert.deepEqual([channel.messageEncoding, schema.encoding], ["json", "jsonschema"]);
    for (const { value } of await read({ topics: [channel.topic] })) {
      assertFits(value, parse(schema.data));
    }
  }
});

test("the index finds a span of time in a file of several chunks", async () => {
  const span = await read({ topics: ["/state"], startTime: 6_000_000_000n, endTime: 6_040_000_000n });

  assert.ok(reader.chunkIndexes.length > 1);
  assert.deepEqual(
    span.map(({ seconds }) => seconds),
    [6, 6.02, 6.04],
  );
});

test("a reader without the index finds as many messages as the statistics count", () => {
  const stream = new McapStreamReader();
  stream.append(file);
  const records = [];
  while (!stream.done()) {
    records.push(stream.nextRecord().type);
  }

  assert.equal(records.filter((type) => type === "Message").length, frames.length + steps.length + events.length);
  assert.equal(Number(reader.statistics.messageCount), frames.length + steps.length + events.length);
});
