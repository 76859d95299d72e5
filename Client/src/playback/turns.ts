import type { Block } from "../api/types";

/** Whether a block is solid for only a part of the run, because a platform and the course share its place. */
export const takesTurns = (block: Block): boolean => (block.solidFromStep ?? block.solidUntilStep ?? null) !== null;

export const isSolidIn = ({ solidFromStep, solidUntilStep }: Block, step: number): boolean =>
  step >= (solidFromStep ?? step) && step <= (solidUntilStep ?? step);
