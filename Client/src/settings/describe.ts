import type { RunSettings, RunSummary } from "../api/types";
import { count } from "../ui/format";

/** An id's last characters, which tell runs apart even where they were made in the same instant. */
export const shortId = (id: string): string => id.slice(-6);

export const runName = (run: Pick<RunSummary, "id" | "request">): string => run.request.name || `Run ${shortId(run.id)}`;

export function describeCourse({ course, pushes, noise }: RunSettings): string {
  const random = course.profile !== "custom" && (course.profile !== "I" || course.heightVariation !== 0);
  return [
    course.profile === "custom" ? "Custom" : `Profile ${course.profile}`,
    random && `seed ${course.seed}`,
    count(course.count, "stone"),
    course.ground,
    (course.scale ?? 1) !== 1 && `scale ${course.scale}`,
    course.heightVariation > 0 && "heights",
    course.turn !== 0 && "turning",
    noise.position + noise.velocity + noise.delay + noise.stoneHeight + noise.stonePosition > 0 && "noise",
    (noise.payload + noise.mass > 0 || noise.motorStrength !== 1) && "wrong model",
    pushes.length > 0 && (pushes.length === 1 ? "1 push" : `${pushes.length} pushes`),
  ]
    .filter(Boolean)
    .join(", ");
}

export function describePlanner({ planner: { kind, ankleTorque, forecast } }: RunSettings): string {
  if (ankleTorque) return kind;
  return `${kind}, passive ankles${forecast === "none" ? ", no forecast" : ""}`;
}
