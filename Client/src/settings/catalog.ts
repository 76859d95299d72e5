import type { CourseProfile, PlannerKind } from "../api/types";

/** How a run's setting is shown. Defaults and ranges are the service's business, and are not repeated here. */
export interface Setting {
  /** JSON path in a run request. */
  path: string;
  label: string;
  unit?: string;
  hint?: string;
  /** The values on offer, with their labels. Without them, and without `parts`, the setting is a number. */
  options?: Record<string, string>;
  /** Whether the choice may be left to the service, even where that makes none. */
  optional?: boolean;
  /** Names of a vector's entries. */
  parts?: string[];
  /** The profiles that take it, where not all do. */
  profiles?: CourseProfile[];
}

export const planners: Record<PlannerKind, string> = {
  "lookahead-mpc": "lookahead-mpc",
  "dcm-mpc": "dcm-mpc",
  "dcm-qp": "dcm-qp",
};

const profiles: Record<CourseProfile, string> = {
  I: "I: even steps",
  II: "II: random",
  III: "III: length jumps",
  IV: "IV: offset jumps",
  custom: "Custom stones",
};

const generated: CourseProfile[] = ["I", "II", "III", "IV"];

export const courseSettings: Setting[] = [
  { path: "course.profile", label: "Profile", options: profiles },
  {
    path: "course.ground",
    label: "Ground",
    options: { gaps: "Gaps", flat: "Flat" },
    hint: "A drop between the stones, or a floor",
  },
  { path: "course.count", label: "Stones", profiles: generated },
  { path: "course.seed", label: "Course seed", profiles: generated },
  {
    path: "course.scale",
    label: "Scale",
    profiles: generated,
    hint: "Multiplies the steps' lengths and drifts, but not the stones' size",
  },
  {
    path: "course.stepWidth",
    label: "Step width",
    unit: "m",
    profiles: generated,
    hint: "Between the feet. Left empty: the paper's at scale 1, else the robot's own",
  },
  { path: "course.stepLength", label: "Step length", unit: "m", profiles: ["I"] },
  {
    path: "course.lateralOffset",
    label: "Lateral offset",
    unit: "m",
    profiles: ["I"],
    hint: "Drift to the left with each stone",
  },
  { path: "course.stoneSize", label: "Stone size", unit: "m", parts: ["length", "width"] },
  { path: "course.firstFoot", label: "First foot", options: { right: "Right", left: "Left" }, optional: true },
  {
    path: "course.heightVariation",
    label: "Height variation",
    unit: "m",
    profiles: generated,
    hint: "Each stone is up to this much above or below the last",
  },
  { path: "course.turn", label: "Turn", unit: "rad", profiles: generated, hint: "To the left, with each stone" },
  { path: "course.friction", label: "Friction", hint: "Coefficient of sliding friction" },
];

export const plannerSettings: Setting[] = [
  { path: "planner.kind", label: "Planner", options: planners },
  {
    path: "planner.ankleTorque",
    label: "Ankle torque",
    options: { true: "On", false: "Off" },
    hint: "Whether the stance ankle moves the centre of pressure",
  },
  {
    path: "planner.forecast",
    label: "Forecast",
    options: { none: "None, as in the paper", exact: "Exact", tuned: "Tuned" },
    optional: true,
    hint: "How the DCM is corrected for passive ankles",
  },
  { path: "planner.horizon", label: "Horizon", unit: "steps" },
  { path: "planner.comHeight", label: "CoM height", unit: "m" },
  { path: "planner.stepDuration.min", label: "Shortest step", unit: "s" },
  { path: "planner.stepDuration.nominal", label: "Nominal step", unit: "s" },
  { path: "planner.stepDuration.max", label: "Longest step", unit: "s" },
  { path: "planner.period", label: "Replan period", unit: "s" },
  { path: "planner.weights.dcm", label: "DCM weight" },
  { path: "planner.weights.duration", label: "Duration weight" },
  { path: "planner.weights.position", label: "Position weight" },
  { path: "planner.weights.decay", label: "Weight decay", hint: "Each step counts this many times less than the one before" },
];

export const noiseSettings: Setting[] = [
  { path: "noise.position", label: "Position noise", unit: "m", hint: "Standard deviation of the measured base position" },
  { path: "noise.velocity", label: "Velocity noise", unit: "m/s", hint: "Standard deviation of the measured base velocity" },
  { path: "noise.delay", label: "Delay", unit: "s", hint: "Age of every measurement" },
  {
    path: "noise.stoneHeight",
    label: "Height error",
    unit: "m",
    hint: "Stones are up to this much off what the controller is told",
  },
  {
    path: "noise.stonePosition",
    label: "Place error",
    unit: "m",
    hint: "Stones lie up to this far off in x and in y",
  },
  { path: "noise.payload", label: "Payload", unit: "kg", hint: "On the base, and unknown to the controller" },
  { path: "noise.mass", label: "Mass error", hint: "Each link is up to this share lighter or heavier" },
  { path: "noise.motorStrength", label: "Motor strength", hint: "The share of the commanded torque that the motors give" },
  { path: "noise.seed", label: "Noise seed" },
];

export const robotSetting: Setting = { path: "robot", label: "Robot" };

export const paceSetting: Setting = {
  path: "pace",
  label: "Pace",
  options: { fast: "Fast", realtime: "Real time" },
  hint: "It never changes the result",
};

const all = [
  ...courseSettings,
  ...plannerSettings,
  ...noiseSettings,
  robotSetting,
  paceSetting,
  { path: "pushes", label: "Pushes" },
  { path: "course.stones", label: "Listed stones" },
];

export const findSetting = (path: string): Setting | undefined => all.find((setting) => setting.path === path);

/** A setting's label with its unit or, for one that this client does not know, its path. */
export function titleOf(path: string): string {
  const setting = findSetting(path);
  return setting?.unit ? `${setting.label} (${setting.unit})` : (setting?.label ?? path);
}
