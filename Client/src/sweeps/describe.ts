import type { SweepSummary } from "../api/types";
import { shortId } from "../settings/describe";

export const sweepName = (sweep: SweepSummary): string => sweep.name || `Sweep ${shortId(sweep.id)}`;

export const withProgress = ({ status, done, total }: SweepSummary) => ({ status, progress: total > 0 ? done / total : 1 });
