import { fixed, none } from "../ui/format";

/** One of the referee's scores. A run's result and a comparison's deltas both have it under its name. */
export interface Score {
  name: "slipMax" | "strayContacts" | "saturation" | "speed" | "energy" | "costOfTransport";
  label: string;
  /** From the service's unit to the one shown. */
  scale: number;
  digits: number;
  unit: string;
  better: "lower" | "higher";
}

export const scores: Score[] = [
  { name: "slipMax", label: "Largest slip", scale: 1000, digits: 1, unit: " mm", better: "lower" },
  { name: "strayContacts", label: "Stray contacts", scale: 1, digits: 0, unit: "", better: "lower" },
  { name: "saturation", label: "Saturation", scale: 100, digits: 1, unit: "%", better: "lower" },
  { name: "speed", label: "Mean speed", scale: 1, digits: 2, unit: " m/s", better: "higher" },
  { name: "energy", label: "Energy", scale: 1, digits: 0, unit: " J", better: "lower" },
  { name: "costOfTransport", label: "Cost of transport", scale: 1, digits: 2, unit: "", better: "lower" },
];

/** What was not measured shows as a dash, never as zero. */
export const scoreText = ({ scale, digits, unit }: Score, value: number | null | undefined): string =>
  typeof value === "number" ? fixed(scale * value, digits) + unit : none;
