import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import type { Run, RunEvent, Sweep } from "../../Client/src/api/types";
import { until } from "./support/processes";
import { Service } from "./support/Service";
import { assertUsable, clock, openedId, phone, received, suite } from "./support/suite";

const service = await Service.start();
const it = await suite(service);

const score = (page: Page, label: string) => page.locator(".score div").filter({ hasText: label }).locator("dd").innerText();

it(
  "a run shows its slip, and an event leads to its moment",
  async (page) => {
    const run = await service.run({ course: { count: 8, friction: 0.18 } });
    const slide = (await service.call<RunEvent[]>(`runs/${run.id}/events`)).findLast(({ detail }) => /on stone/.test(detail));
    assert.ok(slide && run.result?.slipMax);
    await page.goto(`/runs/${run.id}?t=0`);
    await received(page, run.result.simulatedSeconds);

    assert.equal(await score(page, "Largest slip"), `${(1000 * run.result.slipMax).toFixed(1)} mm`);
    await page.getByRole("region", { name: "Events" }).getByRole("row", { name: slide.detail }).getByRole("button").click();
    assert.ok(Math.abs((await clock(page)).time - slide.time) < 0.021);
    await assertUsable(page);
  },
  phone,
);

it("a sweep says that its seeds change nothing", async (page) => {
  const sweep = await service.call<Sweep>("sweeps?wait=120", {
    base: { course: { profile: "I", count: 1 } },
    seeds: { count: 2 },
  });
  await page.goto(`/sweeps/${sweep.id}`);
  await page.getByText("The seeds change nothing").waitFor();
  await page.getByText("21% to 100%").waitFor();
  await assertUsable(page);
});

it("a table's headings, durations and warnings reach the form, with a wrong model", async (page) => {
  const table = "x,y,theta,duration,side\n0,0.14,0,0.5,0\n0.3,-0.14,0.1,0.6,1\n";
  await page.goto("/new");
  await page.getByLabel("Stones from CSV").setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from(table) });
  await page.getByText('a.csv: Column "side" is ambiguous').waitFor();
  await page.getByLabel("Payload").fill("5");
  await page.getByLabel("Forecast").selectOption("none");
  await page.getByText("planner.forecast changes nothing").waitFor();
  await page.getByLabel("Forecast").selectOption("Default");
  await page.getByRole("button", { name: "Start run" }).click();

  const { stones, request, warnings } = await service.call<Run>(`runs/${await openedId(page)}`);
  assert.deepEqual(
    stones.map(({ foot, yaw, duration }) => [foot, yaw, duration]),
    [
      ["left", 0, 0.5],
      ["right", 0.1, 0.6],
    ],
  );
  assert.deepEqual([request.noise.payload, warnings], [5, []]);
});

it(
  "the 3D view draws a platform as solid only in its turn",
  async (page) => {
    const run = await service.run({ course: { profile: "I", stepLength: 0.3, turn: 0.5, count: 12 } });
    const pictureHalfway = async (change: (reply: Run) => void) => {
      await page.unrouteAll();
      await page.route(`**/api/v1/runs/${run.id}`, (route) => {
        const json = structuredClone(run);
        change(json);
        return route.fulfill({ json });
      });
      await page.goto(`/runs/${run.id}?t=5`);
      await received(page, run.result?.simulatedSeconds);
      let last = "";
      return until("the picture stands still", async () => {
        const [before, now] = [last, (await page.locator(".scene canvas").screenshot()).toString("base64")];
        last = now;
        return before === now && now;
      });
    };
    const turnOfStart = (solidUntilStep: number) => (reply: Run) =>
      Object.assign(reply.terrain?.platforms[0] ?? {}, { solidUntilStep });

    const asItWas = await pictureHalfway(() => {});
    assert.equal(await pictureHalfway(turnOfStart(3)), asItWas);
    assert.notEqual(await pictureHalfway(turnOfStart(9)), asItWas);
  },
  { webgl: true, reducedMotion: "reduce" },
);
