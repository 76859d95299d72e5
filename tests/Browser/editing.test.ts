import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import type { Page } from "playwright-core";
import type { RobotListing, Run, RunPreview, Sweep } from "../../Client/src/api/types";
import { repository, Service } from "./support/Service";
import { assertUsable, openedId, phone, suite } from "./support/suite";

const robots = mkdtempSync(join(tmpdir(), "locomotion-robots-"));
mkdirSync(join(robots, "unfinished"));
cpSync(join(repository, "examples/robots/wren/wren.xml"), join(robots, "wren/wren.xml"));
cpSync(join(robots, "wren"), join(robots, "unused"), { recursive: true });
after(() => rmSync(robots, { recursive: true }));

const service = await Service.start({ "Locomotion:RobotsDirectory": robots });
const it = await suite(service);
const refused = /status of 400/;

async function start(page: Page): Promise<Run> {
  await page.getByRole("button", { name: "Start run" }).click();
  return service.call<Run>(`runs/${await openedId(page)}`);
}

it(
  "the form previews the course, and shows errors beside their fields",
  async (page) => {
    await page.goto("/new");
    await page.getByText("32 stones").waitFor();
    const stones = page.getByLabel("Stones", { exact: true });
    await stones.fill("5000");
    await page
      .locator(".field", { has: stones })
      .getByText(/1,?000/)
      .waitFor();
    await page.getByRole("button", { name: "Start run" }).click();
    await page.locator("[aria-invalid=true]:focus").waitFor();
    await assertUsable(page);

    await stones.fill("2");
    await page.getByLabel("Height variation").fill("0,03");
    await page.getByRole("img", { name: /from the side/ }).waitFor();
    await page.getByLabel("Position noise").fill("1e-3");
    await page.getByRole("button", { name: "Add a push" }).click();
    await page.getByLabel("Force x, y, z, y").fill("-20");
    const { request } = await start(page);
    assert.deepEqual([request.course.count, request.course.heightVariation, request.noise.position], [2, 0.03, 0.001]);
    assert.deepEqual(request.pushes[0]?.force, [100, -20, 0]);
  },
  { ...phone, expected: refused },
);

it(
  "the form follows the chosen robot, and loads no other",
  async (page) => {
    const digits = await service.run({ course: { count: 1, scale: 0.9 } });
    await page.goto(`/new?from=${digits.id}`);
    const robot = page.getByLabel("Robot", { exact: true });
    await robot.selectOption("unfinished");
    await page.locator(".field-error", { hasText: "holds no biped" }).waitFor();

    await robot.selectOption("wren");
    const { spec } = await service.call<{ spec: { comHeight: number; stepWidth: number } }>("robots/wren");
    await page
      .getByLabel("CoM height")
      .and(page.getByPlaceholder(`${spec.comHeight}`))
      .waitFor();
    await page.getByText(/^\d+ assumptions$/).click();
    await page.getByRole("listitem").filter({ hasText: "left_foot" }).first().waitFor();
    await page.getByLabel("Scale").fill("0.5");
    const { course, planner } = (await start(page)).request;

    assert.deepEqual([course.scale, course.stepWidth, planner.comHeight], [0.5, spec.stepWidth, spec.comHeight]);
    const loaded = (await service.call<RobotListing[]>("robots?shapes=false")).filter((each) => each.loaded);
    assert.equal(loaded.map(({ name }) => name).join(), "digit,wren");
  },
  { expected: /status of 40[09]/ },
);

it(
  "stones come from a CSV file as a spreadsheet saves it",
  async (page) => {
    const upload = (text: string) =>
      page
        .getByLabel("Stones from CSV")
        .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from(`\ufeff${text}`, "utf16le") });
    await page.goto("/new");
    await upload("x;y\n1;left\n");
    await page.getByText(/a\.csv: Line 2/).waitFor();
    await upload("X (cm);Y (cm)\n140;-14\n180,5;14\n");
    await page.getByText("2 stones listed").waitFor();
    const { stones } = await start(page);
    assert.deepEqual(
      stones.map(({ x }) => x.toFixed(3)),
      ["1.400", "1.805"],
    );
  },
  { expected: refused },
);

it(
  "a preset, copied as curl, runs in a shell",
  async (page) => {
    await page.goto("/new");
    await page.getByLabel("Preset").selectOption("turn");
    await page.getByLabel("Name").fill("it's $HOME");
    await page.getByLabel("Stones", { exact: true }).fill("1");
    await page.getByRole("button", { name: "Copy as curl" }).click();
    await page.getByText("Copied the curl command").waitFor();
    const command = await page.evaluate(() => navigator.clipboard.readText());
    const { request } = JSON.parse(execFileSync("sh", ["-c", command], { encoding: "utf8", stdio: "pipe" })) as Run;
    assert.deepEqual([request.name, request.course.count, request.course.turn], ["it's $HOME", 1, 0.2]);
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);

it("“edit and run again” keeps what was chosen, and gives another planner its own defaults", async (page) => {
  const chosen = { name: "again", course: { profile: "I", count: 1, stepLength: 0.3 }, planner: { period: 0.04 } } as const;
  const original = await service.run(chosen);
  await page.goto(`/runs/${original.id}?t=0`);
  await page.getByRole("link", { name: "Edit and run again" }).click();
  await page.getByLabel("Planner", { exact: true }).selectOption("dcm-qp");
  const wanted = await service.call<RunPreview>("runs/preview", { ...chosen, planner: { ...chosen.planner, kind: "dcm-qp" } });
  assert.deepEqual((await start(page)).request, wanted.request);
});

it("a small sweep shows its success rates, and leads to its failures", async (page) => {
  await page.goto("/sweeps");
  await page.getByRole("link", { name: "New sweep" }).click();
  await page.getByLabel("Profile").selectOption("I");
  await page.getByLabel("Stones", { exact: true }).fill("2");
  await page.getByLabel("Setting", { exact: true }).selectOption("course.stepLength");
  await page.getByLabel("Values").fill("0.3, 1.9");
  await page.getByLabel("Number of seeds").fill("2");
  await assertUsable(page);
  await page.getByRole("button", { name: "Start 4 runs" }).click();
  const id = await openedId(page);
  await page.getByText("4 of 4 runs done").waitFor();

  // Profile I has nothing for the seeds to choose, and Wilson's interval for 1 of 1 is 21% to 100%.
  assert.match(await page.getByRole("row", { name: /^0\.3/ }).innerText(), /100% 21% to 100%.*mm.*2 completed/s);
  assert.match(await page.getByRole("row", { name: /^1\.9/ }).innerText(), /0% 0% to 79%/);
  await assertUsable(page);

  const { groups } = await service.call<Sweep>(`sweeps/${id}`);
  assert.equal(groups[1]?.fell, 2);
  await page.getByRole("link", { name: "2 fell" }).click();
  const rows = page.getByRole("region", { name: "Runs" }).locator("tbody tr");
  await rows.first().waitFor();
  assert.deepEqual(await rows.locator(".badge").allInnerTexts(), ["Fell", "Fell"]);
});
