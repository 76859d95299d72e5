import { previewRun } from "../api/service";
import type { RunRequest, RunSettings, StoneRequest } from "../api/types";
import { courseSettings } from "../settings/catalog";
import { leaves, sameJson, valueAt, withValue } from "../settings/paths";

/** Sets one value. A new profile takes with it the settings that the service would refuse for it. */
export function edit(request: RunRequest, path: string, value: unknown): RunRequest {
  const edited = withValue(request, path, value);
  if (path !== "course.profile") return edited;
  const refused = courseSettings
    .filter(({ profiles }) => profiles?.every((profile) => profile !== value))
    .map(({ path }) => path);
  if (value !== "custom") refused.push("course.stones");
  return refused.reduce((draft, each) => withValue(draft, each, undefined), edited);
}

/** Lists the stones. A size that all of them share goes into the course's stone size, where the form can change it. */
export function withStones(request: RunRequest, stones: readonly StoneRequest[]): RunRequest {
  const [first] = stones;
  const alike = first?.length && stones.every(({ length, width }) => length === first.length && width === first.width);
  const listed = stones.map(({ x, y, z, yaw, length, width, duration }) => ({
    ...{ x, y },
    ...(z ? { z } : {}),
    ...(yaw ? { yaw } : {}),
    ...(alike ? {} : { length, width }),
    ...(duration ? { duration } : {}),
  }));
  let draft = withValue(edit(request, "course.profile", "custom"), "course.stones", listed);
  if (alike) draft = withValue(draft, "course.stoneSize", [first.length, first.width]);
  return first?.foot ? withValue(draft, "course.firstFoot", first.foot) : draft;
}

/**
 * A stored run's settings as a request to edit, without those that are at their defaults.
 * Otherwise one planner's or robot's defaults would stay behind when the user picks another.
 */
export async function toDraft(settings: RunSettings): Promise<RunRequest> {
  const { robot, planner, course } = settings;
  const kept = { robot, planner: { kind: planner.kind }, course: { profile: course.stones ? undefined : course.profile } };
  const without = (defaults?: RunSettings) =>
    leaves(settings)
      .filter(([path, value]) => valueAt(kept, path) === undefined && sameJson(value, valueAt(defaults, path)))
      .reduce<RunRequest>((draft, [path]) => withValue(draft, path, undefined), settings);
  try {
    const short = without((await previewRun(kept)).request);
    // A default may depend on another setting, as the step width does on the scale.
    const shorter = withValue(short, "course.stepWidth", undefined);
    const draft = (await firstThatGives(settings, [shorter, short])) ?? without();
    return course.stones ? withStones(draft, course.stones) : draft;
  } catch {
    // Its robot may be gone. The form then shows the cause beside the field.
    return without();
  }
}

/** The service confirms that a request is still the same run. */
async function firstThatGives(settings: RunSettings, requests: RunRequest[]): Promise<RunRequest | undefined> {
  for (const request of requests) {
    if (sameJson((await previewRun(request)).request, settings)) return request;
  }
  return undefined;
}

/** What a user typed, as JSON. Text that is no number is sent as it is, so that the service's refusal names the field. */
export function parseNumber(text: string): number | string | undefined {
  const trimmed = text.trim();
  const number = Number(trimmed.replace(/^(-?\d*),(?!\d{3}$)|^(-?0),/, "$1$2."));
  return trimmed === "" ? undefined : Number.isFinite(number) ? number : trimmed;
}
