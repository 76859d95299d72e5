// Holds the referee's scores against another MuJoCo, which is given only the exported scene and the exported poses.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import loadMujoco from "@mujoco/mujoco";
import { Service } from "../Browser/support/Service.ts";

const mujoco = await loadMujoco();
const service = await Service.start();
after(() => service.dispose());

const frameInterval = 0.02;

/** Poses are exported to 0.1 mm and 0.1 mrad, so a contact may seem this much closer or further, in m. */
const rounding = 0.0003;

const stairs = (tread, riser) =>
  Array.from({ length: 8 }, (_, i) => ({ x: tread * i, y: i % 2 ? 0.14 : -0.14, z: riser * i, length: tread, width: 1 }));

const courses = {
  "random stones": { course: { count: 8 } },
  "slippery stones": { course: { count: 8, friction: 0.18 } },
  "stairs down": { course: { stones: stairs(0.28, -0.18) }, isStray: true },
  "steep stairs down": { course: { stones: stairs(0.26, -0.2) }, isStray: true },
  "treads shorter than the sole": { course: { stones: stairs(0.22, 0.18) }, isStray: true },
  "stones for the other foot": { course: { stones: stairs(0.35, 0), firstFoot: "left" }, isStray: true },
  "a circle": { course: { profile: "I", stepLength: 0.3, turn: 0.5, count: 12, heightVariation: 0.08 } },
};

const exported = async (run, part) => (await fetch(`${service.url}/api/v1/runs/${run.id}/${part}`)).text();

async function readPoses(run) {
  const [header, ...rows] = (await exported(run, "trajectory?format=csv"))
    .trim()
    .split("\r\n")
    .map((line) => line.split(","));
  return rows.map((row) => ({
    time: Number(row[header.indexOf("time")]),
    step: Number(row[header.indexOf("step")]),
    pose: row.filter((_, column) => /^(base|joint)\./.test(header[column])).map(Number),
  }));
}

/** The foot points and the contacts in each frame, each in the scene of its own step. */
async function replay(run) {
  const frames = await readPoses(run);
  const scenes = new Map();
  for (const step of new Set(frames.map((frame) => frame.step))) {
    const xml = (await exported(run, `scene?step=${step}`)).replace(/<keyframe>.*<\/keyframe>/s, "");
    scenes.set(xml, [...(scenes.get(xml) ?? []), ...frames.filter((frame) => frame.step === step)]);
  }
  const seen = [...scenes].flatMap(([xml, within]) => {
    const model = mujoco.MjModel.from_xml_string(xml);
    model.geom_margin.fill(rounding);
    const data = new mujoco.MjData(model);
    return within.map((frame) => ({ time: frame.time, ...look(model, data, frame.pose) }));
  });
  return seen.sort((a, b) => a.time - b.time);
}

function look(model, data, pose) {
  data.qpos.set(pose);
  mujoco.mj_fwdPosition(model, data);
  const geomType = mujoco.mjtObj.mjOBJ_GEOM.value;
  const soles = {
    left: mujoco.mj_name2id(model, geomType, "left_sole"),
    right: mujoco.mj_name2id(model, geomType, "right_sole"),
  };
  const feet = Object.fromEntries(Object.entries(soles).map(([side, geom]) => [side, { point: underside(model, data, geom) }]));
  const strays = [];
  const contacts = data.contact;
  for (let i = 0; i < data.ncon; i++) {
    const contact = contacts.get(i);
    const [ground, part] = [contact.geom1, contact.geom2].sort((a, b) => model.geom_bodyid[a] - model.geom_bodyid[b]);
    const side = Object.keys(soles).find((each) => soles[each] === part);
    const stray = (part) => strays.push({ part, isSure: contact.dist < -rounding });
    if (model.geom_bodyid[ground] !== 0) stray("One leg hit");
    else if (!side) stray(mujoco.mj_id2name(model, mujoco.mjtObj.mjOBJ_BODY.value, model.geom_bodyid[part]));
    else if (isAgainstSide(model, data, contact, ground)) stray(`${side} foot tripped`);
    else feet[side].isDown = true;
    contact.delete();
  }
  contacts.delete();
  return { feet, strays };
}

/** A sole sinks in a little, so just below the top it still rests on a block, whatever way the normal points. */
function isAgainstSide(model, data, contact, block) {
  const top = data.geom_xpos[3 * block + 2] + model.geom_size[3 * block + 2];
  return Math.abs(contact.frame[2]) < 0.7 && contact.pos[2] < top - 0.002;
}

/** The centre of a box's lower face, across its thinnest axis. */
function underside(model, data, geom) {
  const up = [2, 5, 8].map((entry) => data.geom_xmat[9 * geom + entry]);
  return up.map((part, axis) => data.geom_xpos[3 * geom + axis] - Math.sign(up[2]) * model.geom_size[3 * geom + 2] * part);
}

/** The slip that the frames show, and how far the foot moved in the last of them: it may go as far again unseen. */
function slipOf(step, next, frames) {
  const end = (next?.touchdownTime ?? step.touchdownTime + 0.5) + frameInterval;
  const stance = frames.filter(({ time }) => time >= step.touchdownTime && time <= end).map(({ feet }) => feet[step.foot]);
  const distances = stance.map(({ point }) => Math.hypot(point[0] - step.actual[0], point[1] - step.actual[1]));
  const last = stance.findLastIndex((foot) => foot.isDown);
  return { slip: Math.max(...distances.slice(0, last + 1)), unseen: Math.abs(distances[last] - distances[last - 1]) };
}

for (const [name, { course, isStray = false }] of Object.entries(courses)) {
  test(`slip and stray contacts on ${name} agree with a replay`, async (context) => {
    const run = await service.run({ course });
    const [steps, events] = await Promise.all(["steps", "events"].map((part) => service.call(`runs/${run.id}/${part}`)));
    const frames = await replay(run);

    // A fall ends with feet that tumble, whose slip no frame can follow.
    const differences = (run.result.outcome === "fell" ? [] : steps).map((step, i) => {
      const { slip, unseen } = slipOf(step, steps[i + 1], frames);
      assert.ok(Math.abs(step.slip - slip) < 0.002 + unseen, `Stone ${step.index}: ${step.slip} m, replayed ${slip} m`);
      return Math.abs(step.slip - slip);
    });

    const spells = events.filter(({ kind }) => kind === "stray-contact");
    const covers = (spell, time, part) =>
      spell.detail.includes(part) && time > spell.time - 0.003 && time < spell.time + spell.duration + 0.003;
    const sightings = frames.flatMap(({ time, strays }) => strays.map((stray) => ({ time, ...stray })));
    const unseen = spells.filter((spell) => !sightings.some(({ time, part }) => covers(spell, time, part)));
    assert.deepEqual(
      sightings.filter(({ time, part, isSure }) => isSure && !spells.some((spell) => covers(spell, time, part))),
      [],
    );
    assert.ok(
      unseen.every(({ duration }) => duration < 2 * frameInterval),
      JSON.stringify(unseen),
    );
    assert.equal(run.result.strayContacts, spells.length);
    assert.equal(sightings.length > 0, isStray);

    const worst = (1000 * Math.max(0, ...differences)).toFixed(1);
    context.diagnostic(
      `${differences.length} slips within ${worst} mm. ${spells.length - unseen.length} of ${spells.length} stray contacts seen.`,
    );
  });
}

test("the scene of a step holds what was solid in it, and the rest faintly", async () => {
  const run = await service.run({ course: courses["a circle"].course });
  const solidIn = async (query) => {
    const model = mujoco.MjModel.from_xml_string(await exported(run, `scene${query}`));
    const geom = (name) => mujoco.mj_name2id(model, mujoco.mjtObj.mjOBJ_GEOM.value, `course/${name}`);
    return ["platform1", "block1", "block11", "platform2"].map((name) => model.geom_contype[geom(name)] !== 0);
  };

  assert.deepEqual(await solidIn(""), [true, true, false, false]);
  assert.deepEqual(await solidIn("?step=6"), [false, true, true, false]);
  assert.deepEqual(await solidIn("?step=13"), [false, false, true, true]);
});
